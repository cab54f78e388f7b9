package io.tailwater.workbench.internal.mortality;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.CatchAtAge;
import io.tailwater.demography.CatchCurve;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.CountColumns;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.FishTally;
import io.tailwater.demography.SurveyCounts;
import io.tailwater.demography.SurveyReader;
import io.tailwater.demography.SurveyYears;
import io.tailwater.demography.ZeroCatches;
import io.tailwater.stats.Span;
import io.tailwater.table.Column;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;

/** The settings by which the mortality and recruitment analyses take catches from a table. */
final class CatchSettings {
    static final Setting<String> COUNT = Setting.column(
            ColumnRole.of("count", ColumnRole.COUNT.usual().pattern() + "|" + CountColumns.PER_EFFORT.usual()),
            "The column of fish counted, or of catch per effort. Without one, or with \"none\", each row is one fish.");
    static final Setting<String> YEAR = Setting.column(
            "year",
            "The column of survey years or dates, guessed if not given. Each year gets its own term; \"none\" pools them.");
    static final Setting<Span> AGES = Setting.range(
            "ages",
            "The ages to fit, such as 2-18. By default, from the largest catch to the oldest fish.",
            0,
            SurveyReader.MAX_AGE);
    static final Setting<ZeroCatches> ZERO_CATCHES = Setting.choice(
                    "zero-catches",
                    "Leave out an age with no fish, or add 1 to the catch of every age.",
                    ZeroCatches.class)
            .orElse("drop");
    static final Setting<Boolean> WEIGHTED = Setting.flag(
            "weighted",
            "Weight each age by its fitted ln(catch), as FAST does, so that the few old fish count for less.");

    static final Setting<Boolean> AGE_LENGTH_KEY = Setting.flag(
            "age-length-key",
            "Count unaged fish too, giving them ages by their lengths and a key of their own survey.");

    /** Has no role, so that the lengths take no part in choosing a workbook's sheet. */
    static final Setting<String> KEYED_LENGTH =
            Setting.column(Settings.LENGTH.name(), "The column of lengths, for --age-length-key.");

    private static final FishTally TALLY = new FishTally("--count", "--where");

    private CatchSettings() {}

    /** The aged rows of a table, with each one's completed years and survey, and their tally. */
    record AgedRows(FishTable rows, IntUnaryOperator ageOfRow, List<String> surveys, SurveyCounts counts) {}

    static AgedRows aged(Inputs inputs) {
        Column age = inputs.column(Settings.AGE);
        FishTable rows = inputs.table().having(age);
        double[] ages = rows.ages(age);
        FishTally.noteSubsample(inputs.table(), age, "use --age-length-key in fit catch-curve or fit chapman-robson");
        FishTally.noteFractions(rows, ages);
        List<String> surveys = surveys(inputs, rows);
        SurveyCounts counts = tally(inputs, rows, surveys, "age", ages, ages);
        boolean oneRowEach = counts.bySurvey().values().stream()
                .allMatch(byAge -> byAge.values().stream().allMatch(count -> count == 1));
        if (oneRowEach
                && rows.size() > 2
                && inputs.findColumn(COUNT).isEmpty()
                && (!inputs.has(COUNT)
                        || !new CountColumns(rows, age).possible(List.of(age)).isEmpty())) {
            throw rows.table()
                    .lacks("column for the count, although each age has just one row", "Name it with --count.");
        }
        return new AgedRows(rows, row -> (int) ages[row], surveys, counts);
    }

    /** The tally of the aged fish, and of the unaged ones by their lengths. */
    private static SurveyCounts keyed(Inputs inputs) {
        Column age = inputs.column(Settings.AGE);
        Column length = inputs.column(Settings.LENGTH);
        if (!inputs.table().texts(age).contains("")) {
            inputs.table().note("every fish has an age, so no age-length key was needed.");
            return aged(inputs).counts();
        }
        FishTable rows = FishTally.agedOrMeasured(inputs.table(), age, length);
        double[] ages = rows.ages(age);
        FishTally.noteFractions(rows, ages);
        List<String> surveys = surveys(inputs, rows);
        double[] counts = counts(inputs, rows, surveys, "age", ages);
        return TALLY.withUnaged(
                        TALLY.ofAged(rows, ages, surveys, counts),
                        rows,
                        ages,
                        inputs.lengthsMm(rows, length),
                        surveys,
                        counts)
                .below(rows.plusGroup(age));
    }

    /** Each row's survey. */
    static List<String> surveys(Inputs inputs, FishTable rows) {
        Optional<Column> guessed = SurveyYears.guess(rows.table());
        Optional<Column> column = inputs.has(YEAR) ? inputs.findColumn(YEAR) : guessed;
        column.ifPresent(found -> rows.use(found, SurveyYears.ANY_YEAR));
        List<String> surveys =
                column.map(found -> SurveyYears.labels(rows, found)).orElse(SurveyYears.none(rows));
        if (!inputs.has(YEAR) && surveys.stream().distinct().count() > 1) {
            rows.note("column " + Wording.quote(guessed.orElseThrow().name()) + " was taken to give the survey year."
                    + " To pool the years, set --year to none.");
        }
        return surveys;
    }

    /** Counts rows into classes; {@code values} are the ages or lengths as read. */
    static SurveyCounts tally(
            Inputs inputs, FishTable rows, List<String> surveys, String measure, double[] values, double[] classes) {
        return TALLY.of(rows, classes, surveys, counts(inputs, rows, surveys, measure, values));
    }

    private static double[] counts(
            Inputs inputs, FishTable rows, List<String> surveys, String measure, double[] values) {
        return inputs.findColumn(COUNT)
                .map(column -> TALLY.counts(rows, column, !inputs.has(COUNT), measure, values, surveys))
                .orElseGet(() -> Arrays.stream(values).map(each -> 1).toArray());
    }

    static OptionalInt plusGroup(Inputs inputs) {
        return inputs.table().plusGroup(inputs.column(Settings.AGE));
    }

    /** The tally of the aged fish, and with {@link #AGE_LENGTH_KEY} of the unaged too. */
    static SurveyCounts counted(Inputs inputs) {
        return inputs.get(AGE_LENGTH_KEY) ? keyed(inputs) : aged(inputs).counts();
    }

    static Span ages(Inputs inputs, SurveyCounts counts) {
        Span limb = CatchAtAge.descendingLimb(counts.pooled());
        if (inputs.has(AGES)) {
            return CatchAtAge.before(plusGroup(inputs), inputs.get(AGES), inputs::warn);
        }
        if (limb.last() - limb.first() < 2 && counts.pooled().firstKey() < limb.first()) {
            throw new InputException("too few ages: the catch is largest at age " + limb.first()
                    + " and the oldest fish is "
                    + limb.last() + ", so it does not fall over the 3 ages that are needed. The gear may miss young"
                    + " fish. To fit other ages, give --ages.");
        }
        inputs.warn("The fit uses ages " + limb
                + ", from the largest catch to the oldest fish. Set --ages to choose others.");
        return limb;
    }

    static CatchAtAge catches(Inputs inputs, SurveyCounts counts) {
        return CatchAtAge.of(counts, ages(inputs, counts), inputs.get(ZERO_CATCHES), inputs::warn);
    }

    static CatchCurve curve(Inputs inputs, CatchAtAge catches) {
        return inputs.get(WEIGHTED) ? CatchCurve.fitWeighted(catches, inputs::warn) : CatchCurve.fit(catches);
    }
}
