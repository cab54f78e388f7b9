package io.tailwater.service.demography.study;

import io.tailwater.InputException;
import io.tailwater.Wording;
import io.tailwater.contracts.Headers;
import io.tailwater.contracts.ModelFitted;
import io.tailwater.kit.access.Origin;
import io.tailwater.kit.store.Locks;
import io.tailwater.kit.store.Sql;
import io.tailwater.report.Json;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** Makes one fit, and so one run, of all the requests that carry the same idempotency key. */
@ApplicationScoped
@Transactional
class Submissions {
    /** What an earlier request with the key asked for, and the message that it made. */
    record Earlier(String digest, String document) {}

    private static final String SELECT = """
            select s.digest, f.document from submission s join fit f on f.agency = s.agency and f.id = s.fit_id
            where s.agency = ?1 and s.key = ?2""";

    private final Sql sql;
    private final Locks locks;

    Submissions(Sql sql, Locks locks) {
        this.sql = sql;
        this.locks = locks;
    }

    /** The key commits with the fit, so a crash at any point leaves both or neither. */
    ModelFitted once(Origin origin, HttpHeaders request, Supplier<ModelFitted> fitting) {
        String key = request.getHeaderString(Headers.IDEMPOTENCY_KEY);
        if (key == null) {
            return fitting.get();
        }
        locks.take("submission", origin.agency(), key);
        return earlier(origin, request).orElseGet(() -> {
            ModelFitted fit = fitting.get();
            sql.update(
                    "insert into submission values (?1, ?2, ?3, ?4)",
                    origin.agency(),
                    key,
                    digest(request),
                    fit.run().id());
            return fit;
        });
    }

    Optional<ModelFitted> earlier(Origin origin, HttpHeaders request) {
        String key = Objects.toString(request.getHeaderString(Headers.IDEMPOTENCY_KEY), "");
        return sql.list(Earlier.class, SELECT, origin.agency(), key).stream()
                .findFirst()
                .map(earlier -> {
                    if (!earlier.digest.equals(digest(request))) {
                        throw new InputException("The " + Headers.IDEMPOTENCY_KEY + " " + Wording.quote(key)
                                + " was used for another request. Use a new key for each.");
                    }
                    return Json.read(earlier.document, ModelFitted.class);
                });
    }

    private static String digest(HttpHeaders request) {
        return Objects.toString(request.getHeaderString(Headers.REQUEST_DIGEST), "");
    }
}
