package io.tailwater.cli;

import io.tailwater.hydrology.DischargeReader;
import io.tailwater.hydrology.FlowSummary;
import io.tailwater.report.Json;
import io.tailwater.report.TextReport;
import io.tailwater.report.TextTable;
import io.tailwater.table.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Shows how flow files are read. */
@Command(name = "summary", description = "Show each site's span, missing days and mean discharge.")
final class FlowSummaryCommand implements Callable<Integer> {
    record Summaries(List<FlowSummary> sites, List<String> warnings) {}

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "CSV or USGS RDB files. Those of one site are joined.")
    List<Path> files;

    @Mixin
    UnitOption unit;

    @Mixin
    Output output;

    @Override
    public Integer call() {
        List<String> warnings = new ArrayList<>();
        List<FlowSummary> sites = new ArrayList<>();
        DischargeReader.readAll(files.stream().map(SourceFile::read).toList(), unit.unit(), warnings::add)
                .forEach((site, record) -> sites.add(record.summary(site.isEmpty() ? null : site)));
        output.print(
                () -> Json.write(new Summaries(sites, warnings)), () -> table(sites) + TextReport.warnings(warnings));
        return 0;
    }

    private static TextTable table(List<FlowSummary> sites) {
        TextTable table =
                new TextTable("Site", "First date", "Last date", "Days with a value", "Missing", "Mean (m3/s)");
        sites.forEach(site -> table.row(
                Objects.toString(site.site(), "(not named)"),
                site.firstDate().toString(),
                site.lastDate().toString(),
                TextTable.fixed(site.daysWithValue(), 0),
                TextTable.fixed(site.missingDays(), 0),
                TextTable.significant(site.meanM3s())));
        return table;
    }
}
