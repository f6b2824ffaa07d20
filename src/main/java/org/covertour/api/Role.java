package org.covertour.api;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a user may do. Each role may do all that those before it may. */
public enum Role {
    VIEWER,
    PLANNER,
    ADMIN;

    /** The name by which a {@code SecurityContext} is asked for it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Role> ofKey(String key) {
        return Arrays.stream(values()).filter(role -> role.key().equals(key)).findFirst();
    }
}
