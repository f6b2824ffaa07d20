package org.covertour.model.fleet;

import java.util.List;

/**
 * A kind of team: where its trips start and end, how many such teams there are, and every limit on one trip.
 *
 * @param count {@link Integer#MAX_VALUE} for any number. With no calendar, each makes one trip at most
 * @param rate what one unit of its travel's cost adds to the tour length
 * @param speedKmh off the roads, and where a road has none
 * @param topSpeedKmh on any road; infinite unless the kind has a speed of its own
 * @param maxDays of one trip, where there is a calendar
 */
public record TeamType(
        String id,
        Base base,
        int count,
        double rate,
        double speedKmh,
        double topSpeedKmh,
        int maxDays,
        List<TripLimit> limits) {
    public TeamType {
        limits = List.copyOf(limits);
    }

    /** A kind that every facility has is called {@code NAME@BASE}: its name alone. Any other id is its own name. */
    public static String name(String id, String baseId) {
        String suffix = "@" + baseId;
        return id.endsWith(suffix) && !id.equals(suffix) ? id.substring(0, id.length() - suffix.length()) : id;
    }

    /** What to call a kind when speaking to a person, who knows its base by the name. */
    public static String label(String id, String baseId, String baseLabel) {
        String name = name(id, baseId);
        return name.equals(id) ? id : name + "@" + baseLabel;
    }

    public boolean allows(TripSummary trip) {
        for (int index = 0; index < limits.size(); index++) {
            if (!limits.get(index).allows(trip)) {
                return false;
            }
        }
        return true;
    }

    /** No trip has more stops beside the base; {@link Integer#MAX_VALUE} where they are not limited. */
    public int maxStops() {
        return (int) limits.stream()
                .filter(limit -> limit.perStop() > 0)
                .mapToDouble(limit -> limit.most() / limit.perStop())
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    /** Whether the order of a trip's stops bears on a limit. */
    public boolean limitsDriving() {
        return limits.stream().anyMatch(TripLimit::countsDriving);
    }

    /** Whether a team can be too full to take another point. */
    public boolean limitsPeople() {
        return limits.stream().anyMatch(TripLimit::countsPeople);
    }
}
