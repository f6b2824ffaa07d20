package org.covertour.app;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.covertour.api.Role;
import org.covertour.store.Database;
import org.covertour.store.SessionStore;
import org.jspecify.annotations.Nullable;

/** Browsers' sessions, each known by the secret in its cookie. */
@Singleton
class Sessions {
    static final String COOKIE = "covertour-session";
    static final Duration LIFETIME = Duration.ofHours(12);

    private final SessionStore store;
    private final AccessTokens tokens;
    private final boolean hasProvider;

    Sessions(Database database, ServerSettings settings) {
        this.store = new SessionStore(database);
        this.tokens = settings.tokens();
        this.hasProvider = settings.oidc() != null;
    }

    /** Returns the cookie's secret. */
    String open(User user, @Nullable String tokenHash) {
        String secret = Secrets.random();
        store.add(
                Secrets.hash(secret),
                new SessionStore.Session(user.name(), user.role().key(), tokenHash),
                Instant.now().plus(LIFETIME));
        return secret;
    }

    /** A session ends when the access token or the provider that opened it is withdrawn. */
    Optional<User> user(String secret) {
        return store.find(Secrets.hash(secret)).flatMap(session -> {
            String tokenHash = session.tokenHash();
            return tokenHash != null
                    ? tokens.holderOfHash(tokenHash)
                    : Role.ofKey(session.role())
                            .filter(role -> hasProvider)
                            .map(role -> new User(session.name(), role));
        });
    }

    void close(String secret) {
        store.delete(Secrets.hash(secret));
    }
}
