/**
 * Tables, charts and remarks as plain values, with their units. They know nothing of terminals, pages or workbooks.
 *
 * <p>May use: nothing else.
 */
package io.tailwater.display;
