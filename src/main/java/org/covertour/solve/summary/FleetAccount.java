package org.covertour.solve.summary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.covertour.model.plan.GivenPlan;
import org.covertour.model.plan.Plan;
import org.covertour.model.problem.Coverage;
import org.covertour.model.problem.Problem;
import org.covertour.model.result.FleetNotes;
import org.covertour.model.result.ResultPlan;
import org.covertour.model.result.SessionChange;
import org.covertour.model.rules.TeamReach;
import org.jspecify.annotations.Nullable;

/** Works out the {@link FleetNotes} of a run's plans. */
public final class FleetAccount {
    private final Problem problem;
    private final boolean teamsNeeded;
    private final @Nullable GivenPlan earlier;
    private final TeamReach reach;

    /** @param earlier the calendar that the run started from */
    public FleetAccount(Problem problem, boolean teamsNeeded, @Nullable GivenPlan earlier) {
        this.problem = problem;
        this.teamsNeeded = teamsNeeded;
        this.earlier = earlier;
        reach = TeamReach.explaining(problem);
    }

    synchronized FleetNotes of(Plan plan, List<ResultPlan.Route> routes) {
        Map<String, String> why = new LinkedHashMap<>();
        for (int point = 0; problem.hasFleet() && point < problem.pointCount(); point++) {
            if (plan.siteOf(point) == Plan.UNALLOCATED && problem.coverage().reachable(point)) {
                why.put(problem.demand().get(point).id(), whyLeftOut(point));
            }
        }
        Map<String, Integer> counts = new LinkedHashMap<>();
        int[] used = plan.teamsUsed(problem);
        for (int team = 0; teamsNeeded && team < used.length; team++) {
            counts.put(problem.teams().get(team).id(), used[team]);
        }
        return new FleetNotes(why, counts, earlier == null ? null : SessionChange.between(earlier.trips(), routes));
    }

    /** What hinders the most promising site in reach. */
    private String whyLeftOut(int point) {
        Coverage coverage = problem.coverage();
        TeamReach.Hindrance least = TeamReach.Hindrance.NO_DAYS;
        for (int link = coverage.start(point); link < coverage.reachEnd(point); link++) {
            Optional<TeamReach.Hindrance> here = reach.hindrance(
                    coverage.site(link), problem.demand().get(point).population());
            if (here.isEmpty()) {
                return FleetNotes.CROWDED_OUT;
            }
            least = here.get().compareTo(least) > 0 ? here.get() : least;
        }
        return least.code();
    }
}
