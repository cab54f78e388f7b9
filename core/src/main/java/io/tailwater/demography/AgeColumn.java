package io.tailwater.demography;

import io.tailwater.Wording;
import io.tailwater.demography.WrittenValue.Form;
import io.tailwater.table.Column;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A column of ages, read as years. The whole column decides whether a plus sign marks a plus group. */
final class AgeColumn {
    private final SelectedRows all;
    private final ValueColumn cells;
    private final Column column;
    private final Optional<WrittenUnit> inHeading;
    private final boolean plusPools;
    private final OptionalInt plusGroup;
    private final boolean hasNumerals;

    AgeColumn(SelectedRows all, ValueColumn cells) {
        this.all = all;
        this.cells = cells;
        this.column = cells.column();
        this.inHeading = WrittenUnit.named(column.heading(), WrittenUnit.Kind.AGE);
        hasNumerals = cells.where(cell -> cell.form() != Form.NUMBER)
                .anyMatch(row -> column.text(row).matches("(?i)x*[iv][ivx]* ?\\+?"));
        double oldestExact = cells.where(cell -> cell.form() == Form.NUMBER || cell.form() == Form.WORDED)
                .mapToDouble(this::years)
                .max()
                .orElse(0);
        double youngestPlus = youngest(row -> cells.cell(row).form() == Form.PLUS);
        // Surveys may differ in their plus groups, but a sign on most ages means completed years.
        long marked = distinct(cells.where(cell -> cell.form() == Form.PLUS));
        plusPools = oldestExact > 0
                && youngestPlus >= oldestExact
                && (marked == 1 || 3 * marked <= distinct(cells.readable()));
        double youngestOpen = youngest(this::isOpen);
        boolean poolsAllOlder = Double.isFinite(youngestOpen)
                && cells.readable().allMatch(row -> isOpen(row) || years(row) <= youngestOpen);
        plusGroup = poolsAllOlder ? OptionalInt.of((int) youngestOpen) : OptionalInt.empty();
        plusGroup.ifPresent(age -> all.interpret("in column " + Wording.quote(column.name()) + ", age " + age
                + " is a plus group, which pools all older fish."));
        if (Double.isFinite(youngestPlus) && !plusPools) {
            String reading = "in column " + Wording.quote(column.name()) + ", an age such as "
                    + Wording.number(youngestPlus) + "+ was read as completed years.";
            all.interpret(reading);
            if (oldestExact > 0 && youngestPlus > 1) {
                all.note(reading + " If it pools all older fish, write it as >=" + Wording.number(youngestPlus) + ".");
            }
        }
    }

    /** The age from which all fish are pooled, if the column ends in a plus group. */
    OptionalInt plusGroup() {
        return plusGroup;
    }

    /** Whether a row gives only a least age, or lies within the plus group. */
    boolean isPooled(int row) {
        return cells.isReadable(row) && (isOpen(row) || (plusGroup.isPresent() && years(row) >= plusGroup.getAsInt()));
    }

    /** The years of each row, with NaN for no value. All fish of a plus group have its first age. */
    double[] years(int[] rows) {
        double[] years = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            int row = rows[i];
            if (cells.hasNoValue(row)) {
                years[i] = Double.NaN;
                continue;
            }
            cells.checkUnit(row, inHeading);
            checkNumeral(row);
            years[i] = years(row);
            if (years[i] < 0 || years[i] > SurveyReader.MAX_AGE) {
                throw column.error(
                        row,
                        "is outside 0 to "
                                + Wording.number(
                                        SurveyReader.MAX_AGE / unit(row).factor()) + ". " + cells.advice());
            }
            if (isPooled(row)) {
                years[i] = plusGroup.isPresent() ? plusGroup.getAsInt() : Double.NaN;
            }
        }
        if (all.isNews(this)) {
            cells.logUnits(inHeading.orElse(WrittenUnit.YEARS));
            cells.where(cell -> cell.form() == Form.WORDED)
                    .findFirst()
                    .ifPresent(row -> all.interpret("in column " + Wording.quote(column.name()) + ", ages are written"
                            + " out: " + Wording.quote(column.text(row)) + " was read as " + Wording.number(years(row))
                            + "."));
            Plausibility.checkAges(all, cells, this::years);
        }
        return years;
    }

    /** The number that a reader wrote, in whatever unit, with NaN for no value and for a mere least age. */
    double reading(int row) {
        if (cells.hasNoValue(row)) {
            return Double.NaN;
        }
        checkNumeral(row);
        return cells.cell(row).form() == Form.AT_LEAST
                ? Double.NaN
                : cells.cell(row).value();
    }

    /** An X among ordinary numbers is more likely a cross than ten. */
    private void checkNumeral(int row) {
        if (!hasNumerals && column.text(row).matches("(?i)x+")) {
            throw column.error(row, "is not a number. " + cells.advice());
        }
    }

    private boolean isOpen(int row) {
        Form form = cells.cell(row).form();
        return form == Form.AT_LEAST || (form == Form.PLUS && plusPools);
    }

    private long distinct(IntStream rows) {
        return rows.mapToDouble(this::years).distinct().count();
    }

    private double youngest(IntPredicate test) {
        return cells.readable().filter(test).mapToDouble(this::years).min().orElse(Double.POSITIVE_INFINITY);
    }

    private double years(int row) {
        return unit(row).convert(cells.cell(row).value());
    }

    private WrittenUnit unit(int row) {
        return cells.ownUnit(row).or(() -> inHeading).orElse(WrittenUnit.YEARS);
    }
}
