package io.tailwater.projection;

import org.jspecify.annotations.Nullable;

/**
 * What a prescription must bring about. Every condition that is given must hold.
 *
 * @param atLeast the least total at the end, as a multiple of that at the start
 * @param atMost the greatest
 * @param stayAbove the total that no year may fall under
 * @param confidence the share of replicates in which the conditions must hold
 */
public record Target(
        int years,
        @Nullable Double atLeast,
        @Nullable Double atMost,
        @Nullable Double stayAbove,
        double confidence) {}
