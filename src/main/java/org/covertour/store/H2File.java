package org.covertour.store;

import com.zaxxer.hikari.SQLExceptionOverride;
import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Properties;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.h2.Driver;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;

/**
 * Connections to an H2 file that come back after a full disk or heap.
 *
 * <p>H2 then closes the file, but attaches new connections to the dead engine for as long as any old one is open, which
 * in a pool is for ever. So the pool drops a connection that fails, and a dead engine is ended before the next is made.
 */
final class H2File implements DataSource, SQLExceptionOverride {
    private final String url;
    private org.h2.engine.@Nullable Database engine;
    private volatile Runnable dropConnections = () -> {};

    H2File(String url) {
        this.url = url;
    }

    /** The dead engine's other connections pass the pool's own check, and would each fail one request. */
    void whenRestarted(Runnable dropConnections) {
        this.dropConnections = dropConnections;
    }

    @java.lang.Override
    public synchronized Connection getConnection() throws SQLException {
        if (engine != null && isDead(engine.getStore().getMvStore())) {
            engine.shutdownImmediately();
            engine = null;
            dropConnections.run();
        }
        JdbcConnection connection = (JdbcConnection) Driver.load().connect(url, new Properties());
        engine = ((SessionLocal) connection.getSession()).getDatabase();
        return connection;
    }

    private static boolean isDead(MVStore file) {
        return file.getPanicException() != null || file.isClosed();
    }

    @java.lang.Override
    public SQLExceptionOverride.Override adjudicate(SQLException failure) {
        return SQLExceptionOverride.Override.MUST_EVICT;
    }

    @java.lang.Override
    public Connection getConnection(String user, String password) throws SQLException {
        throw new SQLFeatureNotSupportedException();
    }

    @java.lang.Override
    public @Nullable PrintWriter getLogWriter() {
        return null;
    }

    @java.lang.Override
    public void setLogWriter(PrintWriter unused) {}

    @java.lang.Override
    public int getLoginTimeout() {
        return 0;
    }

    @java.lang.Override
    public void setLoginTimeout(int unused) {}

    @java.lang.Override
    public Logger getParentLogger() throws SQLFeatureNotSupportedException {
        throw new SQLFeatureNotSupportedException();
    }

    @java.lang.Override
    public <T> T unwrap(Class<T> type) throws SQLException {
        throw new SQLFeatureNotSupportedException();
    }

    @java.lang.Override
    public boolean isWrapperFor(Class<?> type) {
        return false;
    }
}
