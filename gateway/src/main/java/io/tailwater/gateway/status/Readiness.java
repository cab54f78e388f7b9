package io.tailwater.gateway.status;

import io.smallrye.common.annotation.Identifier;
import io.tailwater.Product;
import io.tailwater.contracts.PlatformStatus;
import io.tailwater.contracts.Topics;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import javax.sql.DataSource;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.DescribeConsumerGroupsOptions;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Finds out whether a run can be served. Anyone may ask, so an answer is reused for a moment. */
@ApplicationScoped
class Readiness {
    private static final Duration PATIENCE = Duration.ofSeconds(3);
    private static final Duration FRESH = Duration.ofMillis(500);

    private final DataSource database;
    private final Map<String, URI> services = new LinkedHashMap<>();
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(PATIENCE)
            .build();
    private final Admin kafka;
    private @Nullable PlatformStatus last;
    private long lastNanos;

    Readiness(
            DataSource database,
            @ConfigProperty(name = "tailwater.hydrology-url") URI hydrology,
            @ConfigProperty(name = "tailwater.demography-url") URI demography,
            @Identifier("default-kafka-broker") Map<String, Object> kafkaSettings) {
        this.database = database;
        services.put("hydrology-service", hydrology);
        services.put("demography-service", demography);
        Map<String, Object> settings = new HashMap<>(kafkaSettings);
        settings.keySet().retainAll(AdminClientConfig.configNames());
        kafka = Admin.create(settings);
    }

    @PreDestroy
    void close() {
        kafka.close(Duration.ZERO);
    }

    synchronized PlatformStatus status() {
        if (last == null || System.nanoTime() - lastNanos > FRESH.toNanos()) {
            last = probe();
            lastNanos = System.nanoTime();
        }
        return last;
    }

    Optional<Integer> countWorkers() {
        return attempt(this::workers);
    }

    private PlatformStatus probe() {
        List<String> waitingFor = new ArrayList<>();
        if (!attempt(this::databaseAnswers).orElse(false)) {
            waitingFor.add("postgresql");
        }
        services.forEach((name, address) -> {
            if (!attempt(() -> serviceIsReady(address)).orElse(false)) {
                waitingFor.add(name);
            }
        });
        Optional<Integer> workers = countWorkers();
        if (workers.orElse(0) == 0) {
            waitingFor.add(workers.isPresent() ? "projection-service" : "kafka");
        }
        return new PlatformStatus(waitingFor.isEmpty(), Product.version(), workers.orElse(0), waitingFor);
    }

    private boolean databaseAnswers() throws SQLException {
        try (Connection connection = database.getConnection()) {
            return connection.isValid((int) PATIENCE.toSeconds());
        }
    }

    private boolean serviceIsReady(URI address) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(address.resolve("/q/health/ready"))
                .timeout(PATIENCE)
                .build();
        return http.send(request, HttpResponse.BodyHandlers.discarding()).statusCode() == 200;
    }

    /** The gateway cannot call workers, but Kafka knows who is in their group. */
    private int workers() throws InterruptedException, ExecutionException {
        try {
            DescribeConsumerGroupsOptions options =
                    new DescribeConsumerGroupsOptions().timeoutMs((int) PATIENCE.toMillis());
            return kafka.describeConsumerGroups(List.of(Topics.WORKER_GROUP), options).all().get().values().stream()
                    .mapToInt(group -> group.members().size())
                    .sum();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof GroupIdNotFoundException) {
                return 0;
            }
            throw e;
        }
    }

    private static <T> Optional<T> attempt(Callable<T> probe) {
        try {
            return Optional.of(probe.call());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (Exception unreachable) {
            return Optional.empty();
        }
    }
}
