package io.tailwater.cli.internal.installation;

import io.tailwater.local.DataFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Where a local installation keeps its data. */
@Command
final class DataOption {
    @Option(names = "--data", paramLabel = "DIR", description = "The installation's folder. Default: ~/.tailwater")
    @Nullable
    Path path;

    DataFolder open() throws IOException {
        return DataFolder.open(folder());
    }

    Path folder() {
        String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        return path == null ? Path.of(home, ".tailwater") : path;
    }

    /** The option as a shell needs it to name the same folder again; empty for the default. */
    String asArgument() {
        return path == null
                ? ""
                : " --data '" + path.toAbsolutePath().toString().replace("'", "'\\''") + "'";
    }
}
