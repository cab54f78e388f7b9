package io.tailwater.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Makes one header of several rows: names over units, or names that run over two rows. */
final class HeaderRows {
    private static final int LONGEST_UNIT = 60;
    private static final Pattern RULE = Pattern.compile(":?[-=_]*+:?");
    private static final Pattern MEASURE = Pattern.compile("(?iu)[(\\[].*[)\\]]|[\"'\u2033\u201d%]|''"
            + "|[mc]m\\.?|in\\.?|inch(es)?|ft\\.?|feet|m|(milli|centi)?met(er|re)s|k?g|gm|(kilo)?grams|lbs?\\.?|pounds|oz"
            + "|ounces|(k|1,?000 ?)?cfs|cms|cumecs?|cusecs?|mgd|gpm|mld|t?af|ac(re)?[- ]?f(ee)?t|ha|acres|k?m[2\u00b2]"
            + "|cubic .+|(ft|m)\\^?[3\u00b3] ?s(-1)?|(?!#?n/a$)[\\p{L}#][\\p{L}\\p{N}^ -]{0,9}/[\\p{L}\\p{N}^/]{1,9}"
            + "|(deg(rees?)?\\.? ?|[\u00b0\u00ba] ?)[cf]|celsius|fahrenheit|percent|ppm|ppt|ntu");
    /** These are units under a heading, but may be headings themselves. */
    private static final Pattern COUNTED = Pattern.compile(
            "(?i)y(ea)?rs?|y|mo(nth)?s?|days?|h(ou)?rs?|min(ute)?s?"
                    + "|sec(ond)?s?|fish|#|no\\.|[ymd]{2,4}([-/. ]?[ymd]{1,4}){2}( hh:?mm(:ss)?)?|hh:?mm(:ss)?|utc|gmt|[ecmp][sd]t");

    private static final Pattern UNITS_LABEL = Pattern.compile("(?i)units?:?");
    private static final Pattern DSS_TYPE = Pattern.compile("(?i)(per|inst)-[a-z]{3,4}");

    private HeaderRows() {}

    /** Whether the row has only units, or says that it has. */
    static boolean areUnits(Line line) {
        return isLabelled(line) || line.cells().stream().allMatch(cell -> isBlank(cell) || isUnit(cell));
    }

    /** HEC-DSSVue's row under the units, such as "Type,,PER-AVER". */
    static boolean areTypes(Line line) {
        return !line.hasValue() && line.cells().stream().anyMatch(DSS_TYPE.asMatchPredicate());
    }

    /**
     * Whether a row without numbers is more of the header: it names a unit or a heading, and any other word in it
     * stands over a number or a date, or under no heading.
     */
    static boolean continues(List<Heading> header, Line line, Line next, Predicate<Heading> isKnown) {
        Predicate<String> telling = cell -> cell.length() > 1 && (isUnit(cell) || isKnown.test(new Heading(cell, "")));
        return line.cells().stream().anyMatch(telling)
                && IntStream.range(0, line.cells().size())
                        .allMatch(i -> isBlank(line.cell(i))
                                || isUnit(line.cell(i))
                                || telling.test(line.cell(i))
                                || Line.isValue(next.cell(i))
                                || i >= header.size()
                                || header.get(i).text().isEmpty());
    }

    /** The header with one more row joined to it. */
    static List<Heading> joined(List<Heading> header, Line line) {
        boolean labelled = isLabelled(line);
        List<Heading> joined = new ArrayList<>();
        for (int i = 0; i < Math.max(header.size(), line.cells().size()); i++) {
            Heading upper = i < header.size() ? header.get(i) : new Heading("", "");
            String lower = line.cell(i);
            if (isBlank(lower) || (labelled && i == 0)) {
                joined.add(upper);
            } else if (!upper.text().isEmpty() && (labelled || isUnit(lower))) {
                joined.add(new Heading(upper.text(), (upper.unit() + " " + lower).strip()));
            } else {
                joined.add(new Heading((upper.text() + " " + lower).strip(), upper.unit()));
            }
        }
        return joined;
    }

    /** The header with the row above it, where that names a bare unit or tells equal headings apart; else empty. */
    static List<Heading> completed(Line above, Line header) {
        List<Heading> upper = new ArrayList<>();
        boolean needed = false;
        for (int i = 0; i < header.cells().size(); i++) {
            String cell = header.cell(i);
            boolean lacking = isMeasure(cell) || Collections.frequency(header.cells(), cell) > 1;
            needed |= i > 0 && lacking && !cell.isEmpty() && !above.cell(i).isEmpty();
            upper.add(new Heading(lacking || cell.isEmpty() ? above.cell(i) : "", ""));
        }
        return needed && !above.hasValue() ? joined(upper, header) : List.of();
    }

    private static boolean isLabelled(Line line) {
        return UNITS_LABEL.matcher(line.cell(0)).matches() && !line.hasValue();
    }

    private static boolean isBlank(String cell) {
        return RULE.matcher(cell).matches();
    }

    private static boolean isUnit(String cell) {
        return isMeasure(cell) || COUNTED.matcher(cell).matches();
    }

    private static boolean isMeasure(String cell) {
        return cell.length() <= LONGEST_UNIT && MEASURE.matcher(cell).matches();
    }
}
