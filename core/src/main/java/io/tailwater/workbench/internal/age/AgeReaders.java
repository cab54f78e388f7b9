package io.tailwater.workbench.internal.age;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.table.Column;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Setting;
import java.util.List;

/** The columns in which several readers, or several readings, give an age for each fish. */
final class AgeReaders {
    private static final ColumnRole USUAL = ColumnRole.of(
            "reading",
            "(age|bands|annuli|count|rings)?(reader|ager|read|reading)[a-z0-9]{1,3}|(age|bands|annuli|r)\\d{1,2}");
    private static final int MOST_READERS = 20;
    private static final int OLDEST = 1000;

    static final Setting<List<String>> READERS = Setting.columns(
            "readers", "The column of each reader or reading. By default those named like reader1 or age2.");

    private AgeReaders() {}

    static List<Column> columns(Inputs inputs) {
        List<Column> readers = inputs.has(READERS)
                ? inputs.columns(READERS)
                : inputs.table().table().columns(USUAL::fits);
        if (readers.isEmpty()) {
            throw inputs.table().table().lacks("columns of readers' ages", "Name them with --readers.");
        }
        if (readers.size() > MOST_READERS) {
            throw new InputException("--readers: give at most " + MOST_READERS + " columns.");
        }
        if (!inputs.has(READERS)) {
            inputs.table()
                    .note("these columns were taken as the readers: "
                            + Wording.list(readers.stream().map(Column::name).toList()) + ".");
        }
        return readers;
    }

    /** Whole ages, in years or days, and NaN for a fish that was not read. */
    static double[] ages(FishTable rows, Column reader) {
        String advice = "Use a whole age, or leave it empty for a fish that was not read.";
        double[] ages = rows.readings(reader);
        rows.table().log().use(reader.name(), "readers", "");
        for (int i = 0; i < ages.length; i++) {
            if (ages[i] < 0 || ages[i] > OLDEST) {
                throw rows.error(i, reader, "is outside 0 to " + OLDEST + ". " + advice);
            }
            if (ages[i] % 1 > 0) {
                throw rows.error(i, reader, "is not a whole number. " + advice);
            }
        }
        return ages;
    }
}
