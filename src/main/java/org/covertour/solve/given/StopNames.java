package org.covertour.solve.given;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Words;
import org.covertour.model.plan.GivenPlan;
import org.covertour.model.plan.PlanIds;
import org.covertour.model.plan.Trip;
import org.covertour.model.problem.Problem;

/** Finds the stops of a hand plan among the sites: by id, else by name in any case. */
final class StopNames {
    private final Problem problem;
    private final PlanIds ids;
    private final Map<String, List<Integer>> byName = new HashMap<>();
    private final Set<Integer> seen = new HashSet<>();
    private final List<Fault> faults = new ArrayList<>();

    StopNames(Problem problem) {
        this.problem = problem;
        ids = new PlanIds(problem);
        for (int site = 0; site < problem.siteCount(); site++) {
            byName.computeIfAbsent(fold(problem.sites().get(site).label()), name -> new ArrayList<>())
                    .add(site);
        }
    }

    /** Each from the base that it lists, or else from the first. */
    List<Trip> trips(GivenPlan plan) {
        List<Trip> routes = new ArrayList<>();
        plan.routes().stream().filter(names -> !names.isEmpty()).forEach(names -> routes.add(route(names)));
        if (routes.isEmpty()) {
            faults.add(Fault.inSetting("handPlan", null, "it has no stops. List them, by id or by name."));
        }
        if (plan.ordered() && problem.calendar() != null) {
            faults.add(
                    Fault.inSetting(
                            "handPlan",
                            null,
                            Message.of(
                                    "hand-order",
                                    "with a calendar, its stops are put into trips and days, so their order cannot be kept. Give the stops alone.")));
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return routes;
    }

    private Trip route(List<String> names) {
        // People close a round trip by naming its first stop again.
        boolean closed = names.size() > 1 && fold(names.get(0)).equals(fold(names.get(names.size() - 1)));
        List<Integer> stops = new ArrayList<>();
        for (String name : closed ? names.subList(0, names.size() - 1) : names) {
            int site = find(name);
            if (site >= 0 && (stops.contains(site) || (!problem.isBase(site) && !seen.add(site)))) {
                faults.add(Fault.inSetting(
                        "handPlan", name, Message.of("hand-stop-twice", "this stop is listed twice. List it once.")));
            } else if (site >= 0) {
                stops.add(site);
            }
        }
        if (!problem.bases().isEmpty()) {
            Integer base = stops.stream().filter(problem::isBase).findFirst().orElse(problem.home());
            Collections.rotate(stops, -Math.max(0, stops.indexOf(base)));
            stops.removeIf(problem::isBase);
            stops.add(0, base);
        }
        // An unknown name leaves no stop, and its fault is thrown before the trip is used.
        int[] sites = stops.isEmpty()
                ? new int[1]
                : stops.stream().mapToInt(site -> site).toArray();
        int team = IntStream.range(0, problem.teams().size())
                .filter(kind -> problem.teams().get(kind).base().site() == sites[0])
                .findFirst()
                .orElse(0);
        return Trip.by(team, sites);
    }

    private int find(String name) {
        int[] byId = ids.sites(List.of(name));
        List<Integer> found = byId.length == 1 ? List.of(byId[0]) : byName.getOrDefault(fold(name), List.of());
        if (found.size() == 1) {
            return found.get(0);
        }
        List<String> choices =
                found.stream().map(site -> problem.sites().get(site).id()).toList();
        Message message = found.isEmpty()
                ? Message.of(
                        "hand-stop-unknown",
                        "no site that can be visited has this id or name. Check its spelling, or add the site.")
                : Message.of(
                        "hand-stop-ambiguous",
                        "{count} sites have this name. Give the id of one: they are {sites}.",
                        found.size(),
                        Words.listed(choices));
        faults.add(Fault.inSetting("handPlan", name, message));
        return -1;
    }

    private static String fold(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }
}
