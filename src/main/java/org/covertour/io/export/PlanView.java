package org.covertour.io.export;

import static org.covertour.model.settings.ScenarioSettings.DEPOT;
import static org.covertour.model.settings.ScenarioSettings.TEAM_BASE;
import static org.covertour.model.settings.ScenarioSettings.TEAM_ID;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covertour.district.District;
import org.covertour.district.Settlement;
import org.covertour.io.export.Village.Link;
import org.covertour.io.export.Village.Status;
import org.covertour.model.problem.Coverage;
import org.covertour.model.problem.Site;
import org.covertour.model.problem.Unreachable;
import org.covertour.model.result.Result;
import org.covertour.model.result.ResultPlan;
import org.covertour.model.result.SessionChange;
import org.covertour.model.result.TripDay;
import org.covertour.model.result.Workload;
import org.covertour.model.settings.Scenario;
import org.covertour.travel.AccessMap;
import org.covertour.travel.Survey;
import org.covertour.travel.itinerary.Itinerary;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;

/** One plan joined to its district: the ids of a result turned back into places, distances and times. */
public final class PlanView {
    private final int number;
    private final District given;
    private final Result result;
    private final ResultPlan plan;
    private final Survey survey;
    private final Map<String, Integer> siteIndices = new HashMap<>();
    private final List<@Nullable Point> sitePoints = new ArrayList<>();
    private final boolean fleet;
    private final SiteNames names;
    private final Set<String> visited;
    private final List<Village> villages = new ArrayList<>();
    private final Map<String, List<Village>> villagesBySite = new HashMap<>();
    private final List<TeamRoute> tours = new ArrayList<>();
    private final List<TeamDay> days = new ArrayList<>();
    private final Map<String, Stop> stopsBySite = new LinkedHashMap<>();
    private final Map<String, List<PlannedSession>> sessionsBySite = new HashMap<>();
    private final Map<FieldTeam, Workload> workloads = new LinkedHashMap<>();
    private @Nullable AccessMap accessMap;

    /** The result and the survey are those under the plan's own radii; the district is as it was given. */
    PlanView(int number, District given, Result result, ResultPlan plan, Survey survey) {
        this.number = number;
        this.given = given;
        this.result = result;
        this.plan = plan;
        this.survey = survey;
        this.fleet = ofFleet(result.scenario(), plan);
        this.names = new SiteNames(given, survey.district(), survey.sites(), survey.coverage(), plan);
        this.visited = new LinkedHashSet<>(fleet ? plan.stopTime().keySet() : List.of());
        plan.routes().forEach(route -> visited.addAll(route.stops()));
        survey.candidates().forEach(site -> {
            siteIndices.put(site.id(), sitePoints.size());
            sitePoints.add(Shapes.point(survey.district(), site));
        });
        addVillages();
        addTours();
        // Of a fleet's visited sites, those with no session are its bases.
        visited.forEach(id -> stopsBySite.computeIfAbsent(id, base -> stop(base, null)));
        for (Site site : survey.sites()) {
            if (site.existing() && !visited.contains(site.id())) {
                stopsBySite.put(site.id(), stop(site.id(), null));
            }
        }
    }

    /** Only a fleet's bases count as visited with no route. */
    private static boolean ofFleet(Scenario scenario, ResultPlan plan) {
        return scenario.hasCalendar()
                || (plan.routes().isEmpty()
                        ? !plan.stopTime().isEmpty()
                        : plan.routes().get(0).team() != null);
    }

    /** A fleet's bases are not counted among its stops. */
    public static int stopCount(ResultPlan plan) {
        return (int) plan.routes().stream()
                .flatMap(route -> route.stops().stream().skip(route.team() == null ? 0 : 1))
                .distinct()
                .count();
    }

    private void addVillages() {
        Map<String, Unreachable> unreachable = new HashMap<>();
        result.unreachable().forEach(point -> unreachable.put(point.id(), point));
        for (Settlement place : district().demand()) {
            Point point = Shapes.point(district(), place);
            String site = plan.allocation().get(place.id());
            int index = villages.size();
            if (site != null) {
                Village village = new Village(
                        number, place, point, Status.SERVED, walk(index, site), backup(index, site), null, null);
                villages.add(village);
                villagesBySite
                        .computeIfAbsent(site, unused -> new ArrayList<>())
                        .add(village);
            } else if (survey.coverage().reachable(index)) {
                Link nearest = link(survey.coverage().start(index));
                villages.add(new Village(
                        number,
                        place,
                        point,
                        Status.LEFT_OUT,
                        null,
                        null,
                        nearest,
                        plan.field().fleet().leftOutWhy().get(place.id())));
            } else {
                Link nearest = nearest(unreachable.get(place.id()));
                villages.add(new Village(number, place, point, Status.OUT_OF_REACH, null, null, nearest, null));
            }
        }
    }

    private Link walk(int point, String site) {
        int link = survey.coverage().reachLink(point, index(site));
        if (link < 0) {
            throw new IllegalArgumentException("the plan is not for this district: site " + site + " is out of reach");
        }
        return link(link);
    }

    private @Nullable Link backup(int point, String own) {
        Coverage coverage = survey.coverage();
        for (int link = coverage.start(point); link < coverage.end(point); link++) {
            Site site = survey.sites().get(coverage.site(link));
            if (!site.id().equals(own) && (site.existing() || visited.contains(site.id()))) {
                return link(link);
            }
        }
        return null;
    }

    private @Nullable Link nearest(@Nullable Unreachable point) {
        if (point == null || point.nearestSite() == null || point.distance() == null) {
            return null;
        }
        return link(index(point.nearestSite()), point.distance());
    }

    private Link link(int link) {
        return link(survey.coverage().site(link), survey.coverage().distance(link));
    }

    private Link link(int index, double distance) {
        Site site = survey.sites().get(index);
        return new Link(site.id(), site.name(), names.of(site.id()), sitePoints.get(index), distance);
    }

    private void addTours() {
        List<Itinerary.Route> ways = survey.itinerary(plan).routes();
        List<FieldTeam> teams = FieldTeam.ofRoutes(plan.routes(), names);
        Map<Integer, List<Stop>> stops = new HashMap<>();
        // By their first days, so that a stop keeps its first session.
        IntStream.range(0, ways.size())
                .boxed()
                .sorted(Comparator.comparingInt(at -> ways.get(at).days().get(0).number()))
                .forEachOrdered(at -> stops.put(at, stopsOf(at + 1, ways.get(at))));
        Map<Workload.Team, Workload> ofFleet = Workload.byTeam(plan, result.scenario());
        for (int at = 0; at < ways.size(); at++) {
            FieldTeam team = teams.get(at);
            TeamRoute tour = new TeamRoute(
                    number, at + 1, team, plan.routes().get(at), ways.get(at), stops.getOrDefault(at, List.of()));
            tours.add(tour);
            addDays(tour);
            workloads.put(
                    team,
                    team.kind() == null
                            ? workload(tour)
                            : Objects.requireNonNull(
                                    ofFleet.get(new Workload.Team(team.base(), team.kind(), team.member()))));
        }
        days.sort(Comparator.<TeamDay>comparingInt(day -> day.way().number())
                .thenComparingInt(day -> day.team().number()));
        for (TeamDay day : days) {
            // Outside a fleet, a standing facility serves its own people even if a team comes.
            day.sessions().stream()
                    .filter(session -> session.stop().role() != Stop.Role.STANDING)
                    .forEach(session -> sessionsBySite
                            .computeIfAbsent(session.stop().site().id(), unused -> new ArrayList<>())
                            .add(session));
        }
    }

    private List<Stop> stopsOf(int route, Itinerary.Route way) {
        Map<String, Stop> stops = new LinkedHashMap<>();
        for (int order = fleet ? 2 : 1; order <= way.stops().size(); order++) {
            Itinerary.Stop here = way.stops().get(order - 1);
            Itinerary.Stop next = order < way.stops().size() ? way.stops().get(order) : way.back();
            Stop own = stop(here.site().id(), new Stop.Visit(route, order, here, next));
            Stop first = stopsBySite.computeIfAbsent(here.site().id(), unused -> own);
            stops.put(here.site().id(), fleet ? first : own);
        }
        return List.copyOf(stops.values());
    }

    private void addDays(TeamRoute tour) {
        List<TripDay> planned = tour.figures().days();
        for (int at = 0; at < tour.way().days().size(); at++) {
            Itinerary.Day day = tour.way().days().get(at);
            List<PlannedSession> sessions = new ArrayList<>();
            for (Itinerary.Stop call : day.sessions()) {
                int visit = planned.isEmpty()
                        ? 1
                        : planned.get(at).sessions().get(sessions.size()).visit();
                sessions.add(new PlannedSession(
                        tour,
                        day,
                        sessions.size() + 1,
                        visit,
                        stopAt(call.site().id()),
                        call));
            }
            days.add(new TeamDay(tour, day, sessions, names.of(day.end().site().id())));
        }
    }

    /** Outside a fleet a result has no workload, and the days are those of the clock. */
    private static Workload workload(TeamRoute tour) {
        Itinerary.Route way = tour.way();
        int days = way.back().arrive() == null
                ? 1
                : (int) Math.min(Integer.MAX_VALUE, way.back().arrive().day());
        return new Workload(
                1,
                1,
                way.days().get(0).sessions().size(),
                way.people(),
                tour.figures().length(),
                way.driveHours() + way.stopHours(),
                days,
                days - 1,
                null);
    }

    private Stop stop(String id, Stop.@Nullable Visit visit) {
        Site site = survey.sites().get(index(id));
        Point point = sitePoints.get(index(id));
        boolean depot = id.equals(result.scenario().given(DEPOT));
        Stop.Role role;
        if (fleet) {
            role = visit != null ? Stop.Role.STOP : visited.contains(id) ? Stop.Role.BASE : Stop.Role.STANDING;
        } else {
            role = depot ? Stop.Role.DEPOT : site.existing() ? Stop.Role.STANDING : Stop.Role.STOP;
        }
        if (depot && visit != null && visit.route() > 1) {
            return new Stop(number, site, names.of(id), point, role, visit, List.of(), 0, null);
        }
        List<Village> served = villagesBySite.getOrDefault(id, List.of());
        double cost = site.costOfVisit() + site.variableCost() * people(served);
        Double overflowChance = plan.field().overflowChance().get(id);
        return new Stop(number, site, names.of(id), point, role, visit, served, cost, overflowChance);
    }

    private int index(String site) {
        return Objects.requireNonNull(siteIndices.get(site), () -> "the district has no site " + site);
    }

    public static double people(List<Village> villages) {
        return villages.stream()
                .mapToDouble(village -> village.place().population())
                .sum();
    }

    /** Counted from 1. */
    public int number() {
        return number;
    }

    public Result result() {
        return result;
    }

    public ResultPlan plan() {
        return plan;
    }

    public District district() {
        return survey.district();
    }

    public List<TeamRoute> tours() {
        return tours;
    }

    /** Whether its teams work as a fleet, from bases. */
    public boolean fleet() {
        return fleet;
    }

    /** Route by route, and then the standing facilities. A fleet has its bases first, and each site once. */
    public List<Stop> stops() {
        if (fleet) {
            return stopsBySite.values().stream()
                    .sorted(Comparator.comparing(Stop::role))
                    .toList();
        }
        return Stream.concat(
                        tours.stream().flatMap(tour -> tour.stops().stream()),
                        stopsBySite.values().stream().filter(stop -> stop.visit() == null))
                .toList();
    }

    /** The site must be one that serves. */
    public Stop stopAt(String site) {
        return Objects.requireNonNull(stopsBySite.get(site), () -> "the plan has no stop at " + site);
    }

    public int stopCount() {
        return stopCount(plan);
    }

    /** Day by day, and on each day team by team. */
    List<TeamDay> days() {
        return days;
    }

    /** In the order of their days. */
    public List<PlannedSession> sessionsAt(String site) {
        return sessionsBySite.getOrDefault(site, List.of());
    }

    public int sessionCount() {
        return days.stream().mapToInt(day -> day.sessions().size()).sum();
    }

    /** Of each team that makes a trip. */
    public Map<FieldTeam, Workload> workloads() {
        return workloads;
    }

    boolean walksOverTerrain() {
        return AccessMap.applies(given, result.scenario());
    }

    /** It is worked out when it is first asked for, and refused unless people walk over terrain. */
    AccessMap accessMap() {
        if (accessMap == null) {
            accessMap = AccessMap.of(given, result.scenario(), plan);
        }
        return accessMap;
    }

    /** As people know it. */
    public String name(String site) {
        return names.of(site);
    }

    /** The site must be one that a plan could use. */
    public @Nullable Point point(String site) {
        return sitePoints.get(index(site));
    }

    /** The id of the base of a kind of team; null if the plan's scenario has no such kind. */
    public @Nullable String baseOf(String kind) {
        return result.scenario().kinds().stream()
                .filter(settings -> Objects.requireNonNullElse(settings.given(TEAM_ID), "team")
                        .equals(kind))
                .map(settings -> Objects.requireNonNullElse(
                        settings.given(TEAM_BASE), result.scenario().get(DEPOT)))
                .findFirst()
                .orElse(null);
    }

    /** Without the id of its base. */
    public String kindName(String kind) {
        return FieldTeam.name(kind, 0, Objects.requireNonNullElse(baseOf(kind), ""));
    }

    /** The team of a change, which may no longer make a trip. */
    public FieldTeam team(SessionChange.Slot slot) {
        String base = Objects.requireNonNullElse(baseOf(slot.team()), "");
        String name = FieldTeam.name(slot.team(), slot.member() > 1 ? slot.member() : 0, base);
        return workloads.keySet().stream()
                .filter(team -> slot.team().equals(team.kind()) && slot.member() == team.member())
                .findFirst()
                .orElse(new FieldTeam(workloads.size() + 1, slot.team(), slot.member(), name, base, names.of(base)));
    }

    public List<Village> villages() {
        return villages;
    }

    public List<Village> villages(Status status) {
        return villages.stream().filter(village -> village.status() == status).toList();
    }
}
