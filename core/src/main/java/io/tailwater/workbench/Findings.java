package io.tailwater.workbench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tailwater.display.Exhibit;
import io.tailwater.report.Exhibits;
import io.tailwater.report.Json;
import io.tailwater.table.ReadingSummary;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An analysis's result, with its warnings and what it came from. */
public final class Findings {
    /**
     * What it takes to get the same result again.
     *
     * @param columns the column that each setting named or guessed
     */
    public record Provenance(
            String analysis,
            String productVersion,
            Map<String, List<String>> options,
            Map<String, String> columns,
            Map<String, Source> files) {}

    /** A file that was read. */
    public record Source(String name, String sha256) {}

    /** All that a page shows, in a form that travels as JSON. */
    public record Display(List<Exhibit> exhibits, List<String> warnings, Provenance provenance) {}

    private final Outcome outcome;
    private final List<String> warnings;
    private final Provenance provenance;
    private final List<ReadingSummary> reading;

    Findings(Outcome outcome, List<String> warnings, Provenance provenance, List<ReadingSummary> reading) {
        this.reading = reading;
        this.outcome = outcome;
        this.warnings = warnings;
        this.provenance = provenance;
    }

    /** The analysis's own record. */
    public Object result() {
        return outcome.result();
    }

    public List<String> warnings() {
        return warnings;
    }

    /** The same with further warnings, such as a platform's about its stored data. */
    public Findings withWarnings(List<String> more) {
        return new Findings(
                outcome, Stream.concat(warnings.stream(), more.stream()).toList(), provenance, reading);
    }

    public Provenance provenance() {
        return provenance;
    }

    /** What was understood of each table that was read. */
    public List<ReadingSummary> reading() {
        return reading;
    }

    /** The analysis's own, and then a remark on how each table was read. */
    public List<Exhibit> exhibits() {
        return Exhibits.withReading(outcome.exhibits().get(), reading);
    }

    public Display display() {
        return new Display(exhibits(), warnings, provenance);
    }

    /** The result's own names, then {@code warnings}, {@code reading} and {@code provenance}. */
    public String json() {
        ObjectNode document = Json.read(Json.write(result()), ObjectNode.class);
        document.putPOJO("warnings", warnings);
        document.putPOJO("reading", reading);
        document.putPOJO("provenance", provenance);
        return Json.write(document);
    }
}
