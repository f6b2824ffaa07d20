package org.covertour.district;

import java.util.List;
import java.util.function.Predicate;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.jspecify.annotations.Nullable;

/** Checks that a district's places have what solving needs. */
public final class PlaceChecks {
    private static final int MOST_NAMED = 10;

    private PlaceChecks() {}

    public static void check(District district, List<Fault> faults) {
        List<CandidateSite> sites = district.sites();
        if (sites.isEmpty()) {
            faults.add(Fault.inSetting(
                    "sites",
                    null,
                    Message.of("no-site", "there is none. Give at least one place where a team can stop.")));
        }
        if (district.travel() == null
                || district.demand().stream().anyMatch(point -> point.access() == null && point.location() != null)) {
            String message = "no coordinates. Give them, or give a travel matrix and every point's access distances.";
            report("site", sites, site -> !district.metric().places(site), null, message, faults);
        }
        report(
                "site",
                sites,
                site -> site.capacity() != null && !(site.capacity() >= 0),
                "capacity",
                "it must be a number of people, 0 or more. Leave it out where there is no limit.",
                faults);
        if (!district.onEarth() && !district.roads().isEmpty()) {
            faults.add(Fault.inSetting(
                    "roads", null, "they need longitude and latitude, and this problem is planar. Leave them out."));
        }
    }

    private static <P extends Place> void report(
            String kind,
            List<P> places,
            Predicate<P> wrong,
            @Nullable String field,
            String message,
            List<Fault> faults) {
        List<String> ids = places.stream().filter(wrong).map(Place::id).toList();
        if (ids.isEmpty()) {
            return;
        }
        String named = String.join(", ", ids.subList(0, Math.min(MOST_NAMED, ids.size())));
        String more = ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : "";
        faults.add(Fault.inInput(null, kind + (ids.size() > 1 ? "s " : " ") + named + more, field, null, message));
    }
}
