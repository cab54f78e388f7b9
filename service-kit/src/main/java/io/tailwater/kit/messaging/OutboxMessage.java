package io.tailwater.kit.messaging;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;

/** A message that is committed and waits to be sent. */
@Entity
class OutboxMessage {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String agency;
    String topic;
    String recordKey;
    String body;
}
