package io.tailwater.demography;

import org.jspecify.annotations.Nullable;

/** The names of a fish table's columns. One that is null is guessed from the usual names. */
public record SurveyColumns(
        @Nullable String age,
        @Nullable String count,
        @Nullable String length,
        @Nullable String weight) {
    /** As the count, says that each row is one fish whatever columns there are. */
    public static final String NONE = "none";

    /** Every column is guessed. */
    public static final SurveyColumns GUESSED = new SurveyColumns(null, null, null, null);
}
