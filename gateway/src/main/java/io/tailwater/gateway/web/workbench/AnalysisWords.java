package io.tailwater.gateway.web.workbench;

import io.tailwater.demography.SurveyColumns;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.Findings;
import io.tailwater.workbench.Setting;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An analysis's texts as its form words them: the workbench speaks of {@code --max-age}, and a form has a field "Max age". */
final class AnalysisWords {
    private static final Pattern FLAG = Pattern.compile("--([a-z][a-z0-9-]*)(?: ([a-z][a-z0-9-]*)\\b)?");
    private static final Set<Setting.Kind> TYPED =
            Set.of(Setting.Kind.NUMBER, Setting.Kind.NUMBERS, Setting.Kind.RANGE, Setting.Kind.TEXT);
    private static final Map<String, String> LABELS = Map.ofEntries(
            Map.entry("file", "Or attach a file"),
            Map.entry("flow", "Flow file"),
            Map.entry("where", "Only the rows where"),
            Map.entry("by", "Groups by"),
            Map.entry("cf", "Conditional fishing mortality"),
            Map.entry("cm", "Conditional natural mortality"),
            Map.entry("t0", "t0"),
            Map.entry("aicc", "AICc"),
            Map.entry("age-length-key", "Age-length key"),
            Map.entry("mortality-fit", "Natural mortality fit"),
            Map.entry("fit-group", "Group of the fit"),
            Map.entry("fit-curve", "Curve of the fit"));

    /** Advice that holds only for a command or a study file, and what a form says instead. */
    private static final List<Map.Entry<Pattern, String>> REWORDED = List.of(
            reworded(" A bare number is in .*? A unit may follow: [^.]*\\.", ""),
            reworded("Give it again for another[^.]*\\.", "One to a line."),
            reworded(
                    "To choose a sheet, write its name after the file's, as in \".*\"\\.",
                    "Choose one under \u201cSheet\u201d, or attach a file that has only that sheet."),
            reworded("as flow\\.series in a study or with --series", "with --series"),
            reworded("as flow\\.unit in a study or with --unit", "with --flow-unit"),
            reworded(" or fill_gaps", ""),
            reworded("max_terms", "--max-terms"),
            reworded("all that the options allow", "all that the other fields allow"),
            reworded("--categories with --length-unit in", "--categories in inches"),
            reworded(
                    ": --categories is in mm unless --length-unit says otherwise",
                    " of --categories, and --length-unit"),
            reworded(", which are in mm\\.", "."),
            reworded("slot, such as 610,860", "slot, with a comma between"),
            reworded(
                    "every length given here without one, and of those in the lines",
                    "length in a line of weight or eggs that is typed here"),
            reworded("^A file is needed\\. The table", "Choose a stored survey or attach a table"),
            reworded("Write it as 1234\\.5, with no commas", "Write it as 1234.5"));

    private final Map<String, Setting.Description> settings;

    AnalysisWords(Analysis analysis) {
        settings = analysis.description().options().stream()
                .collect(Collectors.toMap(Setting.Description::name, setting -> setting));
    }

    /** The label of a setting's field. */
    String label(String name) {
        String words = name.replace('-', ' ');
        String label = LABELS.getOrDefault(name, capitalized(words));
        Setting.Description setting = settings.get(name);
        return setting != null && setting.kind() == Setting.Kind.COLUMN && !words.endsWith("column")
                ? label + " column"
                : label;
    }

    String of(String text) {
        String words = FLAG.matcher(reworded(text)).replaceAll(found -> Matcher.quoteReplacement(field(found)));
        return words.matches("(?s)[a-z]{3,} .*|an? .*|no .*|it .*|to .*") ? capitalized(words) : words;
    }

    List<String> warnings(Findings.Display display) {
        return display.warnings().stream().map(this::of).toList();
    }

    Exhibit of(Exhibit exhibit) {
        return exhibit instanceof Remark remark ? new Remark(of(remark.text())) : exhibit;
    }

    /** The first of the analysis's settings whose flag a message names; a problem reply has no other trace of it. */
    Optional<String> flagged(String message) {
        return FLAG.matcher(reworded(message))
                .results()
                .map(found -> found.group(1))
                .filter(settings::containsKey)
                .findFirst();
    }

    /** Of these settings, the first typed value that a message names in words, as "maximum length" does {@code max-length}. */
    Optional<String> mentioned(String message, Set<String> names) {
        String words = " "
                + message.replace("maximum", "max").replace("minimum", "min").replaceAll("[^a-z0-9]+", " ");
        return names.stream()
                .filter(name -> settings.containsKey(name)
                        && TYPED.contains(settings.get(name).kind()))
                .map(name -> Map.entry(name, words.indexOf(" " + name.replace('-', ' ') + " ")))
                .filter(found -> found.getValue() >= 0)
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private String field(MatchResult flag) {
        Setting.Description setting = settings.get(flag.group(1));
        if (setting == null) {
            return flag.group();
        }
        String label = "\u201c" + label(setting.name()) + "\u201d";
        String next = flag.group(2);
        if (next == null) {
            return label;
        }
        return label + (setting.choices().contains(next) || next.equals(SurveyColumns.NONE) ? " as " : " ") + next;
    }

    private static String reworded(String text) {
        String words = text;
        for (Map.Entry<Pattern, String> each : REWORDED) {
            words = each.getKey().matcher(words).replaceAll(each.getValue());
        }
        return words;
    }

    private static Map.Entry<Pattern, String> reworded(String pattern, String instead) {
        return Map.entry(Pattern.compile(pattern), instead);
    }

    private static String capitalized(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
