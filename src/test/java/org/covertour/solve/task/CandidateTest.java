package org.covertour.solve.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.covertour.model.plan.Announcement;
import org.covertour.model.plan.Plan;
import org.covertour.model.plan.Trip;
import org.covertour.model.plan.Visit;
import org.covertour.model.problem.Problem;
import org.covertour.solve.heuristic.Searches;
import org.junit.jupiter.api.Test;

class CandidateTest {

    @Test
    void aTeamSetsUpOnceWhereASpreadVisitHasTwoSessionsInARow() {
        Problem problem = Searches.read("""
{"format": "covertour-problem/1", "metric": "planar", "calendar": {"days": 2},
 "sites": [{"id": "base", "x": 0, "y": 0}, {"id": "town", "x": 1000, "y": 0}],
 "demand": [{"id": "people", "population": 100, "access": {"town": 0}}],
 "teams": [{"base": "base", "maxLoad": 60}], "minutesPerPerson": 1}""");
        Trip twice = new Trip(0, 1, 1, 0, List.of(new Visit(1, 0, 1, 0.25), new Visit(1, 0, 1, 0.25)), List.of());
        Trip rest = new Trip(0, 1, 2, 0, List.of(new Visit(1, 0, 1, 0.5)), List.of());

        Candidate joined = Candidate.of(problem, new Plan(List.of(twice, rest), new int[] {1}));

        assertThat(joined.plan().trips()).containsExactly(rest.on(1, 1), rest);
    }

    @Test
    void planningAgainAddsNoSessionForNobody() {
        Problem problem = Searches.read("""
{"format": "covertour-problem/1", "metric": "planar", "calendar": {"days": 2}, "teams": [{"base": "base"}],
 "sites": [{"id": "base", "x": 0, "y": 0}, {"id": "town", "x": 1000, "y": 0}, {"id": "spare", "x": 500, "y": 0}],
 "demand": [{"id": "people", "population": 10, "access": {"town": 0, "spare": 500}}]}""");
        Trip told = new Trip(0, 1, 1, 0, List.of(new Visit(1)), List.of());
        Plan earlier = new Plan(List.of(told), new int[] {1});
        Plan withBackup =
                earlier.withTrips(List.of(new Trip(0, 1, 1, 0, List.of(new Visit(2), new Visit(1)), List.of())));
        Problem again = problem.withAnnouncement(new Announcement(earlier, 0, 0, told.sessions(), 0)
                .keeping(new Announcement.Kept(Set.of(0), Integer.MAX_VALUE, Integer.MAX_VALUE)));

        assertThat(Candidate.of(again, withBackup).plan().trips()).containsExactly(told);
        assertThat(Candidate.of(problem, withBackup).plan().trips()).isEqualTo(withBackup.trips());
    }
}
