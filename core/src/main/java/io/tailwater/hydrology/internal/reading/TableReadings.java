package io.tailwater.hydrology.internal.reading;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.hydrology.FlowUnit;
import io.tailwater.table.Column;
import io.tailwater.table.Heading;
import io.tailwater.table.ReadingLog;
import io.tailwater.table.Table;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The readings in a table of discharge: CSV, RDB or a worksheet. */
public final class TableReadings implements Reading.Source {
    /** Takes a reading with its site and that site's agency, each "" if the table does not say. */
    public interface Taker {
        void take(String agency, String site, Reading reading);
    }

    private final Table table;
    private final DischargeColumns columns;
    private final DateColumns dates;
    private final TimeColumns times;
    private final Quantities quantities;
    private final FlowCells cells;
    private final @Nullable FlowUnit givenUnit;
    private final @Nullable FlowUnit inHeading;
    private final @Nullable FlowUnit inTitle;
    private final boolean byName;
    private final Map<String, Optional<FlowUnit>> unitsByText = new HashMap<>();
    private final Map<String, Remarks> remarksByText = new HashMap<>();
    private final Map<String, Optional<Column>> symbolsByDay = new HashMap<>();
    private final Set<FlowUnit> units = EnumSet.noneOf(FlowUnit.class);
    private final Map<LocalDate, ClockTime> firstTimes = new HashMap<>();
    private boolean volumes;

    /**
     * Readings that are yet to be read.
     *
     * @param series the one that the user named, if any
     * @param above the unit stated above the table, which is asked for only if the table states none
     */
    public TableReadings(
            DischargeColumns columns,
            @Nullable FlowUnit givenUnit,
            @Nullable String series,
            Supplier<Optional<FlowUnit>> above) {
        this.table = columns.table();
        this.columns = columns;
        this.givenUnit = givenUnit;
        dates = DateColumns.of(table);
        times = new TimeColumns(table, dates);
        quantities = new Quantities(columns, series);
        cells = new FlowCells(table, columns.discharge());
        inHeading = DischargeColumns.unitOf(table, columns.discharge()).orElse(null);
        volumes = UnitWords.isVolume(columns.discharge().heading());
        inTitle = inHeading == null && columns.unit() == null ? above.get().orElse(null) : null;
        byName = series != null || quantities.areSeveral();
    }

    /** Whether rows say which series they are of. */
    public boolean hasSeriesInRows() {
        return columns.series() != null || !quantities.name(0).isEmpty();
    }

    /** Hands over each row of discharge. */
    public void forEach(Taker taker, Consumer<String> notes) {
        Consumer<String> warnings = clause -> notes.accept(table.file() + ": " + clause);
        dates.log(log(), warnings);
        times.log(log());
        columns.log(warnings);
        quantities.log();
        String ofHeading = columns.seriesInHeading();
        String noValue =
                "no value in column " + Wording.quote(columns.discharge().name());
        String agency = "";
        String site = "";
        for (int row = 0; row < table.rows(); row++) {
            if (quantities.keeps(row)) {
                // People write a site once and leave it out of the rows below.
                agency = textOr(columns.agency(), row, agency);
                site = textOr(columns.site(), row, site);
                String name = byName && !columns.isNamed() ? quantities.name(row) : "";
                Reading reading = reading(row, textOr(columns.series(), row, name.isEmpty() ? ofHeading : name));
                if (reading != null) {
                    taker.take(agency, site, reading);
                }
                if (reading == null || !reading.hasValue()) {
                    log().leaveOut(row, reading == null ? "no such day in the calendar" : noValue);
                }
            }
        }
        if (firstTimes.size() > 1
                && firstTimes.keySet().stream().noneMatch(day -> firstTimes.containsKey(day.plusDays(1)))) {
            throw new InputException(table.file() + ": no two days follow each other, so each volume could be that of"
                    + " several days. Give each day's volume, or a rate such as ac-ft/day.");
        }
        logUnits(warnings);
    }

    @Override
    public String file() {
        return table.file();
    }

    @Override
    public ReadingLog log() {
        return table.log();
    }

    @Override
    public String place(int row) {
        return "row " + table.rowNumber(row);
    }

    @Override
    public InputException error(int row, String fault) {
        return dates.main().error(row, fault);
    }

    /** Null for a cell that only pads a short month or year. */
    private @Nullable Reading reading(int row, String series) {
        FlowCells.Cell cell = cells.read(row);
        double value = cell.value() == Reading.USGS_NO_DATA || isFlaggedMissing(row, cell) ? Double.NaN : cell.value();
        LocalDate day = dates.find(row).orElse(null);
        if (day == null) {
            if (Double.isNaN(value) || MissingCodes.mayBe(value)) {
                return null;
            }
            throw dates.noSuchDay(row);
        }
        FlowUnit unit = Double.isNaN(value) ? null : unit(row, cell.unit());
        if (unit != null && Math.abs(unit.toM3s(value)) > Reading.IMPOSSIBLE_M3S && !MissingCodes.mayBe(value)) {
            throw columns.discharge()
                    .error(row, "is more than any river carries. Leave the cell empty if it has no value.");
        }
        ClockTime time = times.of(row);
        if (volumes && firstTimes.merge(day, time, (first, next) -> first).compareTo(time) != 0) {
            throw columns.discharge()
                    .error(row, "is a volume for part of a day, not a discharge. Add up each day's volumes.");
        }
        return new Reading(series, day, time, value, unit, remarks(row, cell.remarks()), this, row);
    }

    /** Some programs cannot leave a number out, and write 0 or less with an M beside it. */
    private boolean isFlaggedMissing(int row, FlowCells.Cell cell) {
        boolean missing = cell.value() <= 0
                && columns.flags().stream().anyMatch(flags -> flags.text(row).matches("(?i)m|missing"));
        if (missing) {
            log().interpret("A flow of 0 or less with the flag M beside it was read as no value.");
        }
        return missing;
    }

    private Remarks remarks(int row, Remarks inCell) {
        Remarks remarks = inCell;
        for (Column codes : columns.remarks()) {
            if (!codes.isMissing(row)) {
                Remarks more = remarksByText.computeIfAbsent(codes.text(row), Remarks::parse);
                remarks = more.and(remarks);
            }
        }
        for (Column flags : columns.flags()) {
            remarks = remarks.and(Remarks.ofFlag(flags.text(row)));
        }
        // HYDAT has a column of symbols for each day of the month.
        Column symbols = dates.areWhole() ? null : symbolsOf(dates.main().text(row));
        return symbols == null ? remarks : remarks.and(Remarks.ofFlag(symbols.text(row)));
    }

    private @Nullable Column symbolsOf(String day) {
        return symbolsByDay
                .computeIfAbsent(
                        day, each -> Optional.ofNullable(DischargeColumns.first(table, List.of("flowsymbol" + each))))
                .orElse(null);
    }

    private FlowUnit unit(int row, @Nullable FlowUnit inCell) {
        Column names = columns.unit();
        FlowUnit stated = inHeading;
        if (names != null && !names.isMissing(row)) {
            FlowUnit named = unitIn(names.text(row))
                    .orElseThrow(() -> names.error(row, "is not a unit of discharge. " + UnitWords.USE_A_UNIT));
            stated = inStep(stated, named, names, row);
        }
        stated = inStep(stated, inCell, columns.discharge(), row);
        stated = inStep(stated, unitIn(quantities.name(row)).orElse(null), columns.discharge(), row);
        if (stated == null && inTitle != null && givenUnit == null && units.isEmpty()) {
            log().interpret("The unit, " + inTitle.label() + ", was taken from the lines above the table.");
        }
        FlowUnit unit = UnitWords.agreed(stated == null ? inTitle : stated, givenUnit, table.file());
        if (unit == null) {
            throw new InputException(table.file() + ", column "
                    + Wording.quote(columns.discharge().name())
                    + ": the file does not say its unit. Give cfs or cms, as flow.unit in a study or with --unit.");
        }
        units.add(unit);
        return unit;
    }

    private Optional<FlowUnit> unitIn(String text) {
        return unitsByText.computeIfAbsent(text, each -> {
            volumes |= UnitWords.isVolume(new Heading(each, ""));
            return UnitWords.named(each);
        });
    }

    private @Nullable FlowUnit inStep(@Nullable FlowUnit before, @Nullable FlowUnit now, Column column, int row) {
        if (before != null && now != null && before != now) {
            throw column.error(
                    row,
                    "is another unit than the " + (before == inHeading ? "heading" : "row") + " states, which is "
                            + before.label() + ".");
        }
        return now == null ? before : now;
    }

    private void logUnits(Consumer<String> warnings) {
        List<String> labels = units.stream().map(FlowUnit::label).toList();
        log().use(columns.discharge().name(), "discharge", Wording.list(labels));
        if (units.stream().anyMatch(unit -> unit != FlowUnit.CFS && unit != FlowUnit.CMS)) {
            log().interpret("Discharge was converted from " + Wording.list(labels) + ".");
        }
        if (volumes) {
            log().interpret("Each volume was read as that of one day.");
        }
        if (!cells.bounds().isEmpty()) {
            warnings.accept("a flow given as less or more than a number was read as that number, in row "
                    + Wording.list(cells.bounds()) + ".");
        }
    }

    private static String textOr(@Nullable Column column, int row, String otherwise) {
        return column == null || column.isMissing(row) ? otherwise : column.text(row);
    }
}
