package io.tailwater.service.demography.survey;

import io.tailwater.InputException;
import io.tailwater.table.SourceFile;
import io.tailwater.table.Table;
import io.tailwater.table.TableReader;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the files that are taken for a survey by mistake. A table whose headings are merely unusual is none of them. */
final class OtherFiles {
    private static final int LETTERS_SEARCHED = 4_000;
    private static final int ROWS_SEARCHED = 200;
    private static final Pattern STUDY =
            Pattern.compile("(?m)^(flow|fish|monitoring|population|projection|scenarios):\\h*($|[{#])");
    private static final Pattern MARKUP = Pattern.compile("<[!?A-Za-z]|\\{[\"\\\\}]|\\[[{\\[]");
    private static final Pattern BINARY = Pattern.compile("[\\x01-\\x08\\x0e-\\x19]");
    private static final Predicate<String> FLOW =
            Pattern.compile("discharge|(stream)?flow|cfs|cms|q|00060").asMatchPredicate();
    private static final Predicate<String> FISH = Pattern.compile(
                    "fish|species|tags?|caught|cpue|smolts?|redds?|escapement|recruits|spawners|eggs|age|length|weight|rings")
            .asMatchPredicate();
    private static final Predicate<String> NUMBER_OR_DATE =
            Pattern.compile("[-+.]?\\d[-\\d.,/: ]*").asMatchPredicate();

    private OtherFiles() {}

    /** Refuses a file that is no table of fish, and says what it seems to be. */
    static void refuse(SourceFile file) {
        Optional<String> reason = file.isWorkbook() ? Optional.empty() : noTable(file);
        reason.or(() -> noFish(TableReader.readAll(file, SurveyDefaults::isUsual, note -> {})
                        .get(0)))
                .ifPresent(why -> {
                    throw new InputException(file.name() + " is not a table of fish: " + why);
                });
    }

    private static Optional<String> noTable(SourceFile file) {
        String advice = " Choose a CSV, TSV or Excel file.";
        if (file.start().startsWith("%PDF")) {
            return Optional.of("it is a PDF." + advice);
        }
        String text = file.text(note -> {});
        String start = text.substring(0, Math.min(text.length(), LETTERS_SEARCHED));
        if (BINARY.matcher(start).find()) {
            return Optional.of("it is a picture, or some other file that is not text." + advice);
        }
        if (STUDY.matcher(start).find()) {
            return Optional.of("it is a study file. Import it under Studies.");
        }
        return MARKUP.matcher(file.start()).lookingAt()
                ? Optional.of("it is a web page, a document or JSON." + advice)
                : Optional.empty();
    }

    private static Optional<String> noFish(Table table) {
        if (!table.columns(heading -> SurveyDefaults.isUsual(heading)
                        || heading.words().stream().anyMatch(FISH))
                .isEmpty()) {
            return Optional.empty();
        }
        List<String> keys = table.columns(heading -> true).stream()
                .map(column -> column.heading().key())
                .toList();
        // A monitoring series may have its year's flow beside it, under any name for the fish.
        boolean isYearlyIndex = keys.stream().anyMatch(key -> key.matches("(water|brood|survey)?year"))
                && keys.stream().noneMatch(key -> key.matches("month|day|doy|date.*"))
                && table.columns(heading -> heading.words().stream().noneMatch(FLOW))
                                .size()
                        > 1;
        if ((!isYearlyIndex
                        && !table.columns(heading -> heading.words().stream().anyMatch(FLOW))
                                .isEmpty())
                || (keys.contains("value") && keys.stream().anyMatch(key -> key.matches("date|time|datetime")))) {
            return Optional.of("it holds flows, and no ages, counts, lengths or weights. Upload it under Gauges.");
        }
        return table.columns(heading -> true).stream()
                        .anyMatch(column -> IntStream.range(0, Math.min(table.rows(), ROWS_SEARCHED))
                                .anyMatch(row -> !column.isMissing(row) && NUMBER_OR_DATE.test(column.text(row))))
                ? Optional.empty()
                : Optional.of(
                        "it has no column of numbers. It needs a row for each fish, or for each age with a count.");
    }
}
