package io.tailwater.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The three storing services with the settings of a hosted installation, against real Keycloak and the realm that Compose uses. */
@ExtendWith(SharedPlatform.class)
class KeycloakDrill {
    private static final String PASSWORD = UUID.randomUUID().toString();
    private static final String CLIENT_SECRET = UUID.randomUUID().toString();

    private int keycloakPort;

    /** Browsers know Keycloak by another name than the services do, as in a cluster. */
    private String realm(String host) {
        return "http://" + host + ":" + keycloakPort + "/realms/tailwater";
    }

    @Test
    void pagesSignInByTheCodeFlowAndTheApiTakesBearerTokens(Platform platform) throws Exception {
        keycloakPort = Platform.freePort();
        int gatewayPort = Platform.freePort();
        Process keycloak = startKeycloak(platform, gatewayPort);
        try {
            Platform.eventually()
                    .atMost(Duration.ofMinutes(10))
                    .ignoreExceptions()
                    .until(() ->
                            new User(platform, "", "").get(realm("127.0.0.1")).status() == 200);
            try (Replica hydrology = hosted(platform, "hydrology-service", Map.of());
                    Replica demography = hosted(
                            platform, "demography-service", Map.of("TAILWATER_HYDROLOGY_URL", hydrology.address()));
                    Replica gateway = hosted(
                            platform,
                            "gateway",
                            Map.of(
                                    "QUARKUS_HTTP_PORT", String.valueOf(gatewayPort),
                                    "QUARKUS_OIDC_CLIENT_ID", "tailwater",
                                    "QUARKUS_OIDC_CREDENTIALS_SECRET", CLIENT_SECRET,
                                    "TAILWATER_HYDROLOGY_URL", hydrology.address(),
                                    "TAILWATER_DEMOGRAPHY_URL", demography.address()))) {
                for (Replica replica : List.of(hydrology, demography, gateway)) {
                    replica.awaitReady();
                }
                useTheApi(platform, gateway);
                useThePages(gateway);
            }
        } finally {
            keycloak.descendants().forEach(ProcessHandle::destroyForcibly);
            keycloak.destroyForcibly().waitFor();
        }
    }

    private void useTheApi(Platform platform, Replica gateway) throws Exception {
        String studies = gateway.api("/studies");
        String study = studies + "/"
                + signIn(platform, "analyst")
                        .post(studies, Forms.simulated())
                        .json()
                        .get("study_id")
                        .asText();

        assertThat(signIn(platform, "viewer").get(study).status()).isEqualTo(200);
        signIn(platform, "viewer").call("POST", study + "/runs").problem(403);
        signIn(platform, "power-analyst").get(study).problem(404);
        new User(platform, "", "").get(study).problem(401);
        platform.newUser().get(study).problem(401);
        String key = signIn(platform, "admin")
                .call("POST", gateway.api("/keys?name=a"))
                .json()
                .get("token")
                .asText();
        assertThat(new User(platform, "", key).get(study).status()).isEqualTo(200);
    }

    private void useThePages(Replica gateway) {
        try (Visit visit = new Visit(gateway.address() + "/sign-in", "http://localhost:" + keycloakPort)) {
            visit.look("sign-in-provider");
            visit.follow("Sign in");
            visit.page.locator("#username").fill("admin");
            visit.page.locator("#password").fill(PASSWORD);
            visit.page.locator("#kc-login").click();
            visit.awaitText("Simulated catfish in a simulated river");
            assertThat(visit.page.locator(".agency").innerText()).isEqualTo("Sample Fisheries Agency");
            visit.follow("Admin");
            visit.fill("With the agency", "Sample Power Company");
            visit.press("Share");
            visit.awaitText("Stop sharing");
            visit.follow("Audit log");
            assertThat(visit.awaitText("study.share")).contains("admin", "analyst");
            assertThat(visit.page.request().get(gateway.api("/studies")).status())
                    .isEqualTo(401);
            assertThat(visit.page.request().get(gateway.address() + "/").status())
                    .isEqualTo(200);

            visit.press("Sign out");
            visit.awaitText("organization's account");
            assertThat(visit.page.request().get(gateway.address() + "/").status())
                    .isEqualTo(401);
            visit.follow("Sign in");
            visit.page.locator("#password").waitFor();
        }
    }

    private User signIn(Platform platform, String name) throws Exception {
        User.Reply reply = User.send(HttpRequest.newBuilder(
                        URI.create(realm("127.0.0.1") + "/protocol/openid-connect/token"))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(
                        "grant_type=password&client_id=tailwater-cli&username=" + name + "&password=" + PASSWORD)));
        return new User(platform, "", reply.json().get("access_token").asText());
    }

    private Replica hosted(Platform platform, String module, Map<String, String> own) throws Exception {
        Map<String, String> settings = new HashMap<>(own);
        settings.putAll(Map.of(
                "QUARKUS_OIDC_PUBLIC_KEY",
                "",
                "QUARKUS_OIDC_AUTH_SERVER_URL",
                realm("127.0.0.1"),
                "QUARKUS_OIDC_TOKEN_ISSUER",
                realm("localhost"),
                "QUARKUS_OIDC_TOKEN_AUDIENCE",
                "tailwater"));
        return new Replica(platform, module, settings);
    }

    private Process startKeycloak(Platform platform, int gatewayPort) throws IOException {
        Path home = Prerequisite.required(
                Optional.ofNullable(System.getenv("KEYCLOAK_HOME")).map(Path::of), "Keycloak, in KEYCLOAK_HOME");
        Files.copy(
                Launcher.HOME.resolve("compose/tailwater-realm.json"),
                Files.createDirectories(home.resolve("data/import")).resolve("tailwater-realm.json"),
                StandardCopyOption.REPLACE_EXISTING);
        ProcessBuilder builder = new ProcessBuilder(
                        home.resolve("bin/kc.sh").toString(),
                        "start-dev",
                        "--import-realm",
                        "--db=dev-mem",
                        "--http-host=127.0.0.1",
                        "--http-port=" + keycloakPort,
                        "--hostname=http://localhost:" + keycloakPort,
                        "--hostname-backchannel-dynamic=true")
                .redirectErrorStream(true)
                .redirectOutput(platform.data.resolve("logs/keycloak.log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "JAVA_OPTS_APPEND",
                        "-XX:TieredStopAtLevel=1",
                        "PUBLIC_URL",
                        "http://127.0.0.1:" + gatewayPort,
                        "OIDC_CLIENT_SECRET",
                        CLIENT_SECRET,
                        "SAMPLE_USER_PASSWORD",
                        PASSWORD));
        return builder.start();
    }
}
