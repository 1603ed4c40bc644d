package groundswell.app.index;

import groundswell.app.store.Locks;
import groundswell.app.words.Words;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** The index's SQLite file. It is only a cache: one that is damaged, or of an unknown layout, is made anew. */
final class StoreDatabase implements AutoCloseable {
    private static final int LAYOUT = 10;
    private static final int BUSY_MILLIS = 30_000;

    // A backer's `block`, `position` and `time` are those of their first pledge.
    private static final String SUMS = """
            CREATE TABLE summed (
              contract TEXT, id INTEGER, backers INTEGER, doublings INTEGER, PRIMARY KEY (contract, id));
            CREATE TABLE backer (
              contract TEXT, id INTEGER, account TEXT, pledge TEXT, block INTEGER, position INTEGER, time INTEGER,
              PRIMARY KEY (contract, id, account)) WITHOUT ROWID;
            CREATE INDEX largest ON backer (contract, id, length(pledge) DESC, pledge DESC, block, position);
            CREATE TABLE curve (
              contract TEXT, id INTEGER, time INTEGER, block INTEGER, change TEXT,
              PRIMARY KEY (contract, id, time)) WITHOUT ROWID;
            """;
    // Amounts are decimal text, since they can pass 64 bits. `as_of` is the block in which a row was read.
    private static final String SCHEMA = """
            CREATE TABLE epoch (id INTEGER NOT NULL);
            INSERT INTO epoch VALUES (random());
            CREATE TABLE checkpoint (block INTEGER PRIMARY KEY, hash TEXT NOT NULL, time INTEGER NOT NULL);
            CREATE TABLE offline (account TEXT, subject TEXT, block INTEGER, json TEXT, PRIMARY KEY (account, subject));
            CREATE TABLE campaign (
              contract TEXT, id INTEGER, as_of INTEGER, creator TEXT, beneficiary TEXT, goal TEXT, pledged TEXT,
              backers INTEGER, launched_at INTEGER, start_at INTEGER, end_at INTEGER, keep INTEGER,
              may_close INTEGER, outcome TEXT, launch_block INTEGER, last_block INTEGER, title TEXT,
              details TEXT, PRIMARY KEY (contract, id));
            CREATE TABLE stake (
              contract TEXT, account TEXT, id INTEGER, as_of INTEGER, amount TEXT, pledge TEXT, tier INTEGER,
              left_before INTEGER, refunded_stages INTEGER, PRIMARY KEY (contract, account, id));
            CREATE TABLE round (
              contract TEXT, account TEXT, id INTEGER, as_of INTEGER, organiser TEXT, start_at INTEGER,
              end_at INTEGER, formula TEXT, cap INTEGER, min_gift TEXT, outcome TEXT, created_at INTEGER,
              finalized_at INTEGER, pool TEXT, donated TEXT, spent TEXT, donors INTEGER, listed INTEGER,
              applications INTEGER, admitted INTEGER, funded TEXT, given TEXT, matched INTEGER, due TEXT,
              due_once_lapsed TEXT, created_block INTEGER, last_block INTEGER, title TEXT, details TEXT,
                PRIMARY KEY (contract, account, id));
            CREATE TABLE trail (
              contract TEXT, id INTEGER, project INTEGER, block INTEGER, previous INTEGER,
              PRIMARY KEY (contract, id, project, block)) WITHOUT ROWID;
            CREATE TABLE proof (
              contract TEXT, id INTEGER, project INTEGER, block INTEGER, PRIMARY KEY (contract, id, project));
            CREATE TABLE event (
              contract TEXT, id INTEGER, project INTEGER, block INTEGER, position INTEGER, time INTEGER, tx TEXT,
              type TEXT, account TEXT, amount TEXT, name TEXT, text TEXT, number INTEGER,
              PRIMARY KEY (contract, id, block, position)) WITHOUT ROWID;
            CREATE INDEX updates ON event (contract, id, block, position) WHERE type = 'Update';
            CREATE INDEX comments ON event (contract, id, block, position) WHERE type = 'Comment';
            CREATE INDEX launches ON event (contract, id, block) WHERE type = 'Launch';
            CREATE INDEX remarks ON event (contract, id, account, block, position)
              WHERE type IN ('Note', 'Refund', 'Leave', 'ChooseTier');
            CREATE TABLE stretch (contract TEXT, first_block INTEGER, last_block INTEGER);
            CREATE TABLE revision (
              contract TEXT, id INTEGER, block INTEGER, position INTEGER, time INTEGER, story TEXT, cover BLOB,
              PRIMARY KEY (contract, id, block, position));
            CREATE TABLE description (
              contract TEXT, id INTEGER, project INTEGER, block INTEGER, story TEXT, cover BLOB,
              PRIMARY KEY (contract, id, project));
            """;

    // That of version 0.1.0. It is kept, since endpoints may have pruned the stories and the histories in it.
    private static final int RELEASED_LAYOUT = 7;
    // A round with a list is fetched again, since its events did not say which gifts are matched.
    private static final String FROM_RELEASED_LAYOUT = """
            DROP TABLE summed;
            DROP TABLE backer;
            DROP TABLE curve;
            ALTER TABLE campaign ADD details TEXT;
            ALTER TABLE round ADD details TEXT;
            DELETE FROM event WHERE (contract, id) IN (SELECT contract, id FROM round WHERE listed > 0);
            DELETE FROM trail WHERE (contract, id) IN (SELECT contract, id FROM round WHERE listed > 0);
            DELETE FROM proof WHERE (contract, id) IN (SELECT contract, id FROM round WHERE listed > 0);
            ALTER TABLE stake ADD pledge TEXT;
            ALTER TABLE stake ADD tier INTEGER;
            ALTER TABLE stake ADD left_before INTEGER;
            ALTER TABLE stake ADD refunded_stages INTEGER;
            UPDATE stake SET pledge = amount, tier = 0, left_before = 0, refunded_stages = 0;
            ALTER TABLE event ADD number INTEGER;
            CREATE INDEX comments ON event (contract, id, block, position) WHERE type = 'Comment';
            DROP INDEX remarks;
            CREATE INDEX remarks ON event (contract, id, account, block, position)
              WHERE type IN ('Note', 'Refund', 'Leave', 'ChooseTier');
            CREATE TABLE revision (
              contract TEXT, id INTEGER, block INTEGER, position INTEGER, time INTEGER, story TEXT, cover BLOB,
              PRIMARY KEY (contract, id, block, position));
            UPDATE offline SET json = replace(json, '"quant":', '"version":1,"quant":') WHERE subject = 'visit';
            """;

    @FunctionalInterface
    interface Work<T> {
        T run(StoreStatements sql) throws SQLException;
    }

    private final Path file;
    // Fair, or a long sync could take turn after turn while the feed waits.
    private final Lock turn = new ReentrantLock(true);
    private @Nullable Connection connection;
    private boolean closed;

    StoreDatabase(Path file) {
        this.file = file;
    }

    <T> T read(Work<T> work) {
        return transaction("BEGIN", work);
    }

    <T> T write(Work<T> work) {
        return transaction("BEGIN IMMEDIATE", work);
    }

    @Override
    public void close() {
        turn.lock();
        try {
            closed = true;
            disconnect();
        } finally {
            turn.unlock();
        }
    }

    private <T> T transaction(String begin, Work<T> work) {
        turn.lock();
        try {
            return repairing(begin, work);
        } finally {
            turn.unlock();
        }
    }

    private <T> T repairing(String begin, Work<T> work) {
        if (closed) {
            throw Words.failure("IndexUnavailable", file, "closed");
        }
        try {
            try {
                return attempt(begin, work);
            } catch (SQLException e) {
                if (!isDamage(e)) {
                    throw e;
                }
                disconnect();
                erase();
                return attempt(begin, work);
            }
        } catch (SQLException | IOException e) {
            throw Words.failure("IndexUnavailable", file, e);
        }
    }

    private <T> T attempt(String begin, Work<T> work) throws SQLException {
        if (connection == null) {
            connection = Locks.holding(file.resolveSibling("index.lock"), this::open);
        }
        boolean committed = false;
        try (StoreStatements sql = new StoreStatements(connection)) {
            sql.run(begin);
            T result = work.run(sql);
            sql.run("COMMIT");
            committed = true;
            return result;
        } finally {
            if (!committed) {
                // Closing rolls back, whatever state the failure left.
                disconnect();
            }
        }
    }

    private Connection open() throws IOException {
        try {
            return connect();
        } catch (SQLException unusable) {
            erase();
            try {
                return connect();
            } catch (SQLException e) {
                throw new IOException(e);
            }
        }
    }

    /** SQLite refuses a host in a file's URI, and takes a Windows share as part of the path instead. */
    static String url(URI file) {
        return "jdbc:sqlite:" + file.toString().replaceFirst("^file://(?!/)", "file:////");
    }

    private Connection connect() throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(BUSY_MILLIS);
        config.setGetGeneratedKeys(false);
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(SQLiteConfig.SynchronousMode.NORMAL);
        Connection opened = config.createConnection(url(file.toUri()));
        try (StoreStatements sql = new StoreStatements(opened);
                Statement script = opened.createStatement()) {
            int layout = sql.list("PRAGMA user_version", row -> row.getInt(1)).get(0);
            if (layout == 0 || layout == RELEASED_LAYOUT) {
                String changes = layout == 0 ? SCHEMA : FROM_RELEASED_LAYOUT;
                script.executeUpdate("BEGIN IMMEDIATE;" + changes + SUMS + "PRAGMA user_version = " + LAYOUT);
                StoredBackerSums.addAll(sql);
                sql.run("COMMIT");
            } else if (layout != LAYOUT) {
                throw new SQLException("Layout " + layout);
            }
            return opened;
        } catch (SQLException e) {
            opened.close();
            throw e;
        }
    }

    private void erase() throws IOException {
        for (String suffix : List.of("", "-wal", "-shm")) {
            Files.deleteIfExists(file.resolveSibling(file.getFileName() + suffix));
        }
    }

    private void disconnect() {
        try {
            if (connection != null) {
                connection.close();
            }
        } catch (SQLException e) {
            // Nothing in a cache is lost by a failed close.
        } finally {
            connection = null;
        }
    }

    private static boolean isDamage(SQLException e) {
        return e.getErrorCode() == SQLiteErrorCode.SQLITE_CORRUPT.code
                || e.getErrorCode() == SQLiteErrorCode.SQLITE_NOTADB.code
                || String.valueOf(e.getMessage()).contains("no such table");
    }
}
