package org.covertour.model.fault;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A setting to change.
 *
 * @param key of a scenario or a request, such as {@code teams.maxHours}; or of an import, such as {@code crs} or
 *     {@code field}
 * @param value as a request would spell it; null where only the user can know it
 * @param least whether it is proven that no smaller change works
 * @param byId in place of the value: one for each kind of team, or each site, that must change
 * @param labels what people call those kinds or sites, by their ids
 */
public record Remedy(
        String key,
        Change change,
        @Nullable String value,
        boolean least,
        Map<String, String> byId,
        Map<String, String> labels) {

    public Remedy {
        labels = Map.copyOf(labels);
        byId = Collections.unmodifiableMap(new LinkedHashMap<>(byId));
    }

    public Remedy(String key, Change change, @Nullable String value, boolean least) {
        this(key, change, value, least, Map.of(), Map.of());
    }

    public enum Change {
        SET,
        /** The value only shows the spelling. */
        EXAMPLE,
        RAISE,
        LOWER,
        /** The value is added at every site. */
        ADD
    }

    public static Remedy set(String key) {
        return new Remedy(key, Change.SET, null, false);
    }

    public static Remedy set(String key, String value) {
        return new Remedy(key, Change.SET, value, false);
    }

    public static Remedy example(String key, String value) {
        return new Remedy(key, Change.EXAMPLE, value, false);
    }

    /** Such as "raise budget to 620". */
    public String describe(Wording wording) {
        String name = wording.name(key);
        if (!byId.isEmpty()) {
            List<String> each = byId.entrySet().stream()
                    .map(one -> one.getValue() + " for " + labels.getOrDefault(one.getKey(), one.getKey()))
                    .toList();
            return (change == Change.RAISE ? "raise " : "set ") + name + " to " + Words.list(each);
        }
        if (value == null) {
            return "set " + name;
        }
        return switch (change) {
            case SET -> "set " + wording.setting(key, value);
            case EXAMPLE -> "set " + name + ", as in " + wording.setting(key, value);
            case RAISE -> "raise " + name + " to " + value;
            case LOWER -> "lower " + name + " to " + value;
            case ADD -> "add " + value + " to every " + key;
        };
    }
}
