package io.tailwater.kit.messaging;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import io.tailwater.kit.access.Scope;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.Metadata;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;

/**
 * Moves stored messages to Kafka: at once after a commit, and every second for those left by a crash or an outage. A
 * message is deleted only after Kafka has it, so it may be sent twice but is never lost.
 */
@ApplicationScoped
class OutboxRelay {
    private static final Logger LOG = Logger.getLogger(OutboxRelay.class);
    private static final int BATCH = 8;

    private final EntityManager entities;
    private final Emitter<String> kafka;
    private final MeterRegistry meters;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "outbox-relay"));
    private final AtomicBoolean woken = new AtomicBoolean();
    private boolean failing;

    OutboxRelay(
            EntityManager entities,
            @Channel("outbox") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) Emitter<String> kafka,
            MeterRegistry meters) {
        this.entities = entities;
        this.kafka = kafka;
        this.meters = meters;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // drain() reports its own failures
    void start(@Observes StartupEvent event) {
        thread.scheduleWithFixedDelay(this::drain, 1, 1, TimeUnit.SECONDS);
    }

    void stop(@Observes ShutdownEvent event) {
        thread.shutdownNow();
    }

    void wake(@Observes(during = TransactionPhase.AFTER_SUCCESS) Outbox.Stored stored) {
        if (!thread.isShutdown() && !woken.getAndSet(true)) {
            thread.execute(this::drain);
        }
    }

    private void drain() {
        woken.set(false);
        try {
            int sent = BATCH;
            while (sent == BATCH) {
                sent = Scope.ofPlatform(() -> QuarkusTransaction.requiringNew().call(this::sendBatch));
            }
            failing = false;
        } catch (RuntimeException e) {
            if (!failing && !thread.isShutdown()) {
                LOG.warn("Messages wait in the outbox, and will be sent when the database and Kafka answer", e);
            }
            failing = true;
        }
    }

    private int sendBatch() throws InterruptedException, ExecutionException {
        List<?> rows = entities.createNativeQuery(
                        "select * from outbox_message order by id limit " + BATCH + " for update skip locked",
                        OutboxMessage.class)
                .getResultList();
        List<OutboxMessage> batch = rows.stream().map(OutboxMessage.class::cast).toList();
        CompletableFuture.allOf(batch.stream().map(this::send).toArray(CompletableFuture[]::new))
                .get();
        for (OutboxMessage message : batch) {
            entities.remove(message);
            meters.counter("tailwater.messages.sent", "topic", message.topic).increment();
        }
        return batch.size();
    }

    private CompletableFuture<Void> send(OutboxMessage message) {
        CompletableFuture<Void> written = new CompletableFuture<>();
        Metadata address = Metadata.of(OutgoingKafkaRecordMetadata.<String>builder()
                .withTopic(message.topic)
                .withKey(message.recordKey)
                .build());
        kafka.send(Message.of(
                message.body,
                address,
                () -> CompletableFuture.runAsync(() -> written.complete(null), Runnable::run),
                failure -> CompletableFuture.runAsync(() -> written.completeExceptionally(failure), Runnable::run)));
        return written;
    }
}
