package org.covertour.model.plan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.covertour.model.calendar.Timetable;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.covertour.model.problem.Problem;
import org.covertour.model.result.ResultPlan;
import org.covertour.model.result.TripDay;
import org.covertour.model.settings.Study;
import org.jspecify.annotations.Nullable;

/** Turns the ids of a result back into a problem's indices. */
public final class PlanIds {
    private final Map<String, Integer> sites = new HashMap<>();
    private final Map<String, Integer> points = new HashMap<>();

    private final Map<String, Integer> teams = new HashMap<>();
    private final Problem problem;

    public PlanIds(Problem problem) {
        this.problem = problem;
        problem.teams().forEach(team -> teams.put(team.id(), teams.size()));
        problem.sites().forEach(site -> sites.put(site.id(), sites.size()));
        problem.demand().forEach(point -> points.put(point.id(), points.size()));
    }

    /** The ids in the plan that the problem does not have, in words. */
    public List<String> unknown(ResultPlan plan) {
        List<String> unknown = new ArrayList<>();
        List<String> named = new ArrayList<>(plan.allocation().values());
        for (ResultPlan.Route route : plan.routes()) {
            named.addAll(route.stops());
            for (TripDay day : route.days()) {
                day.sessions().forEach(session -> named.add(session.site()));
                Optional.ofNullable(day.night()).ifPresent(named::add);
            }
            if (problem.hasFleet() && !teams.containsKey(route.team())) {
                unknown.add("there is no kind of team " + route.team());
            }
        }
        named.stream()
                .filter(id -> !sites.containsKey(id))
                .distinct()
                .forEach(id -> unknown.add("there is no site " + id));
        plan.allocation().keySet().stream()
                .filter(id -> !points.containsKey(id))
                .forEach(id -> unknown.add("there is no point " + id));
        return unknown;
    }

    /** The indices of those that the problem has. */
    public int[] sites(List<String> ids) {
        return ids.stream()
                .mapToInt(id -> sites.getOrDefault(id, -1))
                .filter(site -> site >= 0)
                .toArray();
    }

    /** The plan's decisions, less any that name an {@linkplain #unknown unknown} id. */
    public Plan toPlan(ResultPlan plan) {
        return toPlan(GivenPlan.of(plan));
    }

    /** Likewise. */
    public Plan toPlan(GivenPlan plan) {
        int[][] routes = plan.routes().stream().map(this::sites).toArray(int[][]::new);
        int[] allocation = new int[points.size()];
        Arrays.fill(allocation, Plan.UNALLOCATED);
        plan.allocation().forEach((pointId, siteId) -> {
            Integer point = points.get(pointId);
            if (point != null) {
                allocation[point] = sites.getOrDefault(siteId, Plan.UNALLOCATED);
            }
        });
        if (!problem.hasFleet() || plan.trips().isEmpty()) {
            return new Plan(routes, allocation);
        }
        Map<List<Object>, List<Double>> visits = new HashMap<>();
        plan.trips()
                .forEach(route -> route.days()
                        .forEach(day -> day.sessions()
                                .forEach(session -> visits.computeIfAbsent(visitOf(session), key -> new ArrayList<>())
                                        .add(session.people()))));
        return new Plan(
                plan.trips().stream()
                        .flatMap(route -> trip(route, visits).stream())
                        .toList(),
                allocation);
    }

    /** The working day of this problem that a result's day falls on, by its date if both have them; 0 if there is none. */
    public int day(TripDay day) {
        return day(day.day(), day.date());
    }

    private int day(int day, @Nullable LocalDate date) {
        Timetable calendar = problem.calendar();
        if (calendar == null) {
            return 0;
        }
        if (date != null && calendar.days().hasDates()) {
            return calendar.days().dayOf(date);
        }
        return calendar.days().holdsTrip(day, 1) ? day : 0;
    }

    /**
     * The session that a person names.
     *
     * @param key the setting that names it
     * @throws BadInputException if the problem has no such site, team or working day
     */
    public Session session(String key, Study.Lock named) {
        Integer site = sites.get(named.site());
        Integer team = teams.get(named.team());
        int day = day(named.day(), named.date());
        if (site == null || !problem.mayVisit(site) || problem.isBase(site)) {
            throw new BadInputException(Fault.inSetting(
                    key,
                    named.site(),
                    Message.of("no-such-stop", "no team can stop at a site with this id. Name another.")));
        }
        if (team == null
                || named.member() < 1
                || named.member() > problem.teams().get(team).count()) {
            throw new BadInputException(Fault.inSetting(
                    key,
                    named.team() + " " + named.member(),
                    Message.of("no-such-team", "there is no such team. Name another, or add it.")));
        }
        if (day == 0) {
            throw new BadInputException(Fault.inSetting(
                    key,
                    Objects.toString(named.date(), "day " + named.day()),
                    Message.of("not-a-working-day", "this is no working day of the calendar. Name another.")));
        }
        return new Session(site, team, named.member(), day);
    }

    /** The index of the route's kind of team; -1 if there is none. */
    public int team(ResultPlan.Route route) {
        return teams.getOrDefault(route.team(), -1);
    }

    /** @param visits for each visit, the people of its sessions */
    private Optional<Trip> trip(ResultPlan.Route route, Map<List<Object>, List<Double>> visits) {
        int[] stops = sites(route.stops());
        if (team(route) < 0 || stops.length == 0) {
            return Optional.empty();
        }
        if (route.days().isEmpty()) {
            return Optional.of(Trip.by(team(route), stops));
        }
        List<Visit> calls = new ArrayList<>();
        List<Integer> nights = new ArrayList<>();
        int firstDay = day(route.days().get(0));
        for (int offset = 0; offset < route.days().size(); offset++) {
            TripDay day = route.days().get(offset);
            firstDay = day(day) == firstDay + offset ? firstDay : 0;
            for (TripDay.HeldSession session : day.sessions()) {
                List<Double> parts = Objects.requireNonNull(visits.get(visitOf(session)));
                double all = parts.stream().mapToDouble(part -> part).sum();
                Integer site = sites.get(session.site());
                if (site != null) {
                    calls.add(new Visit(
                            site, offset, session.visit(), all > 0 ? session.people() / all : 1.0 / parts.size()));
                }
            }
            if (offset + 1 < route.days().size()) {
                // A night at a site that is gone is spent at the last stop before it.
                nights.add(sites.getOrDefault(
                        day.night(),
                        calls.isEmpty() ? stops[0] : calls.get(calls.size() - 1).site()));
            }
        }
        return Optional.of(new Trip(team(route), route.member(), firstDay, stops[0], calls, nights));
    }

    private static List<Object> visitOf(TripDay.HeldSession session) {
        return List.of(session.site(), session.visit());
    }
}
