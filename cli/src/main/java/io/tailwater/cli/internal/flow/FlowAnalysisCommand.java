package io.tailwater.cli.internal.flow;

import io.tailwater.cli.internal.output.SheetOutput;
import io.tailwater.hydrology.DailyDischarge;
import io.tailwater.workbench.FlowAnalyses;
import io.tailwater.workbench.FlowAnalysis;
import io.tailwater.workbench.Outcome;
import io.tailwater.workbench.Setting;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The command of one analysis of daily discharge, made from what the analysis declares. */
@Command(sortOptions = false, abbreviateSynopsis = true)
final class FlowAnalysisCommand implements Callable<Integer> {
    private final FlowAnalysis analysis;

    @Spec
    CommandSpec command;

    @Mixin
    FlowFiles files;

    @Mixin
    SheetOutput output;

    private FlowAnalysisCommand(FlowAnalysis analysis) {
        this.analysis = analysis;
    }

    /** Adds an analysis under the {@code flow} command. */
    static void add(CommandSpec flow, FlowAnalysis analysis) {
        CommandSpec command = CommandSpec.forAnnotatedObject(new FlowAnalysisCommand(analysis));
        command.usageMessage().description(analysis.help());
        flow.addSubcommand(analysis.word(), command);
        // Added last, so that the help lists them after the flags that every flow command has.
        FlowAnalyses.settings(analysis.options()).forEach(setting -> command.addOption(option(setting.description())));
    }

    private static OptionSpec option(Setting.Description flag) {
        String choices = flag.choices().isEmpty() ? "" : " From: " + String.join(", ", flag.choices()) + ".";
        OptionSpec.Builder option =
                OptionSpec.builder("--" + flag.name()).description(flag.help().replace("%", "%%") + choices);
        return flag.kind() == Setting.Kind.FLAG
                ? option.type(boolean.class).build()
                : option.type(String.class).paramLabel("VALUE").build();
    }

    @Override
    public Integer call() throws IOException {
        Function<DailyDischarge, FlowAnalysis.Result> computation = analysis.parse(given());
        FlowAnalysis.Result result = computation.apply(files.site().discharge());
        Outcome outcome = result.outcome();
        files.print(
                output,
                outcome.result(),
                output.exportsTables() ? outcome.exhibits() : result.brief(),
                result.warnings());
        return 0;
    }

    /** The text of each of the analysis's options that the user gave. */
    private Map<String, String> given() {
        Map<String, String> given = new LinkedHashMap<>();
        for (String name : analysis.options()) {
            String flag = "--" + name.replace('_', '-');
            OptionSpec option = command.commandLine().getParseResult().matchedOption(flag);
            if (option != null) {
                given.put(flag, String.valueOf(option.<Object>getValue()));
            }
        }
        return given;
    }
}
