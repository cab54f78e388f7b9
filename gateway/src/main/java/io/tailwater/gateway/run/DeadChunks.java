package io.tailwater.gateway.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import io.tailwater.Wording;
import io.tailwater.kit.access.Scope;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.common.header.Header;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Fails the run of a job or an answer that went to a dead-letter topic, since it could never finish. */
@ApplicationScoped
class DeadChunks {
    /** The key of a job or an answer, which tells its run even if its body cannot be read. */
    private static final Pattern KEY =
            Pattern.compile("(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})(?:/\\d+)?");

    private static final int LONGEST_REASON = 300;

    private final RunClock clock;
    private final Dispatcher dispatcher;

    DeadChunks(RunClock clock, Dispatcher dispatcher) {
        this.clock = clock;
        this.dispatcher = dispatcher;
    }

    /** A letter that is missed in an outage comes again, when its stalled chunk is repeated. */
    @Incoming("dead-chunks")
    @Blocking
    CompletionStage<Void> onLetter(Message<String> message) {
        IncomingKafkaRecordMetadata<?, ?> letter =
                message.getMetadata(IncomingKafkaRecordMetadata.class).orElseThrow();
        Matcher key = KEY.matcher(String.valueOf(letter.getKey()));
        try {
            if (key.matches()) {
                for (RunClock.Found run : clock.unfinished("id = ?1", UUID.fromString(key.group(1)))) {
                    Scope.ofAgency(run.agency(), () -> dispatcher.fail(run.origin(), run.id(), failure(letter)));
                }
            }
            return message.ack();
        } catch (RuntimeException e) {
            return message.nack(e);
        }
    }

    private static String failure(IncomingKafkaRecordMetadata<?, ?> letter) {
        Header header = letter.getHeaders().lastHeader("dead-letter-reason");
        String reason = header == null ? "no reason was given" : Wording.printable(new String(header.value(), UTF_8));
        return "A chunk could not be computed, and is in " + letter.getTopic() + ": "
                + reason.substring(0, Math.min(reason.length(), LONGEST_REASON));
    }
}
