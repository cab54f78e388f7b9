package io.tailwater.service.demography.study;

import io.smallrye.reactive.messaging.annotations.Blocking;
import io.tailwater.contracts.Envelope;
import io.tailwater.contracts.GaugeUpdated;
import io.tailwater.contracts.Topics;
import io.tailwater.kit.access.Origin;
import io.tailwater.kit.messaging.Inbox;
import io.tailwater.kit.web.Outage;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Refits the studies of a gauge that has new or changed days. */
@ApplicationScoped
class GaugeUpdates {
    private final Inbox inbox;
    private final Fitting fitting;

    GaugeUpdates(Inbox inbox, Fitting fitting) {
        this.inbox = inbox;
        this.fitting = fitting;
    }

    @Incoming(Topics.GAUGE_UPDATED)
    @Blocking
    CompletionStage<Void> onUpdate(Message<String> message) {
        return inbox.receive(message, GaugeUpdated.class, this::refitAll);
    }

    /** One study's failure does not keep the others from their refit. */
    private void refitAll(Envelope<GaugeUpdated> update) {
        Origin origin = Origin.of(update);
        RuntimeException failure = null;
        for (UUID study : fitting.studiesOf(origin, update.payload().gauge())) {
            try {
                fitting.refitIfFlowsChanged(origin, study);
            } catch (RuntimeException e) {
                if (Outage.explains(e)) {
                    throw e;
                }
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }
}
