package org.covertour.model.settings;

import java.util.List;
import java.util.Optional;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Words;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of one setting. {@link ScenarioSettings} has them all.
 *
 * @param key its path in JSON, such as {@code teams.maxHours}
 * @param option on the command line
 * @param label its name in a form or a report
 * @param fallback what holds where it is not set; for a limit, infinity
 * @param range null unless it is a number
 * @param choices empty unless its unit is {@link Unit#CHOICE}
 */
public record Setting<T>(
        String key,
        String option,
        String label,
        String help,
        Group group,
        Unit unit,
        Class<T> type,
        T fallback,
        @Nullable Range range,
        List<String> choices) {

    /** Where it is listed among the others. */
    public enum Group {
        REACH("Reach"),
        STOPS("Stops and costs"),
        /** Each kind of team has these for itself. */
        TEAMS("Teams"),
        CALENDAR("Working days"),
        VISITS("Visits"),
        UNCERTAINTY("Uncertain populations"),
        TIMES("Times"),
        ROADS("Roads"),
        TERRAIN("Minutes and terrain"),
        PRICES("Prices");

        private final String title;

        Group(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /** The last part of its key, under which it stands in its own object. */
    public String member() {
        return key.substring(key.indexOf('.') + 1);
    }

    /** The object that it stands in, such as {@code calendar}; empty at the top level. */
    public String parent() {
        return key.substring(0, Math.max(0, key.indexOf('.')));
    }

    public boolean ofTeam() {
        return group == Group.TEAMS;
    }

    /** The default as it would be typed; null where an unset value means no limit, or depends on the district. */
    public @Nullable String defaultText() {
        boolean none = fallback instanceof Double number
                ? !Double.isFinite(number)
                : fallback.toString().isEmpty();
        return none || unit == Unit.DATE ? null : spell(fallback);
    }

    /** The value as it would be typed. */
    public String spell(T value) {
        return value instanceof Double number ? Words.exactly(number) : value.toString();
    }

    /** What is wrong with the value by itself, if anything. */
    Optional<Fault> check(T value) {
        return range != null && value instanceof Double number && !range.holds(number)
                ? Optional.of(Fault.inSetting(
                                key, spell(value), Message.of("must-be", "it must be {range}.", range.describe(unit)))
                        .withCode("out-of-range"))
                : Optional.empty();
    }

    // Settings are looked up often, and the key alone tells them apart.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Setting<?> setting && key.equals(setting.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }

    @Override
    public String toString() {
        return key;
    }
}
