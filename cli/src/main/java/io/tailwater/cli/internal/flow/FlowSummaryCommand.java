package io.tailwater.cli.internal.flow;

import io.tailwater.WholeNumber;
import io.tailwater.cli.internal.output.SheetOutput;
import io.tailwater.hydrology.Gap;
import io.tailwater.hydrology.SiteSummary;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows how flow files are read. */
@Command(name = "summary", description = "Show each site's span, gaps and mean discharge.")
final class FlowSummaryCommand implements Callable<Integer> {
    record Summaries(List<SiteSummary> sites) {}

    @Mixin
    FlowFiles files;

    @Option(names = "--fill-gaps", paramLabel = "DAYS", description = "Interpolate gaps of up to so many days.")
    @Nullable
    String fillGaps;

    @Mixin
    SheetOutput output;

    @Override
    public Integer call() throws IOException {
        int longest = WholeNumber.parse("--fill-gaps", fillGaps, 0, Gap.LONGEST_FILLED)
                .orElse(0L)
                .intValue();
        List<SiteSummary> sites = files.sites().stream()
                .map(site -> SiteSummary.of(site, longest))
                .toList();
        files.print(output, new Summaries(sites), () -> SiteSummary.exhibits(sites), List.of());
        return 0;
    }
}
