package org.covertour.model.settings;

import org.covertour.model.fault.Message;

/**
 * The numbers that a setting takes.
 *
 * @param most infinite where any finite number will do
 * @param belowMost whether {@code most} itself is too much
 */
public record Range(double least, double most, boolean belowMost) {
    static Range from(double least) {
        return new Range(least, Double.POSITIVE_INFINITY, true);
    }

    static Range between(double least, double most) {
        return new Range(least, most, false);
    }

    boolean holds(double value) {
        return value >= least && (belowMost ? value < most : value <= most);
    }

    /** Such as "from 0.5 to 24 hours". */
    Message describe(Unit unit) {
        if (Double.isInfinite(most)) {
            return Message.of("range.from", "{least} or more", least);
        }
        Message span = belowMost
                ? Message.of("range.below", "from {least} to below {most}", least, most)
                : Message.of("range.between", "from {least} to {most}", least, most);
        return switch (unit) {
            case SHARE -> Message.of("range.share", "a share {span}, such as 0.9 for 90%", span);
            case DISTANCE -> Message.of("range.metres", "{span} metres", span);
            default -> unit.symbol().isEmpty() ? span : Message.of("range.unit", "{span} {unit}", span, unit.symbol());
        };
    }
}
