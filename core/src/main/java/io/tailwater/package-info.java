/**
 * What all of the science shares: the error that blames the input and the wording of its messages, the limits of an
 * installation, and the product's version.
 *
 * <p>May use: nothing else.
 */
package io.tailwater;
