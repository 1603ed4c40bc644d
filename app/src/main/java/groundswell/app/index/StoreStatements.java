package groundswell.app.index;

import groundswell.wallet.Refusal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;

/** The statements of one transaction, each prepared once. */
final class StoreStatements implements AutoCloseable {
    @FunctionalInterface
    interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    @FunctionalInterface
    interface Sink<T> {
        void take(T item) throws SQLException;
    }

    private final Connection connection;
    private final Map<String, PreparedStatement> prepared = new HashMap<>();
    private final Set<PreparedStatement> queued = new LinkedHashSet<>();

    StoreStatements(Connection connection) {
        this.connection = connection;
    }

    void run(String statement, @Nullable Object... values) throws SQLException {
        flush();
        bind(statement, values).execute();
    }

    /** For many rows. They are written before the next statement that is not queued, in order within each statement. */
    void queue(String statement, @Nullable Object... values) throws SQLException {
        PreparedStatement batch = bind(statement, values);
        batch.addBatch();
        queued.add(batch);
    }

    <T> Optional<T> first(String query, Row<T> reader, Object... values) throws SQLException {
        return list(query, reader, values).stream().findFirst();
    }

    <T> List<T> list(String query, Row<T> reader, Object... values) throws SQLException {
        List<T> items = new ArrayList<>();
        each(query, reader, items::add, values);
        return items;
    }

    /** Holds one row at a time. The sink may run any statement but this one. */
    <T> void each(String query, Row<T> reader, Sink<T> sink, Object... values) throws SQLException {
        flush();
        try (ResultSet rows = bind(query, values).executeQuery()) {
            while (rows.next()) {
                sink.take(read(rows, reader));
            }
        }
    }

    @Override
    public void close() throws SQLException {
        for (PreparedStatement statement : prepared.values()) {
            statement.close();
        }
    }

    private static <T> T read(ResultSet row, Row<T> reader) throws SQLException {
        try {
            return reader.read(row);
        } catch (IllegalArgumentException | Refusal unreadable) {
            // SQLite has no checksums, so damage within a value shows only here.
            throw new SQLException("A row makes no sense", null, SQLiteErrorCode.SQLITE_CORRUPT.code, unreadable);
        }
    }

    private void flush() throws SQLException {
        for (PreparedStatement batch : queued) {
            batch.executeBatch();
        }
        queued.clear();
    }

    private PreparedStatement bind(String text, @Nullable Object... values) throws SQLException {
        PreparedStatement statement = prepared.get(text);
        if (statement == null) {
            statement = connection.prepareStatement(text);
            prepared.put(text, statement);
        }
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }
}
