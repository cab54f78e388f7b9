package io.tailwater.cli.internal.installation;

import io.tailwater.cli.internal.output.Output;
import io.tailwater.local.TokenIssuer;
import io.tailwater.report.Json;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints a token of the local issuer. */
@Command(name = "token", description = "Print a bearer token for a local platform. It is good for 30 days.")
public final class TokenCommand implements Callable<Integer> {
    record Token(String token) {}

    @Option(names = "--agency", required = true, paramLabel = "NAME", description = "Whose data the token opens.")
    String agency = "";

    @Option(names = "--role", required = true, paramLabel = "ROLE", description = "viewer, analyst or admin.")
    String role = "";

    @Mixin
    DataOption data;

    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException {
        String token = new TokenIssuer(data.open()).forUser(agency, role);
        output.print(() -> Json.write(new Token(token)), () -> token + "\n");
        return 0;
    }
}
