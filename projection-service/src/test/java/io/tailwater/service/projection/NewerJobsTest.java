package io.tailwater.service.projection;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.junit.jupiter.api.Test;

/** The order of pause, send and acknowledgment. The test ends each pause itself. JobVersionsIT has the real Kafka. */
class NewerJobsTest {
    private final List<Runnable> pauses = new ArrayList<>();
    private final List<String> sent = new ArrayList<>();
    private final List<String> acknowledged = new ArrayList<>();
    private final CompletableFuture<Void> onKafka = new CompletableFuture<>();
    private final NewerJobs jobs = new NewerJobs(
            record -> {
                sent.add(record.key() + " " + record.value());
                return onKafka;
            },
            pauses::add,
            new SimpleMeterRegistry());

    private void meet(String job) throws InterruptedException {
        jobs.putBack(
                Message.of(job)
                        .addMetadata(new IncomingKafkaRecordMetadata<>(
                                new ConsumerRecord<>("jobs", 0, 0, "key", job), "jobs"))
                        .withAck(() -> {
                            acknowledged.add(job);
                            return CompletableFuture.completedFuture(null);
                        }),
                2);
    }

    private void endPauses() {
        pauses.forEach(Runnable::run);
        pauses.clear();
    }

    @Test
    void aJobIsSentOnlyAfterItsPauseAndAcknowledgedOnlyOnceItIsBack() throws Exception {
        meet("a");
        assertThat(sent).isEmpty();

        endPauses();
        assertThat(sent).containsExactly("key a");
        assertThat(acknowledged).isEmpty();

        onKafka.complete(null);
        assertThat(acknowledged).containsExactly("a");
    }

    @Test
    void aJobThatCouldNotBePutBackKeepsItsPlace() throws Exception {
        meet("a");
        endPauses();
        onKafka.completeExceptionally(new IllegalStateException("closed"));

        assertThat(acknowledged).isEmpty();
    }

    @Test
    void copiesThatMeetInOnePauseGoBackAsOne() throws Exception {
        meet("a");
        meet("b");
        meet("a");
        endPauses();
        onKafka.complete(null);

        assertThat(sent).containsExactly("key a", "key b");
        assertThat(acknowledged).containsExactlyInAnyOrder("a", "a", "b");
    }

    @Test
    void aJobThatReturnsBeforeItsSendIsConfirmedIsSentAgain() throws Exception {
        meet("a");
        endPauses();
        meet("a");
        endPauses();

        assertThat(sent).containsExactly("key a", "key a");
    }
}
