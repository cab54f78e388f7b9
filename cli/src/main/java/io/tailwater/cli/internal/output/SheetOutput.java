package io.tailwater.cli.internal.output;

import io.tailwater.InputException;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.report.Exhibits;
import io.tailwater.report.TextReport;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The choice between tables, JSON, CSV and a workbook, for a result that has sheets. */
@Command
public final class SheetOutput {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(names = "--json", description = "Print JSON alone, instead of tables.")
    boolean json;

    @Option(names = "--csv", description = "Print one table as CSV, with every digit.")
    boolean csv;

    @Option(names = "--table", paramLabel = "N", description = "Which table --csv prints. Default: 1.")
    @Nullable
    String table;

    @Option(names = "--xlsx", paramLabel = "FILE", description = "Also write every table to a workbook.")
    @Nullable
    Path workbook;

    @Option(names = "--us-units", description = "Show tables in cfs, inches and pounds. JSON is always SI.")
    boolean usUnits;

    /** Whether tables go to CSV or a workbook, which have room for any, rather than to the terminal alone. */
    public boolean exportsTables() {
        return csv || workbook != null;
    }

    /** Mixes these flags into a command that is not declared by annotations, for which picocli would not know it. */
    public CommandSpec addTo(CommandSpec spec) {
        command = spec;
        return spec.addMixin("output", CommandSpec.forAnnotatedObject(this));
    }

    public void print(
            Supplier<String> asJson, Supplier<? extends List<? extends Exhibit>> asExhibits, List<String> warnings) {
        if (json && csv) {
            throw new InputException("--json and --csv both print to standard output. Choose one.");
        }
        if (table != null && !csv) {
            throw new InputException("--table chooses the table of --csv. Add --csv.");
        }
        List<Exhibit> exhibits = json && workbook == null
                ? List.of()
                : asExhibits.get().stream()
                        .filter(exhibit -> !(exhibit instanceof Chart))
                        .<Exhibit>map(exhibit -> usUnits ? exhibit.inUsUnits() : exhibit)
                        .toList();
        if (workbook != null) {
            SavedFile.write(workbook, Exhibits.xlsx(exhibits, warnings));
        }
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            out.print(asJson.get() + "\n");
        } else if (csv) {
            out.print(Exhibits.csv(Exhibits.sheet(exhibits, "--table", table)));
            command.commandLine().getErr().append(TextReport.warnings(warnings)).flush();
        } else {
            out.print(Exhibits.text(exhibits) + (warnings.isEmpty() ? "" : "\n") + TextReport.warnings(warnings));
        }
        out.flush();
    }
}
