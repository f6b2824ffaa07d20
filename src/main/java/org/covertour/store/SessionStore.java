package org.covertour.store;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Browser sessions. They are in the database so that every node knows them, and a sign-out holds on all. */
public final class SessionStore {
    private final Database database;

    /** Who is signed in, and the hash of the access token that they used, if any. */
    public record Session(
            String name, String role, @Nullable String tokenHash) {}

    public SessionStore(Database database) {
        this.database = database;
    }

    public void add(String secretHash, Session session, Instant expiresAt) {
        database.write(handle -> {
            handle.execute("DELETE FROM covertour_sessions WHERE expires_at <= ?", System.currentTimeMillis());
            return handle.execute(
                    "INSERT INTO covertour_sessions (secret_hash, name, role, token_hash, expires_at) VALUES (?, ?, ?, ?, ?)",
                    secretHash,
                    session.name(),
                    session.role(),
                    session.tokenHash(),
                    expiresAt.toEpochMilli());
        });
    }

    /** Empty once it has expired. */
    public Optional<Session> find(String secretHash) {
        return database.read(handle -> handle.select(
                        "SELECT name, role, token_hash FROM covertour_sessions WHERE secret_hash = ? AND expires_at > ?",
                        secretHash,
                        System.currentTimeMillis())
                .map((row, unused) -> new Session(row.getString(1), row.getString(2), row.getString(3)))
                .findOne());
    }

    public void delete(String secretHash) {
        database.write(handle -> handle.execute("DELETE FROM covertour_sessions WHERE secret_hash = ?", secretHash));
    }
}
