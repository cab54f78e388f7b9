package io.tailwater.cli.internal.output;

import java.io.PrintWriter;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The choice between tables and JSON. Results go to standard output, and all else to standard error. */
@Command
public final class Output {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(names = "--json", description = "Print JSON alone, instead of tables.")
    boolean json;

    public void print(Supplier<String> asJson, Supplier<String> asText) {
        PrintWriter out = command.commandLine().getOut();
        out.print(json ? asJson.get() + "\n" : asText.get());
        out.flush();
    }

    public PrintWriter err() {
        return command.commandLine().getErr();
    }
}
