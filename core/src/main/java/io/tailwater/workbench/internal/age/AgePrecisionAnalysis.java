package io.tailwater.workbench.internal.age;

import io.tailwater.Wording;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.age.AgeBias;
import io.tailwater.demography.age.AgePrecision;
import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.stats.Estimate;
import io.tailwater.stats.SampleSummary;
import io.tailwater.table.Column;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.Topic;
import io.tailwater.workbench.internal.exhibit.ComparisonSheets;
import io.tailwater.workbench.internal.input.FishColumns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code age precision}: how well readers agree, and whether any leans from a reference. */
final class AgePrecisionAnalysis {
    private static final int MOST_AGES_TABLED = 40;
    private static final Setting<String> REFERENCE = Setting.column(
            "reference", "The column that bias is measured from, such as the known age. By default the first reader.");

    /** Precision is among the readers, or between the reference and a lone reader. Bias is by each reader's column. */
    record Result(AgePrecision precision, String reference, Map<String, AgeBias> bias) {}

    private AgePrecisionAnalysis() {}

    static Analysis analysis() {
        return new Analysis(
                "age precision",
                Topic.AGE,
                "Precision and bias of ages",
                "Measures how well readers agree, and tests whether each leans from a reference age.",
                List.of(Settings.FILE, AgeReaders.READERS, REFERENCE, Settings.WHERE),
                AgePrecisionAnalysis::compute);
    }

    private static Outcome compute(Inputs inputs) {
        List<Column> readers = AgeReaders.columns(inputs);
        Column reference = inputs.findColumn(REFERENCE).orElse(readers.get(0));
        FishTable rows = inputs.table();
        List<Column> compared = readers.size() > 1
                ? readers
                : Stream.of(reference, readers.get(0)).distinct().toList();
        List<double[]> ages =
                compared.stream().map(reader -> AgeReaders.ages(rows, reader)).toList();
        AgePrecision precision = FishColumns.inFile(rows, () -> AgePrecision.of(ages));
        if (precision.n() < rows.size()) {
            rows.note("rows that not every reader aged have no part in the precision (" + (rows.size() - precision.n())
                    + " of " + rows.size() + ").");
        }
        double[] truth = AgeReaders.ages(rows, reference);
        Map<String, AgeBias> bias = new LinkedHashMap<>();
        for (int i = 0; i < compared.size(); i++) {
            if (!compared.get(i).equals(reference)) {
                bias.put(compared.get(i).name(), AgeBias.of(truth, ages.get(i)));
            }
        }
        Result result = new Result(precision, reference.name(), bias);
        return new Outcome(result, () -> exhibits(result));
    }

    private static List<Exhibit> exhibits(Result result) {
        AgePrecision precision = result.precision();
        StringBuilder meaning = new StringBuilder(String.format(
                Locale.ROOT,
                "All readings agree for %.0f%% of %,d fish, and their average CV is %.1f%%.",
                precision.percentAgreement(),
                precision.n(),
                precision.acv()));
        Sheet tests = Sheet.of(
                "Bias from " + result.reference(),
                "Reader",
                "Fish",
                "Mean difference",
                "Lower",
                "Upper",
                "Bowker P",
                "Evans-Hoenig P",
                "McNemar P");
        Chart plot = Chart.of(
                "Age-bias plot, with 95% limits",
                Axis.whole("Age by " + result.reference()), Axis.linear("Mean age by the reader (years)"));
        List<Exhibit> tables = new ArrayList<>();
        result.bias().forEach((reader, bias) -> {
            Estimate difference = bias.meanDifference();
            tests.row(
                    reader,
                    bias.n(),
                    difference.estimate(),
                    difference.lower(),
                    difference.upper(),
                    bias.bowker().p(),
                    bias.evansHoenig().p(),
                    bias.mcnemar().p());
            meaning.append(' ')
                    .append(ComparisonSheets.verdict(
                            bias.evansHoenig().p(),
                            Wording.quote(reader) + " leans " + (difference.estimate() > 0 ? "older" : "younger")
                                    + " than " + Wording.quote(result.reference()),
                            "No bias of " + Wording.quote(reader) + " is shown"));
            ComparisonSheets.addMeans(
                    plot,
                    reader,
                    Series.each(bias.ages(), AgeBias.AtAge::reference),
                    bias.ages().stream().map(AgeBias.AtAge::mean).toList());
            agreement(result.reference(), reader, bias).ifPresent(tables::add);
        });
        SampleSummary ages = SampleSummary.of(result.bias().values().stream()
                .flatMap(bias -> bias.ages().stream())
                .mapToDouble(AgeBias.AtAge::reference)
                .toArray());
        if (ages.n() > 0) {
            plot.add(Series.guide("Agreement", ages.min(), ages.min(), ages.max(), ages.max()));
        }
        List<Exhibit> exhibits = new ArrayList<>(List.of(
                new Remark(meaning.toString()),
                Sheet.of("Precision", "Fish", "APE (%)", "ACV (%)", "All agree (%)", "Within 1 (%)")
                        .row(
                                precision.n(),
                                precision.ape(),
                                precision.acv(),
                                precision.percentAgreement(),
                                precision.percentWithinOne()),
                tests,
                plot));
        exhibits.addAll(tables);
        return exhibits;
    }

    private static Optional<Sheet> agreement(String reference, String reader, AgeBias bias) {
        List<Double> readings = bias.agreement().stream()
                .map(AgeBias.Agreement::reading)
                .distinct()
                .sorted()
                .toList();
        if (readings.isEmpty() || readings.size() > MOST_AGES_TABLED) {
            return Optional.empty();
        }
        Sheet sheet = Sheet.of(
                "Fish by the ages of " + reference + " (rows) and " + reader + " (columns)",
                Stream.concat(Stream.of(reference), readings.stream().map(Wording::number))
                        .toList());
        for (AgeBias.AtAge age : bias.ages()) {
            List<Integer> row = new ArrayList<>(Collections.nCopies(readings.size() + 1, 0));
            row.set(0, (int) age.reference());
            bias.agreement().stream()
                    .filter(cell -> cell.reference() == age.reference())
                    .forEach(cell -> row.set(readings.indexOf(cell.reading()) + 1, cell.n()));
            sheet.row(row);
        }
        return Optional.of(sheet);
    }
}
