package io.tailwater.hydrology;

import static java.util.Objects.requireNonNull;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.table.Column;
import io.tailwater.table.Heading;
import io.tailwater.table.SourceFile;
import io.tailwater.table.Table;
import io.tailwater.table.TableReader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads daily discharge from CSV or USGS RDB. Readings within a day are averaged by their printed date. A unit is never
 * guessed: the file or the caller must state it.
 */
public final class DischargeReader {
    /** The words that USGS writes in place of a value. */
    private static final Set<String> NO_VALUE =
            Set.of("ice", "eqp", "ssn", "bkw", "rat", "dis", "mnt", "fld", "dry", "zfl", "pr", "***");

    private static final double USGS_NO_DATA = -999999;
    /** Some thirty times the Amazon in flood. */
    private static final double IMPOSSIBLE_M3S = 1e7;

    private static final int MAX_SITES = 100;

    private final @Nullable FlowUnit givenUnit;
    private final Map<String, SiteReadings> sites = new LinkedHashMap<>();
    private final Map<String, Optional<FlowUnit>> unitsByText = new HashMap<>();

    private DischargeReader(@Nullable FlowUnit givenUnit) {
        this.givenUnit = givenUnit;
    }

    /**
     * Reads every site of some files, joining the rows that each site has in them. Rows that name no site have the key "".
     *
     * @param unit the unit, for a file that does not say
     * @param notes hears of whatever was assumed or looks doubtful
     */
    public static Map<String, DailyDischarge> readAll(
            List<SourceFile> files, @Nullable FlowUnit unit, Consumer<String> notes) {
        DischargeReader reader = new DischargeReader(unit);
        for (SourceFile file : files) {
            List<Table> tables = TableReader.readAll(file, DischargeColumns::isKnown, notes);
            boolean anyDischarge = tables.stream().anyMatch(DischargeColumns::hasDischarge);
            tables.stream()
                    .filter(table -> !anyDischarge || DischargeColumns.hasDischarge(table))
                    .forEach(reader::take);
        }
        String names = Wording.list(files.stream().map(SourceFile::name).toList());
        if (reader.sites.isEmpty()) {
            throw new InputException(names + ": no row holds mean discharge (parameter 00060, statistic 00003).");
        }
        Map<String, DailyDischarge> records = new LinkedHashMap<>();
        reader.sites.forEach((site, readings) -> records.put(site, readings.toDaily(notes)));
        return records;
    }

    /** Reads one gauge's record, which has at least one value. {@code gauge} chooses among a file's sites. */
    public static DailyDischarge read(
            SourceFile file, @Nullable GaugeId gauge, @Nullable FlowUnit unit, Consumer<String> notes) {
        Map<String, DailyDischarge> records = readAll(List.of(file), unit, notes);
        List<String> fitting = records.keySet().stream()
                .filter(site ->
                        gauge == null || (records.size() == 1 ? !gauge.isContradictedBy(site) : gauge.isNamedBy(site)))
                .toList();
        if (fitting.size() != 1) {
            List<String> named = records.keySet().stream().map(Wording::quote).toList();
            throw new InputException(file.name() + ": the file holds " + (named.size() == 1 ? "site " : "sites ")
                    + Wording.list(named)
                    + (gauge == null ? ". Name the gauge to use." : ", which does not match gauge " + gauge + "."));
        }
        DailyDischarge record = requireNonNull(records.get(fitting.get(0)));
        if (record.isEmpty()) {
            throw new InputException(file.name() + ": no day has a value of discharge.");
        }
        return record;
    }

    private void take(Table table) {
        DischargeColumns columns = DischargeColumns.of(table);
        FlowUnit inHeading = unitInHeading(table, columns.discharge());
        String site = "";
        for (int row = 0; row < table.rows(); row++) {
            if (columns.isDischarge(row)) {
                // People write a site once and leave it out of the rows below.
                Column names = columns.site();
                site = names == null || names.isMissing(row) ? site : names.text(row);
                if (sites.size() == MAX_SITES && !sites.containsKey(site)) {
                    throw new InputException(table.file() + ": a file may hold at most " + MAX_SITES + " sites.");
                }
                sites.computeIfAbsent(site, name -> new SiteReadings())
                        .add(columns, row, m3s(table, columns, inHeading, row));
            }
        }
    }

    private double m3s(Table table, DischargeColumns columns, @Nullable FlowUnit inHeading, int row) {
        Column discharge = columns.discharge();
        double value = NO_VALUE.contains(discharge.text(row).toLowerCase(Locale.ROOT))
                ? Double.NaN
                : discharge.number(row, "Leave the cell empty for a day without a value.");
        if (Double.isNaN(value) || value == USGS_NO_DATA) {
            return Double.NaN;
        }
        double m3s = unit(table, columns, inHeading, row).toM3s(value);
        if (Math.abs(m3s) > IMPOSSIBLE_M3S) {
            throw discharge.error(row, "is more than any river carries. Leave the cell empty if it has no value.");
        }
        return m3s;
    }

    private FlowUnit unit(Table table, DischargeColumns columns, @Nullable FlowUnit inHeading, int row) {
        FlowUnit stated = inHeading;
        Column units = columns.unit();
        if (units != null && !units.isMissing(row)) {
            stated = unitsByText
                    .computeIfAbsent(units.text(row), text -> unitInCell(units, row))
                    .orElseThrow(() -> units.error(row, "is not a unit of discharge. Use cfs or cms."));
            if (inHeading != null && stated != inHeading) {
                throw units.error(row, "is another unit than the heading states, which is " + inHeading + ".");
            }
        }
        if (stated != null && givenUnit != null && stated != givenUnit) {
            throw new InputException(table.file() + ": the file says that discharge is in " + stated + ", but the unit"
                    + " was given as " + givenUnit + ". Leave the unit out, or correct the file.");
        }
        FlowUnit unit = stated == null ? givenUnit : stated;
        if (unit == null) {
            throw new InputException(table.file() + ", column "
                    + Wording.quote(columns.discharge().name())
                    + ": the file does not say its unit. Give cfs or cms, as flow.unit in a study or with --unit.");
        }
        return unit;
    }

    private static Optional<FlowUnit> unitInCell(Column units, int row) {
        try {
            return FlowUnit.statedIn(new Heading(units.text(row), ""));
        } catch (InputException multiple) {
            return Optional.empty();
        }
    }

    private static @Nullable FlowUnit unitInHeading(Table table, Column discharge) {
        try {
            return FlowUnit.statedIn(discharge.heading()).orElse(null);
        } catch (InputException e) {
            throw e.at(table.file() + ", header");
        }
    }
}
