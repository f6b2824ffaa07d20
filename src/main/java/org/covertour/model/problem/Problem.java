package org.covertour.model.problem;

import static org.covertour.model.settings.ScenarioSettings.BUDGET;
import static org.covertour.model.settings.ScenarioSettings.MAX_STOPS;
import static org.covertour.model.settings.ScenarioSettings.MINUTES_PER_PERSON;
import static org.covertour.model.settings.ScenarioSettings.MIN_COVERAGE;
import static org.covertour.model.settings.ScenarioSettings.MIN_STOPS;
import static org.covertour.model.settings.ScenarioSettings.SETUP_MINUTES;
import static org.covertour.model.settings.ScenarioSettings.SPEED_KMH;
import static org.covertour.model.settings.ScenarioSettings.TARGET_SHARE;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.covertour.model.calendar.Timetable;
import org.covertour.model.calendar.WorkCalendar;
import org.covertour.model.fleet.Base;
import org.covertour.model.fleet.TeamType;
import org.covertour.model.fleet.TripSummary;
import org.covertour.model.objective.Objective;
import org.covertour.model.plan.Announcement;
import org.covertour.model.rules.Rule;
import org.covertour.model.rules.Rules;
import org.covertour.model.rules.Shortcut;
import org.covertour.model.settings.Scenario;
import org.jspecify.annotations.Nullable;

/** All that solving needs: places, travel and checked settings. Sites and points are known by their indices. */
public final class Problem {

    private final List<Site> sites;
    private final List<DemandPoint> demand;
    private final Travel travel;
    private final Coverage wholeCoverage;
    private final Coverage coverage;
    private final Scenario scenario;
    private final Provenance provenance;
    private final @Nullable AddedRules addedRules;
    private final @Nullable Announcement announcement;
    private final @Nullable Timetable calendar;
    private final boolean hasFleet;
    private final double targetShare;
    private final double setupMinutes;
    private final List<Base> bases;
    private final BitSet baseSites = new BitSet();
    private final BitSet keptStops = new BitSet();
    private final double reachablePopulation;
    private final double speedKmh;
    private final double hoursPerPerson;
    private final SafetyMargin margin;
    private final boolean mayRefuse;
    private final int minStops;
    private final List<TeamType> teams;
    private final List<Rule> rules;
    private final Set<Shortcut> shortcuts = EnumSet.allOf(Shortcut.class);

    /** Found when first needed. */
    private volatile @Nullable Set<String> sharedNames;

    /**
     * @param sites at least one
     * @param demand every point, the unreachable ones too
     * @param scenario the settings in force, which name each base by its id
     */
    public Problem(
            List<Site> sites,
            List<DemandPoint> demand,
            Travel travel,
            Coverage coverage,
            Scenario scenario,
            Provenance provenance) {
        this(sites, demand, travel, coverage, scenario, provenance, null, null);
    }

    private Problem(
            List<Site> sites,
            List<DemandPoint> demand,
            Travel travel,
            Coverage coverage,
            Scenario scenario,
            Provenance provenance,
            @Nullable AddedRules addedRules,
            @Nullable Announcement announcement) {
        this.sites = List.copyOf(sites);
        this.demand = List.copyOf(demand);
        this.travel = travel;
        wholeCoverage = coverage;
        this.coverage = announcement == null || announcement.kept().points().isEmpty()
                ? coverage
                : coverage.allocatingOnlyTo(announcement::keptSiteOf);
        for (int point = 0; announcement != null && point < demand.size(); point++) {
            int site = announcement.keptSiteOf(point);
            if (site >= 0 && !sites.get(site).existing()) {
                keptStops.set(site);
            }
        }
        this.scenario = scenario;
        this.provenance = provenance;
        this.addedRules = addedRules;
        this.announcement = announcement;
        WorkCalendar days = WorkCalendar.of(scenario);
        calendar = days == null ? null : new Timetable(days, sites, scenario);
        hasFleet = Fleet.applies(scenario, sites);
        targetShare = scenario.get(TARGET_SHARE);
        setupMinutes = scenario.get(SETUP_MINUTES);
        Map<String, Base> basesById = Fleet.bases(scenario, sites);
        bases = List.copyOf(basesById.values());
        bases.forEach(base -> baseSites.set(base.site()));
        double people = 0;
        for (int point = 0; point < demand.size(); point++) {
            people += coverage.reachable(point) ? demand.get(point).population() : 0;
        }
        reachablePopulation = people;
        speedKmh = scenario.get(SPEED_KMH);
        hoursPerPerson = scenario.get(MINUTES_PER_PERSON) / 60;
        margin = SafetyMargin.of(scenario);
        mayRefuse = scenario.has(BUDGET) || sites.stream().anyMatch(Site::hasCapacity);
        minStops = Math.max(scenario.get(MIN_STOPS).intValue(), mightStayHome() ? 0 : 1);
        // The rules come last, since they read the rest.
        teams = Fleet.teams(this, basesById);
        rules = Rules.inForce(this);
        rules.forEach(rule -> shortcuts.retainAll(rule.leavesValid(this)));
    }

    private boolean mightStayHome() {
        boolean couldManage = provenance.unreachable().size() == demand.size()
                || !scenario.servesAll()
                || sites.stream().anyMatch(Site::existing);
        return couldManage && bases.isEmpty() && sites.stream().noneMatch(Site::required);
    }

    public List<Site> sites() {
        return sites;
    }

    public List<DemandPoint> demand() {
        return demand;
    }

    public Travel travel() {
        return travel;
    }

    /** A point that keeps its {@linkplain Announcement.Kept announced stop} has no other in reach. */
    public Coverage coverage() {
        return coverage;
    }

    /** By the radii alone. */
    Coverage wholeCoverage() {
        return wholeCoverage;
    }

    public Scenario scenario() {
        return scenario;
    }

    public Provenance provenance() {
        return provenance;
    }

    /** Null unless some bear on stops or allocations: the search and the proofs need not know of the others. */
    public @Nullable AddedRules addedRules() {
        return addedRules == null || addedRules.names().isEmpty() ? null : addedRules;
    }

    /** Also where they only bear on the teams and days of trips. */
    public @Nullable AddedRules anyAddedRules() {
        return addedRules;
    }

    /** Empty where the tour may start anywhere. */
    public List<Base> bases() {
        return bases;
    }

    /** Empty where there is one tour, with no limit of its own. */
    public List<TeamType> teams() {
        return teams;
    }

    /** What to call a site when speaking to a person: its name, and its id too if another site has that name. */
    public String siteLabel(int site) {
        Set<String> shared = sharedNames;
        if (shared == null) {
            Set<String> seen = new HashSet<>();
            shared = sites.stream()
                    .map(Problem::foldedLabel)
                    .filter(name -> !seen.add(name))
                    .collect(Collectors.toUnmodifiableSet());
            sharedNames = shared;
        }
        Site place = sites.get(site);
        return place.name() != null && shared.contains(foldedLabel(place))
                ? place.label() + " [" + place.id() + "]"
                : place.label();
    }

    private static String foldedLabel(Site site) {
        return site.label().strip().toLowerCase(Locale.ROOT);
    }

    /** Likewise for a kind of team. */
    public String teamLabel(int team) {
        int base = teams.get(team).base().site();
        return TeamType.label(teams.get(team).id(), sites.get(base).id(), siteLabel(base));
    }

    /** Those in force. */
    public List<Rule> rules() {
        return rules;
    }

    public SafetyMargin margin() {
        return margin;
    }

    public double reachablePopulation() {
        return reachablePopulation;
    }

    public double hoursPerPerson() {
        return hoursPerPerson;
    }

    /** At least 1, unless a plan might do with no route at all. */
    public int minStops() {
        return minStops;
    }

    /** Whether a point with a serving site in reach may still be left out, as far as {@code minCoverage} allows. */
    public boolean mayRefuse() {
        return mayRefuse;
    }

    /** Null if there is none. */
    public @Nullable Timetable calendar() {
        return calendar;
    }

    /** Null unless a calendar is planned again. */
    public @Nullable Announcement announcement() {
        return announcement;
    }

    /**
     * Whether teams work as a fleet. A base then counts as visited with no trip, its own staff serve its people, and no
     * trip works at one. Otherwise there is one tour, or routes from one depot whose people the first route serves.
     */
    public boolean hasFleet() {
        return hasFleet;
    }

    /** The share of a stop's population that comes to each visit. */
    public double targetShare() {
        return targetShare;
    }

    /** The time that each session at the site takes before anyone is served. */
    public double setupHours(int site) {
        return Objects.requireNonNullElse(sites.get(site).needs().setupMinutes(), setupMinutes) / 60;
    }

    public int siteCount() {
        return sites.size();
    }

    public int pointCount() {
        return demand.size();
    }

    public boolean isBase(int site) {
        return baseSites.get(site);
    }

    /** The site of the first base, or else the first site. */
    public int home() {
        return bases.isEmpty() ? 0 : bases.get(0).site();
    }

    /** Whether every plan visits the site: it is required, it is a base, or people were told to go there. */
    public boolean mustVisit(int site) {
        return isBase(site) || sites.get(site).required() || keptStops.get(site);
    }

    /** A standing facility is visited only if it must be. */
    public boolean mayVisit(int site) {
        return !sites.get(site).existing() || mustVisit(site);
    }

    /** Whether a trip's team serves a site on its way. Outside a fleet, a standing facility serves its own people. */
    public boolean teamServes(int trip, int site) {
        return hasFleet ? !isBase(site) : !sites.get(site).existing() && (trip == 0 || !isBase(site));
    }

    /** At most the number of sites. */
    public int maxStops() {
        int most = Math.min(siteCount(), scenario.get(MAX_STOPS).intValue());
        return announcement == null ? most : Math.min(most, announcement.kept().mostStops());
    }

    /** Whether every rule in force leaves the shortcut valid. */
    public boolean allows(Shortcut shortcut) {
        return shortcuts.contains(shortcut);
    }

    /** The most of the objective that the rules allow, backup negated; infinite if they do not limit it. */
    public double limitOn(Objective objective) {
        return rules.stream()
                .mapToDouble(rule -> rule.limitOn(this, objective))
                .reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    /** How many people {@code minCoverage} allows to be left out. */
    public double mostUncovered() {
        return (1 - scenario.get(MIN_COVERAGE)) * reachablePopulation;
    }

    public double drivingHours(int from, int to) {
        return travel.hours(from, to, speedKmh);
    }

    public double drivingHours(TeamType team, int from, int to) {
        return Double.isFinite(team.topSpeedKmh())
                ? travel.cappedHours(from, to, team.topSpeedKmh())
                : travel.hours(from, to, team.speedKmh());
    }

    /** One leg of that kind of team, as a stretch of a trip. */
    public TripSummary drive(TeamType team, int from, int to) {
        return TripSummary.drive(travel.length(from, to), drivingHours(team, from, to));
    }

    /**
     * Whether the kind of team could serve so many people at the site in one session, on a trip of its own. A visit may be
     * spread over several sessions only if no kind could.
     */
    public boolean fitsOneSession(TeamType team, int site, double people) {
        int base = team.base().site();
        // Mostly the work alone is too much, which spares a state's many kinds of team their distances.
        return fitsOneSession(team, site, people, TripSummary.EMPTY)
                && fitsOneSession(team, site, people, drive(team, base, site).plus(drive(team, site, base)));
    }

    private boolean fitsOneSession(TeamType team, int site, double people, TripSummary driving) {
        double work = setupHours(site) + people * hoursPerPerson;
        double day = team.maxDays() == 1 ? work + driving.drivingHours() : work;
        if (calendar != null && Tolerance.exceeds(day, calendar.hoursPerDay())) {
            return false;
        }
        // Only the load and the hours count here, with the populations as given.
        TripSummary served = driving.plus(TripSummary.setup(setupHours(site))).plus(TripSummary.serving(people, 0));
        return team.limits().stream().allMatch(limit -> limit.perLength() > 0 || limit.allows(served));
    }

    /** One leg at the scenario's speed, as a stretch of a trip. */
    public TripSummary drive(int from, int to) {
        return TripSummary.drive(travel.length(from, to), drivingHours(from, to));
    }

    /**
     * The work of a team that {@linkplain #teamServes serves} so much of the site's population, as a stretch of a trip. It
     * takes the target share of them, and leaves out the setting up.
     */
    public TripSummary work(int site, double people, double peopleSquared) {
        if (hasFleet) {
            return isBase(site)
                    ? TripSummary.EMPTY
                    : TripSummary.serving(targetShare * people, targetShare * targetShare * peopleSquared);
        }
        if (sites.get(site).existing()) {
            return TripSummary.EMPTY;
        }
        return isBase(site)
                ? TripSummary.servingAtBase(people, peopleSquared)
                : TripSummary.serving(people, peopleSquared);
    }

    /** The same problem with other costs or duties at its sites, which must be as many and in the same order. */
    public Problem withSites(List<Site> changed) {
        return new Problem(changed, demand, travel, wholeCoverage, scenario, provenance, addedRules, announcement);
    }

    /** The same places under other rules or weights. The radii must be the same. */
    public Problem withScenario(Scenario changed) {
        return new Problem(sites, demand, travel, wholeCoverage, changed, provenance, addedRules, announcement);
    }

    /** The same places with other walks. Each point must be reachable if it was. */
    public Problem withCoverage(Coverage changed) {
        return new Problem(sites, demand, travel, changed, scenario, provenance, addedRules, announcement);
    }

    public Problem withAddedRules(@Nullable AddedRules added) {
        return new Problem(sites, demand, travel, wholeCoverage, scenario, provenance, added, announcement);
    }

    public Problem withAnnouncement(@Nullable Announcement earlier) {
        return new Problem(sites, demand, travel, wholeCoverage, scenario, provenance, addedRules, earlier);
    }
}
