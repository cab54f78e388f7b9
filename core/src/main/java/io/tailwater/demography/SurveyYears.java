package io.tailwater.demography;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.table.Column;
import io.tailwater.table.Table;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells from a table's year or date column which survey each row belongs to. */
public final class SurveyYears {
    /** The headings that plainly mean the year of the survey. */
    static final ColumnRole YEAR = ColumnRole.of("year", "(survey|sample)?(year|yr)");

    private static final ColumnRole OTHER_YEAR = ColumnRole.of(
            "year",
            "(sampling|capture|collection|catch)(year|yr)|(year|yr)(of)?(caught|sampled|collected|capture|survey)");
    private static final ColumnRole DATE = ColumnRole.of(
            "date", "(s|survey|sample|sampling|capture|collection|catch)?date(caught|sampled|collected)?");

    /** The headings of survey years, plain or not. */
    public static final ColumnRole ANY_YEAR = ColumnRole.of("year", YEAR.usual() + "|" + OTHER_YEAR.usual());

    /** The same, and those of dates. */
    public static final ColumnRole YEAR_OR_DATE = ColumnRole.of("year", ANY_YEAR.usual() + "|" + DATE.usual());

    private SurveyYears() {}

    /** The first column with a usual name for the survey's year or, failing that, its date. */
    public static Optional<Column> guess(Table table) {
        return Stream.of(YEAR, OTHER_YEAR, DATE)
                .flatMap(role -> table.columns(role::fits).stream())
                .findFirst();
    }

    /** The survey of each row: the year of a date, or else the cell's text. It is empty where the cell is. */
    public static List<String> labels(FishTable rows, Column column) {
        List<String> texts = rows.groups(column);
        Map<String, String> labels = new HashMap<>(Map.of("", ""));
        if (!column.heading().key().contains("date")) {
            return texts.stream()
                    .map(text -> labels.computeIfAbsent(text, RowFilter::fold))
                    .toList();
        }
        // A year written in full is plain whichever of day and month comes first.
        texts.stream()
                .distinct()
                .forEach(text -> SurveyTerms.yearOf(text).ifPresent(year -> labels.put(text, year.toString())));
        FishTable unclear = rows.keep(i -> !labels.containsKey(texts.get(i)));
        try {
            Iterator<LocalDate> dates = unclear.dates(column).iterator();
            return texts.stream()
                    .map(text -> labels.containsKey(text)
                            ? labels.get(text)
                            : String.valueOf(dates.next().getYear()))
                    .toList();
        } catch (InputException unreadable) {
            rows.note(
                    "the years in column " + Wording.quote(column.name()) + " cannot be read, so all rows were taken as"
                            + " one survey. If they are not, write dates as 2024-01-31.");
            return none(rows);
        }
    }

    /** The labels of rows that are all one survey, of no stated year. */
    public static List<String> none(FishTable rows) {
        return Collections.nCopies(rows.size(), "");
    }

    /** The surveys that the labels name, in the order met. */
    static List<String> distinct(List<String> labels) {
        return labels.stream().filter(label -> !label.isEmpty()).distinct().toList();
    }
}
