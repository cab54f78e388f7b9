package io.tailwater.demography;

import io.tailwater.table.Heading;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A unit of length, weight or age as a table spells it, in a heading, a column of units or a cell. */
enum WrittenUnit {
    MM(Kind.LENGTH, FishUnit.MM.factor(), "mm|millimet(er|re)s?"),
    CM(Kind.LENGTH, FishUnit.CM.factor(), "cm|centimet(er|re)s?"),
    M(Kind.LENGTH, 1000, "m|met(er|re)s?"),
    IN(Kind.LENGTH, FishUnit.IN.factor(), "in|ins|inch|inches|\"|''|\u201d|\u2033"),
    FT(Kind.LENGTH, 12 * FishUnit.IN.factor(), "ft|feet"),
    MG(Kind.WEIGHT, 0.001, "mg|milligrams?"),
    G(Kind.WEIGHT, FishUnit.G.factor(), "g|gms?|gr|gram(me)?s?"),
    KG(Kind.WEIGHT, FishUnit.KG.factor(), "kgs?|kilos?|kilogram(me)?s?"),
    LB(Kind.WEIGHT, FishUnit.LB.factor(), "lbs?|pounds?"),
    OZ(Kind.WEIGHT, FishUnit.OZ.factor(), "oz|ounces?"),
    YEARS(Kind.AGE, 1, "y|yrs?|years?"),
    MONTHS(Kind.AGE, 1.0 / 12, "mos?|mths?|months?"),
    WEEKS(Kind.AGE, 7 / 365.25, "wks?|weeks?"),
    DAYS(Kind.AGE, 1 / 365.25, "d|dph|days?");

    /** What is measured, with the words to which a heading may join the unit, as in {@code TLMM}. */
    enum Kind {
        LENGTH("(tl|fl|sl|lcat|.*(len|length|size|mid|point|class|group|bin|range|interval|cat|category))"),
        WEIGHT("(w|.*(wt|wgt|weight|mass))"),
        AGE("(.*age)");

        private final String stem;

        Kind(String stem) {
            this.stem = stem;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** These are units only at a heading's end or in brackets: not so in "length in river". */
    private static final Set<String> ALSO_WORDS = Set.of("in", "ins", "m", "g", "gr", "y", "d", "day", "month", "week");

    private static final Pattern BRACKETED = Pattern.compile("[(\\[] ?([^()\\[\\] ]{1,12}) ?[)\\]]");
    private static final Pattern INCH_MARK = Pattern.compile("[^\"\u201c]*[^\"\u201c\\d](\"|''|\u201d|\u2033)");
    private static final int LONGEST_HEADING = 200;

    private final Kind kind;
    private final double factor;
    private final Pattern alone;
    private final Pattern joined;

    WrittenUnit(Kind kind, double factor, String spellings) {
        this.kind = kind;
        this.factor = factor;
        this.alone = Pattern.compile("(" + spellings + ")\\.?");
        this.joined = Pattern.compile("(" + kind.stem + "(in)?)?(" + spellings + ")");
    }

    static WrittenUnit of(FishUnit unit) {
        return valueOf(unit.name());
    }

    /** The unit that a text is, and no more. */
    static Optional<WrittenUnit> spelled(String text, Kind kind) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(unit -> unit.kind == kind && unit.alone.matcher(word).matches())
                .findFirst();
    }

    /** The unit that a heading, or the row of units under it, names. */
    static Optional<WrittenUnit> named(Heading heading, Kind kind) {
        String text = (heading.text() + " " + heading.unit()).strip();
        List<String> words = heading.words();
        if (words.isEmpty() || text.length() > LONGEST_HEADING) {
            return Optional.empty();
        }
        // "Aged" is not an age in days.
        String last = words.get(words.size() - 1).replace("aged", "");
        Optional<WrittenUnit> found = Arrays.stream(values())
                .filter(unit -> unit.kind == kind && unit.joined.matcher(last).matches())
                .findFirst();
        for (Matcher bracket = BRACKETED.matcher(text); found.isEmpty() && bracket.find(); ) {
            found = spelled(bracket.group(1), kind);
        }
        if (found.isEmpty() && kind == Kind.LENGTH && INCH_MARK.matcher(text).matches()) {
            return Optional.of(IN);
        }
        return found.or(() -> words.stream()
                .filter(word -> !ALSO_WORDS.contains(word))
                .flatMap(word -> spelled(word, kind).stream())
                .findFirst());
    }

    /** So many of this unit in mm, g or years. */
    double convert(double value) {
        if (this == MONTHS) {
            return value / 12;
        }
        double converted = value * factor;
        // 365 and 730 days are whole years, however the leap days were counted.
        double years = Math.rint(converted);
        boolean isBirthday = this == DAYS && years > 0 && Math.abs(converted - years) <= (0.5 + years / 4) * factor;
        return isBirthday ? years : converted;
    }

    /** The mm, g or years in one of this unit. */
    double factor() {
        return factor;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
