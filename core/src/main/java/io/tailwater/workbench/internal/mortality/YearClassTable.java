package io.tailwater.workbench.internal.mortality;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.CatchAtAge;
import io.tailwater.demography.CatchCurve;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.SurveyTerms;
import io.tailwater.demography.YearClassSeries;
import io.tailwater.table.Column;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.internal.input.SettingText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The observations of a recruitment analysis, taken from a table and a flow record.
 *
 * @param curve null if the table gave an index of recruitment in place of catch at age
 * @param added what was added to each catch before taking logs
 */
record YearClassTable(
        List<Row> rows, YearClassSeries series, @Nullable CatchCurve curve, int added) {
    /** What is regressed on the metrics. */
    enum Response {
        /** ln(catch), with age in every model; Sakaris and Irwin (2010). */
        CATCH,
        RESIDUAL,
        /** The studentized residual of the catch curve; Sakaris (2006). */
        STUDENTIZED
    }

    /**
     * One year class, as one survey saw it. What the table does not tell is null.
     *
     * @param strength the catch curve's residual, studentized if that is the response; or ln(index)
     */
    record Row(
            @Nullable String survey,
            @Nullable Integer age,
            @Nullable Integer yearClass,
            @Nullable Integer waterYear,
            double strength,
            Map<String, Double> metrics) {}

    static final Setting<Response> RESPONSE = Setting.choice(
                    "response",
                    "What to explain: ln(catch) beside age, or the catch curve's raw or studentized residual.",
                    Response.class)
            .orElse("catch");
    static final Setting<Integer> SURVEY_YEAR =
            Setting.whole("survey-year", "The year of the survey, if the table has no column for it.", 1800, 2200);
    static final Setting<String> INDEX = Setting.column(
            "index",
            "Instead of catch at age: the column of recruits, a row for each year class. Its logarithm is explained.");
    static final Setting<String> YEAR_CLASS = Setting.column(
            ColumnRole.of("year class", "(year|yr)(class)?|cohort|(brood|hatch)year"),
            "With --index: the column of hatch years.");

    private static final int MOST_YEAR_CLASSES = 1_000;

    static YearClassTable read(Inputs inputs) {
        return inputs.has(INDEX) ? ofIndex(inputs) : ofCatches(inputs);
    }

    /** Each metric's value in each row. */
    Map<String, List<Double>> metrics() {
        Map<String, List<Double>> metrics = new LinkedHashMap<>();
        rows.forEach(row -> row.metrics()
                .forEach((name, value) -> metrics.computeIfAbsent(name, absent -> new ArrayList<>())
                        .add(value)));
        return metrics;
    }

    private static YearClassTable ofCatches(Inputs inputs) {
        Response response = inputs.get(RESPONSE);
        if (response == Response.CATCH && inputs.get(CatchSettings.WEIGHTED)) {
            throw new InputException(
                    "--weighted applies to the catch curve's residuals. Add --response residual or studentized.");
        }
        CatchSettings.AgedRows aged = CatchSettings.aged(inputs);
        CatchAtAge catches = CatchSettings.catches(inputs, aged.counts());
        CatchCurve curve = CatchSettings.curve(inputs, catches);
        Optional<Integer> year = inputs.find(SURVEY_YEAR).or(aged.counts()::year);
        boolean dated = catches.hasSurveyYears() || year.isPresent();
        if (!dated && inputs.hasFlows()) {
            // Flows are matched by year, so this asks for it.
            inputs.get(SURVEY_YEAR);
        }
        if (catches.hasSurveyYears() && inputs.has(SURVEY_YEAR)) {
            inputs.warn("Year classes are dated from each survey's own year in the table, not from --survey-year.");
        }
        List<Integer> classes = catches.yearClasses(() -> year.orElse(0));
        List<Integer> classOfRow = IntStream.range(0, aged.rows().size())
                .mapToObj(i -> (catches.hasSurveyYears()
                                ? SurveyTerms.yearOf(aged.surveys().get(i)).orElse(0)
                                : year.orElse(0))
                        - aged.ageOfRow().applyAsInt(i))
                .toList();
        YearClassMetrics metrics = new YearClassMetrics(inputs, aged.rows(), classOfRow, classes);
        List<Row> rows = new ArrayList<>();
        List<Integer> kept = new ArrayList<>();
        for (int i = 0; i < classes.size(); i++) {
            CatchCurve.YearClassStrength age = curve.ages().get(i);
            int yearClass = classes.get(i);
            double strength = response == Response.STUDENTIZED ? age.studentizedResidual() : age.residual();
            String name = dated ? "Year class " + yearClass : "Age " + age.age();
            if (Double.isNaN(strength)) {
                inputs.warn(name + " was left out of the recruitment models: it has no studentized residual at age "
                        + age.age() + ".");
            } else if (metrics.cover(yearClass, name)) {
                kept.add(i);
                rows.add(new Row(
                        age.survey(),
                        age.age(),
                        dated ? yearClass : null,
                        metrics.waterYear(yearClass),
                        strength,
                        metrics.of(yearClass)));
            }
        }
        List<Integer> keptClasses = kept.stream().map(classes::get).toList();
        YearClassSeries series = response == Response.CATCH
                ? YearClassSeries.ofCatches(catches.keepingRows(Set.copyOf(kept)::contains), keptClasses)
                : new YearClassSeries(rows.stream().map(Row::strength).toList(), Map.of(), keptClasses);
        return new YearClassTable(rows, series, curve, catches.added());
    }

    private static YearClassTable ofIndex(Inputs inputs) {
        Stream.of(
                        Settings.AGE,
                        CatchSettings.COUNT,
                        CatchSettings.AGES,
                        CatchSettings.YEAR,
                        CatchSettings.WEIGHTED,
                        CatchSettings.ZERO_CATCHES,
                        RESPONSE,
                        SURVEY_YEAR)
                .filter(setting -> inputs.has(setting) && !isAtDefault(inputs, setting))
                .forEach(setting ->
                        inputs.warn("--" + setting.name() + " is for catch at age, and does nothing with --index."));
        Column index = inputs.column(INDEX);
        Optional<Column> year =
                inputs.hasFlows() ? Optional.of(inputs.column(YEAR_CLASS)) : inputs.findColumn(YEAR_CLASS);
        FishTable table = inputs.table()
                .having(Stream.concat(Stream.of(index), year.stream()).toList());
        if (table.size() > MOST_YEAR_CLASSES) {
            throw new InputException("--index takes a row for each year class, and at most "
                    + Wording.count(MOST_YEAR_CLASSES, "row") + ".");
        }
        double[] recruits = table.numbers(index, 0, 1e18, "Use a number of recruits, or leave it empty.");
        List<Integer> classes = year.map(
                        column -> Arrays.stream(table.numbers(column, 0, 2200, "Use the year of hatching."))
                                .mapToInt(each -> (int) each))
                .orElseGet(() -> IntStream.range(0, table.size()).map(table::rowNumber))
                .boxed()
                .toList();
        YearClassMetrics metrics = new YearClassMetrics(inputs, table, classes, classes);
        List<Row> rows = new ArrayList<>();
        List<Integer> keptClasses = new ArrayList<>();
        for (int i = 0; i < recruits.length; i++) {
            int yearClass = classes.get(i);
            String name = (year.isPresent() ? "Year class " : "Row ") + yearClass;
            if (recruits[i] == 0) {
                inputs.warn(name + " was left out of the recruitment models: 0 recruits have no logarithm.");
            } else if (metrics.cover(yearClass, name)) {
                keptClasses.add(yearClass);
                rows.add(new Row(
                        null,
                        null,
                        year.isPresent() ? yearClass : null,
                        metrics.waterYear(yearClass),
                        StrictMath.log(recruits[i]),
                        metrics.of(yearClass)));
            }
        }
        return new YearClassTable(
                rows, new YearClassSeries(rows.stream().map(Row::strength).toList(), Map.of(), keptClasses), null, 0);
    }

    /** Whether a choice or a flag has its default, which a form sends as if the user had chosen it. */
    private static boolean isAtDefault(Inputs inputs, Setting<?> setting) {
        return SettingText.spelling(inputs.get(setting).toString())
                .equals(setting.description().byDefault());
    }
}
