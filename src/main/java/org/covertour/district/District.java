package org.covertour.district;

import java.util.List;
import org.covertour.geo.Metric;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Warning;
import org.covertour.model.settings.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * The input as it was read, before any setting is applied. {@link org.covertour.travel.Problems} turns it into something to solve. Under
 * the geodesic metric, geometries are longitude and latitude on WGS 84. Nobody may change a geometry once it is here.
 *
 * @param scenario the settings that came with the input
 */
public record District(String name, InputNotes notes, Geography geography, Ways ways, Scenario scenario) {

    /**
     * Where the district came from, and what reading it had to say.
     *
     * @param problemFile whether it came as a problem file, where a missing cost is 0 and a missing radius is no limit
     * @param populationGrid the name of the grid that gave its people, if one did
     */
    public record InputNotes(
            boolean problemFile,
            @Nullable String attribution,
            @Nullable String populationGrid,
            List<Warning> warnings) {
        public static final InputNotes NONE = new InputNotes(false, null, null, List.of());
        public static final InputNotes PROBLEM_FILE = new InputNotes(true, null, null, List.of());

        public InputNotes {
            warnings = List.copyOf(warnings);
        }
    }

    /** What lies where. */
    public record Geography(
            Metric metric, List<CandidateSite> sites, List<Settlement> demand, List<Boundary> boundaries) {
        public Geography {
            sites = List.copyOf(sites);
            demand = List.copyOf(demand);
            boundaries = List.copyOf(boundaries);
        }
    }

    /**
     * How teams and people get about.
     *
     * @param travel replaces the metric and the roads between sites
     */
    public record Ways(
            List<Road> roads,
            @Nullable TravelMatrix travel,
            @Nullable Terrain terrain) {
        public static final Ways STRAIGHT = new Ways(List.of(), null, null);

        public Ways {
            roads = List.copyOf(roads);
        }
    }

    public District {
        TravelMatrix travel = ways.travel;
        if (travel != null && travel.size() != geography.sites.size()) {
            throw new IllegalArgumentException(
                    travel.size() + " rows of travel for " + geography.sites.size() + " sites");
        }
    }

    public boolean problemFile() {
        return notes.problemFile;
    }

    public @Nullable String attribution() {
        return notes.attribution;
    }

    public @Nullable String populationGrid() {
        return notes.populationGrid;
    }

    public List<Warning> warnings() {
        return notes.warnings;
    }

    public Metric metric() {
        return geography.metric;
    }

    public List<CandidateSite> sites() {
        return geography.sites;
    }

    public List<Settlement> demand() {
        return geography.demand;
    }

    public List<Boundary> boundaries() {
        return geography.boundaries;
    }

    public List<Road> roads() {
        return ways.roads;
    }

    public @Nullable TravelMatrix travel() {
        return ways.travel;
    }

    public @Nullable Terrain terrain() {
        return ways.terrain;
    }

    /** Whether its coordinates are longitude and latitude, so that it can be shown on a map of the world. */
    public boolean onEarth() {
        return metric() == Metric.GEODESIC;
    }

    public District withName(String other) {
        return new District(other, notes, geography, ways, scenario);
    }

    public District withScenario(Scenario other) {
        return new District(name, notes, geography, ways, other);
    }

    private District with(InputNotes other) {
        return new District(name, other, geography, ways, scenario);
    }

    private District with(Geography other) {
        return new District(name, notes, other, ways, scenario);
    }

    private District with(Ways other) {
        return new District(name, notes, geography, other, scenario);
    }

    public District withAttribution(@Nullable String attribution) {
        return with(new InputNotes(problemFile(), attribution, populationGrid(), warnings()));
    }

    public District withPopulationGrid(@Nullable String populationGrid) {
        return with(new InputNotes(problemFile(), attribution(), populationGrid, warnings()));
    }

    public District withWarnings(List<Warning> warnings) {
        return with(new InputNotes(problemFile(), attribution(), populationGrid(), warnings));
    }

    /** Throws a {@link BadInputException} if sites are added to a district with a travel matrix. */
    public District withSites(List<CandidateSite> sites) {
        TravelMatrix travel = travel();
        if (travel != null && travel.size() != sites.size()) {
            throw new BadInputException(
                    Fault.of(
                            "sites-not-in-table",
                            "The district's table of distances lacks the sites that would be added. Give it without the table."));
        }
        return with(new Geography(metric(), sites, demand(), boundaries()));
    }

    public District withDemand(List<Settlement> demand) {
        return with(new Geography(metric(), sites(), demand, boundaries()));
    }

    public District withBoundaries(List<Boundary> boundaries) {
        return with(new Geography(metric(), sites(), demand(), boundaries));
    }

    public District withRoads(List<Road> roads) {
        return with(new Ways(roads, travel(), terrain()));
    }

    public District withTravel(@Nullable TravelMatrix travel) {
        return with(new Ways(roads(), travel, terrain()));
    }

    public District withTerrain(@Nullable Terrain terrain) {
        return with(new Ways(roads(), travel(), terrain));
    }
}
