package io.tailwater.gateway.run;

import io.smallrye.reactive.messaging.annotations.Blocking;
import io.tailwater.contracts.ChunkResult;
import io.tailwater.contracts.ModelFitted;
import io.tailwater.contracts.Topics;
import io.tailwater.kit.access.Origin;
import io.tailwater.kit.messaging.Inbox;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Hears of fits and of finished chunks. */
@ApplicationScoped
class RunMessages {
    private final Inbox inbox;
    private final Dispatcher dispatcher;

    RunMessages(Inbox inbox, Dispatcher dispatcher) {
        this.inbox = inbox;
        this.dispatcher = dispatcher;
    }

    @Incoming(Topics.MODEL_FITTED)
    @Blocking
    CompletionStage<Void> onFit(Message<String> message) {
        return inbox.receive(message, ModelFitted.class, fit -> dispatcher.start(Origin.of(fit), fit.payload()));
    }

    @Incoming(Topics.PROJECTION_RESULTS)
    @Blocking
    CompletionStage<Void> onChunk(Message<String> message) {
        return inbox.receive(message, ChunkResult.class, chunk -> dispatcher.accept(Origin.of(chunk), chunk.payload()));
    }
}
