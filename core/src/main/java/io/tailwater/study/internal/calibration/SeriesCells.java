package io.tailwater.study.internal.calibration;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.demography.FishTable;
import io.tailwater.table.Column;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the cells of a monitoring table mean, as people write them. */
final class SeriesCells {
    private static final Pattern LIKE_A_NUMBER =
            Pattern.compile("(?i)(?:ca?|approx|about|est)?[<>~=('+\\-.,\\s\u2212\u2248\u2264\u2265]*+\\p{Nd}");
    private static final Pattern SAYS_NO_SURVEY =
            Pattern.compile("(?i)\\b(?:not? (?:survey|sampl|index|data|estimate)|cancel)");
    private static final Pattern NEGATIVE_CODE = Pattern.compile("[-\u2212](?:1|9++)(?:[.,]0*+)?");
    private static final Set<Double> NINES = Set.of(999.0, 9999.0, 99_999.0, 999_999.0, 9_999_999.0);
    /** Nines are a code where they are this many times the greatest other value. */
    private static final int APART = 10;

    private static final Pattern SEASON = Pattern.compile("(\\d{4}) ?[-/\u2013] ?(\\d\\d|\\d{4})");
    private static final Pattern WATER_YEAR = Pattern.compile("(?i)wy ?\\d{4}");
    private static final int FIRST_YEAR = 1800;
    private static final int LAST_YEAR = 2200;
    private static final double LARGEST = 1e15;

    private SeriesCells() {}

    /** The rows whose value is meant as a count. One such as "12*" is, and is then refused. */
    static FishTable surveyed(FishTable all, Column value, @Nullable Column effort) {
        List<String> cells = all.texts(value);
        FishTable numbered = without(
                all,
                value,
                i -> !LIKE_A_NUMBER.matcher(cells.get(i)).lookingAt()
                        || NEGATIVE_CODE.matcher(cells.get(i)).matches()
                        || SAYS_NO_SURVEY.matcher(cells.get(i)).find(),
                "If one means that no fish were caught, write 0.");
        if (numbered.size() == 0) {
            throw new InputException(value.file() + ": column " + Wording.quote(value.name())
                    + " holds no counts. Name the one that does as columns.value.");
        }
        FishTable counted = withoutNines(numbered, value);
        if (effort == null) {
            return counted;
        }
        double[] values = values(counted, value);
        double[] efforts = counted.numbers(effort);
        return without(counted, effort, i -> efforts[i] == 0 && values[i] == 0, "No effort is no count of 0.");
    }

    private static FishTable withoutNines(FishTable rows, Column value) {
        double[] values = values(rows, value);
        double greatest = Arrays.stream(values)
                .filter(each -> !NINES.contains(each))
                .max()
                .orElse(0);
        IntPredicate isCode = i -> NINES.contains(values[i]) && greatest > 0 && values[i] > APART * greatest;
        // In a series that runs into the thousands, 999 is as likely as any other count.
        List<String> doubtful = cited(
                rows, value, i -> NINES.contains(values[i]) && !isCode.test(i) && (values[i] > 999 || greatest < 999));
        if (!doubtful.isEmpty()) {
            rows.note("in column " + Wording.quote(value.name()) + ", these were read as counts: "
                    + Wording.list(doubtful) + ". If one is a code for no survey, leave its cell empty.");
        }
        return without(rows, value, isCode, "Nines so far above all other values are taken for a code.");
    }

    private static FishTable without(FishTable rows, Column column, IntPredicate noSurvey, String advice) {
        List<String> cells = cited(rows, column, noSurvey);
        if (!cells.isEmpty()) {
            rows.note("in column " + Wording.quote(column.name()) + ", these were read as no survey: "
                    + Wording.list(cells) + ". " + advice);
        }
        return rows.keep(noSurvey.negate(), "no survey");
    }

    private static List<String> cited(FishTable rows, Column column, IntPredicate chosen) {
        List<String> cells = rows.texts(column);
        return IntStream.range(0, cells.size())
                .filter(i -> chosen.test(i) && !cells.get(i).isEmpty())
                .mapToObj(i -> Wording.quote(cells.get(i)) + " (row " + rows.rowNumber(i) + ")")
                .toList();
    }

    /** The rows with a year. Those under the last may be sums, but one among the others is a count that would be lost. */
    static FishTable dated(FishTable rows, Column year) {
        List<String> cells = rows.texts(year);
        int empty = cells.indexOf("");
        if (empty >= 0 && cells.stream().skip(empty).anyMatch(cell -> !cell.isEmpty())) {
            throw rows.error(empty, year, "is no year, and the row has a count. Write the year in every row.");
        }
        return rows.having(year);
    }

    /** Of years, dates, or seasons such as 2019/20, which are of their first year. */
    static int[] years(FishTable rows, Column year) {
        List<String> cells = rows.texts(year);
        Optional<String> season =
                cells.stream().filter(SEASON.asMatchPredicate()).findFirst();
        season.ifPresent(cell -> rows.note("a season such as " + Wording.quote(cell) + " was read as its first year, "
                + cell.substring(0, 4) + ". If the second dates its fish, write that year alone."));
        if (season.isEmpty() && year.holdsDates()) {
            List<LocalDate> dates = rows.dates(year);
            if (dates.stream().anyMatch(date -> date.getMonthValue() >= 11)
                    && dates.stream().anyMatch(date -> date.getMonthValue() <= 2)) {
                rows.note("each date was read as its calendar year, though some are on either side of New Year."
                        + " If a winter is one survey, give the table a column of years.");
            }
            return dates.stream().mapToInt(LocalDate::getYear).toArray();
        }
        IntPredicate isPlain = i -> !SEASON.matcher(cells.get(i)).matches()
                && !WATER_YEAR.matcher(cells.get(i)).matches();
        PrimitiveIterator.OfDouble plain = Arrays.stream(
                        rows.keep(isPlain).numbers(year, FIRST_YEAR, LAST_YEAR, "Use a year of four digits."))
                .iterator();
        int[] years = new int[cells.size()];
        for (int i = 0; i < years.length; i++) {
            double read = isPlain.test(i) ? plain.nextDouble() : labeledYear(cells.get(i));
            if (read != Math.rint(read) || read < FIRST_YEAR || read > LAST_YEAR) {
                throw rows.error(i, year, "is not a whole year.");
            }
            years[i] = (int) read;
        }
        return years;
    }

    /** Of a season or a water year; NaN for a span of more years, such as 1990-99. */
    private static double labeledYear(String cell) {
        Matcher season = SEASON.matcher(cell);
        if (!season.matches()) {
            return Integer.parseInt(cell.substring(cell.length() - 4));
        }
        int first = Integer.parseInt(season.group(1));
        return String.valueOf(first + 1).endsWith(season.group(2)) ? first : Double.NaN;
    }

    static double[] values(FishTable rows, Column value) {
        return rows.numbers(value, 0, LARGEST, "Use the count or index, or leave it empty for no survey.");
    }

    static double[] efforts(FishTable rows, Column effort) {
        double[] efforts = rows.numbers(effort, 0, LARGEST, "Use the effort, above 0.");
        for (int i = 0; i < efforts.length; i++) {
            if (!(efforts[i] >= 1e-9)) {
                throw rows.error(i, effort, "is no effort, and the row has a count. Give both or neither.");
            }
        }
        return efforts;
    }

    static double[] errors(FishTable rows, Column se) {
        return rows.numbers(se, 0, LARGEST, "Use the standard error.");
    }

    static List<String> gears(FishTable rows, Column gear) {
        List<String> gears = rows.groups(gear);
        if (gears.contains("") && gears.stream().anyMatch(each -> !each.isEmpty())) {
            rows.note("the rows with nothing in column " + Wording.quote(gear.name())
                    + " were taken for one more gear. If they are of the gear above them, name it in every row.");
        }
        return gears;
    }
}
