package io.tailwater.cli;

import io.tailwater.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints the JSON Schema with which an editor completes and checks a study file. */
@Command(
        name = "schema",
        description = "Print the JSON Schema of a study file, for an editor's completion and checks.",
        footer = {
            "%nTo use it: tailwater schema > study.schema.json",
            "Then start a study with: # yaml-language-server: $$schema=study.schema.json"
        })
final class SchemaCommand implements Runnable {
    @Spec
    CommandSpec command;

    @Option(names = "--json", description = "Changes nothing: the schema is always JSON.")
    boolean json;

    @Override
    public void run() {
        command.commandLine().getOut().println(Study.schema().toPrettyString());
    }
}
