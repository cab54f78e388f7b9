package io.tailwater.kit.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tailwater.InputException;
import io.tailwater.contracts.Envelope;
import io.tailwater.contracts.Topics;
import io.tailwater.kit.access.Origin;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;

/** Publishes messages by storing them in the caller's transaction, so that state and message commit together. */
@ApplicationScoped
public class Outbox {
    /** Room for Kafka's own framing and the headers of a dead letter. */
    private static final int MAX_BODY_BYTES = Topics.MAX_MESSAGE_BYTES - (64 << 10);

    /** Tells the relay that there is something to send. */
    record Stored() {}

    private final EntityManager entities;
    private final Event<Stored> stored;

    Outbox(EntityManager entities, Event<Stored> stored) {
        this.entities = entities;
        this.stored = stored;
    }

    /** Messages with the same key reach one consumer. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void publish(Origin origin, String topic, String key, Object payload) {
        OutboxMessage message = new OutboxMessage();
        message.agency = origin.agency();
        message.topic = topic;
        message.recordKey = key;
        message.body = Envelope.of(origin.agency(), origin.traceId(), payload).toJson();
        if (message.body.getBytes(UTF_8).length > MAX_BODY_BYTES) {
            throw new InputException("The fitted study is over the platform's limit of "
                    + (Topics.MAX_MESSAGE_BYTES >> 20) + " MB. Use fewer stages, metrics or terms.");
        }
        entities.persist(message);
        stored.fire(new Stored());
    }
}
