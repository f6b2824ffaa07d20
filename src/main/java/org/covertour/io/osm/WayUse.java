package org.covertour.io.osm;

import org.covertour.district.Road.UsedBy;
import org.covertour.model.fault.Message;
import org.jspecify.annotations.Nullable;

/** Who may use a way, and why the others may not. */
public enum WayUse {
    OPEN(UsedBy.ALL, "", Message.of("ways-open", "Everyone may use these ways.")),
    PATH(
            UsedBy.WALKERS,
            "ways-for-walking",
            Message.of("ways-for-walking", "Paths, and roads closed to vehicles, are for walking only.")),
    MOTOR_ROAD(
            UsedBy.VEHICLES,
            "ways-for-driving",
            Message.of("ways-for-driving", "Motorways, and roads closed to walkers, are for driving only.")),
    PRIVATE(null, "ways-private", Message.of("ways-private", "Ways that are private or closed to all were left out.")),
    UNBUILT(
            null,
            "ways-unbuilt",
            Message.of("ways-unbuilt", "Ways that are proposed, being built or abandoned were left out.")),
    NOT_A_ROAD(
            null,
            "ways-not-roads",
            Message.of(
                    "ways-not-roads",
                    "Rivers, railways, power lines and other lines that are no roads were left out."));

    private final @Nullable UsedBy usedBy;
    private final String code;

    @SuppressWarnings("ImmutableEnumChecker") // A message never changes.
    private final Message message;

    WayUse(@Nullable UsedBy usedBy, String code, Message message) {
        this.usedBy = usedBy;
        this.code = code;
        this.message = message;
    }

    /** Null if nobody may use it. */
    public @Nullable UsedBy usedBy() {
        return usedBy;
    }

    /** Of the warning that counts such ways. An open way needs none. */
    public String code() {
        return code;
    }

    public Message message() {
        return message;
    }
}
