package io.tailwater.cli;

import picocli.CommandLine.Command;

/** The commands on files of daily discharge. */
@Command(
        name = "flow",
        description = "Check and upload files of daily discharge.",
        subcommands = {FlowSummaryCommand.class, FlowUploadCommand.class})
final class FlowCommand {}
