package io.tailwater.workbench.internal.mortality;

import io.tailwater.Wording;
import io.tailwater.demography.CatchAtAge;
import io.tailwater.demography.CatchCurve;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.SurveyCounts;
import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.stats.Estimate;
import io.tailwater.stats.Span;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.Topic;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** {@code fit catch-curve}: total mortality and year-class strength from catch at age. */
final class CatchCurveAnalysis {
    static final Analysis ANALYSIS = new Analysis(
            "fit catch-curve",
            Topic.MORTALITY,
            "Catch curve",
            "Total mortality, annual survival and year-class strength from the fall of the catch with age.",
            List.of(
                    Settings.FILE,
                    Settings.AGE,
                    CatchSettings.COUNT,
                    CatchSettings.AGES,
                    CatchSettings.AGE_LENGTH_KEY,
                    CatchSettings.WEIGHTED,
                    CatchSettings.ZERO_CATCHES,
                    CatchSettings.YEAR,
                    Settings.WHERE,
                    CatchSettings.KEYED_LENGTH,
                    Settings.LENGTH_UNIT),
            CatchCurveAnalysis::compute);

    private CatchCurveAnalysis() {}

    private static Outcome compute(Inputs inputs) {
        boolean keyed = inputs.get(CatchSettings.AGE_LENGTH_KEY);
        SurveyCounts counts = CatchSettings.counted(inputs);
        CatchAtAge catches = CatchSettings.catches(inputs, counts);
        CatchCurve curve = CatchSettings.curve(inputs, catches);
        MortalityExhibits.warnOf(curve.cautiousMortality(), CatchSettings.AGES, inputs);
        inputs.remark(suggestion(counts, inputs.find(CatchSettings.AGES)));
        if (keyed && inputs.table().texts(inputs.column(Settings.AGE)).contains("")) {
            inputs.remark(
                    "The limits take the ages from the age-length key as known, so they are somewhat too narrow.");
        } else if (!keyed && hasMeasuredUnaged(inputs)) {
            inputs.remark(
                    "Some fish have a length and no age. If fish were picked for ageing by their length, the aged ones alone bias Z: use --age-length-key.");
        }
        return new Outcome(curve, () -> exhibits(curve, catches.added()));
    }

    private static String suggestion(SurveyCounts counts, Optional<Span> given) {
        Span limb = CatchAtAge.descendingLimb(counts.pooled());
        return "The catch suggests ages " + limb + ": it is largest at age " + limb.first()
                + (counts.pooled().firstKey() < limb.first()
                        ? ", so the gear seems to miss younger fish"
                        : ", the youngest")
                + ", and the oldest fish is " + limb.last() + "."
                + given.filter(ages -> !ages.equals(limb))
                        .map(ages -> " This fit uses ages " + ages + ", as asked.")
                        .orElse("");
    }

    private static boolean hasMeasuredUnaged(Inputs inputs) {
        FishTable rows = inputs.table();
        List<String> ages = rows.texts(inputs.column(Settings.AGE));
        FishTable unaged = rows.keep(i -> ages.get(i).isEmpty());
        return rows.table().columns(ColumnRole.LENGTH::fits).stream()
                .flatMap(length -> unaged.texts(length).stream())
                .anyMatch(length -> !length.isEmpty());
    }

    private static List<Exhibit> exhibits(CatchCurve curve, int added) {
        Sheet ages = Sheet.of(
                "Year-class strength",
                "Survey",
                "Age",
                "Catch",
                "Fitted ln(catch)",
                "Weight",
                "Residual",
                "Studentized",
                "Externally studentized");
        curve.ages()
                .forEach(age -> ages.row(
                        age.survey(),
                        age.age(),
                        age.caught(),
                        age.fitted(),
                        age.weight(),
                        age.residual(),
                        age.studentizedResidual(),
                        age.externallyStudentizedResidual()));
        String method = (curve.weighted() ? "A weighted" : "An unweighted") + " line through "
                + Wording.count(curve.n(), "point")
                + (Double.isNaN(curve.rSquared()) ? "." : String.format(Locale.ROOT, " has r2 %.3f.", curve.rSquared()))
                + " A residual above 0 marks a strong year class.";
        Map<String, Estimate> parameters = new LinkedHashMap<>(curve.parameters());
        if (curve.mortalityByYearClass() != null) {
            parameters.put("Z, by year class", curve.mortalityByYearClass());
            method += " The limits of survival are by year class: they allow for the surveys seeing the same ones.";
        }
        return List.of(
                MortalityExhibits.withAnnualRates("Catch curve", parameters, curve.cautiousMortality()),
                MortalityExhibits.meaning(curve.cautiousMortality(), method),
                chart(curve, added),
                ages.withoutEmptyColumns(),
                strengths(curve));
    }

    static Chart chart(CatchCurve curve, int added) {
        return MortalityExhibits.bySurvey(
                Chart.of(
                        "Catch at age", Axis.whole("Age (years)"), Axis.log(added == 0 ? "Catch" : "Catch + " + added)),
                curve.ages(),
                age -> Objects.requireNonNullElse(age.survey(), "Catch"),
                CatchCurve.YearClassStrength::age,
                age -> age.caught() + added,
                age -> StrictMath.exp(age.fitted()));
    }

    private static Chart strengths(CatchCurve curve) {
        Chart chart = Chart.of(
                "Strong and weak year classes", Axis.whole("Age (years)"), Axis.linear("Residual of ln(catch)"));
        Map<String, List<CatchCurve.YearClassStrength>> bySurvey = curve.ages().stream()
                .collect(Collectors.groupingBy(
                        age -> Objects.requireNonNullElse(age.survey(), "Residual"),
                        LinkedHashMap::new,
                        Collectors.toList()));
        bySurvey.forEach((name, ages) -> {
            double[] x =
                    ages.stream().mapToDouble(CatchCurve.YearClassStrength::age).toArray();
            double[] y = ages.stream()
                    .mapToDouble(CatchCurve.YearClassStrength::residual)
                    .toArray();
            chart.add(bySurvey.size() > 1 ? Series.points(name, x, y) : Series.bars(name, x, y));
        });
        return chart;
    }
}
