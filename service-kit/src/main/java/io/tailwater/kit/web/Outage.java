package io.tailwater.kit.web;

import jakarta.ws.rs.ProcessingException;
import java.sql.SQLException;
import java.util.regex.Pattern;

/** Tells a part that is down, and may come back, from work that will always fail. */
public final class Outage {
    /** PostgreSQL's classes for a lost connection, a rolled-back conflict, spent resources and a shutdown. */
    private static final Pattern PASSING_SQL_STATE = Pattern.compile("(08|40|53|57P).*");

    private Outage() {}

    public static boolean explains(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            // The connection pool gives no state when it times out.
            boolean database = cause instanceof SQLException sql
                    && (sql.getSQLState() == null
                            || PASSING_SQL_STATE.matcher(sql.getSQLState()).matches());
            boolean service = cause instanceof ProcessingException
                    || (cause instanceof ProblemException problem && problem.status() == 503);
            if (database || service) {
                return true;
            }
        }
        return false;
    }
}
