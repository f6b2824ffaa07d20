package org.covertour.travel;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import org.covertour.district.Bases;
import org.covertour.district.CandidateSite;
import org.covertour.district.District;
import org.covertour.district.EditedDistrict;
import org.covertour.district.TimeChecks;
import org.covertour.geo.grid.Grid;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.Fault;
import org.covertour.model.result.AccessFigures;
import org.covertour.model.result.ResultPlan;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.ScenarioSettings;
import org.covertour.travel.road.StopCheck;
import org.covertour.travel.terrain.NearestStops;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Where a plan's stops and standing facilities can be walked to, and how soon. Shapes are in longitude and latitude. */
public final class AccessMap {
    /** The grid of minutes goes so far at least: a day's walk. */
    private static final double MAPPED_MINUTES = 480;

    private final List<CandidateSite> serving;
    private final @Nullable String attribution;
    private final double radius;
    private final NearestStops nearest;

    private AccessMap(District district, Scenario scenario, ResultPlan plan) {
        Set<String> stops = new HashSet<>(Bases.ids(scenario));
        plan.routes().forEach(route -> stops.addAll(route.stops()));
        serving = district.sites().stream()
                .filter(site -> site.existing() || stops.contains(site.id()))
                .toList();
        attribution = district.attribution();
        radius = scenario.get(ScenarioSettings.RADIUS);
        nearest = new NearestStops(
                MeasuredTerrain.walks(district, scenario, StopCheck.NEVER),
                serving.stream()
                        .map(site -> Objects.requireNonNull(site.location()))
                        .toList(),
                Math.max(radius, MAPPED_MINUTES));
    }

    /** Whether people walk over terrain, without which there is no such map. */
    public static boolean applies(District district, Scenario scenario) {
        return TimeChecks.walksOverTerrain(district, scenario);
    }

    /**
     * It takes the district as it was read, and the scenario of the plan's result.
     *
     * @throws BadInputException unless it {@link #applies}
     */
    public static AccessMap of(District district, Scenario scenario, ResultPlan plan) {
        if (!applies(district, scenario)) {
            throw new BadInputException(
                    Fault.of(
                            "no-terrain",
                            "A map of walking times needs terrain: elevation, land cover, friction or barriers, with a radius in minutes."));
        }
        return new AccessMap(EditedDistrict.of(district, scenario), scenario, plan);
    }

    /** The district's. */
    public @Nullable String attribution() {
        return attribution;
    }

    /** The minutes from each cell to the nearest site that serves. */
    public Grid minutes() {
        return nearest.minutes();
    }

    /** By the id of each site that serves: the ground within the radius to which it is the nearest. One that is nearest to no cell has none. */
    public Map<String, Geometry> catchments() {
        Map<String, Geometry> catchments = new LinkedHashMap<>();
        nearest.catchments(radius)
                .forEach((site, shape) -> catchments.put(serving.get(site).id(), shape));
        return catchments;
    }

    /** By 30, 60 and 120: the ground within so many minutes, and beyond the band before. */
    public SortedMap<Integer, Geometry> bands() {
        return nearest.bands(AccessFigures.MINUTES);
    }
}
