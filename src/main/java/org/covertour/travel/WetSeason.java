package org.covertour.travel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.covertour.district.District;
import org.covertour.district.Settlement;
import org.covertour.geo.index.NearSites;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Warning;
import org.covertour.model.problem.Coverage;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.ScenarioSettings;
import org.covertour.travel.access.Access;
import org.covertour.travel.road.StopCheck;

/** Finds who loses access when the wet season closes roads. */
final class WetSeason {
    private WetSeason() {}

    /** A warning that names the points which are out of reach now, and in reach in the dry season. */
    static Optional<Warning> loss(
            District district, Scenario scenario, Distances wet, Coverage coverage, StopCheck stop) {
        if (!scenario.wetSeason() || wet.sites().size() == district.sites().size()) {
            return Optional.empty();
        }
        Access dry = new Distances(district, scenario.with(ScenarioSettings.SEASON, "dry"), stop).access();
        List<Settlement> lost = new ArrayList<>();
        NearSites near = new NearSites();
        for (int point = 0; point < coverage.pointCount(); point++) {
            stop.check();
            if (!coverage.reachable(point)) {
                near.clear();
                dry.within(point, scenario.get(ScenarioSettings.RADIUS), near);
                if (near.size() > 0) {
                    lost.add(district.demand().get(point));
                }
            }
        }
        Message message = Message.of(
                "wet-season-loss",
                "In the wet season, demand points with {people:whole} people in all lose every site that they reach in the dry one.",
                lost.stream().mapToDouble(Settlement::population).sum());
        return lost.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(
                        "wet-season-loss",
                        message,
                        lost.size(),
                        lost.stream().map(Settlement::id).toList()));
    }
}
