package io.tailwater.service.hydrology.gauge;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hibernate.Session;

/** The days of every revision. A record is tens of thousands of rows, so they move in bulk and not as entities. */
@ApplicationScoped
class DailyValues {
    private static final String SELECT = """
            select distinct on (day) day, m3s from daily_discharge
            where agency = ? and gauge_id = ? and revision <= ?
            order by day desc, revision desc""";
    private static final String INSERT = """
            insert into daily_discharge (agency, gauge_id, revision, day, m3s)
            select ?, ?, ?, date '1970-01-01' + epoch_day, m3s from unnest(?, ?) as days (epoch_day, m3s)""";

    private final Session session;

    DailyValues(Session session) {
        this.session = session;
    }

    /** The gauge's values in m3/s as they stood at a revision. */
    NavigableMap<LocalDate, Double> asOf(Gauge gauge, int revision) {
        return session.doReturningWork(connection -> {
            NavigableMap<LocalDate, Double> values = new TreeMap<>();
            try (PreparedStatement select = prepare(connection, SELECT, gauge, revision);
                    ResultSet rows = select.executeQuery()) {
                while (rows.next()) {
                    values.put(rows.getObject(1, LocalDate.class), rows.getDouble(2));
                }
            }
            return values;
        });
    }

    /** Stores days as part of the gauge's latest revision. */
    void add(Gauge gauge, SortedMap<LocalDate, Double> days) {
        session.flush();
        session.doWork(connection -> {
            try (PreparedStatement insert = prepare(connection, INSERT, gauge, gauge.revision)) {
                insert.setObject(
                        4,
                        days.keySet().stream()
                                .mapToInt(day -> (int) day.toEpochDay())
                                .toArray());
                insert.setObject(
                        5,
                        days.values().stream().mapToDouble(Double::doubleValue).toArray());
                insert.executeUpdate();
            }
        });
    }

    private static PreparedStatement prepare(Connection connection, String sql, Gauge gauge, int revision)
            throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        statement.setString(1, gauge.agency);
        statement.setObject(2, gauge.id);
        statement.setInt(3, revision);
        return statement;
    }
}
