package org.covertour.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** A database on a pool of Covertour's own. A host that has a data source calls {@link Database#open} instead. */
public final class OpenStore implements AutoCloseable {
    private static final String H2_FILE = "covertour.mv.db";
    private static final int CONNECTIONS = 12;
    private static final int CONNECTION_WAIT_MILLIS = 5_000;

    private final HikariDataSource pool;
    private final Database database;
    private final @Nullable Closeable folderLock;

    private OpenStore(HikariDataSource pool, @Nullable Closeable folderLock) {
        this.pool = pool;
        this.folderLock = folderLock;
        try {
            this.database = Database.open(pool);
        } catch (RuntimeException e) {
            pool.close();
            throw e;
        }
    }

    public static OpenStore at(StoreLocation location) {
        return location instanceof StoreLocation.Postgres postgres
                ? inPostgres(postgres)
                : inFolder(((StoreLocation.Folder) location)
                        .path()
                        .toAbsolutePath()
                        .normalize());
    }

    /** As {@link #at}, but a mistyped folder is refused rather than taken for an empty store. */
    public static OpenStore existing(StoreLocation location) {
        if (location instanceof StoreLocation.Folder folder
                && !Files.exists(folder.path().resolve(H2_FILE))) {
            throw new StoreException(
                    "There is no Covertour store in " + folder + ". Name its folder with --data.", null);
        }
        return at(location);
    }

    public Database database() {
        return database;
    }

    @Override
    public void close() {
        pool.close();
        if (folderLock != null) {
            release(folderLock);
        }
    }

    private static OpenStore inPostgres(StoreLocation.Postgres location) {
        // The driver's own complaint about a URL repeats it, password and all.
        if (location.url().matches("[^?]*@.*") || !new org.postgresql.Driver().acceptsURL(location.url())) {
            throw new StoreException(
                    "The database URL must look like jdbc:postgresql://HOST:5432/NAME?user=USER&password=PASSWORD.",
                    null);
        }
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(location.url());

        config.setPassword(location.password());
        // Without these, a database that vanishes without closing its sockets would hold threads for hours.
        config.addDataSourceProperty("socketTimeout", "120");
        config.addDataSourceProperty("tcpKeepAlive", "true");
        return new OpenStore(pool(config, "The database " + location), null);
    }

    private static OpenStore inFolder(Path folder) {
        if (folder.toString().contains(";")) {
            throw new StoreException("The data folder's path cannot hold a semicolon: " + folder, null);
        }
        Closeable lock = lock(folder);
        try {
            // "retry:" reopens the file when a thread is interrupted in the middle of a read or write.
            String url = "jdbc:h2:retry:" + folder.resolve("covertour") + ";TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE";
            if (Files.exists(folder.resolve(H2_FILE))) {
                refuseNewerWithoutWriting(url);
            }
            HikariConfig config = new HikariConfig();
            H2File file = new H2File(url + ";LOCK_TIMEOUT=30000");
            config.setDataSource(file);
            config.setExceptionOverride(file);
            HikariDataSource pool = pool(config, "The store in " + folder);
            file.whenRestarted(pool.getHikariPoolMXBean()::softEvictConnections);
            return new OpenStore(pool, lock);
        } catch (RuntimeException e) {
            release(lock);
            throw e;
        }
    }

    /** Merely opening an H2 file for writing changes it. */
    private static void refuseNewerWithoutWriting(String url) {
        try (Connection connection = DriverManager.getConnection(url + ";ACCESS_MODE_DATA=r")) {
            Schema.readableVersion(connection);
        } catch (SQLException expected) {
            // A file left by a crash may need writing before it can be read. The real opening checks again.
        }
    }

    private static HikariDataSource pool(HikariConfig config, String what) {
        config.setPoolName("covertour");
        config.setMaximumPoolSize(CONNECTIONS);
        config.setConnectionTimeout(CONNECTION_WAIT_MILLIS);
        config.setValidationTimeout(CONNECTION_WAIT_MILLIS / 2);
        try {
            return new HikariDataSource(config);
        } catch (RuntimeException e) {
            StoreException failure = StoreException.of(e);
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw failure.diskFull()
                    ? failure
                    : new StoreException(what + " cannot be opened: " + cause.getMessage(), e);
        }
    }

    private static Closeable lock(Path folder) {
        try {
            Files.createDirectories(folder);
            FileChannel file =
                    FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!tryLock(file)) {
                file.close();
                throw new StoreException(
                        "The data folder " + folder + " is in use by another Covertour. "
                                + "Stop that one, or choose another folder with --data.",
                        null);
            }
            return file;
        } catch (IOException e) {
            throw new StoreException(
                    "The data folder " + folder + " cannot be written to. Check that it is a folder, that you may "
                            + "write there and that its disk has room, or choose another with --data.",
                    e);
        }
    }

    private static boolean tryLock(FileChannel file) throws IOException {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    private static void release(Closeable lock) {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
