package io.tailwater.kit.messaging;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.tailwater.contracts.Envelope;
import io.tailwater.kit.access.Origin;
import io.tailwater.kit.access.Scope;
import io.tailwater.kit.web.Outage;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;

/**
 * Hands a message to its handler, and acknowledges it only after the handler's commit. An outage is waited out. A
 * message that cannot be read, or that keeps failing, goes to the dead-letter topic so that the rest can go on. Handlers
 * must be idempotent, since any message can arrive twice.
 */
@ApplicationScoped
public class Inbox {
    private static final Logger LOG = Logger.getLogger(Inbox.class);
    private static final int TRIES = 3;
    private static final long PAUSE_MILLIS = 1_000;

    private final MeterRegistry meters;
    private final CountDownLatch stopping = new CountDownLatch(1);

    Inbox(MeterRegistry meters) {
        this.meters = meters;
    }

    void stop(@Observes ShutdownEvent event) {
        stopping.countDown();
    }

    /** Call this from a blocking consumer, and return what it returns. */
    public <T> CompletionStage<Void> receive(Message<String> message, Class<T> type, Consumer<Envelope<T>> handler) {
        Envelope<T> envelope;
        try {
            envelope = Envelope.read(message.getPayload(), type);
        } catch (IllegalArgumentException unreadable) {
            return reject(message, type, unreadable);
        }
        MDC.put(Origin.LOG_KEY, envelope.traceId());
        int failures = 0;
        do {
            try {
                Scope.ofAgency(envelope.agency(), () -> handler.accept(envelope));
                return message.ack();
            } catch (RuntimeException e) {
                if (Outage.explains(e)) {
                    LOG.warnf("A %s message waits for a part that is down: %s", type.getSimpleName(), e);
                } else if (++failures == TRIES) {
                    return reject(message, type, e);
                }
            }
        } while (pauseUnlessStopping());
        // Neither acknowledged nor rejected, so it is delivered again after the restart.
        return CompletableFuture.completedFuture(null);
    }

    private CompletionStage<Void> reject(Message<String> message, Class<?> type, RuntimeException cause) {
        LOG.errorf(cause, "A %s message goes to the dead-letter topic", type.getSimpleName());
        meters.counter("tailwater.messages.dead", "type", type.getSimpleName()).increment();
        return message.nack(cause);
    }

    private boolean pauseUnlessStopping() {
        try {
            return !stopping.await(PAUSE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
