package io.tailwater.workbench.internal.growth;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.FishTally;
import io.tailwater.demography.growth.CurveFit;
import io.tailwater.demography.growth.CurveRanking;
import io.tailwater.demography.growth.CurveShape;
import io.tailwater.demography.growth.CurveSuite;
import io.tailwater.demography.growth.MeasuredFish;
import io.tailwater.demography.growth.Relation;
import io.tailwater.display.Series;
import io.tailwater.stats.ErrorScale;
import io.tailwater.stats.Factor;
import io.tailwater.stats.SampleSummary;
import io.tailwater.table.Column;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.Topic;
import io.tailwater.workbench.internal.input.FishColumns;
import io.tailwater.workbench.internal.input.SettingText;
import io.tailwater.workbench.internal.input.Tallies;
import java.util.ArrayList;
import java.util.List;

/** The commands that rank curves: of length by age, and of weight and eggs by length. */
final class CurveAnalysis {
    private static final int USUAL_REFITS = 1000;
    private static final int MOST_FISH_BY_DEFAULT = 5000;
    private static final int MOST_COVARIATES = 12;
    private static final int MOST_FLAGGED = 200;

    private static final Setting<String> EGGS = Setting.column(
            ColumnRole.of(
                    "eggs", "(total|batch|absolute)?(fecundity|eggs|ova)|(n|no|number)(of)?eggs|egg(count|number)"),
            "The column of eggs in each female.");
    private static final Setting<List<ErrorScale>> ERROR = Setting.choices(
                    "error",
                    "Scatter that is the same at all sizes, or in proportion to size; or both.",
                    ErrorScale.class)
            .orElse("additive");
    private static final Setting<List<String>> BY = Setting.columns(
            "by", "Columns of categories, such as sex,period. Each model is fitted with and without each.");
    private static final Setting<List<String>> VARYING = Setting.text(
            "varying",
            "The parameters that differ between groups, such as Linf,K. By default all do.",
            text -> SettingText.items(List.of(text), 10));
    private static final Setting<List<String>> BASE = Setting.texts(
            "base",
            "The level that offsets are measured from. By default it is the first in sorted order.",
            String::strip);
    private static final Setting<Integer> BOOTSTRAP = Setting.whole(
            "bootstrap",
            "Bootstrap refits of each model, or 0. By default 1,000, and 0 for more than 5,000 fish.",
            0,
            100_000);

    private final Relation relation;
    private final Setting<String> predictor;
    private final Setting<String> response;
    private final Setting<List<CurveShape>> models;

    /** A fish far from the best curve, by its row in the file. */
    record Flagged(int row, double x, double observed, double expected) {}

    /** Lengths are in mm and weights in g. Of the implausible fish the first 200 are listed. */
    record Result(
            List<CurveFit> models,
            List<CurveRanking.Failure> failed,
            int implausibleCount,
            List<Flagged> implausible) {}

    private CurveAnalysis(Relation relation, Setting<String> predictor, Setting<String> response) {
        this.relation = relation;
        this.predictor = predictor;
        this.response = response;
        models = Setting.choices("model", "The curves to fit. By default all.", relation.shapes());
    }

    static Analysis growth() {
        return new CurveAnalysis(Relation.LENGTH_AT_AGE, Settings.AGE, Settings.LENGTH)
                .declare(
                        "fit growth",
                        "Growth curves",
                        "Fits and ranks curves of length by age, for all fish or by group.");
    }

    static Analysis weightLength() {
        return new CurveAnalysis(Relation.WEIGHT_AT_LENGTH, Settings.LENGTH, Settings.WEIGHT)
                .declare(
                        "fit weight-length",
                        "Weight by length",
                        "Fits and ranks curves of weight by length, for all fish or by group.");
    }

    static Analysis fecundity() {
        return new CurveAnalysis(Relation.EGGS_AT_LENGTH, Settings.LENGTH, EGGS)
                .declare(
                        "fit fecundity",
                        "Fecundity by length",
                        "Fits and ranks curves of the eggs of a female by her length.");
    }

    private Analysis declare(String command, String title, String summary) {
        List<Setting<?>> settings = new ArrayList<>(List.of(
                Settings.FILE,
                predictor,
                response,
                models,
                ERROR,
                BY,
                VARYING,
                BASE,
                Settings.WHERE,
                BOOTSTRAP,
                Settings.SEED,
                Settings.LENGTH_UNIT));
        if (relation == Relation.WEIGHT_AT_LENGTH) {
            settings.add(Settings.WEIGHT_UNIT);
        }
        if (relation != Relation.EGGS_AT_LENGTH) {
            settings.add(Tallies.FISH_PER_ROW);
        }
        return new Analysis(command, Topic.GROWTH, title, summary, List.copyOf(settings), this::compute);
    }

    private Outcome compute(Inputs inputs) {
        Column x = inputs.column(predictor);
        Column y = inputs.column(response);
        List<Column> by = inputs.columns(BY);
        if (x.equals(y)) {
            throw new InputException("column " + Wording.quote(x.name()) + " cannot be both the " + relation.predictor()
                    + " and the " + relation.response() + ". Name another column for one of them.");
        }
        FishTable rows = eachFish(inputs, inputs.table().having(x, y).having(by), x, y, by);
        MeasuredFish fish = new MeasuredFish(
                relation,
                values(inputs, rows, predictor, x),
                values(inputs, rows, response, y),
                covariates(inputs, rows, by));
        CurveSuite suite = new CurveSuite(
                inputs.find(models).orElse(relation.shapes()),
                inputs.get(ERROR),
                inputs.find(VARYING).orElse(List.of()),
                refits(inputs, fish.n()),
                inputs.get(Settings.SEED));
        CurveRanking ranking = FishColumns.inFile(rows, () -> suite.fit(fish));
        if (relation == Relation.WEIGHT_AT_LENGTH) {
            checkUnits(rows, ranking.fish());
        }
        ranking.doubts().forEach(inputs::warn);
        Result result = new Result(
                ranking.models(), ranking.failed(), ranking.implausible().size(), flagged(rows, ranking));
        return new Outcome(result, () -> new CurveExhibits(relation, ranking).with(result.implausible()));
    }

    /** A row for each fish. A table of mean lengths at age keeps its rows, since their scatter is not that of fish. */
    private FishTable eachFish(Inputs inputs, FishTable rows, Column x, Column y, List<Column> by) {
        if (relation == Relation.EGGS_AT_LENGTH) {
            return FishColumns.withoutZeros(rows, y);
        } else if (relation == Relation.WEIGHT_AT_LENGTH) {
            return FishColumns.eachWeighedFish(inputs, rows, x, y);
        }
        if (!inputs.has(Tallies.FISH_PER_ROW)
                && inputs.findColumn(Tallies.FISH_PER_ROW).isPresent()
                && FishTally.areMeanLengths(rows, x, y, by)) {
            rows.note("the lengths seem to be means, so growth takes each row once. To take it as often as its"
                    + " count says, name that column with --count.");
            return rows;
        }
        return FishColumns.eachFish(inputs, rows, Tallies.FISH_PER_ROW);
    }

    private static double[] values(Inputs inputs, FishTable rows, Setting<String> role, Column column) {
        if (role.equals(Settings.AGE)) {
            return rows.ages(column);
        }
        if (role.equals(EGGS)) {
            return rows.numbers(column, 0, 1e10, "Use the number of eggs, or leave it empty.");
        }
        return role.equals(Settings.LENGTH) ? inputs.lengthsMm(rows, column) : inputs.weightsG(rows, column);
    }

    /** Fulton's condition factor, 100,000 g / mm^3, lies between about 0.02 for a pipefish and 5 for a sunfish. */
    private static void checkUnits(FishTable rows, List<CurveRanking.Fish> fish) {
        double condition = SampleSummary.of(Series.each(fish, one -> 1e5 * one.y() / (one.x() * one.x() * one.x())))
                .median();
        if (condition < 0.02 || condition > 8) {
            rows.note("read as mm and g, these fish are too " + (condition > 1 ? "heavy" : "light")
                    + " for their length. If they are in other units, give --length-unit and --weight-unit.");
        }
    }

    private static int refits(Inputs inputs, int fish) {
        if (!inputs.has(BOOTSTRAP) && fish > MOST_FISH_BY_DEFAULT) {
            inputs.warn("With more than 5,000 fish no bootstrap is run unless --bootstrap asks for one.");
            return 0;
        }
        return inputs.find(BOOTSTRAP).orElse(USUAL_REFITS);
    }

    private static List<Factor> covariates(Inputs inputs, FishTable rows, List<Column> columns) {
        if (columns.size() > MOST_COVARIATES) {
            throw new InputException("--by: give at most " + MOST_COVARIATES + " columns.");
        }
        if (columns.isEmpty() && (inputs.has(VARYING) || inputs.has(BASE))) {
            throw new InputException("--varying and --base describe groups. Name the column of the groups with --by.");
        }
        List<Factor> factors = new ArrayList<>(
                columns.stream().map(column -> FishColumns.factor(rows, column)).toList());
        for (String base : inputs.find(BASE).orElse(List.of())) {
            if (factors.stream().allMatch(factor -> factor.withBase(base).isEmpty())) {
                throw new InputException("--base: " + Wording.quote(base) + " is not one of the levels, which are "
                        + Wording.list(factors.stream()
                                .flatMap(factor -> factor.levels().stream())
                                .toList()) + ".");
            }
            factors.replaceAll(factor -> factor.withBase(base).orElse(factor));
        }
        factors.stream()
                .filter(factor -> factor.levels().size() == 1)
                .forEach(factor ->
                        rows.note("all fish have the same " + Wording.quote(factor.name()) + ", so no model uses it."));
        return factors;
    }

    private List<Flagged> flagged(FishTable rows, CurveRanking ranking) {
        List<CurveRanking.Fish> far = ranking.implausible();
        if (!far.isEmpty()) {
            rows.note("these rows have an implausible " + relation.response() + " for their " + relation.predictor()
                    + ", and are kept in every fit: "
                    + Wording.list(far.stream()
                            .map(fish -> rows.rowNumber(fish.index()))
                            .distinct()
                            .toList()) + ".");
        }
        return far.stream()
                .limit(MOST_FLAGGED)
                .map(fish -> new Flagged(rows.rowNumber(fish.index()), fish.x(), fish.y(), fish.fitted()))
                .toList();
    }
}
