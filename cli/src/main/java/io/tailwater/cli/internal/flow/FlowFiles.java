package io.tailwater.cli.internal.flow;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tailwater.InputException;
import io.tailwater.Product;
import io.tailwater.cli.internal.output.SheetOutput;
import io.tailwater.display.Exhibit;
import io.tailwater.hydrology.DischargeReader;
import io.tailwater.hydrology.GaugeId;
import io.tailwater.hydrology.SiteRecord;
import io.tailwater.report.Exhibits;
import io.tailwater.report.Json;
import io.tailwater.table.ReadingSummary;
import io.tailwater.table.SourceFile;
import io.tailwater.usgs.GaugeCache;
import io.tailwater.workbench.Findings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files that a flow command reads, and how. */
@Command
final class FlowFiles {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..*",
            description = "CSV, Excel (BOOK.xlsx, or BOOK.xlsx#SHEET) or USGS files. Those of one site are joined.")
    List<Path> paths = new ArrayList<>();

    @Mixin
    UnitOption unit;

    @Option(
            names = "--gauge",
            paramLabel = "SITE",
            description = "The site to use among the files'. With no file, it is fetched from USGS.")
    @Nullable
    String gauge;

    @Option(names = "--series", paramLabel = "ID", description = "The series or column to use, if a site has several.")
    @Nullable
    String series;

    @Option(names = "--offline", description = "Never contact USGS; use what the cache holds.")
    boolean offline;

    private final List<String> notes = new ArrayList<>();
    private final Set<ReadingSummary> reading = new LinkedHashSet<>();
    private final List<Findings.Source> sources = new ArrayList<>();

    /** Every site, or the one that was named. */
    List<SiteRecord> sites() throws IOException {
        List<SiteRecord> sites =
                gauge == null ? DischargeReader.readSites(files(), unit.unit(), series, notes::add) : List.of(site());
        sites.forEach(site -> reading.addAll(site.reading()));
        return sites;
    }

    SiteRecord site() throws IOException {
        SiteRecord site = DischargeReader.readSite(
                files(),
                gauge == null ? null : new GaugeId(gauge),
                unit.unit(),
                paths.isEmpty() ? null : series,
                notes::add);
        reading.addAll(site.reading());
        return site;
    }

    /** Prints a result with the warnings of reading ahead of its own, and in JSON with what it came from. */
    void print(SheetOutput output, Object result, Supplier<List<Exhibit>> exhibits, List<String> ownWarnings) {
        List<String> warnings =
                Stream.concat(notes.stream(), ownWarnings.stream()).distinct().toList();
        output.print(
                () -> Json.write(Json.read(Json.write(result), ObjectNode.class)
                        .putPOJO("warnings", warnings)
                        .putPOJO("reading", reading)
                        .putPOJO("provenance", new Provenance(Product.version(), sources))),
                () -> Exhibits.withReading(exhibits.get(), List.copyOf(reading)),
                warnings);
    }

    /** What it takes, with the settings in the result, to get that result again. */
    record Provenance(String productVersion, List<Findings.Source> files) {}

    private List<SourceFile> files() throws IOException {
        List<SourceFile> files = paths.isEmpty()
                ? List.of(fetched())
                : paths.stream().map(SourceFile::read).toList();
        files.forEach(file -> sources.add(new Findings.Source(file.name(), file.sha256())));
        return files;
    }

    private SourceFile fetched() throws IOException {
        if (gauge == null) {
            throw new InputException("A file of daily discharge is needed, or a USGS gauge: --gauge USGS-02215500.");
        }
        if (unit.unit() != null) {
            throw new InputException(
                    "--unit is for a file that does not say its unit. Leave it out with --gauge alone.");
        }
        GaugeCache.Entry record = GaugeCache.of(System.getenv(), offline).get(new GaugeId(gauge), series);
        notes.addAll(record.warnings());
        return record.file();
    }
}
