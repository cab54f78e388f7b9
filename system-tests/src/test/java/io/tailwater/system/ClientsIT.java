package io.tailwater.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the programs in docs/clients.md, as they stand there. */
@ExtendWith(SharedPlatform.class)
class ClientsIT {
    private static double expected;

    @BeforeAll
    static void runLocally() throws Exception {
        expected = Launcher.runLocally(Launcher.example("simulated/study.yaml"))
                .at("/scenarios/baseline/stochastic_lambda/mean")
                .asDouble();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "curl|bash|-c|command -v curl && command -v jq",
                "R|Rscript|-e|library(httr)",
                "Python|python3|-c|import requests"
            })
    void theProgramPrintsTheGrowthRateOrTheProblem(
            String heading, String interpreter, String flag, String needs, Platform platform, @TempDir Path folder)
            throws Exception {
        Program program = Program.named(interpreter);
        Prerequisite.required(Optional.of(program.run(flag, needs)).filter(outcome -> outcome.status() == 0), needs);
        Matcher block = Pattern.compile("(?s)\n## " + heading + "\n.*?```\\w+\n(.*?)```")
                .matcher(Files.readString(Launcher.HOME.resolve("docs/clients.md")));
        assertThat(block.find()).isTrue();
        Path script = Files.writeString(folder.resolve("script"), block.group(1));
        for (String file : List.of("study.yaml", "flow.csv", "fish.csv")) {
            Files.copy(Launcher.example("simulated/" + file), folder.resolve(file));
        }
        Program client = program.in(folder)
                .with(Map.of(
                        "TAILWATER_URL",
                        platform.address(),
                        "TAILWATER_TOKEN",
                        platform.newUser().token()));

        Matcher rate = Pattern.compile("baseline\\s+([\\d.]+)").matcher(client.output(script));
        assertThat(rate.find()).isTrue();
        assertThat(Double.parseDouble(rate.group(1))).isCloseTo(expected, within(1e-6));

        Files.writeString(folder.resolve("study.yaml"), "nme: A misspelt key");
        Launcher.Outcome refused = client.run(script);
        assertThat(refused.status()).isNotZero();
        assertThat(refused.out() + refused.err()).contains("nme");
    }
}
