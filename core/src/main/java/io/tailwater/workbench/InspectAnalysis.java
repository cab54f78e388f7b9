package io.tailwater.workbench;

import static java.util.Objects.requireNonNull;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.SurveyCheck;
import io.tailwater.demography.growth.CurveSuite;
import io.tailwater.demography.growth.MeasuredFish;
import io.tailwater.demography.growth.Relation;
import io.tailwater.display.Cell;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Sheet;
import io.tailwater.display.Unit;
import io.tailwater.report.TextTable;
import io.tailwater.stats.ErrorScale;
import io.tailwater.table.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** Shows how a fish table is read, and lists every row with a problem where the other analyses stop at the first. */
final class InspectAnalysis {
    private static final int ROWS_SHOWN = 8;
    private static final int MOST_LISTED = 200;
    /** Each bad cell costs an exception, so a column that is all bad is given up on. */
    private static final int MOST_READ = 2_000;

    private static final int MOST_GROUPS = 12;
    private static final int FEWEST_FOR_A_CURVE = 10;
    private static final List<Setting<String>> ROLES =
            List.of(Settings.AGE, Settings.COUNT, Settings.LENGTH, Settings.WEIGHT);

    private final Inputs inputs;
    private final FishTable table;
    private final Map<Setting<String>, Column> columns = new LinkedHashMap<>();
    private final Map<Setting<String>, double[]> values = new LinkedHashMap<>();
    private final List<SurveyCheck.RowProblem> problems = new ArrayList<>();

    private InspectAnalysis(Inputs inputs) {
        this.inputs = inputs;
        this.table = inputs.table();
        inputs.showsTableOnly();
    }

    static Analysis declare() {
        return new Analysis(
                "inspect",
                Topic.TABLES,
                "Check a fish table",
                "How a table's columns and units are read, and every row that has a problem.",
                List.of(
                        Settings.FILE,
                        Settings.AGE,
                        Settings.COUNT,
                        Settings.LENGTH,
                        Settings.WEIGHT,
                        Settings.LENGTH_UNIT,
                        Settings.WEIGHT_UNIT,
                        Settings.WHERE),
                inputs -> new InspectAnalysis(inputs).compute());
    }

    private Outcome compute() {
        ROLES.forEach(role -> column(role).ifPresent(column -> columns.put(role, column)));
        List<Column> all = table.table().columns(heading -> !heading.text().isEmpty());
        Map<String, String> named = new LinkedHashMap<>();
        columns.forEach((role, column) -> named.put(role.name(), column.name()));
        Map<String, List<String>> groups = new LinkedHashMap<>();
        for (Column column : all) {
            List<String> levels = table.groups(column).stream()
                    .filter(text -> !text.isEmpty())
                    .distinct()
                    .limit(MOST_GROUPS + 1)
                    .toList();
            if (!columns.containsValue(column) && !levels.isEmpty() && levels.size() <= MOST_GROUPS) {
                groups.put(column.name(), levels);
            }
        }
        List<String> headings = all.stream().map(Column::name).toList();
        Optional<YearlyCounts> series = Set.of(Settings.COUNT).containsAll(columns.keySet())
                ? YearlyCounts.of(table, all, groups.keySet())
                : Optional.empty();
        if (series.isPresent()) {
            inputs.countsNoFish();
            return new Outcome(
                    new SurveyCheck(
                            table.size(),
                            headings,
                            named,
                            groups,
                            0,
                            List.of(),
                            series.get().yearHeading()),
                    () -> Stream.concat(series.get().exhibits().stream(), Stream.of(firstRows(all)))
                            .toList());
        }
        columns.forEach((role, column) -> values.put(role, read(role, column)));
        if (all.stream().anyMatch(YearlyCounts::isOfYears)
                && problems.stream().anyMatch(problem -> problem.column().equals(named.get(Settings.COUNT.name())))) {
            inputs.remark(
                    "A study that takes this table as a monitoring series reads words among its counts as no survey.");
        }
        flagImplausible(Relation.WEIGHT_AT_LENGTH, Settings.LENGTH, Settings.WEIGHT);
        flagImplausible(Relation.LENGTH_AT_AGE, Settings.AGE, Settings.LENGTH);
        problems.sort(Comparator.comparingInt(SurveyCheck.RowProblem::row));
        SurveyCheck check = new SurveyCheck(
                table.size(),
                headings,
                named,
                groups,
                problems.size(),
                problems.stream().limit(MOST_LISTED).toList());
        return new Outcome(check, () -> exhibits(check, all));
    }

    /** Where several columns could play a role, that is said and none is taken. */
    private Optional<Column> column(Setting<String> role) {
        try {
            return inputs.findColumn(role);
        } catch (InputException doubt) {
            if (inputs.has(role)) {
                throw doubt;
            }
            inputs.warn(String.valueOf(doubt.getMessage()));
            return Optional.empty();
        }
    }

    /** The column's numbers, with NaN for each cell that is missing or has a problem. */
    private double[] read(Setting<String> role, Column column) {
        double[] numbers = new double[table.size()];
        Arrays.fill(numbers, Double.NaN);
        readHalves(role, column, table, 0, numbers);
        return numbers;
    }

    /** Reads rows at once if it can, and otherwise in halves, down to the rows at fault. */
    private void readHalves(Setting<String> role, Column column, FishTable rows, int first, double[] numbers) {
        try {
            System.arraycopy(numbers(role, column, rows), 0, numbers, first, rows.size());
        } catch (InputException fault) {
            String cause = fault.reasonWithin(column.file()).orElseThrow(() -> fault);
            int half = rows.size() / 2;
            if (half == 0) {
                problems.add(new SurveyCheck.RowProblem(rows.rowNumber(0), column.name(), cause));
            } else if (problems.size() < MOST_READ) {
                readHalves(role, column, rows.keep(i -> i < half), first, numbers);
                readHalves(role, column, rows.keep(i -> i >= half), first + half, numbers);
            } else {
                inputs.warn("The check stopped at " + Wording.count(MOST_READ, "problem")
                        + ". Is each column the right one?");
            }
        }
    }

    private double[] numbers(Setting<String> role, Column column, FishTable rows) {
        if (role.equals(Settings.AGE)) {
            return rows.ages(column);
        }
        if (role.equals(Settings.COUNT)) {
            return rows.numbers(column, 0, 1e12, "Use the number of fish caught.");
        }
        return role.equals(Settings.LENGTH)
                ? inputs.lengthsMm(rows, column, List.of(), "")
                : inputs.weightsG(rows, column);
    }

    private void flagImplausible(Relation relation, Setting<String> predictor, Setting<String> response) {
        double[] x = values.get(predictor);
        double[] y = values.get(response);
        if (x == null || y == null) {
            return;
        }
        int[] both = IntStream.range(0, x.length)
                .filter(i -> !Double.isNaN(x[i] + y[i]))
                .toArray();
        if (both.length < FEWEST_FOR_A_CURVE) {
            return;
        }
        try {
            MeasuredFish fish = new MeasuredFish(
                    relation,
                    Arrays.stream(both).mapToDouble(i -> x[i]).toArray(),
                    Arrays.stream(both).mapToDouble(i -> y[i]).toArray(),
                    List.of());
            new CurveSuite(relation.shapes(), List.of(ErrorScale.ADDITIVE), List.of(), 0, 0)
                    .fit(fish)
                    .implausible()
                    .forEach(far -> problems.add(new SurveyCheck.RowProblem(
                            table.rowNumber(both[far.index()]),
                            requireNonNull(columns.get(response)).name(),
                            "The " + relation.response() + " is " + TextTable.fixed(far.y() / far.fitted(), 2)
                                    + " times that of other fish of its " + relation.predictor()
                                    + ". Analyses keep it.")));
        } catch (InputException noCurve) {
            inputs.warn("No curve of " + relation.response() + " by " + relation.predictor()
                    + " fits, so no fish was checked against one.");
        }
    }

    private List<Exhibit> exhibits(SurveyCheck check, List<Column> all) {
        Sheet read = Sheet.of("Columns", "Taken as", "Column", "With a value", "Without", "Least", "Greatest");
        values.forEach((role, numbers) -> {
            int present = (int) Arrays.stream(numbers).filter(Double::isFinite).count();
            Unit unit =
                    role.equals(Settings.LENGTH) ? Unit.MILLIMETERS : role.equals(Settings.WEIGHT) ? Unit.GRAMS : null;
            read.row(
                    role.name(),
                    check.columns().get(role.name()),
                    present,
                    numbers.length - present,
                    unit == null ? StatUtils.min(numbers) : Cell.of(StatUtils.min(numbers), unit),
                    unit == null ? StatUtils.max(numbers) : Cell.of(StatUtils.max(numbers), unit));
        });
        Sheet listed = Sheet.of("Rows with problems", "Row", "Column", "Problem");
        check.problems().forEach(problem -> listed.row(problem.row(), problem.column(), problem.problem()));
        Sheet start = firstRows(all);
        Remark verdict = new Remark(Wording.count(check.rows(), "row") + " read, with "
                + (check.problemCount() == 0 ? "no problems" : Wording.count(check.problemCount(), "problem"))
                + (check.problemCount() > MOST_LISTED ? ", of which the first " + MOST_LISTED + " are listed." : "."));
        return listed.rows().isEmpty() ? List.of(verdict, read, start) : List.of(verdict, read, listed, start);
    }

    private Sheet firstRows(List<Column> all) {
        // These are the file's own words, so no heading may be taken for a unit to convert.
        Sheet start = Sheet.of(
                "The first rows",
                Stream.concat(Stream.of("Row"), all.stream().map(column -> column.name() + " "))
                        .toList());
        FishTable first = table.keep(i -> i < ROWS_SHOWN);
        for (int i = 0; i < first.size(); i++) {
            List<Object> row = new ArrayList<>(List.of(first.rowNumber(i)));
            for (Column column : all) {
                row.add(first.texts(column).get(i));
            }
            start.row(row);
        }
        return start;
    }
}
