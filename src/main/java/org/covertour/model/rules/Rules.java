package org.covertour.model.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.covertour.model.fleet.TripLimit;
import org.covertour.model.problem.Problem;
import org.covertour.model.settings.SettingValues;

/** Every rule that the model has. */
public final class Rules {
    public static final RelaxableRule MAX_STOPS = new MaxStopsRule();
    public static final RelaxableRule MIN_COVERAGE = new MinCoverageRule();
    static final RelaxableRule BUDGET = new BudgetRule();
    private static final RelaxableRule WORKING_DAYS = new WorkingDaysRule();

    /** In the order in which they are eased. The host's come last, since they judge only plans that keep the others. */
    static final List<Rule> ALL = List.of(
            new CapacityRule(),
            BUDGET,
            MAX_STOPS,
            new MinStopsRule(),
            new TeamCountRule(),
            new TripStopsRule(),
            new TripLengthRule(),
            new TripHoursRule(),
            new TripLoadRule(),
            new TripDaysRule(),
            new DayHoursRule(),
            new VisitsRule(),
            new MarketDayRule(),
            new FleetRule(),
            new RoadLinkRule(),
            new AnnouncementRule(),
            new ServiceLevelRule(),
            MIN_COVERAGE,
            new StandingFacilityRule(),
            new HostRule());

    private Rules() {}

    public static List<Rule> inForce(Problem problem) {
        return ALL.stream().filter(rule -> rule.inForce(problem)).toList();
    }

    /** Those that can be eased, and that {@linkplain RelaxableRule#binds rule some plan out}. */
    public static List<RelaxableRule> binding(Problem problem) {
        return Stream.concat(problem.rules().stream(), Stream.of(WORKING_DAYS))
                .filter(RelaxableRule.class::isInstance)
                .map(RelaxableRule.class::cast)
                .filter(rule -> rule.binds(problem))
                .toList();
    }

    public static Problem lift(Problem problem, List<RelaxableRule> rules) {
        Problem lifted = problem;
        for (RelaxableRule rule : rules) {
            lifted = rule.lift(lifted);
        }
        return lifted;
    }

    /** The limits that one kind of team's settings put on each of its trips. */
    public static List<TripLimit> tripLimits(Problem problem, SettingValues kind) {
        List<TripLimit> limits = new ArrayList<>();
        for (Rule rule : ALL) {
            if (rule instanceof TripRule trips && kind.given(trips.setting) != null) {
                limits.add(trips.limit(problem, kind));
            }
        }
        return limits;
    }
}
