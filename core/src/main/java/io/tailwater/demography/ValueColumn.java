package io.tailwater.demography;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.WrittenUnit.Kind;
import io.tailwater.demography.WrittenValue.Form;
import io.tailwater.table.Column;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cells of a column of ages, lengths or weights: what each says, in which unit, and which stand for no value. */
final class ValueColumn {
    /** Each bad cell costs an exception, so the first look at a column stops after so many. */
    private static final int MOST_FAULTS = 2_000;

    private static final int MOST_SHARED = 50_000;
    private static final int FEWEST_SIZES = 5;

    private final SelectedRows all;
    private final Column column;
    private final Kind kind;
    private final @Nullable WrittenValue[] cells;
    private final BitSet coded = new BitSet();
    private final BitSet zeros = new BitSet();
    private final @Nullable Column units;
    private final Map<String, Optional<WrittenUnit>> spellings = new HashMap<>();

    ValueColumn(SelectedRows all, Column column, Kind kind) {
        this.all = all;
        this.column = column;
        this.kind = kind;
        this.cells = new WrittenValue[all.table().rows()];
        this.units = unitColumn();
        readCells();
        findCodes();
    }

    Column column() {
        return column;
    }

    Kind kind() {
        return kind;
    }

    /** Whether the cell is empty, a code, or a length or weight of 0. */
    boolean hasNoValue(int row) {
        return coded.get(row) || zeros.get(row) || column.isMissing(row);
    }

    boolean isZero(int row) {
        return zeros.get(row);
    }

    /** Whether a row has a value which can be read. */
    boolean isReadable(int row) {
        return cells[row] != null && !coded.get(row) && !zeros.get(row);
    }

    IntStream readable() {
        return all.rows().filter(this::isReadable);
    }

    /** The readable rows whose value passes a test. */
    IntStream where(Predicate<WrittenValue> test) {
        return readable().filter(row -> test.test(cell(row)));
    }

    /** The value of a row that has one; an error if it cannot be read. */
    WrittenValue cell(int row) {
        WrittenValue known = cells[row];
        return known == null ? parse(row) : known;
    }

    /** The unit that a row's cell or the column of units gives, if either does. */
    Optional<WrittenUnit> ownUnit(int row) {
        return Optional.ofNullable(cell(row).unit()).or(() -> units == null ? Optional.empty() : unitIn(units, row));
    }

    /** Refuses a cell of the column of units that is no unit, or another than the heading's. */
    void checkUnit(int row, Optional<WrittenUnit> inHeading) {
        if (units == null || units.isMissing(row)) {
            return;
        }
        WrittenUnit unit =
                unitIn(units, row).orElseThrow(() -> units.error(row, "is not a unit of " + kind + ". Correct it."));
        if (inHeading.isPresent() && inHeading.get() != unit) {
            throw units.error(
                    row, "is not the unit of column " + Wording.quote(column.name()) + ". Correct one of the two.");
        }
    }

    /** Logs the column with the units of its rows, and where they came from if not from its heading. */
    void logUnits(WrittenUnit otherwise) {
        List<WrittenUnit> used = readable()
                .mapToObj(row -> ownUnit(row).orElse(otherwise))
                .distinct()
                .sorted()
                .toList();
        all.table().log().use(column.name(), kind.toString(), Wording.list(used));
        if (units != null) {
            all.table().log().use(units.name(), kind + " unit", "");
        }
        boolean isUsual = used.stream().allMatch(unit -> unit.factor() == 1);
        if (!isUsual && (units != null || !used.equals(List.of(otherwise)) || !isPlainlyHeaded(otherwise))) {
            all.interpret("column " + Wording.quote(column.name()) + " was read in " + Wording.list(used)
                    + (units == null ? "." : ", as column " + Wording.quote(units.name()) + " says."));
        }
    }

    /** Whether the heading ends in the name of a usual unit, or names none so that the user must have given it. */
    private boolean isPlainlyHeaded(WrittenUnit unit) {
        return kind != Kind.AGE
                && (WrittenUnit.named(column.heading(), kind).isEmpty()
                        || (FishUnit.named(column.heading(), kind == Kind.LENGTH)
                                        .isPresent()
                                && String.join("", column.heading().words())
                                        .matches(".*(" + unit + "s?|inch(es)?|meters|grams|pounds|ounces)")));
    }

    String advice() {
        return kind == Kind.AGE
                ? "Use a whole age, or leave it empty for an unaged fish."
                : "Use the " + kind + ", or leave it empty.";
    }

    private WrittenValue parse(int row) {
        return WrittenValue.of(column.text(row), kind)
                .orElseGet(() -> WrittenValue.number(column.number(row, advice())));
    }

    private void readCells() {
        Map<WrittenValue, WrittenValue> shared = new HashMap<>();
        int faults = 0;
        for (int row : all.rows().filter(each -> !column.isMissing(each)).toArray()) {
            if (NoValueCodes.isWord(column.text(row))) {
                coded.set(row);
            } else if (faults < MOST_FAULTS) {
                try {
                    WrittenValue value = parse(row);
                    cells[row] = shared.size() < MOST_SHARED ? shared.computeIfAbsent(value, same -> same) : value;
                } catch (InputException raisedWhenTheRowIsUsed) {
                    faults++;
                }
            }
        }
    }

    private void findCodes() {
        double[] values = readable().mapToDouble(row -> cell(row).value()).toArray();
        Set<Double> codes = NoValueCodes.among(values, kind == Kind.AGE ? 1 : FEWEST_SIZES);
        where(cell -> cell.form() == Form.NUMBER && codes.contains(cell.value()))
                .forEach(coded::set);
        if (!coded.isEmpty()) {
            List<String> written =
                    coded.stream().mapToObj(column::text).distinct().toList();
            all.assume("in column " + Wording.quote(column.name()) + ", " + Wording.list(written)
                    + " was read as a code for no value, in " + all.listed(coded::get) + "."
                    + (codes.stream().anyMatch(code -> code > 0) ? " If it is real, write its unit after it." : ""));
        }
        if (kind != Kind.AGE) {
            where(cell -> cell.value() == 0 && !cell.isClass()).forEach(zeros::set);
        }
        if (!zeros.isEmpty()) {
            all.interpret("in column " + Wording.quote(column.name()) + ", 0 was read as not measured.");
        }
        for (double nines : new TreeSet<>(NoValueCodes.doubtful(values))) {
            BitSet rows = new BitSet();
            where(cell -> cell.form() == Form.NUMBER && cell.value() == nines).forEach(rows::set);
            if (!rows.isEmpty()) {
                all.note("in column " + Wording.quote(column.name()) + ", " + Wording.number(nines) + " was taken as a"
                        + " real " + kind + " in " + all.listed(rows::get)
                        + ". If it is a code for no value, leave those cells empty.");
            }
        }
    }

    /** The column named as this one's units, or else a column of units in general that holds some of this kind. */
    private @Nullable Column unitColumn() {
        List<Column> candidates =
                all.table().columns(heading -> FishHeadings.unitsOf(heading).isPresent());
        ColumnRole role = FishHeadings.roleOf(kind);
        List<Predicate<String>> subjects = List.of(
                subject -> subject.equals(column.heading().key()),
                subject -> subject.equals("l")
                        ? kind == Kind.LENGTH
                        : role.usual().matcher(subject).matches(),
                subject -> subject.matches("|measure(ment)?|size"));
        return subjects.stream()
                .flatMap(test -> candidates.stream()
                        .filter(each -> FishHeadings.unitsOf(each.heading())
                                .filter(test)
                                .isPresent()))
                .filter(each -> holdsUnits(
                        each,
                        FishHeadings.unitsOf(each.heading())
                                .filter(subjects.get(2))
                                .isEmpty()))
                .findFirst()
                .orElse(null);
    }

    /** A column that is just headed "unit" may name habitats or crews, so most of its words must be units. */
    private boolean holdsUnits(Column candidate, boolean isNamedAsOurs) {
        List<String> words = all.rows()
                .filter(row -> !candidate.isMissing(row))
                .mapToObj(candidate::text)
                .distinct()
                .toList();
        long known = words.stream()
                .filter(word -> WrittenUnit.spelled(word, kind).isPresent())
                .count();
        return isNamedAsOurs ? !words.isEmpty() : 2 * known > words.size();
    }

    private Optional<WrittenUnit> unitIn(Column unitColumn, int row) {
        return spellings.computeIfAbsent(unitColumn.text(row), text -> WrittenUnit.spelled(text, kind));
    }
}
