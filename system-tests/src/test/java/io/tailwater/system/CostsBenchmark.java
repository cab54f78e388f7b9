package io.tailwater.system;

import io.tailwater.usgs.simulated.SimulatedUsgs.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Measures the processor time and bytes behind docs/sizing.md, on simulated data. It is no test, and runs only when
 * named: {@code ./mvnw verify -Dit.test=CostsBenchmark}. Every step is done twice, and the first time warms Java up.
 */
class CostsBenchmark {
    private static final int GAUGES = 10;
    private static final List<String> PARTS =
            List.of("hydrology-service", "demography-service", "gateway", "projection-service", "kafka", "postgres");
    private static final String STORED =
            "select sum(pg_total_relation_size(relid)) from pg_stat_user_tables where relname not in ('chunk_result', 'outbox_message')";
    private static final String UNDER_WAY = """
            select (select count(*) from hydrology.usgs_gauge where next_poll_at <= now())
                + (select count(*) from hydrology.outbox_message) + (select count(*) from demography.outbox_message)
                + (select count(*) from demography.pending_rerun) + (select count(*) from gateway.run where finished_at is null)""";

    private final Random draws = new Random(1);
    private double[] idlePerSecond = new double[PARTS.size()];
    private ComposeStandIn hosted;
    private User user;

    /** Does some work, and tells how many times over. */
    private interface Step {
        long run() throws Exception;
    }

    @Test
    void measure(@TempDir Path folder) throws Exception {
        try (ComposeStandIn started = new ComposeStandIn(Archive.home(), folder)) {
            hosted = started;
            hosted.start();
            hosted.usgs.pagesBy(50_000);
            user = hosted.user("Simulated agency");
            System.out.println("For each: ms of " + PARTS + " less idling; kB stored; kB on Kafka; requests to USGS");
            for (int round = 1; round <= 2; round++) {
                round(IntStream.range(GAUGES * round, GAUGES * (round + 1))
                        .mapToObj(i -> "USGS-300000" + i)
                        .toList());
            }
        }
    }

    private void round(List<String> sites) throws Exception {
        double[] before = processorMillis();
        Thread.sleep(15_000);
        double[] after = processorMillis();
        idlePerSecond = IntStream.range(0, PARTS.size())
                .mapToDouble(i -> (after[i] - before[i]) / 15)
                .toArray();
        System.out.println("A second of idling: "
                + Arrays.stream(idlePerSecond).mapToObj(Math::round).toList());

        sites.forEach(site -> hosted.usgs.holds(site, days(LocalDate.of(1970, 10, 1), 18_263)));
        report("Following a gauge of 50 years", () -> {
            for (String site : sites) {
                user.call("POST", hosted.api("/gauges/" + site + "/follow")).json();
            }
            return sites.size();
        });
        String study = Files.readString(Launcher.example("ocmulgee-gauge.yaml"));
        report("Submitting a study", () -> {
            for (String site : sites) {
                user.post(
                                hosted.api("/studies"),
                                Map.of(
                                        "study",
                                        study.replace("USGS-02215500", site).replace("the gauge\n", site + "\n")))
                        .json();
            }
            return sites.size();
        });
        report("A poll that finds nothing", () -> poll(sites, ""));
        sites.forEach(site -> hosted.usgs.refreshes(site, days(LocalDate.of(2020, 10, 1), 1)));
        report("A poll that finds a new day, and changes no metric", () -> poll(sites, ""));
        sites.forEach(site -> hosted.usgs.refreshes(site, days(LocalDate.of(2020, 3, 1), 1)));
        report("A poll that revises a day, with the rerun", () -> poll(sites, ""));
        report("Reading a whole record again", () -> poll(sites, ", whole_read_at = now() - interval '8 days'"));
        // Three chunks of each scenario.
        report(
                "A full chunk of the Coosa study",
                () -> user.post(hosted.api("/studies"), Forms.coosa(15_580_000))
                        .json()
                        .get("chunks")
                        .asLong());
        System.out.println("Runs that succeeded so far: "
                + hosted.sql("select count(*) from gateway.run where status = 'SUCCEEDED'"));
    }

    private List<Row> days(LocalDate first, int count) {
        return first.datesUntil(first.plusDays(count))
                .map(day -> Row.of(
                        "a", day.toString(), String.valueOf(Math.round(Math.exp(8 + 0.6 * draws.nextGaussian())))))
                .toList();
    }

    private long poll(List<String> sites, String more) throws SQLException {
        hosted.sql("update hydrology.usgs_gauge set next_poll_at = now()" + more + " where site >= '" + sites.get(0)
                + "'");
        return sites.size();
    }

    private void report(String what, Step step) throws Exception {
        long stored = hosted.sql(STORED);
        long sent = kafkaBytes();
        int requests = hosted.usgs.requests().size();
        long began = System.nanoTime();
        double[] before = processorMillis();
        double times = step.run();
        Platform.eventually()
                .pollInterval(Duration.ofSeconds(1))
                .during(Duration.ofSeconds(3))
                .until(() -> hosted.sql(UNDER_WAY) == 0);
        double[] after = processorMillis();
        double seconds = (System.nanoTime() - began) / 1e9;
        System.out.printf(
                Locale.ROOT,
                "%s (%.0f): %s; %.1f; %.1f; %.1f%n",
                what,
                times,
                IntStream.range(0, PARTS.size())
                        .mapToObj(i -> Math.round((after[i] - before[i] - idlePerSecond[i] * seconds) / times))
                        .toList(),
                (hosted.sql(STORED) - stored) / 1e3 / times,
                (kafkaBytes() - sent) / 1e3 / times,
                (hosted.usgs.requests().size() - requests) / times);
    }

    private double[] processorMillis() throws IOException {
        ProcessHandle postgres = ProcessHandle.of(
                        Long.parseLong(Files.readAllLines(hosted.folder.resolve("postgres/postmaster.pid"))
                                .get(0)))
                .orElseThrow();
        return PARTS.stream()
                .map(part -> part.equals("postgres")
                        ? postgres
                        : hosted.process(part).toHandle())
                .mapToDouble(top -> Stream.concat(Stream.of(top), top.descendants())
                        .mapToLong(each -> each.info()
                                .totalCpuDuration()
                                .orElse(Duration.ZERO)
                                .toMillis())
                        .sum())
                .toArray();
    }

    private long kafkaBytes() throws IOException {
        try (Stream<Path> files = Files.walk(hosted.folder.resolve("kafka"))) {
            return files.filter(file -> file.toString().matches(".*/kafka/[a-z][^/]*/\\d+\\.log"))
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }
}
