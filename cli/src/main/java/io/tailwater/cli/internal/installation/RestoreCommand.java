package io.tailwater.cli.internal.installation;

import io.tailwater.cli.internal.output.Output;
import io.tailwater.local.Backup;
import io.tailwater.report.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Makes a local installation from a backup. */
@Command(name = "restore", description = "Make a local installation from a backup, in a new or empty folder.")
public final class RestoreCommand implements Callable<Integer> {
    record Restored(String data) {}

    @Parameters(paramLabel = "FILE", description = "What `tailwater backup` saved.")
    Path file = Path.of("");

    @Mixin
    DataOption data;

    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException {
        Backup.restore(file, data.folder());
        output.print(
                () -> Json.write(new Restored(data.folder().toString())),
                () -> "Restored. Start it with: tailwater up" + data.asArgument() + "\n");
        return 0;
    }
}
