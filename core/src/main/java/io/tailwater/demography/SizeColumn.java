package io.tailwater.demography;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.WrittenUnit.Kind;
import io.tailwater.demography.WrittenValue.Form;
import io.tailwater.table.Column;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A column of lengths or weights, read as mm or g. Lengths may be classes, given by their bounds or midpoints. */
final class SizeColumn {
    private static final double LONGEST_MM = 20_000;
    private static final double HEAVIEST_G = 4e7;
    /** If the longest fish is under this, the numbers could as well be cm or inches. */
    private static final double SHORT = 200;

    private static final double SLIVER_MM = 1e-6;

    private final SelectedRows all;
    private final ValueColumn cells;
    private final Column column;
    private final Kind kind;
    private final Optional<WrittenUnit> inHeading;
    private final Optional<WrittenUnit> given;
    private final List<WrittenUnit> ofRows;
    /** What a range's upper bound lacks of the next class: 1 for 150-199, and 0 for 150-200. */
    private final double gap;
    /** Half the width of classes that are given by their midpoints, and otherwise 0. */
    private final double halfWidth;

    SizeColumn(SelectedRows all, ValueColumn cells, @Nullable FishUnit stated) {
        this.all = all;
        this.cells = cells;
        this.column = cells.column();
        this.kind = cells.kind();
        inHeading = WrittenUnit.named(column.heading(), kind);
        given = inHeading.or(() -> Optional.ofNullable(stated).map(WrittenUnit::of));
        ofRows = cells.readable()
                .mapToObj(cells::ownUnit)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        boolean eachHasOwn = cells.readable().allMatch(row -> cells.ownUnit(row).isPresent());
        List<WrittenUnit> inFile = inHeading.map(List::of).orElse(eachHasOwn ? ofRows : List.of());
        if (stated != null && !inFile.isEmpty() && !inFile.contains(WrittenUnit.of(stated))) {
            throw new InputException(column.file() + ": column " + Wording.quote(column.name()) + " is in "
                    + Wording.list(inFile) + ", but the unit was given as " + stated + ". Correct one of the two.");
        }
        gap = gap();
        halfWidth = kind == Kind.LENGTH && FishHeadings.saysMidpoints(column.heading()) ? step() / 2 : 0;
    }

    /** The size of each row, which for a class is its midpoint, and NaN for no value. */
    double[] sizes(int[] rows) {
        double[] sizes = IntStream.of(rows).mapToDouble(this::checked).toArray();
        for (int row : rows) {
            if (isOpen(row)) {
                throw column.error(
                        row,
                        "is a class with an open end, so its fish have no length. Give both bounds, or"
                                + " remove the row.");
            }
        }
        describe();
        return sizes;
    }

    /** The same for sorting into groups. A class may have an open end, but must lie within one group. */
    double[] sizes(int[] rows, DoubleUnaryOperator groupOf, String advice) {
        double[] sizes = IntStream.of(rows).mapToDouble(this::checked).toArray();
        for (int row : rows) {
            if (isClass(row)
                    && groupOf.applyAsDouble(from(row) + SLIVER_MM)
                            != groupOf.applyAsDouble(Math.min(to(row), LONGEST_MM) - SLIVER_MM)) {
                throw column.error(row, "is a class that straddles " + advice);
            }
        }
        describe();
        return sizes;
    }

    /** Whether a row is a class such as {@code >600} or {@code <150}. */
    boolean isOpen(int row) {
        return cells.isReadable(row)
                && (cells.cell(row).form() == Form.AT_LEAST || column.text(row).matches("(?i)(<|under).*"));
    }

    /** The widest of the closed classes; empty if the lengths are not in classes. */
    Optional<FishTable.ClassGrid> grid() {
        return cells.readable()
                .filter(row -> isClass(row) && !isOpen(row))
                .mapToObj(row ->
                        new FishTable.ClassGrid(from(row), Double.parseDouble(Wording.number(to(row) - from(row)))))
                .reduce((widest, next) -> next.widthMm() > widest.widthMm() ? next : widest);
    }

    private double checked(int row) {
        if (cells.hasNoValue(row)) {
            return Double.NaN;
        }
        WrittenValue cell = cells.cell(row);
        cells.checkUnit(row, inHeading);
        if (given.isEmpty() && !ofRows.isEmpty() && cells.ownUnit(row).isEmpty()) {
            throw column.error(
                    row,
                    "has no unit, while other rows are in " + Wording.list(ofRows)
                            + ". Write its unit, or give that of such rows with " + option() + ".");
        }
        double greatest =
                (kind == Kind.LENGTH ? LONGEST_MM : HEAVIEST_G) / unit(row).factor();
        if (cell.value() < 0 || cell.value() > greatest || size(row) / unit(row).factor() > 1.01 * greatest) {
            throw column.error(row, "is outside 0 to " + Wording.number(greatest) + ". " + cells.advice());
        }
        return size(row);
    }

    private double size(int row) {
        WrittenValue cell = cells.cell(row);
        return cell.isClass() && cell.form() != Form.AT_LEAST
                ? (from(row) + to(row)) / 2
                : unit(row).convert(cell.value());
    }

    private boolean isClass(int row) {
        return cells.isReadable(row) && (halfWidth > 0 || cells.cell(row).isClass());
    }

    private double from(int row) {
        WrittenValue cell = cells.cell(row);
        return unit(row).convert(cell.value() - (cell.isClass() ? 0 : halfWidth));
    }

    private double to(int row) {
        WrittenValue cell = cells.cell(row);
        return unit(row).convert(cell.upper() + (cell.form() == Form.RANGE ? gap : cell.isClass() ? 0 : halfWidth));
    }

    private WrittenUnit unit(int row) {
        return cells.ownUnit(row).orElseGet(this::otherwise);
    }

    private WrittenUnit otherwise() {
        return given.orElse(kind == Kind.LENGTH ? WrittenUnit.MM : WrittenUnit.G);
    }

    private String option() {
        return all.option("--" + kind + "-unit", "fish." + kind + "_unit");
    }

    /** Nothing if some range ends where a class starts, and otherwise one in the last digit that the bounds have. */
    private double gap() {
        Set<Double> starts = cells.where(WrittenValue::isClass)
                .mapToObj(row -> cells.cell(row).value())
                .collect(Collectors.toSet());
        Set<Double> ends = cells.where(cell -> cell.form() == Form.RANGE)
                .mapToObj(row -> cells.cell(row).upper())
                .collect(Collectors.toSet());
        int decimals = ends.stream()
                .mapToInt(end -> BigDecimal.valueOf(end).stripTrailingZeros().scale())
                .reduce(0, Math::max);
        return ends.stream().anyMatch(starts::contains) ? 0 : StrictMath.pow(10, -decimals);
    }

    /** The least step between the values; 0 if there is just one. */
    private double step() {
        double[] sorted = cells.where(cell -> !cell.isClass())
                .mapToDouble(row -> cells.cell(row).value())
                .distinct()
                .sorted()
                .toArray();
        return IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .min()
                .orElse(0);
    }

    /** Says, once, how the column was read and what in it is doubtful. */
    private void describe() {
        if (!all.isNews(cells)) {
            return;
        }
        cells.logUnits(otherwise());
        String name = "column " + Wording.quote(column.name());
        if (halfWidth > 0) {
            all.interpret(name + " was read as the midpoints of classes " + Wording.number(2 * halfWidth) + " wide.");
        } else if (cells.where(WrittenValue::isClass).findAny().isPresent()) {
            all.interpret(name + " was read as classes. Where a fish needs one length, it has its class's midpoint.");
        }
        if (kind != Kind.LENGTH) {
            return;
        }
        if (cells.where(WrittenValue::isClass).anyMatch(row -> column.text(row).startsWith("("))) {
            all.note("the classes of " + name + " leave out their lower bounds, but were read as holding them. A fish"
                    + " that is exactly on a bound is then one class too low.");
        }
        double longest = cells.readable().mapToDouble(this::size).max().orElse(LONGEST_MM);
        if (given.isEmpty() && ofRows.isEmpty() && longest < SHORT) {
            all.note(name + " names no unit and was read as mm, which makes the longest fish " + Wording.number(longest)
                    + " mm. Give the unit with " + option() + ".");
        }
        Plausibility.checkLengths(
                all, column, cells.readable().filter(row -> !isClass(row)).toArray(), this::size);
    }
}
