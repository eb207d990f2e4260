package ucsg.project;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;
import ucsg.syntax.BadInputException;

/** One connection to a project file, which threads use in turn. A failure is reported with the file's name. */
final class Database implements AutoCloseable {
    private static final int WAIT_FOR_LOCK_MILLIS = 15_000;

    /** Makes a value of the row that a result stands on. */
    interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final Path file;
    private final Connection connection;
    private final Map<String, PreparedStatement> statements = new HashMap<>();
    /** Fair, so that a job of many transactions lets an annotator's action in between them. */
    private final Lock turn = new ReentrantLock(true);

    private Consumer<Database> beforeCommit = database -> {};

    private Database(Path file, String options) {
        this.file = file;
        SQLiteConfig config = new SQLiteConfig();
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        config.setBusyTimeout(WAIT_FOR_LOCK_MILLIS);
        config.enforceForeignKeys(true);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.setGetGeneratedKeys(false);
        try {
            connection = config.createConnection("jdbc:sqlite:" + file.toUri() + options);
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    static Database open(Path file) {
        // SQLite cannot make its log beside a project on a read-only disk, and nobody can be writing to that.
        boolean sealed = !Files.isWritable(requireNonNull(file.toAbsolutePath().getParent()))
                && !Files.exists(Path.of(file + "-wal"));
        return sealed ? peek(file) : new Database(file, "");
    }

    /** A connection that takes no lock and writes nothing, in the file or beside it. */
    static Database peek(Path file) {
        return new Database(file, "?immutable=1");
    }

    /** Whether a failure shows the file to be broken, as against out of reach. */
    static boolean meansDamage(BadInputException failure) {
        return failure.getCause() instanceof SQLException cause
                && (cause.getErrorCode() == SQLiteErrorCode.SQLITE_CORRUPT.code
                        || cause.getErrorCode() == SQLiteErrorCode.SQLITE_NOTADB.code);
    }

    /** Makes some work the last part of every transaction. */
    synchronized void endTransactionsWith(Consumer<Database> work) {
        beforeCommit = work;
    }

    /** Runs statements that take no values. */
    synchronized void script(String sql) {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    synchronized void update(String sql, @Nullable Object... values) {
        try {
            prepared(sql, values).executeUpdate();
        } catch (SQLException e) {
            statements.remove(sql);
            throw failure(e);
        }
    }

    <T> List<T> list(String sql, Row<T> row, @Nullable Object... values) {
        List<T> list = new ArrayList<>();
        forEach(sql, row, list::add, values);
        return list;
    }

    synchronized <T> void forEach(String sql, Row<T> row, Consumer<? super T> action, @Nullable Object... values) {
        try (ResultSet rows = prepared(sql, values).executeQuery()) {
            while (rows.next()) {
                action.accept(read(row, rows));
            }
        } catch (SQLException e) {
            statements.remove(sql);
            throw failure(e);
        }
    }

    private <T> T read(Row<T> row, ResultSet rows) throws SQLException {
        try {
            return row.read(rows);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(file + ": the project is damaged: " + e.getMessage(), e);
        }
    }

    <T> Optional<T> first(String sql, Row<T> row, @Nullable Object... values) {
        return list(sql, row, values).stream().findFirst();
    }

    /** The number that a statement gives; 0 for NULL or no row. */
    long number(String sql, @Nullable Object... values) {
        return first(sql, row -> row.getLong(1), values).orElse(0L);
    }

    /** Does all of the work and commits it, or does none of it. */
    <T> T transaction(Supplier<T> work) {
        turn.lock();
        try {
            return commit(work);
        } finally {
            turn.unlock();
        }
    }

    void transaction(Runnable work) {
        transaction(() -> {
            work.run();
            return file;
        });
    }

    private synchronized <T> T commit(Supplier<T> work) {
        script("BEGIN IMMEDIATE");
        try {
            T result = work.get();
            beforeCommit.accept(this);
            script("COMMIT");
            return result;
        } catch (RuntimeException | Error e) {
            try {
                script("ROLLBACK");
            } catch (BadInputException alreadyRolledBack) {
                e.addSuppressed(alreadyRolledBack);
            }
            throw e;
        }
    }

    @Override
    public synchronized void close() {
        try {
            statements.clear();
            connection.close();
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    /** The driver closes a statement that fails, so callers drop such a one from the cache. */
    private PreparedStatement prepared(String sql, @Nullable Object[] values) throws SQLException {
        PreparedStatement statement = statements.get(sql);
        if (statement == null) {
            statement = connection.prepareStatement(sql);
            statements.put(sql, statement);
        }
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }

    private BadInputException failure(SQLException e) {
        String cause = switch (SQLiteErrorCode.getErrorCode(e.getErrorCode())) {
            case SQLITE_NOTADB -> Schema.NO_PROJECT;
            case SQLITE_CORRUPT -> "the project is damaged";
            case SQLITE_FULL -> "cannot be saved, because the disk is full";
            case SQLITE_IOERR -> "cannot be read or saved; the disk may be full, failing or disconnected";
            case SQLITE_READONLY -> "cannot be saved, because the file or its folder is read-only";
            case SQLITE_BUSY -> "another program is writing to the project; try again when it has finished";
            case SQLITE_CANTOPEN -> "cannot be opened; check that you may write to the file and its folder";
            default -> "cannot be read or saved: " + e.getMessage();
        };
        return new BadInputException(file + ": " + cause, e);
    }
}
