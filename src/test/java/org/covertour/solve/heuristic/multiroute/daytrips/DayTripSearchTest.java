package org.covertour.solve.heuristic.multiroute.daytrips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covertour.model.AllCalendars;
import org.covertour.model.objective.Objective;
import org.covertour.model.objective.PerObjective;
import org.covertour.model.plan.Evaluator;
import org.covertour.model.plan.Plan;
import org.covertour.model.plan.Trip;
import org.covertour.model.problem.Problem;
import org.covertour.solve.heuristic.Searches;
import org.covertour.solve.heuristic.multiroute.solution.PlanLoader;
import org.covertour.solve.heuristic.multiroute.solution.PlanWriter;
import org.covertour.solve.heuristic.multiroute.solution.SearchInstance;
import org.covertour.solve.heuristic.multiroute.solution.WorkingSolution;
import org.covertour.solve.heuristic.parts.NeighbourLists;
import org.covertour.solve.task.Candidate;
import org.covertour.solve.task.Goal;
import org.covertour.solve.task.Halt;
import org.junit.jupiter.api.Test;

class DayTripSearchTest {
    @Test
    void findsTheBestTripsThroughGivenStopsUnderMixesOfLimitsAndDays() {
        int withAPlan = 0;
        for (int seed = 0; seed < 45; seed++) {
            Problem problem = givenStops(seed, 3 + seed % 2);
            Goal goal = shortest(problem);
            double least = AllCalendars.values(problem).stream()
                    .mapToDouble(goal::cost)
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);

            assertThat(routing(problem)).as("seed %d", seed).isNotNull();
            assertThat(Searches.run(problem, goal, seed, 4).bestCost())
                    .as("seed %d", seed)
                    .isCloseTo(least, within(1e-9));
            withAPlan += Double.isFinite(least) ? 1 : 0;
        }
        assertThat(withAPlan).isGreaterThan(22);
    }

    @Test
    void itsOwnSumsAgreeWithTheEvaluatorAfterEveryKindOfChange() {
        int valid = 0;
        int invalid = 0;
        for (int seed = 0; seed < 20; seed++) {
            Problem problem = givenStops(seed, 30);
            Candidate start = Searches.run(problem, shortest(problem), seed, 1).best();
            RoutingInstance routing = routing(problem);
            WorkingSolution solution = start == null ? null : PlanLoader.load(routing.search, start.plan());
            if (solution == null || !routing.suits(solution) || !routing.tabulate(Halt.NEVER)) {
                continue;
            }
            DayTripAnnealing annealing = null;
            for (int round = 0; round < 8; round++) {
                annealing = DayTripAnnealing.of(routing, solution, annealing, new SplittableRandom(round));
                for (int iteration = 0; iteration < 10; iteration++) {
                    annealing.iterate(20_000, 0);
                }
                if (Double.isFinite(annealing.leastCost())) {
                    annealing.writeBest(solution);
                    assertThat(Evaluator.evaluate(problem, PlanWriter.write(solution))
                                    .objectives()
                                    .get(Objective.TOUR_LENGTH))
                            .isCloseTo(annealing.leastCost(), withinPercentage(1e-4));
                }
                annealing.write(solution);
                // Taken up again, it watches every limit that these trips break.
                boolean held = DayTripAnnealing.of(routing, solution, null, new SplittableRandom(0))
                        .isValid();
                assertThat(Evaluator.evaluate(problem, PlanWriter.write(solution))
                                .feasible())
                        .as("seed %d", seed)
                        .isEqualTo(held);
                assertThat(annealing.isValid() || !held).as("seed %d", seed).isTrue();
                valid += held ? 1 : 0;
                invalid += held ? 0 : 1;
            }
        }
        assertThat(valid).isGreaterThan(20);
        assertThat(invalid).isGreaterThan(20);
    }

    /** Each ray's people fill one team exactly, and no team is spare. */
    @Test
    void fillsEveryTeamToTheBrim() {
        List<String> stops = new ArrayList<>();
        for (int stop = 0; stop < 48; stop++) {
            double angle = stop % 8 * Math.PI / 4;
            int step = stop / 8;
            stops.add("\"x\": %s, \"y\": %s"
                    .formatted((5000 + 1000 * step) * Math.cos(angle), (5000 + 1000 * step) * Math.sin(angle)));
        }
        Problem problem =
                problem(stops, stop -> 1 + stop / 8, "\"teams\": [{\"base\": \"b0\", \"count\": 8, \"maxLoad\": 21}]");

        assertThat(Searches.run(problem, shortest(problem), 0, 8)
                        .best()
                        .values()
                        .get(Objective.TOUR_LENGTH))
                .isCloseTo(8 * 20_000, within(1e-6));
    }

    @Test
    void spreadsTripsOfOneLengthOverTheDaysSoThatFewTeamsMakeThem() {
        List<String> stops = IntStream.range(0, 60)
                .mapToObj(stop ->
                        "\"x\": %d, \"y\": %d".formatted(stop * 3700 % 10_100 - 5000, stop * 5300 % 10_300 - 5000))
                .toList();
        Problem problem = problem(
                stops,
                stop -> 1,
                "\"teams\": [{\"base\": \"b0\", \"count\": 12, \"maxStops\": 4}], \"calendar\": {\"days\": 8}");

        Plan plan = Searches.run(problem, shortest(problem), 0, 4).best().plan();

        assertThat(plan.trips().stream().map(Trip::member).distinct()).hasSize(2);
    }

    private static Goal shortest(Problem problem) {
        return Searches.goal(problem, PerObjective.only(Objective.TOUR_LENGTH));
    }

    private static RoutingInstance routing(Problem problem) {
        return RoutingInstance.of(new SearchInstance(problem, new NeighbourLists(problem)));
    }

    private static Problem givenStops(int seed, int count) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean dated = seed % 3 > 0;
        List<String> needs = dated ? List.of("", "", ", \"visits\": 2", ", \"visitDays\": [[1, 3], [2]]") : List.of("");
        List<String> stops = IntStream.range(0, count)
                .mapToObj(stop -> "\"x\": %d, \"y\": %d, \"setupMinutes\": %d%s"
                        .formatted(
                                random.nextInt(20_000),
                                random.nextInt(20_000),
                                random.nextInt(30),
                                needs.get(random.nextInt(needs.size()))))
                .toList();
        List<String> limits = List.of(
                "\"maxLoad\": 14", "\"maxStops\": 3", "\"maxHours\": 2.5", "\"maxLength\": 60000, \"maxLoad\": 20");
        String kinds = IntStream.range(0, 2)
                .mapToObj(kind -> "{\"id\": \"k%d\", \"base\": \"b%d\", \"count\": %d, \"rate\": %s, %s}"
                        .formatted(
                                kind,
                                random.nextInt(2),
                                1 + count / (dated ? 9 : 5),
                                1 + 0.5 * random.nextInt(2),
                                limits.get(random.nextInt(limits.size()))))
                .collect(Collectors.joining(","));
        return problem(
                stops,
                stop -> 1 + random.nextInt(9),
                "\"minutesPerPerson\": 1, \"teams\": [" + kinds + "]" + (dated ? ", \"calendar\": {\"days\": 3}" : ""));
    }

    /** Each stop is required and has people of its own. The second base is there only if a team uses it. */
    private static Problem problem(List<String> stops, IntUnaryOperator people, String rules) {
        String bases = Stream.of(
                        "{\"id\": \"b0\", \"x\": 0, \"y\": 0},", "{\"id\": \"b1\", \"x\": 15000, \"y\": 9000},")
                .filter(base -> rules.contains(base.substring(7, 11)))
                .collect(Collectors.joining());
        String sites = IntStream.range(0, stops.size())
                .mapToObj(stop -> "{\"id\": \"s%d\", \"required\": true, %s}".formatted(stop, stops.get(stop)))
                .collect(Collectors.joining(","));
        String points = IntStream.range(0, stops.size())
                .mapToObj(stop -> "{\"id\": \"p%d\", \"population\": %d, \"access\": {\"s%d\": 0}}"
                        .formatted(stop, people.applyAsInt(stop), stop))
                .collect(Collectors.joining(","));
        return Searches.read(
                "{\"format\": \"covertour-problem/1\", \"metric\": \"planar\", \"sites\": [%s%s], \"demand\": [%s], %s}"
                        .formatted(bases, sites, points, rules));
    }
}
