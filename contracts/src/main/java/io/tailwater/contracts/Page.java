package io.tailwater.contracts;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Part of a list.
 *
 * @param nextOffset the offset of the next page; null on the last
 */
public record Page<T>(List<T> items, @Nullable Integer nextOffset) {}
