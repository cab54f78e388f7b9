package io.tailwater.kit.web;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.RouteConstants;
import io.tailwater.Limit;
import io.tailwater.contracts.Problem;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Refuses a body that declares itself too large just ahead of Quarkus, whose own refusal does not say why. */
@ApplicationScoped
class BodyLimit {
    /** Two files and a study, in Base64. */
    private static final int FILES_IN_A_BODY = 3;

    private final long limit;

    BodyLimit(@ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize limit) {
        this.limit = Math.min(limit.asLongValue(), FILES_IN_A_BODY * (Limit.UPLOAD_MB.value() << 20));
    }

    void install(@Observes Router router) {
        router.route().order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT - 1).handler(this::check);
    }

    private void check(RoutingContext request) {
        String length = request.request().getHeader("Content-Length");
        if (length == null || !length.matches("\\d{1,18}") || Long.parseLong(length) <= limit) {
            request.next();
            return;
        }
        request.response()
                .setStatusCode(413)
                .putHeader("Content-Type", Problem.MEDIA_TYPE)
                .putHeader("Connection", "close")
                .end(ProblemReplies.body(
                        413, "The request is too large. A file may be at most " + Limit.UPLOAD_MB.value() + " MB."))
                .onComplete(sent -> request.request().connection().close());
    }
}
