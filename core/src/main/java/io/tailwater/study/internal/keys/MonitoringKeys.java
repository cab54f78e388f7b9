package io.tailwater.study.internal.keys;

import static io.tailwater.study.internal.yaml.ChoiceType.word;
import static io.tailwater.study.internal.yaml.EitherType.either;
import static io.tailwater.study.internal.yaml.Key.key;
import static io.tailwater.study.internal.yaml.MapType.map;
import static io.tailwater.study.internal.yaml.NumberType.POSITIVE;
import static io.tailwater.study.internal.yaml.TextType.SHORT_TEXT;
import static io.tailwater.study.internal.yaml.TextType.TEXT;
import static io.tailwater.study.internal.yaml.WholeType.span;
import static io.tailwater.study.internal.yaml.WholeType.whole;

import io.tailwater.stats.Span;
import io.tailwater.study.internal.yaml.Key;
import io.tailwater.study.internal.yaml.MapType;
import io.tailwater.study.internal.yaml.ValueType;
import io.tailwater.study.internal.yaml.YamlNode;

/** The keys of one series of {@code monitoring}. */
public final class MonitoringKeys {
    public static final int OLDEST_AGE = 30;
    public static final String ALL_FISH = "all";

    public static final Key<String> FILE =
            key("file", TEXT, "A table with a row for each year, or for each year and age.");

    public static final Key<String> YEAR =
            key("year", SHORT_TEXT, "The column of survey years.").byDefault("found by its heading");
    public static final Key<String> VALUE = key(
                    "value",
                    SHORT_TEXT,
                    "The column of the index or the counts; a cell with no number is no survey, and 0 is a count.")
            .byDefault("found by its heading");
    public static final Key<String> AGE_COLUMN =
            key("age", SHORT_TEXT, "The column of ages, or `none`.").byDefault("found by its heading");
    public static final Key<String> EFFORT =
            key("effort", SHORT_TEXT, "The column of the effort that each count took, in any one unit.");
    public static final Key<String> SE = key(
            "se", SHORT_TEXT, "The column of each value's standard error, which is then all of its observation error.");
    public static final Key<String> GEAR = key(
                    "gear",
                    SHORT_TEXT,
                    "The column that names each survey's gear or method, or `none`; each has its own catchability.")
            .byDefault("found by its heading");

    public static final Key<YamlNode> COLUMNS =
            key("columns", map(YEAR, VALUE, AGE_COLUMN, EFFORT, SE, GEAR), "The headings of the table's columns.");

    public static final ValueType<Integer> ONE_AGE = whole(0, OLDEST_AGE);

    public static final Key<YamlNode> AGE = key(
                    "age",
                    either(ONE_AGE, word(ALL_FISH)),
                    "The age of the fish in an index without a column of ages, which dates their year class; or, with a population, `all` for an index of all the fish that are counted.")
            .byDefault("0");

    public static final Key<Span> AGES = key(
                    "ages", span(0, OLDEST_AGE, "[0, 3]"), "The ages to use, of a table that has a column of them.")
            .byDefault("all");

    public static final Key<Double> CATCHABILITY = key(
            "catchability",
            POSITIVE,
            "With a population, the index that one fish gives for a unit of effort, such as 1 for a census; today's fish are then measured.");

    static final MapType ALL = map(FILE, FishKeys.SURVEY, FishKeys.WHERE, COLUMNS, AGE, AGES, CATCHABILITY);

    private MonitoringKeys() {}
}
