package io.tailwater.workbench;

import io.tailwater.InputException;
import io.tailwater.Product;
import io.tailwater.Wording;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * One analysis of the workbench. Its command, its route and its form are all made from this.
 *
 * @param command one or two words, such as "yield" or "fit growth"
 * @param title what a biologist calls it
 * @param summary one sentence on what it answers
 * @param settings in the order of the form, the commonest first
 */
public record Analysis(
        String command,
        Topic topic,
        String title,
        String summary,
        List<Setting<?>> settings,
        Function<Inputs, Outcome> computation) {

    /** An analysis as the API lists it. */
    public record Description(
            String name,
            String command,
            String topic,
            String title,
            String summary,
            List<Setting.Description> options) {}

    /** Its name in an address, such as {@code fit-growth}. */
    public String name() {
        return command.replace(' ', '-');
    }

    public Description description() {
        return new Description(
                name(),
                command,
                topic.title(),
                title,
                summary,
                settings.stream().map(Setting::description).toList());
    }

    /** Checks every setting, and then computes. */
    public Findings run(AnalysisRequest given, AnalysisRequest.Gauges gauges) {
        AnalysisRequest request = given.tidied();
        Set<String> options = new TreeSet<>(request.options().keySet());
        // A platform gives a saved fit's name beside its file, so that the provenance has both.
        settings.stream()
                .filter(setting -> !setting.fitOf().isEmpty() && request.files().containsKey(setting.name()))
                .forEach(setting -> options.remove(setting.name()));
        refuseUnknown(options, false);
        refuseUnknown(request.files().keySet(), true);
        Inputs inputs = new Inputs(settings, request, gauges);
        settings.forEach(inputs::check);
        Outcome outcome = inputs.completed(computation.apply(inputs));
        Map<String, Findings.Source> files = new TreeMap<>();
        request.files().forEach((name, file) -> files.put(name, new Findings.Source(file.name(), file.sha256())));
        return new Findings(
                outcome,
                inputs.warnings(),
                new Findings.Provenance(name(), Product.version(), request.options(), inputs.columnsUsed(), files),
                inputs.reading());
    }

    private void refuseUnknown(Set<String> names, boolean files) {
        List<String> known = settings.stream()
                .filter(setting -> (setting.description().kind() == Setting.Kind.FILE) == files)
                .map(Setting::name)
                .toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new InputException((command + " has no " + (files ? "file " : "option ") + Wording.quote(name)
                                + ". " + Wording.suggest(name, known))
                        .strip());
            }
        }
    }
}
