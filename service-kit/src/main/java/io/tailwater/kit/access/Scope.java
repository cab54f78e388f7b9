package io.tailwater.kit.access;

import io.quarkus.arc.Arc;
import io.tailwater.Wording;
import io.tailwater.contracts.Roles;
import jakarta.enterprise.context.RequestScoped;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Whose rows the database lets this thread see. In a request that is the caller's agency; with neither a caller nor a
 * scope, it is no one's. A connection takes its scope when it is borrowed, so a transaction must begin inside the scope.
 */
public final class Scope {
    /** What a connection is told. */
    record Rows(String agency, boolean everyAgency) {}

    /** The caller of the request at hand, once the token has been read. */
    @RequestScoped
    @io.quarkus.arc.Unremovable
    static class Known {
        private @Nullable Grant grant;

        void set(Grant verified) {
            grant = verified;
        }

        Optional<Grant> grant() {
            return Optional.ofNullable(grant);
        }
    }

    private static final ThreadLocal<Rows> CHOSEN = new ThreadLocal<>();

    private Scope() {}

    /** Does work that has no request behind it, such as a message's, for one agency. */
    public static void ofAgency(String agency, Runnable work) {
        if (!Roles.isAgencyName(agency)) {
            throw new IllegalArgumentException(Wording.quote(agency) + " is not the name of an agency");
        }
        within(new Rows(agency, false), () -> {
            work.run();
            return agency;
        });
    }

    /** Does work that spans agencies, such as finding what is due. */
    public static <T> T ofPlatform(Supplier<T> work) {
        return within(new Rows("", true), work);
    }

    /** The name of the request's caller; {@code platform} if there is none. */
    public static String actor() {
        return caller().map(Grant::actor).orElse("platform");
    }

    static Rows current() {
        Rows chosen = CHOSEN.get();
        return chosen != null ? chosen : new Rows(caller().map(Grant::agency).orElse(""), false);
    }

    private static Optional<Grant> caller() {
        return Arc.container().requestContext().isActive()
                ? Arc.container().instance(Known.class).get().grant()
                : Optional.empty();
    }

    private static <T> T within(Rows rows, Supplier<T> work) {
        Rows before = CHOSEN.get();
        CHOSEN.set(rows);
        try {
            return work.get();
        } finally {
            CHOSEN.set(before);
        }
    }
}
