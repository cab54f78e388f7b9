package io.tailwater.cli.internal.installation;

import io.tailwater.InputException;
import io.tailwater.cli.internal.client.PlatformClient;
import io.tailwater.contracts.Roles;
import io.tailwater.local.DataFolder;
import io.tailwater.local.LocalPlatform;
import io.tailwater.local.TokenIssuer;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs the whole platform in the foreground. */
@Command(name = "up", description = "Run the whole platform on this machine, until Ctrl-C.")
public final class UpCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Mixin
    DataOption data;

    @Option(names = "--port", paramLabel = "N", description = "The gateway's port, on loopback. Default: 8080.")
    int port = 8080;

    @Option(
            names = "--workers",
            paramLabel = "N",
            description = "Projection workers, which share the cores. Default: 1.")
    int workers = 1;

    @Option(names = "--offline", description = "Never contact USGS.")
    boolean offline;

    private volatile boolean stopping;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path home = Path.of(System.getProperty("tailwater.home", "."));
        DataFolder folder = data.open();
        LocalPlatform platform = new LocalPlatform(home, folder, this::say);
        Thread onSignal = new Thread(() -> stopOnSignal(platform), "stop");
        Runtime.getRuntime().addShutdownHook(onSignal);
        try {
            URI address = platform.start(port, workers, offline);
            String token = new TokenIssuer(folder).forUser(Examples.AGENCY, Roles.ADMIN);
            PlatformClient client = new PlatformClient(address, token);
            platform.await("The platform", () -> client.isReady(workers));
            // The examples take a thread of their own, so that a part that dies meanwhile is restarted.
            Thread welcome = new Thread(() -> welcome(home, client, address, token), "examples");
            welcome.setDaemon(true);
            welcome.start();
            platform.supervise();
        } catch (CancellationException | IOException | InterruptedException e) {
            if (!stopping) {
                throw e;
            }
        } finally {
            if (!stopping) {
                platform.stop();
                Runtime.getRuntime().removeShutdownHook(onSignal);
            }
        }
        return 0;
    }

    private void welcome(Path home, PlatformClient client, URI address, String token) {
        PrintWriter out = command.commandLine().getOut();
        String tailwater = System.getProperty("tailwater.command", "./tailwater");
        say("Running the examples");
        try {
            out.print(Examples.results(home.resolve("examples"), client));
        } catch (IOException | InterruptedException | InputException e) {
            say("The examples could not be run: " + e.getMessage());
        }
        if (!stopping) {
            out.printf(
                    "%nTailwater is ready at %s%n%n"
                            + "Open this link in a browser. It signs you in, so keep it to yourself:%n"
                            + "  %s/sign-in?token=%s%n%n"
                            + "To run a study on it, from another terminal:%n"
                            + "  export TAILWATER_TOKEN=$(%s token --agency %s --role analyst%s)%n"
                            + "  %s run %s/coosa.yaml --server %s%n%n"
                            + "Ctrl-C stops it.%n",
                    address,
                    address,
                    token,
                    tailwater,
                    Examples.AGENCY,
                    data.asArgument(),
                    tailwater,
                    System.getProperty("tailwater.examples", "examples"),
                    address);
        }
    }

    /** Being told to stop is how this command is meant to end, so the status is 0. */
    private void stopOnSignal(LocalPlatform platform) {
        stopping = true;
        command.commandLine().getErr().println("Stopping");
        try {
            platform.stop();
            Runtime.getRuntime().halt(0);
        } catch (IOException | InterruptedException e) {
            Runtime.getRuntime().halt(1);
        }
    }

    private void say(String news) {
        if (!stopping) {
            command.commandLine().getErr().println(news);
        }
    }
}
