package io.tailwater.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tailwater.contracts.Envelope;
import io.tailwater.contracts.Topics;
import io.tailwater.projection.ProjectionPlan;
import io.tailwater.report.Json;
import io.tailwater.stats.Span;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Every row of a small installation, as an earlier version left it. All its data is simulated or from the examples. */
final class Fixture {
    private static final String HISTORY = "flyway_schema_history";
    private static final String MAKE_HISTORY = """
            create table flyway_schema_history (installed_rank integer primary key, version text, description text, type text,
                script text, checksum integer, installed_by text, installed_on timestamp default now(), execution_time integer, success boolean)""";

    private final JsonNode tables;

    Fixture(String name) throws IOException {
        this(read(name));
    }

    Fixture(JsonNode tables) {
        this.tables = tables;
    }

    static JsonNode read(String name) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file(name)))) {
            return new ObjectMapper().readTree(in);
        }
    }

    static void write(String name, JsonNode content) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file(name)))) {
            new ObjectMapper().writeValue(out, content);
        }
    }

    /** Saves the rows of the agency "local". It takes the data folder of a platform that is running, and the fixture's name. */
    public static void main(String[] arguments) throws Exception {
        write(arguments[1], tablesOf(Path.of(arguments[0]), "agency = 'local'"));
    }

    /** The rows of a running platform that meet a condition, as of one moment. */
    static JsonNode tablesOf(Path data, String condition) throws Exception {
        Properties ports = new Properties();
        ports.load(new StringReader(Files.readString(data.resolve("run/ports.properties"))));
        ObjectNode tables = new ObjectMapper().createObjectNode();
        try (Connection connection = DriverManager.getConnection(
                "jdbc:postgresql://127.0.0.1:" + ports.getProperty("postgresql") + "/tailwater",
                "postgres",
                Files.readString(data.resolve("secrets/postgres.password")))) {
            connection.setAutoCommit(false);
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            ResultSet names = connection
                    .createStatement()
                    .executeQuery(
                            "select schemaname || '.' || tablename from pg_tables where schemaname in ('hydrology', 'demography', 'gateway') order by 1");
            while (names.next()) {
                String filter = names.getString(1).endsWith(HISTORY) ? "" : " where " + condition;
                // Its values are read back as text, so that no number loses a digit.
                ResultSet rows = connection
                        .createStatement()
                        .executeQuery("select coalesce(json_agg(t), '[]') from " + names.getString(1) + " t" + filter);
                rows.next();
                tables.put(names.getString(1), rows.getString(1));
            }
        }
        return tables;
    }

    /** Puts it in the place of a platform's database, and asserts that the services then serve and continue all of it. */
    void assertOpensOn(Platform platform, Path folder) throws Exception {
        platform.whileDown("hydrology-service demography-service gateway", () -> load(platform));
        platform.awaitReady();
        requeue(platform);
        User user = platform.user("local", "analyst");

        assertThat(user.get("/studies").json().get("items")).hasSameSizeAs(rows("demography.study"));
        assertThat(platform.query("select count(*) from hydrology.daily_discharge"))
                .containsExactly(
                        String.valueOf(rows("hydrology.daily_discharge").size()));
        assertThat(platform.newUser().get("/studies").json().get("items")).isEmpty();
        assertThat(rows("gateway.run_document")).isNotEmpty().allSatisfy(document -> {
            if (document.get("kind").asText().equals("RESULT")) {
                assertThat(user.get("/runs/" + document.get("run_id").asText() + "/result")
                                .body())
                        .isEqualTo(document.get("body").asText());
            }
        });
        assertThat(rows("gateway.run"))
                .filteredOn(run -> run.get("finished_at").isNull())
                .singleElement()
                .satisfies(run -> assertThat(releasedNumbers(user.result(user.awaitEnd(run))))
                        .isEqualTo(releasedNumbers(Launcher.runLocally(user.unzipInputs(run, folder)))));
        JsonNode simulated = rows("gateway.run")
                .valueStream()
                .filter(run -> run.get("study_name").asText().startsWith("Simulated catfish"))
                .findFirst()
                .orElseThrow();
        int runs = user.runsBeside(simulated).size();
        user.upload(Forms.days("2020-07-01", "2021-07-01", 150));
        assertThat(user.awaitRerun(simulated, runs + 1).at("/changes/years_added"))
                .hasToString("[2021]");
    }

    /**
     * A fixture has no Kafka, so the first release's jobs are put back as it wrote them. Those of a later version are left
     * for the gateway to miss and send again.
     */
    private void requeue(Platform platform) throws Exception {
        JsonNode run = rows("gateway.run")
                .valueStream()
                .filter(each -> each.get("finished_at").isNull())
                .findFirst()
                .orElseThrow();
        if (run.has("moved_at")) {
            return;
        }
        JsonNode plan = rows("gateway.run_document")
                .valueStream()
                .filter(each -> each.get("run_id").equals(run.get("id"))
                        && each.get("kind").asText().equals("PLAN"))
                .map(each -> Json.read(each.get("body").asText(), JsonNode.class))
                .findFirst()
                .orElseThrow();
        int perScenario = run.get("chunks").asInt() / plan.get("scenarios").size();
        int size = run.get("blocks_per_chunk").asInt();
        int lastBlock = (plan.get("replicates").asInt() - 1) / ProjectionPlan.BLOCK;
        try (Bus bus = new Bus(platform)) {
            for (int number = 0; number < run.get("chunks_released").asInt(); number++) {
                int chunk = number % perScenario;
                ObjectNode part = plan.deepCopy();
                part.putArray("scenarios").add(plan.get("scenarios").get(number / perScenario));
                Map<String, Object> job = Map.of(
                        "id",
                        Map.of("run", run.get("id"), "scenario", number / perScenario, "chunk", chunk),
                        "plan",
                        part,
                        "blocks",
                        new Span(chunk * size, Math.min((chunk + 1) * size - 1, lastBlock)));
                bus.send(
                        Topics.PROJECTION_JOBS,
                        Envelope.of("local", run.get("trace_id").asText(), job).toJson());
            }
        }
    }

    /** A run that was planned by the first release answers none of the questions that were added since. */
    private static List<JsonNode> releasedNumbers(JsonNode result) {
        return result.get("scenarios")
                .valueStream()
                .flatMap(scenario -> Stream.of("stochastic_lambda", "abundance", "extinction")
                        .map(scenario::path))
                .toList();
    }

    /** Puts the rows in the place of a platform's, whose storing services are down. */
    void load(Platform platform) throws Exception {
        try (Connection connection = platform.connect("postgres");
                Statement sql = connection.createStatement()) {
            // Foreign keys are not checked, so the tables can be filled in any order.
            sql.execute("set session_replication_role = replica");
            for (String schema : List.of("hydrology", "demography", "gateway")) {
                sql.execute("drop schema %1$s cascade; create schema authorization %1$s; set role %1$s; %2$s"
                        .formatted(schema, MAKE_HISTORY));
                for (JsonNode migration : rows(schema + "." + HISTORY)) {
                    if (migration.get("version").isTextual()) {
                        sql.execute(script(schema, migration.get("version").asText()));
                    }
                }
                sql.execute("reset role");
            }
            for (Map.Entry<String, JsonNode> table : tables.properties()) {
                try (PreparedStatement insert = connection.prepareStatement(
                        "insert into %1$s overriding system value select * from json_populate_recordset(null::%1$s, ?::json)"
                                .formatted(table.getKey()))) {
                    insert.setString(1, table.getValue().asText());
                    insert.execute();
                }
            }
            for (String schema : List.of("hydrology", "demography", "gateway")) {
                sql.execute("delete from " + schema + "." + HISTORY + " where version is null");
            }
            sql.execute("select setval(format('%I.%I', schemaname, sequencename), 1000000) from pg_sequences");
        }
    }

    JsonNode rows(String table) {
        return Json.read(tables.get(table).asText(), JsonNode.class);
    }

    /** Flyway compares each script with the checksum in the fixture, so one that was edited since fails the test. */
    private static String script(String schema, String version) throws IOException {
        for (String module : List.of("service-kit", schema.equals("gateway") ? schema : schema + "-service")) {
            try (Stream<Path> files =
                    Files.list(Launcher.HOME.resolve(module).resolve("src/main/resources/db/migration"))) {
                Optional<Path> found = files.filter(
                                file -> file.getFileName().toString().startsWith("V" + version + "__"))
                        .findFirst();
                if (found.isPresent()) {
                    return Files.readString(found.get());
                }
            }
        }
        throw new NoSuchFileException("migration " + version + " of " + schema);
    }

    private static Path file(String name) {
        return Launcher.HOME.resolve("system-tests/src/test/fixtures/" + name + ".json.gz");
    }
}
