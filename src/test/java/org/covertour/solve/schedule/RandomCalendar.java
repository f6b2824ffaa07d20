package org.covertour.solve.schedule;

import static org.covertour.model.settings.ScenarioSettings.CALENDAR_END;
import static org.covertour.model.settings.ScenarioSettings.CALENDAR_START;
import static org.covertour.model.settings.ScenarioSettings.DEPOT;
import static org.covertour.model.settings.ScenarioSettings.HOURS_PER_DAY;
import static org.covertour.model.settings.ScenarioSettings.TEAM_DAYS;
import static org.covertour.model.settings.ScenarioSettings.TEAM_ID;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covertour.model.TestProblem;
import org.covertour.model.calendar.VisitNeeds;
import org.covertour.model.calendar.Weekdays;
import org.covertour.model.calendar.WorkCalendar;
import org.covertour.model.plan.Plan;
import org.covertour.model.plan.Trip;
import org.covertour.model.plan.Visit;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.Site;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.ScenarioSettings;
import org.covertour.model.settings.SettingValues;

/** A random valid plan whose trips are scattered over days and teams, in a problem whose rules were made to fit it. */
record RandomCalendar(Problem problem, Plan plan) {
    /** A Thursday, so that a weekend falls inside even a short calendar. */
    private static final LocalDate START = LocalDate.of(2027, 1, 7);

    /** Site 0 is the base of all kinds. One stop in so many has weekdays, and as many have sets of days or two visits. */
    static RandomCalendar of(long seed, int kinds, int tripCount, int dayCount, int oneIn) {
        SplittableRandom random = new SplittableRandom(seed);
        LocalDate end = START.datesUntil(START.plusYears(3))
                .filter(date -> date.getDayOfWeek().getValue() <= 5)
                .skip(dayCount - 1L)
                .findFirst()
                .orElseThrow();
        Scenario scenario = Scenario.EMPTY
                .with(DEPOT, "s0")
                .with(CALENDAR_START, START)
                .with(CALENDAR_END, end)
                .with(HOURS_PER_DAY, 12)
                .withTeams(IntStream.range(0, kinds)
                        .mapToObj(kind ->
                                SettingValues.NONE.with(TEAM_ID, "k" + kind).with(TEAM_DAYS, 2.0))
                        .toList());
        WorkCalendar days = WorkCalendar.of(scenario);
        List<Site> sites = new ArrayList<>(List.of(new Site("s0", null, 0, 0, true)));
        List<Trip> trips = new ArrayList<>();
        Set<List<Integer>> taken = new HashSet<>();
        while (trips.size() < tripCount) {
            int kind = random.nextInt(kinds);
            int day = random.nextInt(1, dayCount + 1);
            int site = sites.size();
            double minutes = random.nextInt(30, 300);
            int second = day + dayCount / 2;
            boolean twice = second <= dayCount && trips.size() + 1 < tripCount && random.nextInt(oneIn) == 0;
            boolean circuit = days.holdsTrip(day, 2) && !twice && random.nextInt(3) == 0;
            DayOfWeek weekday = days.date(day).getDayOfWeek();
            sites.add(new Site("s" + site, null, 0, 0, true)
                    .withNeeds(new VisitNeeds(
                            minutes,
                            twice ? 2 : null,
                            !twice && random.nextInt(oneIn) == 0
                                    ? new Weekdays(EnumSet.of(weekday, DayOfWeek.of(random.nextInt(1, 6))))
                                    : null,
                            !twice && random.nextInt(oneIn) == 0
                                    ? List.of(List.of(day), List.of(random.nextInt(1, dayCount + 1)))
                                    : null)));
            List<Visit> visits = new ArrayList<>(List.of(new Visit(site)));
            if (circuit) {
                visits.add(new Visit(site + 1, 1, 1, 1));
                sites.add(new Site("s" + (site + 1), null, 0, 0, true)
                        .withNeeds(new VisitNeeds(minutes, null, null, null)));
            }
            trips.add(withFirstFreeTeam(new Trip(kind, 1, day, 0, visits, circuit ? List.of(site) : List.of()), taken));
            if (twice) {
                trips.add(withFirstFreeTeam(
                        new Trip(random.nextInt(kinds), 1, second, 0, List.of(new Visit(site, 0, 2, 1)), List.of()),
                        taken));
            }
        }
        Problem problem =
                TestProblem.of(sites, List.of(), new double[sites.size()][sites.size()], new double[0][], scenario);
        return new RandomCalendar(problem, new Plan(trips, new int[0]));
    }

    private static Trip withFirstFreeTeam(Trip trip, Set<List<Integer>> taken) {
        for (int member = 1; ; member++) {
            int team = member;
            List<List<Integer>> needed = IntStream.range(0, trip.dayCount())
                    .mapToObj(day -> List.of(trip.team(), team, trip.firstDay() + day))
                    .toList();
            if (needed.stream().noneMatch(taken::contains)) {
                taken.addAll(needed);
                return trip.on(member, trip.firstDay());
            }
        }
    }

    static Plan moved(Plan plan, int trip, int member, int firstDay) {
        List<Trip> trips = new ArrayList<>(plan.trips());
        trips.set(trip, trips.get(trip).on(member, firstDay));
        return plan.withTrips(trips);
    }

    /** Each kind has only the teams that the plan uses. */
    RandomCalendar withNoSpareTeam() {
        int[] used = plan.teamsUsed(problem);
        Scenario scenario = problem.scenario();
        List<SettingValues> kinds = IntStream.range(0, used.length)
                .mapToObj(kind -> scenario.kinds().get(kind).with(ScenarioSettings.TEAM_COUNT, (double) used[kind]))
                .toList();
        return new RandomCalendar(problem.withScenario(scenario.withTeams(kinds)), plan);
    }
}
