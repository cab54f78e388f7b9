package io.tailwater.workbench.internal.abundance;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.table.Column;
import io.tailwater.table.Heading;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.internal.sampling.FieldRows;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the habitat sampled in each row, in the unit of all the habitat. */
final class HabitatSizes {
    /** Each unit with its size in metres, square metres or cubic metres, and its other spellings. */
    enum Unit {
        M(1, 1, "met(er|re)s?"),
        KM(1, 1e3, "kilomet(er|re)s?"),
        FT(1, 0.3048, "feet"),
        MI(1, 1609.344, "miles?"),
        M2(2, 1, "sqm|(sq|square)met(er|re)s?"),
        HA(2, 1e4, "hectares?"),
        KM2(2, 1e6, "sqkm"),
        FT2(2, 0.09290304, "sqft|(sq|square)feet"),
        ACRE(2, 4046.8564224, "acres|ac"),
        M3(3, 1, "cubicmet(er|re)s?"),
        FT3(3, 0.028316846592, "cuft|cubicfeet");

        private final int dimensions;
        private final double metric;
        private final String spellings;

        Unit(int dimensions, double metric, String others) {
            this.dimensions = dimensions;
            this.metric = metric;
            this.spellings = name().toLowerCase(Locale.ROOT) + "|" + others;
        }

        static Optional<Unit> named(String text) {
            String key = new Heading(text, "").key();
            return Arrays.stream(values())
                    .filter(unit -> key.matches(unit.spellings))
                    .findFirst();
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final String NOUN =
            "(site|riffle|reach|sampled?|surface|wetted)?(size|area|volume|length)(sampled|fished)?";
    private static final String UNITS =
            Arrays.stream(Unit.values()).map(unit -> unit.spellings).collect(Collectors.joining("|"));
    private static final Pattern WITH_UNIT = Pattern.compile("(\\d{1,12}(?:\\.\\d{1,12})?) ?(\\p{L}.{0,20})");

    static final Setting<String> SIZE = Setting.column(
            ColumnRole.of("size", NOUN + "(" + UNITS + ")?"),
            "With a row for each site, the column of the habitat sampled there.");
    static final Setting<Unit> HABITAT_UNIT = Setting.choice(
            "habitat-unit", "The unit of --habitat, if the table gives its sites in another.", Unit.class);

    private HabitatSizes() {}

    /** NaN where a row gives none. */
    static double[] read(Inputs inputs, FishTable rows, Column size) {
        List<String> cells = rows.texts(size);
        Optional<List<String>> beside = FieldRows.headed(rows, "(size|area|volume)?units?").stream()
                .map(rows::texts)
                .filter(words -> words.stream()
                        .distinct()
                        .anyMatch(word -> Unit.named(word).isPresent()))
                .findFirst();
        Optional<Unit> headed = Unit.named(size.heading().unit())
                .or(() -> Unit.named(size.heading().key().replaceFirst("^.*?" + NOUN + "(in)?", "")));
        List<Optional<Unit>> inCells = cells.stream().map(HabitatSizes::unitIn).toList();
        double[] plain = rows.keep(i -> inCells.get(i).isEmpty()).numbers(size, 0, 1e12, "Use a number of 0 or more.");
        double[] values = new double[cells.size()];
        Unit[] units = new Unit[cells.size()];
        for (int i = 0, next = 0; i < values.length; i++) {
            int row = i;
            Matcher cell = WITH_UNIT.matcher(cells.get(i));
            values[i] =
                    inCells.get(i).isPresent() && cell.matches() ? Double.parseDouble(cell.group(1)) : plain[next++];
            units[i] = inCells.get(i)
                    .or(() -> beside.flatMap(words -> Unit.named(words.get(row))))
                    .or(() -> headed)
                    .orElse(null);
        }
        return converted(inputs.find(HABITAT_UNIT), rows, size, values, units);
    }

    private static Optional<Unit> unitIn(String cell) {
        Matcher parts = WITH_UNIT.matcher(cell);
        return parts.matches() ? Unit.named(parts.group(2)) : Optional.empty();
    }

    private static double[] converted(
            Optional<Unit> wanted, FishTable rows, Column size, double[] values, @Nullable Unit[] units) {
        List<Unit> stated =
                Arrays.stream(units).flatMap(Stream::ofNullable).distinct().toList();
        if (wanted.isEmpty() && stated.size() > 1) {
            throw new InputException(rows.table().file() + ": column " + Wording.quote(size.name()) + " is in "
                    + Wording.list(stated) + ". Give the unit of --habitat with --habitat-unit.");
        }
        if (stated.isEmpty() && wanted.isEmpty()) {
            return values;
        }
        Unit target = wanted.orElseGet(() -> stated.get(0));
        for (int i = 0; i < values.length; i++) {
            Unit unit = units[i];
            if (Double.isNaN(values[i])) {
                continue;
            }
            if (unit == null) {
                throw rows.error(i, size, "has no unit. Give one in the heading, as in area_m2, or in every row.");
            }
            if (unit.dimensions != target.dimensions) {
                throw rows.error(i, size, "is in " + unit + ", which cannot be turned into " + target + ".");
            }
            values[i] *= unit.metric / target.metric;
        }
        rows.table().log().use(size.name(), "size", Wording.list(stated));
        if (!stated.equals(List.of(target))) {
            FieldRows.interpret(rows, "Column " + Wording.quote(size.name()) + " was converted to " + target + ".");
        }
        return values;
    }
}
