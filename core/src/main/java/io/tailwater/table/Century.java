package io.tailwater.table;

import java.util.BitSet;
import java.util.OptionalInt;

/** Places two-digit years: in one piece, and as late as they can be without lying in the future. */
final class Century {
    private static final int YEARS = 100;

    private Century() {}

    /**
     * The last year of a record that has these two-digit years. Empty if they could as well be one record as two pieces
     * a century apart, or if they fill a century, so that one may stand for two years.
     */
    static OptionalInt lastYear(BitSet shortYears, int thisYear) {
        int latest = shortYears.stream().map(year -> upTo(thisYear, year)).max().orElse(thisYear);
        int gaps = 0;
        int widest = 0;
        int beforeWidest = latest;
        for (int year : shortYears.stream().toArray()) {
            int gap = gapAfter(year, shortYears);
            gaps += gap > 0 ? 1 : 0;
            if (gap > widest) {
                widest = gap;
                beforeWidest = upTo(thisYear, year);
            }
        }
        if (gaps > 0 && gapAfter(latest % YEARS, shortYears) == widest) {
            return OptionalInt.of(latest);
        }
        return gaps == 1 ? OptionalInt.of(beforeWidest) : OptionalInt.empty();
    }

    /** The latest year that ends in these two digits and is not after {@code last}. */
    static int upTo(int last, int shortYear) {
        return last - Math.floorMod(last - shortYear, YEARS);
    }

    private static int gapAfter(int year, BitSet shortYears) {
        int next = shortYears.nextSetBit(year + 1);
        return (next < 0 ? shortYears.nextSetBit(0) + YEARS : next) - year - 1;
    }
}
