package org.covertour.formats;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one feature is: the values of a district's {@code role} property. */
enum Kind {
    SITE,
    DEMAND,
    BOTH,
    DEPOT,
    ROAD,
    BOUNDARY;

    private static final Map<String, Kind> BY_NAME = Map.of(
            "site",
            SITE,
            "sites",
            SITE,
            "demand",
            DEMAND,
            "both",
            BOTH,
            "depot",
            DEPOT,
            "road",
            ROAD,
            "roads",
            ROAD,
            "boundary",
            BOUNDARY);

    static @Nullable Kind named(String text) {
        return BY_NAME.get(text.strip().toLowerCase(Locale.ROOT));
    }

    boolean isSite() {
        return this == SITE || this == BOTH || this == DEPOT;
    }

    boolean isDemand() {
        return this == DEMAND || this == BOTH;
    }

    boolean isPlace() {
        return isSite() || isDemand();
    }

    boolean belongsIn(Role role) {
        return switch (role) {
            case DISTRICT -> true;
            case SITES -> isSite();
            case DEMAND -> isDemand();
            case ROADS -> this == ROAD;
            case BOUNDARY -> this == BOUNDARY;
            case TRAVEL, ACCESS -> false;
        };
    }
}
