package io.tailwater.demography;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A first look at a fish table: what its columns were taken for, and which of its rows have problems.
 *
 * @param columns the heading that was named or guessed for the age, count, length and weight
 * @param groups the values of each column that has only a few, such as the river or the sex
 * @param problems the first 200, by row
 * @param year the heading of the years, if the table has an index or count for each year and nothing of single fish; else null
 */
public record SurveyCheck(
        int rows,
        List<String> headings,
        Map<String, String> columns,
        Map<String, List<String>> groups,
        int problemCount,
        List<RowProblem> problems,
        @Nullable String year) {

    /** The check of a table that is not of yearly counts. */
    public SurveyCheck(
            int rows,
            List<String> headings,
            Map<String, String> columns,
            Map<String, List<String>> groups,
            int problemCount,
            List<RowProblem> problems) {
        this(rows, headings, columns, groups, problemCount, problems, null);
    }

    /** What is wrong with one row, by its number in the file. */
    public record RowProblem(int row, String column, String problem) {}
}
