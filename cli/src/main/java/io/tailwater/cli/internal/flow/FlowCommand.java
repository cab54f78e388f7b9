package io.tailwater.cli.internal.flow;

import io.tailwater.workbench.FlowAnalysis;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;

/** The commands on daily discharge. */
@Command(
        name = "flow",
        description = "Check, analyze and upload daily discharge.",
        modelTransformer = FlowCommand.Subcommands.class)
public final class FlowCommand {
    /** Adds them in the order of the help. */
    static final class Subcommands implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec flow) {
            flow.addSubcommand("summary", new CommandLine(new FlowSummaryCommand()));
            flow.addSubcommand("fetch", new CommandLine(new FlowFetchCommand()));
            FlowAnalysis.all().forEach(analysis -> FlowAnalysisCommand.add(flow, analysis));
            return flow.addSubcommand("upload", new CommandLine(new FlowUploadCommand()));
        }
    }
}
