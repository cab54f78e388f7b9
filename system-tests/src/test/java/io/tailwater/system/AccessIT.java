package io.tailwater.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailwater.contracts.Headers;
import java.sql.Connection;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SharedPlatform.class)
class AccessIT {
    @Test
    void theOpenApiDocumentDescribesWhatIsServed(Platform platform) throws Exception {
        JsonNode document =
                new User(platform, "", "").get("/openapi?format=json").json();
        assertThat(document.at("/components/schemas/GaugeId/type").asText()).isEqualTo("string");
        assertThat(document.at("/components/schemas/PopulationMatrix/type").asText())
                .isEqualTo("array");
        assertThat(document.get("paths")
                        .get("/api/v1/studies")
                        .at("/post/responses")
                        .has("202"))
                .isTrue();
    }

    @Test
    void theDataServicesCheckTokensThemselves(Platform platform) throws Exception {
        String gauges = "http://" + platform.addressOf("hydrology-service") + "/gauges";
        new User(platform, "", "").get(gauges).problem(401);
        new User(platform, "", "")
                .get("http://" + platform.addressOf("demography-service") + "/studies")
                .problem(401);
        User stranger = platform.newUser();
        assertThat(User.send(stranger.request(gauges).header(Headers.AGENCY, "local"))
                        .json()
                        .get("items"))
                .isEmpty();
    }

    @Test
    void everyStoredRowMustHaveAnAgency(Platform platform) throws Exception {
        assertThat(
                        platform.query(
                                "select table_schema || '.' || table_name from information_schema.columns where column_name = 'agency' and is_nullable = 'NO'"))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(platform.tables());
    }

    @ParameterizedTest
    @ValueSource(strings = {"hydrology", "demography", "gateway"})
    void theDatabaseKeepsAgenciesApartByItself(String schema, Platform platform) throws Exception {
        String role = schema + "_app";
        assertThat(platform.query("select distinct usename from pg_stat_activity where usename like ?", schema + "%"))
                .contains(role);
        assertThat(platform.query(
                        "select tablename from pg_tables where schemaname = ? and (not rowsecurity or tableowner = ?)",
                        schema,
                        role))
                .isSubsetOf("flyway_schema_history", "usgs_gauge", "usgs_day");
        try (Connection connection = platform.connect(role);
                Statement sql = connection.createStatement()) {
            for (String table : platform.tables()) {
                if (table.startsWith(schema) && !table.contains("usgs")) {
                    assertThat(sql.executeQuery("select 1 from " + table).next())
                            .as(table)
                            .isFalse();
                }
            }
            sql.execute("set tailwater.agency = 'own'");
            sql.execute(
                    "insert into audit_entry (agency, actor, action, subject, trace_id, created_at) values ('own', '', '', '', '', now())");
            assertThat(sql.executeQuery("select 1 from audit_entry").next()).isTrue();
            assertThat(sql.executeQuery("select 1 from audit_entry where agency <> 'own'")
                            .next())
                    .isFalse();
            assertThatThrownBy(
                            () -> sql.execute(
                                    "insert into outbox_message (agency, topic, record_key, body) values ('other', '', '', '')"))
                    .hasMessageContaining("row-level security");
            assertThatThrownBy(() -> sql.execute("delete from audit_entry")).hasMessageContaining("permission denied");
        }
    }

    @Test
    void postgresIsDurableNeedsPasswordsAndKeepsServicesApart(Platform platform) throws Exception {
        assertThat(
                        platform.query(
                                "select current_setting(unnest(array['fsync', 'synchronous_commit', 'full_page_writes', 'listen_addresses']))"))
                .containsExactly("on", "on", "on", "127.0.0.1");
        assertThatThrownBy(() -> platform.connect("postgres", "postgres"))
                .hasMessageContaining("password authentication failed");
        try (Connection gateway = platform.connect("gateway")) {
            assertThatThrownBy(() -> gateway.createStatement().execute("select * from hydrology.gauge"))
                    .hasMessageContaining("permission denied");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hydrology-service", "demography-service", "projection-service-1", "gateway-management"})
    void healthAndMetricsAreServedButNotOnThePublicPort(String part, Platform platform) throws Exception {
        User nobody = new User(platform, "", "");
        assertThat(nobody.get("http://" + platform.addressOf(part) + "/q/health")
                        .json()
                        .get("status")
                        .asText())
                .isEqualTo("UP");
        assertThat(nobody.get("http://" + platform.addressOf(part) + "/q/metrics")
                        .body())
                .contains("tailwater_");
        assertThat(nobody.get(platform.address() + "/q/metrics").status()).isEqualTo(404);
    }
}
