package org.covertour.app;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.covertour.api.Role;

/** The access tokens that the operator has given out. */
public final class AccessTokens {
    public static final AccessTokens NONE = new AccessTokens(Map.of());

    private static final int SHORTEST_SECRET = 20;

    private final Map<String, User> byHash;

    private AccessTokens(Map<String, User> byHash) {
        this.byHash = byHash;
    }

    /**
     * Reads entries of the form {@code NAME:ROLE:SECRET}. Blank ones and those that begin with {@code #} are skipped.
     *
     * @param source where they came from, for messages, which never repeat an entry
     */
    public static AccessTokens parse(String source, List<String> entries) {
        Map<String, User> byHash = new HashMap<>();
        for (int index = 0; index < entries.size(); index++) {
            String entry = entries.get(index).replace("\uFEFF", "").strip();
            if (entry.isEmpty() || entry.startsWith("#")) {
                continue;
            }
            String place = source + ", entry " + (index + 1) + ": ";
            String[] parts = entry.split("\\s*:\\s*", 3);
            if (parts.length < 3 || parts[0].isEmpty()) {
                throw new StartupException(place + "write it as NAME:ROLE:SECRET.");
            }
            Role role = Role.ofKey(parts[1])
                    .orElseThrow(() -> new StartupException(place + "the role must be viewer, planner or admin."));
            if (parts[2].length() < SHORTEST_SECRET || !parts[2].matches("[!-~]+")) {
                throw new StartupException(place + "the secret needs at least " + SHORTEST_SECRET
                        + " ASCII characters and no spaces. Make one with: openssl rand -hex 24");
            }
            if (byHash.put(Secrets.hash(parts[2]), new User(parts[0], role)) != null) {
                throw new StartupException(place + "an earlier entry has the same secret. Give each its own.");
            }
        }
        if (byHash.isEmpty()) {
            throw new StartupException(source + " holds no token. Write each as NAME:ROLE:SECRET.");
        }
        return new AccessTokens(byHash);
    }

    boolean isEmpty() {
        return byHash.isEmpty();
    }

    Optional<User> holderOfHash(String hash) {
        return Optional.ofNullable(byHash.get(hash));
    }
}
