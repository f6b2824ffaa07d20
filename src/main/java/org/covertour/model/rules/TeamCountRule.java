package org.covertour.model.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covertour.model.calendar.Timetable;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Words;
import org.covertour.model.fleet.TeamType;
import org.covertour.model.plan.Evaluation;
import org.covertour.model.plan.Plan;
import org.covertour.model.problem.Problem;
import org.covertour.model.settings.ScenarioSettings;

/** There are so many teams of each kind. With no calendar, each makes one trip at most. */
final class TeamCountRule extends TeamRule {
    private static final int MOST_NAMED = 5;

    TeamCountRule() {
        super(ScenarioSettings.TEAM_COUNT);
    }

    @Override
    public boolean inForce(Problem problem) {
        return !problem.teams().isEmpty();
    }

    @Override
    double[] needed(Problem problem, Plan plan, Evaluation figures) {
        return Arrays.stream(plan.teamsUsed(problem)).asDoubleStream().toArray();
    }

    private static int base(Problem problem, int team) {
        return problem.teams().get(team).base().site();
    }

    @Override
    public List<String> violations(Problem problem, Plan plan, Evaluation figures) {
        double[] needed = needed(problem, plan, figures);
        return IntStream.range(0, needed.length)
                .filter(team -> needed[team] > most(problem, team))
                .mapToObj(team -> problem.hasFleet()
                        ? "it needs " + Words.exactly(needed[team]) + " teams of " + problem.teamLabel(team)
                                + ", but there are " + Words.exactly(most(problem, team))
                        : "there are " + plan.trips().size() + " routes, but teams for "
                                + Words.exactly(most(problem, team)))
                .toList();
    }

    @Override
    public Set<Shortcut> leavesValid(Problem problem) {
        return Set.of(Shortcut.FREE_ALLOCATION, Shortcut.FREE_ORDER);
    }

    @Override
    public boolean binds(Problem problem) {
        return tightest(problem) < (problem.calendar() == null ? problem.siteCount() : NO_LIMIT);
    }

    @Override
    public Optional<Fault> shortfall(Problem problem, Plan plan) {
        Timetable calendar = problem.calendar();
        if (calendar == null) {
            return Optional.empty();
        }
        int[] worked = new int[problem.teams().size()];
        plan.trips().forEach(trip -> worked[trip.team()] += trip.dayCount());
        int days = calendar.days().dayCount();
        List<Message> kinds = IntStream.range(0, worked.length)
                .filter(team -> worked[team] > days * most(problem, team))
                .mapToObj(team -> Message.of(
                        "team-days-short.kind",
                        "{team} at {base} works {worked} team-days, and has {days}",
                        TeamType.name(
                                problem.teams().get(team).id(),
                                problem.sites().get(base(problem, team)).id()),
                        problem.siteLabel(base(problem, team)),
                        worked[team],
                        days * most(problem, team)))
                .toList();
        return kinds.isEmpty()
                ? Optional.empty()
                : Optional.of(Fault.of(
                        "team-days-short",
                        Message.of(
                                "team-days-short",
                                "Team-days are short. In a plan found with more teams, {kinds}.",
                                theFirstOf(kinds))));
    }

    private static Message theFirstOf(List<Message> kinds) {
        Stream<Message> rest = kinds.size() > MOST_NAMED
                ? Stream.of(Message.of(
                        "team-days-short.more", "and so on for {count} more kinds", kinds.size() - MOST_NAMED))
                : Stream.empty();
        return Stream.concat(kinds.stream().limit(MOST_NAMED), rest)
                .reduce((first, next) -> Message.of("team-days-short.next", "{first}; {next}", first, next))
                .orElseThrow();
    }
}
