package io.tailwater.workbench.internal.age;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.ColumnRole;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.age.Consensus;
import io.tailwater.demography.age.EdgeRule;
import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.table.Column;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Inputs;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import io.tailwater.workbench.Topic;
import io.tailwater.workbench.internal.input.FishColumns;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** {@code age consensus}: one age for each fish from several readers, after the edge rule. */
final class AgeConsensusAnalysis {
    private static final int MOST_CELLS = 2_000_000;
    private static final Pattern DARK = Pattern.compile("dark|d|opaque|o|yes|y|true|1", Pattern.CASE_INSENSITIVE);
    private static final Pattern LIGHT =
            Pattern.compile("light|l|translucent|clear|hyaline|not dark|no|n|false|0", Pattern.CASE_INSENSITIVE);

    private static final Setting<List<String>> EDGES = Setting.columns(
            "edges",
            "The column that says whether the otolith's edge is dark, or one for each reader. With it, the readings are"
                    + " counts of dark bands and the edge rule makes them ages.");
    private static final Setting<String> MONTH = Setting.column(
            ColumnRole.of("month", "(capture|collection|sample|catch)?(month|mo)"),
            "The column of the month of capture, if there is no date.");
    private static final Setting<Integer> FORMED_BY = Setting.whole(
                    "band-formed-by", "The last month in which the year's band may still be missing.", 1, 12)
            .orElse("6");
    private static final Setting<Consensus.Ties> TIES = Setting.choice(
                    "ties", "What to do when no age is the commonest.", Consensus.Ties.class)
            .orElse("unresolved");

    /** The consensus on the fish in one row of the file. */
    record Fish(int row, double age, int readings, int agreeing, boolean tied) {}

    record Result(int n, int aged, int unanimous, int tied, List<Fish> fish) {}

    private AgeConsensusAnalysis() {}

    static Analysis analysis() {
        return new Analysis(
                "age consensus",
                Topic.AGE,
                "Consensus ages",
                "Gives each fish the commonest age of several readers, after the rule for the otolith's edge.",
                List.of(
                        Settings.FILE,
                        AgeReaders.READERS,
                        EDGES,
                        FishColumns.DATE,
                        MONTH,
                        FORMED_BY,
                        TIES,
                        Settings.WHERE),
                AgeConsensusAnalysis::compute);
    }

    private static Outcome compute(Inputs inputs) {
        List<Column> readers = AgeReaders.columns(inputs);
        FishTable rows = inputs.table();
        if ((long) rows.size() * rows.table().columns(any -> true).size() > MOST_CELLS) {
            throw new InputException(rows.table().file() + ": the result repeats the table, which may have at most "
                    + Wording.count(MOST_CELLS, "cell") + ". Take part of it with --where.");
        }
        List<double[]> ages =
                readers.stream().map(reader -> AgeReaders.ages(rows, reader)).toList();
        if (inputs.has(EDGES)) {
            applyEdgeRule(inputs, ages);
        } else if (!rows.table()
                .columns(heading -> heading.key().contains("edge"))
                .isEmpty()) {
            rows.note("the readings were taken as ages. To apply the edge rule, name the edge's column with --edges.");
        }
        Consensus.Ties ties = inputs.get(TIES);
        List<Fish> fish = IntStream.range(0, rows.size())
                .mapToObj(i -> {
                    Consensus one = Consensus.of(Series.each(ages, reader -> reader[i]), ties);
                    return new Fish(rows.rowNumber(i), one.age(), one.readings(), one.agreeing(), one.tied());
                })
                .toList();
        List<Integer> tied = fish.stream().filter(Fish::tied).map(Fish::row).toList();
        if (!tied.isEmpty()) {
            rows.note("no age is the commonest in these rows, which "
                    + (ties == Consensus.Ties.MEDIAN ? "took the median" : "have no age until they are read again")
                    + ": "
                    + Wording.list(tied) + ".");
        }
        Result result = new Result(
                fish.size(),
                (int) fish.stream().filter(one -> !Double.isNaN(one.age())).count(),
                (int) fish.stream()
                        .filter(one -> one.readings() > 1 && one.agreeing() == one.readings())
                        .count(),
                tied.size(),
                fish);
        return new Outcome(result, () -> exhibits(result, rows));
    }

    private static void applyEdgeRule(Inputs inputs, List<double[]> readers) {
        FishTable rows = inputs.table();
        List<Column> edges = inputs.columns(EDGES);
        if (edges.size() != 1 && edges.size() != readers.size()) {
            throw new InputException(
                    "--edges: give one column, or one for each of the " + readers.size() + " readers.");
        }
        EdgeRule rule = new EdgeRule(Month.of(inputs.get(FORMED_BY)));
        List<Optional<Month>> months = months(inputs, rows);
        SortedSet<Integer> unknown = new TreeSet<>();
        for (int reader = 0; reader < readers.size(); reader++) {
            Column edge = edges.get(reader % edges.size());
            List<String> texts = rows.groups(edge);
            double[] ages = readers.get(reader);
            for (int i = 0; i < ages.length; i++) {
                boolean dark = DARK.matcher(texts.get(i)).matches();
                if (!dark
                        && !texts.get(i).isEmpty()
                        && !LIGHT.matcher(texts.get(i)).matches()) {
                    throw rows.error(i, edge, "is not an edge. Use dark or light, opaque or translucent, or 1 or 0.");
                }
                Month month = months.get(i).orElse(null);
                if (month != null && !(rule.needsEdge(month) && texts.get(i).isEmpty())) {
                    ages[i] = rule.age(ages[i], month, dark);
                } else if (!dark && !Double.isNaN(ages[i])) {
                    unknown.add(rows.rowNumber(i));
                    ages[i] = Double.NaN;
                }
            }
        }
        if (!unknown.isEmpty()) {
            rows.note("readings that lack the edge or the month that would decide them were left out, in rows "
                    + Wording.list(unknown) + ".");
        }
    }

    private static List<Optional<Month>> months(Inputs inputs, FishTable rows) {
        Optional<Column> date = inputs.has(MONTH) ? Optional.empty() : inputs.findColumn(FishColumns.DATE);
        Column column = date.or(() -> inputs.findColumn(MONTH))
                .orElseThrow(() -> rows.table()
                        .lacks(
                                "date or month of capture, which the edge rule needs",
                                "Name it with --date or --month."));
        List<String> texts = rows.groups(column);
        Iterator<LocalDate> dates = rows.keep(
                        i -> date.isPresent() && !texts.get(i).isEmpty())
                .dates(column)
                .iterator();
        List<Optional<Month>> months = new ArrayList<>();
        for (String text : texts) {
            Optional<Month> month = text.isEmpty()
                    ? Optional.empty()
                    : date.isPresent() ? Optional.of(dates.next().getMonth()) : month(text);
            if (month.isEmpty() && !text.isEmpty()) {
                throw rows.error(months.size(), column, "is not a month. Use its name, or 1 to 12.");
            }
            months.add(month);
        }
        return months;
    }

    private static Optional<Month> month(String text) {
        String typed = text.toUpperCase(Locale.ROOT);
        return Arrays.stream(Month.values())
                .filter(month -> typed.length() >= 3
                        ? month.name().startsWith(typed)
                        : typed.equals("" + month.getValue()) || typed.equals("0" + month.getValue()))
                .findFirst();
    }

    private static List<Exhibit> exhibits(Result result, FishTable rows) {
        List<Column> columns = rows.table().columns(any -> true);
        List<List<?>> cells =
                columns.stream().<List<?>>map(column -> cells(rows, column)).toList();
        Sheet sheet = Sheet.of(
                "The fish with their consensus ages",
                Stream.concat(
                                columns.stream().map(AgeConsensusAnalysis::heading),
                                Stream.of("Consensus age", "Readings", "Agreeing"))
                        .toList());
        SortedMap<Double, Double> numbers = new TreeMap<>();
        for (int i = 0; i < result.n(); i++) {
            Fish fish = result.fish().get(i);
            List<Object> row = new ArrayList<>();
            for (List<?> column : cells) {
                row.add(column.get(i));
            }
            row.addAll(List.of(wholeIfPossible(fish.age()), fish.readings(), fish.agreeing()));
            sheet.row(row);
            numbers.merge(fish.age(), 1.0, Double::sum);
        }
        numbers.remove(Double.NaN);
        return List.of(
                new Remark(result.aged() + " of " + result.n() + " fish have an age. The readers were unanimous on "
                        + result.unanimous() + " and tied on " + result.tied() + "."),
                sheet,
                Chart.of("Fish of each age", Axis.whole("Consensus age (years)"), Axis.whole("Number of fish"))
                        .add(Series.bars(
                                "Fish",
                                Series.each(numbers.keySet(), Double::doubleValue),
                                Series.each(numbers.values(), Double::doubleValue))));
    }

    /** A unit from a row of its own joins the heading, so that the table still reads the same. */
    private static String heading(Column column) {
        return column.heading().unit().isEmpty()
                ? column.name()
                : column.heading().text() + " (" + column.heading().unit().replaceAll("[()]", "") + ")";
    }

    /** A column as numbers if it holds only numbers, and otherwise, as for tags such as 007, as it was written. */
    private static List<?> cells(FishTable rows, Column column) {
        List<String> texts = rows.texts(column);
        if (texts.stream().anyMatch(text -> text.matches("0\\d.*|\\d{15,}"))) {
            return texts;
        }
        try {
            return Arrays.stream(rows.numbers(column))
                    .mapToObj(AgeConsensusAnalysis::wholeIfPossible)
                    .toList();
        } catch (InputException notNumbers) {
            return texts;
        }
    }

    private static Object wholeIfPossible(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Math.round(value);
        }
        return value;
    }
}
