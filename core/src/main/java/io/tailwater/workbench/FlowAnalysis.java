package io.tailwater.workbench;

import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.hydrology.Alteration;
import io.tailwater.hydrology.AlterationRequest;
import io.tailwater.hydrology.DailyComponents;
import io.tailwater.hydrology.DailyDischarge;
import io.tailwater.hydrology.DurationCurves;
import io.tailwater.hydrology.DurationRequest;
import io.tailwater.hydrology.IndicatorRequest;
import io.tailwater.hydrology.IndicatorTable;
import io.tailwater.report.FlowExhibits;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One analysis of daily discharge, whatever the source of the days. Its {@code flow} command is made from this, and so
 * is the {@link Analysis} of its route and form.
 */
public final class FlowAnalysis {

    /**
     * What was computed.
     *
     * @param brief the exhibits that fit a terminal, without a table that is too wide or too long for one
     */
    public record Result(Outcome outcome, Supplier<List<Exhibit>> brief, List<String> warnings) {}

    private static final List<FlowAnalysis> ALL = List.of(
            new FlowAnalysis(
                    "indicators",
                    "Indicators of Hydrologic Alteration",
                    "The 33 IHA parameters and 34 flow components of each whole water year.",
                    "Compute the 33 IHA parameters and 34 flow components of each whole water year.",
                    IndicatorRequest.OPTIONS,
                    parser(IndicatorRequest::parse, FlowAnalysis::indicators)),
            new FlowAnalysis(
                    "alteration",
                    "Hydrologic alteration",
                    "The indicators before and after an impact, with the Range of Variability Approach.",
                    "Compare the indicators before and after an impact, with the Range of Variability Approach.",
                    AlterationRequest.OPTIONS,
                    parser(AlterationRequest::parse, FlowAnalysis::alteration)),
            new FlowAnalysis(
                    "duration",
                    "Flow duration",
                    "The flow that is equaled or exceeded on each share of days.",
                    "Give the flow that is equaled or exceeded on each share of days.",
                    DurationRequest.OPTIONS,
                    parser(DurationRequest::parse, FlowAnalysis::duration)),
            new FlowAnalysis(
                    "components",
                    "Flow components by day",
                    "Each day as an extreme low flow, a low flow, a high-flow pulse, a small flood or a large flood.",
                    "Class each day as an extreme low flow, low flow, high-flow pulse, small flood or large flood.",
                    IndicatorRequest.COMPONENT_OPTIONS,
                    parser(IndicatorRequest::parse, FlowAnalysis::components)));

    private final String word;
    private final String title;
    private final String summary;
    private final String help;
    private final List<String> options;
    private final Function<Map<String, String>, Function<DailyDischarge, Result>> parser;

    private FlowAnalysis(
            String word,
            String title,
            String summary,
            String help,
            List<String> options,
            Function<Map<String, String>, Function<DailyDischarge, Result>> parser) {
        this.word = word;
        this.title = title;
        this.summary = summary;
        this.help = help;
        this.options = options;
        this.parser = parser;
    }

    public static List<FlowAnalysis> all() {
        return ALL;
    }

    /** What follows "flow" in its command. */
    public String word() {
        return word;
    }

    /** What it does, as an order. */
    public String help() {
        return help;
    }

    /** The names that {@link #parse} reads. */
    public List<String> options() {
        return options;
    }

    /** Checks the options' text, before any discharge is read, and gives the computation. */
    public Function<DailyDischarge, Result> parse(Map<String, String> given) {
        return parser.apply(given);
    }

    String title() {
        return title;
    }

    /** One sentence on what it answers, for its form. */
    String summary() {
        return summary;
    }

    private static <R> Function<Map<String, String>, Function<DailyDischarge, Result>> parser(
            Function<Map<String, String>, R> parse, BiFunction<R, DailyDischarge, Result> compute) {
        return parse.andThen(request -> discharge -> compute.apply(request, discharge));
    }

    private static Result indicators(IndicatorRequest request, DailyDischarge discharge) {
        IndicatorTable table = request.run(discharge);
        String rest = "For each year's values, add --csv, --json, --xlsx FILE or --indicators NAME,NAME.";
        return new Result(
                new Outcome(table, () -> joined(table.exhibits(), FlowExhibits.indicators(table))),
                request.indicators().isEmpty()
                        ? () -> joined(table.overview(), List.of(new Remark(rest)))
                        : table::exhibits,
                table.warnings());
    }

    private static Result alteration(AlterationRequest request, DailyDischarge discharge) {
        Alteration alteration = request.run(discharge);
        return new Result(new Outcome(alteration, alteration::exhibits), alteration::exhibits, alteration.warnings());
    }

    private static Result duration(DurationRequest request, DailyDischarge discharge) {
        DurationCurves curves = request.run(discharge);
        return new Result(new Outcome(curves, curves::exhibits), curves::exhibits, curves.warnings());
    }

    private static Result components(IndicatorRequest request, DailyDischarge discharge) {
        DailyComponents days = request.components(discharge);
        String rest = "For each day's component, add --csv, --json or --xlsx FILE.";
        return new Result(
                new Outcome(days, days::exhibits),
                () -> joined(days.overview(), List.of(new Remark(rest))),
                days.warnings());
    }

    private static List<Exhibit> joined(List<Exhibit> first, List<Exhibit> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
