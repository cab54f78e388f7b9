package io.tailwater.workbench;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.FishTable;
import io.tailwater.demography.SurveyYears;
import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.table.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A first look at a table with an index or count for each year, as a monitoring series has. */
final class YearlyCounts {
    private static final int FEWEST_YEARS = 3;
    private static final int FIRST_YEAR = 1800;
    private static final int MOST_CHARTS = 3;
    private static final int MOST_LISTED = 200;
    /** A study's series is far shorter, and each cell of words costs an exception. */
    private static final int MOST_CELLS = 50_000;

    private final FishTable table;
    private final Column year;
    private final double[] years;
    private final Map<Column, double[]> counts = new LinkedHashMap<>();

    private YearlyCounts(FishTable table, Column year) {
        this.table = table;
        this.year = year;
        years = numbers(year);
    }

    /** Empty unless it has numbers, and one row for each year of each group such as a river. A list of fish has many. */
    static Optional<YearlyCounts> of(FishTable table, List<Column> all, Set<String> groups) {
        return all.stream()
                .filter(column -> isOfYears(column) && (long) table.size() * all.size() <= MOST_CELLS)
                .findFirst()
                .flatMap(year -> new YearlyCounts(table, year).read(all, groups));
    }

    static boolean isOfYears(Column column) {
        return SurveyYears.ANY_YEAR.fits(column.heading())
                || column.heading().words().stream().anyMatch(Set.of("year", "yr", "wy")::contains);
    }

    String yearHeading() {
        return year.name();
    }

    private Optional<YearlyCounts> read(List<Column> all, Set<String> groups) {
        List<List<String>> keys = new ArrayList<>(List.of(table.texts(year)));
        for (Column column : all.stream().filter(each -> !each.equals(year)).toList()) {
            double[] numbers = numbers(column);
            if (Arrays.stream(numbers).anyMatch(Double::isFinite)) {
                counts.put(column, numbers);
            } else if (groups.contains(column.name())) {
                keys.add(table.texts(column));
            }
        }
        long rows = IntStream.range(0, table.size())
                .mapToObj(i -> keys.stream().map(key -> key.get(i)).toList())
                .distinct()
                .count();
        boolean isYearly = Arrays.stream(years)
                        .filter(each -> each >= FIRST_YEAR)
                        .distinct()
                        .count()
                >= FEWEST_YEARS;
        return isYearly && rows == table.size() && !counts.isEmpty() ? Optional.of(this) : Optional.empty();
    }

    List<Exhibit> exhibits() {
        double[] span = finite(years);
        List<Exhibit> exhibits = new ArrayList<>();
        exhibits.add(
                new Remark(
                        Wording.count(table.size(), "row") + " read, of the years " + (int) span[0] + " to "
                                + (int) span[span.length - 1]
                                + ". A study can take a column of this table as a monitoring series. There 0 is a count, and a cell with no number is a year with no survey."));
        Sheet read =
                Sheet.of("Columns of numbers", "Column", "With a number", "Of them 0", "Without", "Least", "Greatest");
        Sheet words = Sheet.of("Cells that hold no number", "Row", "Year", "Column", "Cell");
        List<String> labels = table.texts(year);
        counts.forEach((column, numbers) -> {
            double[] found = finite(numbers);
            read.row(
                    column.name(),
                    found.length,
                    Arrays.stream(numbers).filter(value -> value == 0).count(),
                    numbers.length - found.length,
                    found[0],
                    found[found.length - 1]);
            List<String> cells = table.texts(column);
            IntStream.range(0, numbers.length)
                    .filter(i -> Double.isNaN(numbers[i]) && !cells.get(i).isEmpty())
                    .limit(MOST_LISTED - words.rows().size())
                    .forEach(i -> words.row(table.rowNumber(i), labels.get(i), column.name(), cells.get(i)));
        });
        exhibits.add(read);
        if (!words.rows().isEmpty()) {
            exhibits.add(words);
        }
        counts.entrySet().stream()
                .limit(MOST_CHARTS)
                .forEach(each -> exhibits.add(chart(each.getKey(), each.getValue())));
        return exhibits;
    }

    private Chart chart(Column column, double[] numbers) {
        int[] rows = IntStream.range(0, numbers.length)
                .filter(i -> !Double.isNaN(years[i] + numbers[i]))
                .toArray();
        return Chart.of(Wording.quote(column.name()) + " by year", Axis.whole("Year"), Axis.linear("Value"))
                .add(Series.points(
                        column.name(),
                        Arrays.stream(rows).mapToDouble(i -> years[i]).toArray(),
                        Arrays.stream(rows).mapToDouble(i -> numbers[i]).toArray()));
    }

    /** Those that are numbers, least first. */
    private static double[] finite(double[] numbers) {
        return Arrays.stream(numbers).filter(Double::isFinite).sorted().toArray();
    }

    /** NaN for each cell that holds no number. */
    private double[] numbers(Column column) {
        Set<Integer> kept =
                IntStream.range(0, table.size()).mapToObj(table::rowNumber).collect(Collectors.toSet());
        return IntStream.range(0, table.table().rows())
                .filter(row -> kept.contains(column.rowNumber(row)))
                .mapToDouble(row -> number(column, row))
                .toArray();
    }

    private static double number(Column column, int row) {
        try {
            return column.number(row, "");
        } catch (InputException words) {
            return Double.NaN;
        }
    }
}
