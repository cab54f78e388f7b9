package io.tailwater.service.projection;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import io.smallrye.reactive.messaging.kafka.Record;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import io.tailwater.contracts.ProjectionJob;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;

/**
 * Leaves the jobs that are too new for this worker to a newer one. Each is held for a pause while other jobs go on, then
 * put back on the topic as it came, and only then acknowledged. So it moves among the workers until one can compute it.
 */
@Startup
@Singleton
class NewerJobs {
    private static final Logger LOG = Logger.getLogger(NewerJobs.class);
    private static final long NANOS_BETWEEN_WARNINGS = TimeUnit.MINUTES.toNanos(1);

    /** Bounds the heap that held jobs take, and what is written again in each pause. */
    private static final int MOST_CHARACTERS_HELD = 16 << 20;

    private final Function<Record<String, String>, CompletionStage<Void>> send;
    private final Executor afterPause;
    private final Semaphore room = new Semaphore(MOST_CHARACTERS_HELD);
    private final Counter putBack;
    private final AtomicInteger held = new AtomicInteger();

    /** By the job's text. The gateway repeats the jobs of a stalled run, and copies that meet here go back as one. */
    private final Map<String, CompletableFuture<Void>> sendings = new ConcurrentHashMap<>();

    private long nextWarning = System.nanoTime();

    @Inject
    NewerJobs(
            @Channel("newer-jobs") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    Emitter<Record<String, String>> topic,
            @ConfigProperty(name = "tailwater.newer-jobs.pause", defaultValue = "5s") Duration pause,
            MeterRegistry meters) {
        this(
                record -> topic.send(record),
                CompletableFuture.delayedExecutor(pause.toMillis(), TimeUnit.MILLISECONDS),
                meters);
    }

    NewerJobs(Function<Record<String, String>, CompletionStage<Void>> send, Executor afterPause, MeterRegistry meters) {
        this.send = send;
        this.afterPause = afterPause;
        putBack = meters.counter("tailwater.newer.jobs.put.back");
        meters.gauge("tailwater.newer.jobs.held", held);
    }

    /** Returns at once, unless it must wait for earlier jobs to make room. */
    @SuppressWarnings("FutureReturnValueIgnored") // Its last stage logs any failure.
    synchronized void putBack(Message<String> message, int version) throws InterruptedException {
        warn(version);
        String job = message.getPayload();
        String key = (String) message.getMetadata(IncomingKafkaRecordMetadata.class)
                .orElseThrow()
                .getKey();
        int size = Math.min(job.length(), MOST_CHARACTERS_HELD);
        room.acquire(size);
        held.incrementAndGet();
        sendings.computeIfAbsent(job, text -> sendAfterPause(key, text))
                .thenCompose(sent -> message.ack())
                .whenComplete((done, failure) -> {
                    held.decrementAndGet();
                    room.release(size);
                    if (failure != null) {
                        LOG.warnf("Job %s was not put back, and keeps its place until a restart: %s", key, failure);
                    }
                });
    }

    private CompletableFuture<Void> sendAfterPause(String key, String job) {
        // It is forgotten first, or the job that comes back could be taken for a copy of itself, and lost.
        return CompletableFuture.runAsync(() -> sendings.remove(job), afterPause)
                .thenCompose(forgotten -> send.apply(Record.of(key, job)))
                .thenRun(putBack::increment);
    }

    private void warn(int version) {
        if (System.nanoTime() - nextWarning >= 0) {
            nextWarning = System.nanoTime() + NANOS_BETWEEN_WARNINGS;
            LOG.warnf(
                    "Leaving jobs of version %d for a newer worker. This one computes up to version %d: upgrade it.",
                    version, ProjectionJob.VERSION);
        }
    }
}
