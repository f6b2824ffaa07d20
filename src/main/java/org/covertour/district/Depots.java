package org.covertour.district;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.jspecify.annotations.Nullable;

/** Finds the depot among the sites: by its id, else by its name, else by its name in any case. */
public final class Depots {
    private static final int MOST_SHOWN = 8;

    private Depots() {}

    /** Null if there is no such site or there are several, with a fault that says which. */
    public static @Nullable CandidateSite find(District district, String wanted, List<Fault> faults) {
        return find(district, "depot", wanted, faults);
    }

    /** The same for any setting that names a site. */
    static @Nullable CandidateSite find(District district, String key, String wanted, List<Fault> faults) {
        List<CandidateSite> sites = district.sites();
        String folded = fold(wanted);
        List<Predicate<CandidateSite>> tests = List.of(
                site -> site.id().equals(wanted),
                site -> wanted.equals(site.name()),
                site -> fold(site.label()).equals(folded));
        for (Predicate<CandidateSite> test : tests) {
            List<CandidateSite> found = sites.stream().filter(test).toList();
            if (found.size() == 1) {
                return found.get(0);
            }
            if (found.size() > 1) {
                Message message = Message.of(
                        "depot-ambiguous",
                        "{count} sites have this name. Give the id of one: {sites}.",
                        found.size(),
                        show(sites, test));
                faults.add(Fault.inSetting(key, wanted, message).withCode("depot-ambiguous"));
                return null;
            }
        }
        faults.add(Fault.inSetting(key, wanted, unknown(district, wanted)).withCode("depot-unknown"));
        return null;
    }

    private static Message unknown(District district, String wanted) {
        String folded = fold(wanted);
        boolean demand =
                district.demand().stream().anyMatch(point -> point.id().equals(wanted) || wanted.equals(point.name()));
        String similar = show(district.sites(), site -> fold(site.label()).contains(folded));
        boolean anyStanding = district.sites().stream().anyMatch(CandidateSite::existing);
        Message cause = demand
                ? Message.of("depot-unknown.demand", "this is a demand point, and teams must start from a site.")
                : Message.of("depot-unknown.name", "no site has this id or name.");
        return cause.then(
                similar.isEmpty()
                        ? Message.of(
                                "depot-unknown.offer",
                                "Give one of the sites, such as {sites}.",
                                show(district.sites(), site -> site.existing() || !anyStanding))
                        : Message.of("did-you-mean", "Did you mean {choices}?", similar));
    }

    private static String show(List<CandidateSite> sites, Predicate<CandidateSite> test) {
        return sites.stream()
                .filter(test)
                .limit(MOST_SHOWN)
                .map(Depots::describe)
                .collect(Collectors.joining(", "));
    }

    public static String describe(Place place) {
        return place.label().equals(place.id()) ? place.id() : place.id() + " (" + place.label() + ")";
    }

    private static String fold(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }
}
