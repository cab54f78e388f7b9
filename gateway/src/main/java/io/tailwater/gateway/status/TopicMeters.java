package io.tailwater.gateway.status;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import io.tailwater.contracts.Topics;
import io.tailwater.kit.metrics.Sampler;
import io.tailwater.kit.store.Chore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/** Each topic's lag and dead letters, as Kafka tells them. A consumer's own count would vanish with the consumer. */
@ApplicationScoped
class TopicMeters {
    private static final Map<String, String> CONSUMERS = Map.of(
            Topics.GAUGE_UPDATED, "demography-service",
            Topics.MODEL_FITTED, "gateway",
            Topics.PROJECTION_JOBS, Topics.WORKER_GROUP,
            Topics.PROJECTION_RESULTS, "gateway");

    private final Admin kafka;
    private final Map<String, Double> lags = new ConcurrentHashMap<>();
    private final Map<String, Double> deadLetters = new ConcurrentHashMap<>();
    private final Chore chore = new Chore("topic metrics", this::sample);

    TopicMeters(@Identifier("default-kafka-broker") Map<String, Object> kafkaSettings) {
        Map<String, Object> settings = new HashMap<>(kafkaSettings);
        settings.keySet().retainAll(AdminClientConfig.configNames());
        kafka = Admin.create(settings);
    }

    void start(@Observes StartupEvent event, MeterRegistry meters) {
        for (String topic : Topics.ALL) {
            Gauge.builder("tailwater.topic.lag", () -> lags.getOrDefault(topic, Double.NaN))
                    .tag("topic", topic)
                    .register(meters);
            Gauge.builder("tailwater.dead.letters", () -> deadLetters.getOrDefault(topic, Double.NaN))
                    .tag("topic", topic)
                    .register(meters);
        }
        chore.start(Sampler.PAUSE);
    }

    void stop(@Observes ShutdownEvent event) {
        chore.stop();
        kafka.close(Duration.ZERO);
    }

    private void sample() {
        try {
            for (Map.Entry<String, String> consumer : CONSUMERS.entrySet()) {
                String topic = consumer.getKey();
                lags.put(topic, lag(topic, consumer.getValue()));
                deadLetters.put(topic, sum(offsets(partitions(Topics.deadLetters(topic)), OffsetSpec.latest())));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            lags.clear();
            throw new IllegalStateException("Kafka does not tell its offsets", e);
        }
    }

    /** A group starts at the earliest message of a partition for which it has committed nothing. */
    private double lag(String topic, String group) throws InterruptedException, ExecutionException {
        List<TopicPartition> partitions = partitions(topic);
        Map<TopicPartition, OffsetAndMetadata> committed = kafka.listConsumerGroupOffsets(group)
                .partitionsToOffsetAndMetadata()
                .get();
        Map<TopicPartition, Long> next = offsets(partitions, OffsetSpec.earliest());
        next.replaceAll((partition, first) -> {
            OffsetAndMetadata done = committed.get(partition);
            return done == null ? first : Math.max(first, done.offset());
        });
        return sum(offsets(partitions, OffsetSpec.latest())) - sum(next);
    }

    private List<TopicPartition> partitions(String topic) throws InterruptedException, ExecutionException {
        return kafka.describeTopics(List.of(topic)).allTopicNames().get().values().stream()
                .flatMap(description -> description.partitions().stream())
                .map(partition -> new TopicPartition(topic, partition.partition()))
                .toList();
    }

    private Map<TopicPartition, Long> offsets(List<TopicPartition> partitions, OffsetSpec which)
            throws InterruptedException, ExecutionException {
        Map<TopicPartition, OffsetSpec> asked = new HashMap<>();
        partitions.forEach(partition -> asked.put(partition, which));
        Map<TopicPartition, Long> offsets = new HashMap<>();
        kafka.listOffsets(asked).all().get().forEach((partition, found) -> offsets.put(partition, found.offset()));
        return offsets;
    }

    private static double sum(Map<TopicPartition, Long> offsets) {
        return (double) offsets.values().stream().mapToLong(Long::longValue).sum();
    }
}
