package org.covertour.io.export;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.covertour.district.CandidateSite;
import org.covertour.district.District;
import org.covertour.district.EditedDistrict;
import org.covertour.district.Settlement;
import org.covertour.geo.Metric;
import org.covertour.model.problem.Coverage;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.Site;
import org.covertour.model.result.ResultPlan;
import org.covertour.model.result.SessionChange;
import org.jspecify.annotations.Nullable;

/**
 * What people call a site. One with no name takes that of a village, and so does one of the dozens called "School",
 * after its own. The village is the nearest that it serves, or else the nearest in its reach.
 */
public final class SiteNames {
    private final Map<String, String> names = new HashMap<>();

    /** @param given the district before its edits, which still has the sites that are now banned */
    SiteNames(District given, District edited, List<Site> usable, Coverage coverage, ResultPlan plan) {
        given.sites().forEach(site -> names.put(site.id(), site.label()));
        edited.sites().forEach(site -> names.put(site.id(), site.label()));
        Map<String, Long> uses =
                names.values().stream().collect(Collectors.groupingBy(SiteNames::folded, Collectors.counting()));
        @Nullable String[] villages = villages(edited.demand(), usable, coverage, plan);
        for (int index = 0; index < villages.length; index++) {
            Site site = usable.get(index);
            qualify(site.id(), site.name(), villages[index], uses);
        }
        Set<String> gone =
                Objects.<List<SessionChange>>requireNonNullElse(
                                plan.field().fleet().changes(), List.of())
                        .stream()
                        .map(SessionChange::site)
                        .collect(Collectors.toCollection(HashSet::new));
        usable.forEach(site -> gone.remove(site.id()));
        given.sites().stream()
                .filter(site -> gone.contains(site.id()))
                .forEach(site -> qualify(site.id(), site.name(), nearestVillage(given, site), uses));
        tellApart(plan.stopTime().keySet());
    }

    /** The names that the exports of this plan have. The district is as it was given. */
    public static SiteNames of(District given, Problem problem, ResultPlan plan) {
        return new SiteNames(
                given, EditedDistrict.of(given, problem.scenario()), problem.sites(), problem.coverage(), plan);
    }

    private void qualify(String id, @Nullable String name, @Nullable String village, Map<String, Long> uses) {
        if (village != null && name == null) {
            names.put(id, village);
        } else if (village != null
                && uses.getOrDefault(folded(of(id)), 0L) > 1
                && !folded(of(id)).contains(folded(village))) {
            names.put(id, of(id) + ", " + village);
        }
    }

    /** In a straight line, for a site that an earlier plan had and that has no reach now. */
    private static @Nullable String nearestVillage(District district, CandidateSite site) {
        Metric metric = district.metric();
        return district.demand().stream()
                .filter(village -> village.name() != null && metric.places(village) && metric.places(site))
                .min(Comparator.comparingDouble(village -> metric.distance(
                        Objects.requireNonNull(site.location()), Objects.requireNonNull(village.location()))))
                .map(Settlement::name)
                .orElse(null);
    }

    private static @Nullable String[] villages(
            List<Settlement> demand, List<Site> usable, Coverage coverage, ResultPlan plan) {
        int sites = usable.size();
        @Nullable String[] villages = new String[sites];
        boolean[] served = new boolean[sites];
        double[] distances = new double[sites];
        for (int point = 0; point < demand.size(); point++) {
            Settlement village = demand.get(point);
            String own = plan.allocation().get(village.id());
            for (int link = coverage.start(point); village.name() != null && link < coverage.reachEnd(point); link++) {
                int site = coverage.site(link);
                boolean serves = usable.get(site).id().equals(own);
                if (villages[site] == null
                        || (serves == served[site] ? coverage.distance(link) < distances[site] : serves)) {
                    villages[site] = village.name();
                    served[site] = serves;
                    distances[site] = coverage.distance(link);
                }
            }
        }
        return villages;
    }

    /** Two stops of one plan that still share a name get their ids. */
    private void tellApart(Set<String> stops) {
        stops.stream().collect(Collectors.groupingBy(id -> folded(of(id)))).values().stream()
                .filter(alike -> alike.size() > 1)
                .flatMap(List::stream)
                .filter(id -> !of(id).equals(id))
                .forEach(id -> names.put(id, of(id) + " (" + id + ")"));
    }

    private static String folded(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    public String of(String site) {
        return names.getOrDefault(site, site);
    }
}
