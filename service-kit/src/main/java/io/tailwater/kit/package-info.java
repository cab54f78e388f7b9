/**
 * Makes a service's routes and clients use the project's JSON. The packages below it hold the rest of what the three
 * storing services share.
 *
 * <p>May use: {@code core}.
 */
package io.tailwater.kit;
