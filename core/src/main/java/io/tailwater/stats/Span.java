package io.tailwater.stats;

import io.tailwater.InputException;

/** A range of whole numbers, such as ages or years, with both ends included. */
public record Span(int first, int last) {
    public Span {
        if (last < first) {
            throw new InputException("the range [" + first + ", " + last + "] ends before it starts.");
        }
    }

    public boolean contains(int value) {
        return value >= first && value <= last;
    }

    public boolean overlaps(Span other) {
        return first <= other.last && other.first <= last;
    }

    @Override
    public String toString() {
        return first + "-" + last;
    }
}
