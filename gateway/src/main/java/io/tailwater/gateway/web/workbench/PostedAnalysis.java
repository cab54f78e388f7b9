package io.tailwater.gateway.web.workbench;

import io.tailwater.contracts.AnalysisCall;
import io.tailwater.gateway.relay.Transfers;
import io.tailwater.gateway.web.shell.Mistake;
import io.tailwater.gateway.web.shell.Pages;
import io.tailwater.table.SourceFile;
import io.tailwater.workbench.Analysis;
import io.tailwater.workbench.AnalysisRequest;
import io.tailwater.workbench.Setting;
import io.tailwater.workbench.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** The form of an analysis as a browser sent it. */
final class PostedAnalysis {
    private static final Pattern OPTION = Pattern.compile("--([a-z][a-z0-9-]*)");

    private final Analysis analysis;
    private final Map<String, List<String>> options = new TreeMap<>();
    private final Map<String, SourceFile> files = new TreeMap<>();
    private final Map<String, String> others = new HashMap<>();

    PostedAnalysis(Analysis analysis, MultipartFormDataInput form) {
        this.analysis = analysis;
        Map<String, Setting.Kind> kinds = analysis.description().options().stream()
                .collect(Collectors.toMap(Setting.Description::name, Setting.Description::kind));
        form.getValues().forEach((name, parts) -> parts.forEach(part -> take(name, kinds.get(name), part)));
    }

    /** A field that is no option of the analysis; empty if it was not sent. */
    String other(String name) {
        return others.getOrDefault(name, "").strip();
    }

    SourceFile file() {
        return Optional.ofNullable(files.get(Settings.FILE.name()))
                .orElseThrow(() -> new Mistake(Settings.FILE.name(), "Choose a file."));
    }

    Map<String, List<String>> options() {
        return options;
    }

    /** Does some work with the call. A fault is shown in the form's words, at its field if it has one. */
    <T> T send(Function<AnalysisCall, T> work) {
        boolean hasFile = files.containsKey(Settings.FILE.name());
        String survey = hasFile ? "" : other(AnalysisFields.SURVEY);
        AnalysisCall call = new AnalysisCall(
                new AnalysisRequest(options, files), survey.isEmpty() ? null : Pages.id("survey", survey), null);
        boolean lacksFile = !hasFile && survey.isEmpty() && needsFile();
        return Mistake.locate(
                message -> mistake(flagged(message).orElse(lacksFile ? Settings.FILE.name() : ""), message),
                () -> work.apply(call));
    }

    /** An analysis that can do without a file needs one all the same once a column of it is named. */
    private boolean needsFile() {
        return analysis.description().options().stream().anyMatch(setting -> switch (setting.kind()) {
            case FILE -> setting.name().equals(Settings.FILE.name()) && setting.required();
            case COLUMN, COLUMNS -> options.containsKey(setting.name());
            default -> false;
        });
    }

    /** The first of the analysis's settings whose flag a message names; a problem reply has no other trace of it. */
    private Optional<String> flagged(String message) {
        Set<String> names = analysis.settings().stream().map(Setting::name).collect(Collectors.toSet());
        return OPTION.matcher(message)
                .results()
                .map(found -> found.group(1))
                .filter(names::contains)
                .findFirst();
    }

    private static Mistake mistake(String field, String message) {
        return new Mistake(field, inFormWords(message.replaceFirst("^--" + field + ": ", "")));
    }

    /** The workbench speaks of {@code --max-age}; a form has a field "max age". */
    static String inFormWords(String message) {
        String words = OPTION.matcher(message)
                .replaceAll(found -> "\u201c" + found.group(1).replace('-', ' ') + "\u201d");
        return words.matches("(?s)[a-z]+ .*")
                ? words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1)
                : words;
    }

    private void take(String name, Setting.@Nullable Kind kind, FormValue part) {
        if (part.isFileItem()) {
            if (!Objects.toString(part.getFileName(), "").isEmpty()) {
                files.put(name, Mistake.at(name, () -> Transfers.of(name, part)));
            }
        } else if (kind == null) {
            others.put(name, part.getValue());
        } else if (!part.getValue().isBlank()) {
            options.computeIfAbsent(name, key -> new ArrayList<>())
                    .addAll(kind == Setting.Kind.TEXTS ? part.getValue().lines().toList() : List.of(part.getValue()));
        }
    }
}
