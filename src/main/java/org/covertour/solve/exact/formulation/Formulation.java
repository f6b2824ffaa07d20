package org.covertour.solve.exact.formulation;

import java.util.ArrayList;
import java.util.List;
import org.covertour.model.fleet.TripLimit;
import org.covertour.model.objective.Objective;
import org.covertour.model.objective.PerObjective;
import org.covertour.model.problem.Problem;
import org.covertour.model.rules.Shortcut;
import org.covertour.solve.exact.cuts.BaseWorkRows;
import org.covertour.solve.exact.cuts.CapacityRows;
import org.covertour.solve.exact.cuts.CoverCapacityCuts;
import org.covertour.solve.exact.cuts.ResidualCapacityCuts;
import org.covertour.solve.exact.cuts.RoundedCapacityCuts;
import org.covertour.solve.exact.cuts.TripLimitRows;
import org.covertour.solve.exact.cuts.TripStopsRows;
import org.covertour.solve.exact.program.Covers;
import org.covertour.solve.exact.program.Legs;
import org.covertour.solve.exact.program.LinearSum;
import org.covertour.solve.exact.program.Links;
import org.covertour.solve.exact.program.PooledTeams;
import org.covertour.solve.exact.program.Program;
import org.covertour.solve.exact.program.RowFamily;
import org.covertour.solve.exact.program.SoftCovers;
import org.covertour.solve.exact.program.TripFlow;
import org.covertour.solve.exact.program.VariableCosts;
import org.covertour.solve.task.Goal;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.Norm;
import org.covertour.solve.task.Task;
import org.jspecify.annotations.Nullable;

/** The extras, costs and rules of one program: which of them a task needs, and nothing for a rule that is not used. */
final class Formulation {
    private final List<RowFamily> rules = new ArrayList<>();

    private final List<RowFamily> routeRules = new ArrayList<>();

    private final List<TripFlow> flows = new ArrayList<>();
    private final @Nullable Links links;
    private final SoftCovers softCovers;
    private final VariableCosts costs;
    private final double legPrice;

    private Formulation(FreeAllocation free, double legPrice) {
        this.legPrice = legPrice;
        links = null;
        softCovers = free.softCovers;
        costs = free.costs;
    }

    /**
     * @param longestLeg for a program of at most two stops, which has no legs; otherwise NaN
     * @param radial stands in for the legs of a calendar, or of too many sites
     */
    Formulation(Task task, Links links, Legs legs, double longestLeg, @Nullable RadialBound radial) {
        this.links = links;
        Problem problem = task.problem();
        Goal goal = task.goal();
        int amounts = links.count();
        LinearSum tour = new LinearSum();
        tour.length = legs.count() > 0 ? 1 : 0;
        if (!Double.isNaN(longestLeg)) {
            TwoStopRows pairs = new TwoStopRows(task, longestLeg, amounts++);
            rules.add(pairs);
            tour = pairs.length();
        }
        if (radial != null) {
            rules.add(radial);
            tour = radial.tourLength();
        }
        List<LinearSum> sums =
                new ArrayList<>(Objective.ALL.stream().map(links::sum).toList());
        sums.set(Objective.TOUR_LENGTH.ordinal(), tour);
        rules.add(new AllocationRows(links));
        rules.add(new CapacityRows(links));
        boolean backup = matters(goal, Objective.BACKUP_COVERAGE);
        softCovers = backup ? links.backups : new SoftCovers(0);
        if (backup) {
            rules.add(new PartialBackupRows(links));
        }
        for (Objective objective : Objective.ALL) {
            double limit = Math.min(objective.sense() * goal.worst().get(objective), problem.limitOn(objective));
            if (limit < Double.POSITIVE_INFINITY) {
                rules.add(new ObjectiveLimitRows(sums.get(objective.ordinal()), limit, legs, links.count()));
            }
        }
        LinearSum cost = new LinearSum();
        Norm norm = goal.norm();
        if (norm == null) {
            Objective.ALL.forEach(objective -> cost.add(sums.get(objective.ordinal()), goal.price(objective)));
        } else {
            NormRows rule = new NormRows(task, norm, sums, legs, amounts);
            amounts += NormRows.AMOUNTS;
            rules.add(rule);
            cost.add(rule.cost(), 1);
        }
        legPrice = cost.length;
        costs = VariableCosts.of(cost, problem.siteCount(), amounts);
    }

    static Formulation free(Task task, Covers covers, Halt halt) {
        PerObjective prices = task.goal().prices();
        return new Formulation(
                new FreeAllocation(task.problem(), prices, covers, halt), prices.get(Objective.TOUR_LENGTH));
    }

    /** Whether each point may take its cheapest serving site, whatever the others do. */
    static boolean allocatesFreely(Task task) {
        return task.goal().linear()
                && task.problem().calendar() == null
                && task.problem().allows(Shortcut.FREE_ALLOCATION);
    }

    /** Whether the order of the stops makes a difference, or which of them share a trip. */
    static boolean needsLegs(Task task) {
        return matters(task.goal(), Objective.TOUR_LENGTH)
                || task.problem().hasFleet()
                || task.problem().teams().stream().anyMatch(team -> team.limitsDriving() || team.limitsPeople());
    }

    void addTeams(PooledTeams teams, Legs legs, Covers covers, int leastStops, Halt halt) {
        if (teams.count() < legs.sites) {
            routeRules.add(new TeamCountRows(legs, teams.count()));
        }
        if (teams.maxStops() < legs.sites) {
            routeRules.add(new TripStopsRows(legs, Math.max(1, teams.maxStops()), leastStops));
            routeRules.add(new CoverCapacityCuts(legs, covers, Math.max(1, teams.maxStops())));
        }
        for (TripLimit limit : teams.limits()) {
            boolean onlyStops = !limit.countsDriving() && !limit.countsPeople();
            if (onlyStops && teams.maxStops() >= legs.sites) {
                continue;
            }
            TripFlow flow = new TripFlow(teams, limit, legs, links, halt);
            flows.add(flow);
            if (!onlyStops) {
                TripLimitRows rows = new TripLimitRows(flow, links);
                routeRules.add(new RoundedCapacityCuts(flow, rows));
                if (links != null && limit.countsPeople()) {
                    routeRules.add(new ResidualCapacityCuts(flow, rows, links));
                }
                routeRules.add(rows);
                routeRules.add(new BaseWorkRows(rows, teams.count()));
            }
        }
    }

    Program.Contents contents() {
        return new Program.Contents(links, softCovers, costs, legPrice, rules, routeRules, flows);
    }

    private static boolean matters(Goal goal, Objective objective) {
        return goal.price(objective) > 0 || goal.worst().get(objective) != Goal.ANY.get(objective);
    }
}
