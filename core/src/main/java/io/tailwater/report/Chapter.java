package io.tailwater.report;

import io.tailwater.Wording;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Sheet;
import io.tailwater.hydrology.FlowMetric;
import io.tailwater.hydrology.MetricTable;
import io.tailwater.report.Section.Part;
import io.tailwater.study.Calibration;
import io.tailwater.study.Prescription;
import io.tailwater.study.StudyResult;
import io.tailwater.study.Sweep;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What is shown of a result on one subject. The terminal, the pages and the report all draw on {@link #of}.
 *
 * @param listings tables for look-up, such as a year of daily flows, which follow the exhibits except in a terminal
 */
record Chapter(Subject subject, String title, List<Exhibit> exhibits, List<Sheet> listings) {
    /** In the order of a terminal, whose last lines stay in view: from the data to the answers. */
    enum Subject {
        READING(Part.INPUTS),
        FLOW(Part.FITS),
        VITAL_RATES(Part.FITS),
        RECRUITMENT(Part.FITS),
        CALIBRATION(Part.FITS),
        HINDCAST(Part.FITS),
        MATRIX(Part.POPULATION),
        REPLAY(Part.POPULATION),
        MODEL(Part.POPULATION),
        SCENARIOS(Part.SCENARIOS),
        SWEEP(Part.SCENARIOS),
        PRESCRIPTION(Part.SCENARIOS),
        PROVENANCE(Part.INPUTS);

        private final Part part;

        Subject(Part part) {
            this.part = part;
        }
    }

    private Chapter(Subject subject, String title, List<Exhibit> exhibits) {
        this(subject, title, exhibits, List.of());
    }

    /**
     * The chapters that a result has, in the order of a page: the answers first, and then what they rest on.
     *
     * @param metrics the study's definitions, which give the metrics their units; empty if the study is not at hand
     */
    static List<Chapter> of(StudyResult result, Map<String, FlowMetric> metrics) {
        List<Chapter> all = new ArrayList<>();
        Calibration fit = result.calibration();
        Counted counted = Counted.of(result);
        Prescription prescription = result.prescription();
        if (prescription != null) {
            all.add(new Chapter(
                    Subject.PRESCRIPTION,
                    "Prescription for " + Wording.quote(prescription.scenario()),
                    Stream.concat(
                                    DecisionExhibits.of(prescription, metrics, counted).stream(),
                                    HindcastExhibits.cautions(fit).stream())
                            .toList(),
                    DecisionExhibits.dailyFlows(prescription)));
        }
        all.add(new Chapter(Subject.SCENARIOS, "Scenarios", ScenarioExhibits.of(result)));
        Objects.requireNonNullElse(result.sweeps(), Map.<String, Sweep>of())
                .forEach((name, sweep) -> all.add(
                        new Chapter(Subject.SWEEP, "Sweep: " + name, DecisionExhibits.of(sweep, metrics, counted))));
        all.add(new Chapter(Subject.REPLAY, "From the survey to today", PopulationExhibits.replay(result)));
        all.add(new Chapter(Subject.MATRIX, "The matrix", PopulationExhibits.matrix(result)));
        all.add(new Chapter(Subject.MODEL, "The model", ModelExhibits.of(result, !metrics.isEmpty())));
        all.add(new Chapter(Subject.HINDCAST, "Hindcast", HindcastExhibits.of(fit), HindcastExhibits.listings(fit)));
        all.add(new Chapter(
                Subject.CALIBRATION, "The fit to the monitoring series", CalibrationExhibits.of(fit, metrics)));
        all.add(new Chapter(Subject.VITAL_RATES, "Growth and mortality", FitExhibits.vitalRates(result)));
        all.add(new Chapter(Subject.RECRUITMENT, "Recruitment on flow", FitExhibits.recruitment(result, metrics)));
        MetricTable flow = result.flow();
        if (flow != null) {
            all.add(new Chapter(
                    Subject.FLOW,
                    "Flow metrics",
                    FlowExhibits.overview(flow, metrics),
                    List.of(FlowExhibits.byWaterYear(flow, metrics))));
        }
        all.add(new Chapter(
                Subject.READING,
                "How the files were read",
                Exhibits.withReading(List.of(), Objects.requireNonNullElse(result.reading(), List.of()))));
        all.add(new Chapter(Subject.PROVENANCE, "Provenance", List.of(), List.of(ProvenanceSheet.of(result))));
        all.removeIf(chapter -> chapter.exhibits.isEmpty() && chapter.listings.isEmpty());
        return all;
    }

    /** The same for a page or the report, whose sentences give the values of metrics their units. */
    Section section(Map<String, FlowMetric> metrics) {
        return new Section(
                subject.part,
                title,
                Stream.concat(exhibits.stream().map(each -> MetricWording.of(each, metrics)), listings.stream())
                        .toList());
    }
}
