package org.covertour.model;

import java.util.List;

/**
 * All that solving needs: places, distances and checked settings. Sites and points are known by their indices.
 *
 * @param sites at least one
 * @param demand every point, the unreachable ones too
 * @param scenario the settings in force, with the depot as its id
 * @param depot the depot's index, or {@link #NO_DEPOT}
 */
public record Problem(
        List<Site> sites,
        List<DemandPoint> demand,
        Travel travel,
        Coverage coverage,
        Scenario scenario,
        int depot,
        DistanceKind travelKind,
        DistanceKind accessKind,
        List<Unreachable> unreachable,
        List<Warning> warnings) {

    public static final int NO_DEPOT = -1;

    public Problem {
        sites = List.copyOf(sites);
        demand = List.copyOf(demand);
        unreachable = List.copyOf(unreachable);
        warnings = List.copyOf(warnings);
    }

    public int siteCount() {
        return sites.size();
    }

    public int pointCount() {
        return demand.size();
    }

    /** Whether every plan visits the site: it is required, or it is the depot. */
    public boolean mustVisit(int site) {
        return site == depot || sites.get(site).required();
    }

    /** At least 1: a tour has a stop. */
    public int minStops() {
        Integer given = scenario.minStops();
        return given == null ? 1 : Math.max(1, given);
    }

    /** At most the number of sites. */
    public int maxStops() {
        Integer given = scenario.maxStops();
        return given == null ? siteCount() : Math.min(siteCount(), given);
    }

    /** The same problem with other costs or duties at its sites, which must be as many and in the same order. */
    public Problem withSites(List<Site> changed) {
        return new Problem(
                changed, demand, travel, coverage, scenario, depot, travelKind, accessKind, unreachable, warnings);
    }

    /** The same places under other rules or weights. The radii and the depot must be the same. */
    public Problem withRules(Scenario rules) {
        return new Problem(
                sites, demand, travel, coverage, rules, depot, travelKind, accessKind, unreachable, warnings);
    }
}
