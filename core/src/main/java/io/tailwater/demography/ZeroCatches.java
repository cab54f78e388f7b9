package io.tailwater.demography;

/** What a catch curve does about an age with no fish, whose logarithm is undefined. */
public enum ZeroCatches {
    /** Leave the age out. */
    DROP,
    /** Add 1 to the catch of every age in the range, those with no row included. */
    ADD_ONE
}
