package io.tailwater.study;

import io.tailwater.Wording;
import io.tailwater.demography.CatchAtAge;
import io.tailwater.demography.FishSurvey;
import io.tailwater.demography.SurveyColumns;
import io.tailwater.demography.SurveyReader;
import io.tailwater.demography.ZeroCatches;
import io.tailwater.stats.Span;
import io.tailwater.table.SourceFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@code fish} part of a study: the survey table, and which of its rows and ages to use. */
final class FishSection {
    private final YamlNode node;
    private final String file;
    private final Map<String, List<String>> where = new LinkedHashMap<>();
    private final SurveyColumns columns;
    private final Optional<Integer> surveyYear;
    private final Optional<Span> ages;
    private final ZeroCatches zeroCatches;

    FishSection(YamlNode fish) {
        node = fish.allow("file", "where", "columns", "survey_year", "ages", "zero_catches");
        file = fish.get("file").text();
        fish.get("where").entries().forEach((column, values) -> {
            if (values.items().isEmpty()) {
                throw values.expected("a value, or a list of values");
            }
            where.put(column, values.items().stream().map(YamlNode::text).toList());
        });
        YamlNode names = fish.get("columns").allow("age", "count", "length", "weight");
        columns = new SurveyColumns(
                name(names, "age"), name(names, "count"), name(names, "length"), name(names, "weight"));
        surveyYear = fish.get("survey_year").optional(year -> year.integer(1800, 2200));
        ages = fish.get("ages").optional(range -> range.span(0, SurveyReader.MAX_AGE, "[2, 18]"));
        zeroCatches = fish.get("zero_catches")
                .optional(rule -> rule.choice(ZeroCatches.values(), "rule"))
                .orElse(ZeroCatches.DROP);
    }

    YamlNode node() {
        return node;
    }

    String file() {
        return file;
    }

    int surveyYear() {
        return surveyYear.orElseThrow(() ->
                node.get("survey_year").expected("the year of the survey, from which the year classes are dated"));
    }

    FishSurvey read(SourceFile content, boolean withLengths, Consumer<String> warnings) {
        return SurveyReader.read(content, where, columns, withLengths, warnings);
    }

    CatchAtAge catchAtAge(FishSurvey survey, Consumer<String> warnings) {
        SortedMap<Integer, Double> counts = survey.countsByAge();
        Span range = ages.orElseGet(() -> node.blame(() -> CatchAtAge.descendingLimb(counts)));
        if (ages.isEmpty()) {
            warnings.accept("The catch curve uses ages " + range + ", from the largest catch to the oldest fish."
                    + " Set fish.ages to choose others.");
        }
        List<Integer> empty = IntStream.rangeClosed(range.first(), range.last())
                .filter(age -> counts.getOrDefault(age, 0.0) == 0)
                .boxed()
                .toList();
        if (!empty.isEmpty()) {
            warnings.accept("No fish were caught at these ages, which "
                    + (zeroCatches == ZeroCatches.DROP ? "were left out of" : "count as zero, plus one, in")
                    + " the catch curve: " + Wording.list(empty) + ".");
        }
        return node.get("ages").blame(() -> CatchAtAge.of(counts, range, zeroCatches));
    }

    private static @Nullable String name(YamlNode names, String role) {
        return names.get(role).optional(YamlNode::name).orElse(null);
    }
}
