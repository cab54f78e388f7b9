package io.tailwater.kit.access;

import io.agroal.api.AgroalPoolInterceptor;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;

/** Tells each borrowed connection its {@link Scope}, for the tables' policies. Every loan overwrites that of the last. */
@ApplicationScoped
class RowSecurity implements AgroalPoolInterceptor {
    private static final String SET =
            "select set_config('tailwater.agency', ?, false), set_config('tailwater.every_agency', ?, false)";

    @Override
    public void onConnectionAcquire(Connection connection) {
        Scope.Rows rows = Scope.current();
        try (PreparedStatement set = connection.prepareStatement(SET)) {
            set.setString(1, rows.agency());
            set.setString(2, String.valueOf(rows.everyAgency()));
            set.execute();
        } catch (SQLException e) {
            throw new IllegalStateException("A connection could not be given its agency", e);
        }
    }
}
