package org.covertour.travel.access;

import static org.covertour.model.settings.ScenarioSettings.RADIUS;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covertour.district.District;
import org.covertour.district.Settlement;
import org.covertour.district.TimeChecks;
import org.covertour.geo.Lengths;
import org.covertour.geo.index.NearSites;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.InfeasibleException;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Refusal;
import org.covertour.model.fault.Remedy;
import org.covertour.model.fault.Warning;
import org.covertour.model.fault.Words;
import org.covertour.model.problem.Coverage;
import org.covertour.model.problem.Unreachable;
import org.covertour.model.settings.Scenario;

/** What to tell someone who gave no radius, gave it in the wrong unit, or has points that no radius reaches. */
public final class RadiusAdvice {
    private static final Message UNSET =
            Message.of("radius-missing", "none is set. Say how far people may be from their stop.");

    public static final Fault MISSING =
            Fault.inSetting(RADIUS.key(), null, UNSET).withCode("radius-missing");

    /** Less than the width of a village; yet as kilometres, as far as anyone is asked to travel. */
    private static final double SUSPECT_METRES = 100;

    /** Farther than anyone travels to a stop; yet as metres, a short walk or more. */
    private static final double SUSPECT_KILOMETRES = 1000;

    private RadiusAdvice() {}

    /** With the least radius that reaches all who have a way to a site. */
    public static Fault missing(District district, Scenario scenario, Access access) {
        NearSites links = new NearSites();
        double farthest = 0;
        int cutOff = 0;
        for (int point = 0; point < district.demand().size(); point++) {
            links.clear();
            access.nearest(point, links);
            links.sort();
            if (links.size() == 0) {
                cutOff++;
            } else {
                farthest = Math.max(farthest, links.distance(0));
            }
        }
        if (cutOff == district.demand().size()) {
            return MISSING;
        }
        String radius = scenario.walksInMinutes()
                ? Lengths.plain(Math.ceil(farthest)) + "min"
                : Lengths.atLeast(farthest, district.metric());
        Message message = UNSET.then(
                cutOff == 0
                        ? Message.of(
                                "radius-missing.all", "The smallest radius that reaches everyone is {radius}.", radius)
                        : Message.of(
                                "radius-missing.most",
                                "The smallest radius that reaches everyone but the {count} with no way to any site is {radius}.",
                                cutOff,
                                radius));
        return new Fault(
                MISSING.code(), null, null, RADIUS.key(), null, message, List.of(Remedy.set(RADIUS.key(), radius)));
    }

    /**
     * Of a radius that looks like kilometres given as metres or the reverse, and of points with no way to any site.
     *
     * @throws InfeasibleException if the unit looks wrong and nobody is in reach, since a refusal carries no warnings
     */
    public static List<Warning> warnings(District district, Scenario scenario, CoverageLists.Lists lists) {
        return Stream.concat(wrongUnit(district, scenario, lists).stream(), cutOff(district, scenario, lists).stream())
                .toList();
    }

    private static Optional<Warning> cutOff(District district, Scenario scenario, CoverageLists.Lists lists) {
        Set<String> noWay = lists.unreachable().stream()
                .filter(point -> point.distance() == null)
                .map(Unreachable::id)
                .collect(Collectors.toSet());
        List<String> ids = district.demand().stream()
                .filter(point -> noWay.contains(point.id())
                        && point.access() == null
                        && district.metric().places(point))
                .map(Settlement::id)
                .toList();
        Message message = TimeChecks.walksOverTerrain(district, scenario)
                ? Message.of(
                        "no-way-to-any-site.terrain",
                        "No radius reaches demand points that barriers or cells with no data cut off from every site. Check for missing bridges and tiles.")
                : Message.of(
                        "no-way-to-any-site.roads",
                        "No radius reaches demand points whose roads lead to no site that a plan can use. Check the roads near them for gaps.");
        return ids.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning("no-way-to-any-site", message, ids.size(), ids));
    }

    private static Optional<Warning> wrongUnit(District district, Scenario scenario, CoverageLists.Lists lists) {
        Double radius = scenario.given(RADIUS);
        int points = district.demand().size();
        if (radius == null
                || points == 0
                || !district.onEarth()
                || district.problemFile()
                || scenario.walksInMinutes()) {
            return Optional.empty();
        }
        if (radius >= 1000 * SUSPECT_KILOMETRES && Double.isFinite(radius)) {
            String number = Words.exactly(radius / 1000);
            return Optional.of(warning(
                    Message.of(
                            "radius-unit.long",
                            "The radius is {km} km, which limits no walk. Were metres meant?",
                            radius / 1000),
                    number + "m"));
        }
        if (radius == 0 || radius >= SUSPECT_METRES || 2 * walkers(lists.coverage()) >= points) {
            return Optional.empty();
        }
        String number = Words.exactly(radius);
        Message doubt = Message.of(
                "radius-unit.short",
                "The radius is only {metres} m, since a number with no unit is metres. Was {km} km meant?",
                radius,
                radius);
        if (lists.unreachable().size() < points) {

            return Optional.of(warning(doubt, number + "km"));
        }
        long reached = lists.unreachable().stream()
                .filter(point -> point.distance() != null && point.distance() <= 1000 * radius)
                .count();
        if (reached == 0) {
            return Optional.empty();
        }
        throw new InfeasibleException(Refusal.of(Fault.of(
                        "nobody-in-reach",
                        Message.of(
                                "nobody-in-reach.unit",
                                "No point has a site within the radius. {doubt} That reaches {reached} of the {points}.",
                                doubt,
                                reached,
                                points))
                .withRemedies(Remedy.set(RADIUS.key(), number + "km"))));
    }

    private static Warning warning(Message message, String meant) {
        return new Warning("radius-unit", message, 1, List.of(), List.of(Remedy.set(RADIUS.key(), meant)));
    }

    /** The points that reach a site other than one where they stand. */
    private static long walkers(Coverage coverage) {
        return IntStream.range(0, coverage.pointCount())
                .filter(point -> coverage.reachable(point) && coverage.distance(coverage.reachEnd(point) - 1) > 0)
                .count();
    }
}
