package org.covertour.solve.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.covertour.model.settings.ScenarioSettings.CALENDAR_END;
import static org.covertour.model.settings.ScenarioSettings.CALENDAR_START;
import static org.covertour.model.settings.ScenarioSettings.MINUTES_PER_PERSON;
import static org.covertour.model.settings.ScenarioSettings.SETUP_MINUTES;
import static org.covertour.model.settings.ScenarioSettings.SPEED_KMH;
import static org.covertour.model.settings.ScenarioSettings.TARGET_SHARE;
import static org.covertour.model.settings.ScenarioSettings.TEAM_DAYS;
import static org.covertour.model.settings.ScenarioSettings.VISITS;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.covertour.district.District;
import org.covertour.io.importing.DistrictReader;
import org.covertour.model.calendar.Weekdays;
import org.covertour.model.plan.Evaluation;
import org.covertour.model.plan.Evaluator;
import org.covertour.model.plan.Plan;
import org.covertour.model.plan.Trip;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.Site;
import org.covertour.model.settings.SettingValues;
import org.covertour.solve.heuristic.Searches;
import org.covertour.solve.task.Scalarisation;
import org.covertour.travel.Problems;
import org.junit.jupiter.api.Test;

/** The same trips with teams and days by the array search, by a greedy rule, and by Timefold. It runs only when named; see docs/solving.md. */
class SchedulingBenchmark {
    private static final long STEPS = Long.getLong("steps", 40);

    @Test
    void measure() {
        System.out.println(
                "| case | trips | team-days | teams: search, greedy, Timefold | uneven: search, greedy, Timefold | CPU s |");
        String files = System.getProperty("cases");
        if (files != null) {
            for (String file : files.split(",", -1)) {
                District district = DistrictReader.read(Path.of(file));
                compare(file, Problems.build(district, district.scenario()));
            }
            return;
        }
        Problem dayTrips = chiapas(1, 1);
        compare("day trips, in a new JVM", dayTrips);
        compare("day trips", dayTrips);
        compare("circuits of up to 4 days", chiapas(4, 1));
        compare("circuits, a market day at every fifth site", withMarkets(chiapas(4, 1)));
        compare("circuits, two visits", chiapas(4, 2));
    }

    private static Problem chiapas(double tripDays, double visits) {
        District district = DistrictReader.read(Path.of("geodata/chiapas.geojson"));
        return Problems.build(
                district,
                district.scenario()
                        .with(CALENDAR_START, LocalDate.of(2027, 1, 4))
                        .with(CALENDAR_END, LocalDate.of(2027, 1, 29))
                        .with(TARGET_SHARE, 0.01)
                        .with(MINUTES_PER_PERSON, 4)
                        .with(SETUP_MINUTES, 30)
                        .with(SPEED_KMH, 50)
                        .with(VISITS, visits)
                        .withTeams(List.of(SettingValues.NONE.with(TEAM_DAYS, tripDays))));
    }

    private static Problem withMarkets(Problem problem) {
        List<Site> sites = new ArrayList<>(problem.sites());
        for (int at = 5; at < sites.size(); at += 5) {
            Site site = sites.get(at);
            sites.set(at, site.withNeeds(site.needs().withWeekdays(Weekdays.of(DayOfWeek.of(1 + at / 5 % 5)))));
        }
        return problem.withSites(sites);
    }

    private static void compare(String name, Problem problem) {
        Plan searched = Searches.run(problem, Scalarisation.firstGuess(problem), 0, STEPS)
                .best()
                .plan();
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long began = system.getProcessCpuTime();
        ScheduledPlan scheduled = Scheduling.run(problem, searched, Searches.steps(1));
        double seconds = (system.getProcessCpuTime() - began) / 1e9;
        List<Plan> arms = List.of(searched, greedily(problem, searched), scheduled.plan());
        assertThat(arms).allMatch(plan -> Evaluator.evaluate(problem, plan).feasible());
        assertThat(scheduled.explained()).isTrue();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %d | %s | %s | %.1f |%n",
                name,
                searched.routeCount(),
                searched.trips().stream().mapToInt(Trip::dayCount).sum(),
                arms.stream()
                        .map(plan -> String.valueOf(
                                Scheduling.hoursByTeam(problem, plan).size()))
                        .collect(Collectors.joining(", ")),
                arms.stream()
                        .map(plan -> String.format(Locale.ROOT, "%.1f%%", 100 * Scheduling.unevenness(problem, plan)))
                        .collect(Collectors.joining(", ")),
                seconds);
    }

    /** Each trip keeps its days, and goes to the free team of its kind that has worked least so far. */
    private static Plan greedily(Problem problem, Plan plan) {
        Evaluation figures = Evaluator.evaluate(problem, plan);
        int[] used = plan.teamsUsed(problem);
        double[][] hours = IntStream.of(used).mapToObj(double[]::new).toArray(double[][]::new);
        int[][] freeFrom = IntStream.of(used).mapToObj(int[]::new).toArray(int[][]::new);
        List<Trip> trips = new ArrayList<>(plan.trips());
        for (int index : IntStream.range(0, trips.size())
                .boxed()
                .sorted(Comparator.comparingInt(at -> trips.get(at).firstDay()))
                .toList()) {
            Trip trip = trips.get(index);
            int kind = trip.team();
            int team = IntStream.range(0, used[kind])
                    .filter(each -> freeFrom[kind][each] <= trip.firstDay())
                    .boxed()
                    .min(Comparator.comparingDouble(each -> hours[kind][each]))
                    .orElseThrow();
            hours[kind][team] += figures.trips().get(index).hours();
            freeFrom[kind][team] = trip.firstDay() + trip.dayCount();
            trips.set(index, trip.on(team + 1, trip.firstDay()));
        }
        return plan.withTrips(trips);
    }
}
