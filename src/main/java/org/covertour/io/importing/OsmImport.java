package org.covertour.io.importing;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.covertour.district.CandidateSite;
import org.covertour.district.District;
import org.covertour.district.Road;
import org.covertour.district.Settlement;
import org.covertour.io.columns.FileRole;
import org.covertour.io.osm.OsmExtract;
import org.covertour.io.osm.OsmFeature;
import org.covertour.io.osm.OsmKind;
import org.covertour.io.osm.OsmPlaces;
import org.covertour.io.osm.OsmRoads;
import org.covertour.io.osm.OsmSea;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Remedy;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.ScenarioSettings;
import org.covertour.model.settings.SpeedTable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Takes from an extract each layer that no other file gives. */
final class OsmImport {
    private final OpenDataContext context;
    private final ImportRegion region;
    private final List<OsmFeature> features;
    private final Set<OsmKind> kinds = EnumSet.noneOf(OsmKind.class);

    OsmImport(OsmExtract extract, District given, ImportRegion region, OpenDataContext context) {
        this.context = context;
        this.region = region;
        DistrictFiles files = context.files();
        if (!files.has(FileRole.DISTRICT) && !files.has(FileRole.DEMAND)) {
            kinds.add(OsmKind.VILLAGE);
        }
        if (!files.has(FileRole.DISTRICT) && !files.has(FileRole.SITES)) {
            kinds.addAll(
                    files.has(FileRole.FACILITIES) ? List.of(OsmKind.VENUE) : List.of(OsmKind.FACILITY, OsmKind.VENUE));
        }
        if (given.roads().isEmpty()) {
            kinds.addAll(List.of(OsmKind.ROAD, OsmKind.FORD));
        }
        if (!files.has(FileRole.BARRIERS) && TerrainImport.ROLES.stream().anyMatch(files::has)) {
            kinds.addAll(List.of(OsmKind.RIVER, OsmKind.WATER, OsmKind.COAST));
        }
        OsmExtract.Selection selection = extract.within(
                region.withMargin(),
                tags -> OsmKind.hasAnyKey(tags) && kinds.stream().anyMatch(kind -> kind.fits(tags)));
        features = selection.features();
        selection.incomplete().stream()
                .filter(id -> id.startsWith("w"))
                .forEach(id -> context.reading()
                        .warnings()
                        .add("ways-incomplete", "Ways with nodes that the extract lacks end where it does.", id));
    }

    /** Adds the ids of the villages that get no population to the set. */
    District apply(District given, Set<String> unpopulated) {
        String file = context.only(FileRole.OSM).name();
        List<OsmFeature> villages = places(OsmKind.VILLAGE);
        List<OsmFeature> facilities = places(OsmKind.FACILITY);
        List<OsmFeature> venues = places(OsmKind.VENUE);
        List<Settlement> demand = new ArrayList<>(given.demand());
        boolean gridded = context.files().has(FileRole.POPULATION);
        boolean anyPeople = villages.stream().anyMatch(village -> OsmPlaces.population(village) != null);
        for (OsmFeature village : villages) {
            Double people = gridded ? null : OsmPlaces.population(village);
            demand.add(new Settlement(
                    village.id(),
                    village.name(),
                    village.geometry(),
                    people == null ? 1 : people,
                    people == null ? 1 : people,
                    null));
            if (people == null) {
                unpopulated.add(village.id());
            }
            if (people == null && !gridded) {
                context.reading()
                        .warnings()
                        .add(
                                anyPeople ? "blank-population" : "no-population",
                                "Villages with no population in OpenStreetMap count as 1 person. A population grid gives them theirs.",
                                village.id(),
                                Remedy.set("population"));
            }
        }
        Map<String, CandidateSite> sites = new LinkedHashMap<>();
        given.sites().forEach(site -> sites.put(site.id(), site));
        facilities.forEach(facility -> sites.put(facility.id(), site(facility, true)));
        if (!context.files().has(FileRole.SITES)) {
            Stream.concat(villages.stream(), venues.stream())
                    .forEach(place -> sites.putIfAbsent(place.id(), site(place, false)));
        }
        List<Road> roads = kinds.contains(OsmKind.ROAD) ? roads(file) : List.of();
        context.say(Message.of(
                "read.osm",
                "Read OpenStreetMap from {file}: villages {villages:whole}; standing facilities {facilities:whole}; schools, markets and community centres {venues:whole}; roads {roads:whole}; paths {paths:whole}.",
                file,
                villages.size(),
                facilities.size(),
                venues.size(),
                roads.stream().filter(Road::drivable).count(),
                roads.stream().filter(road -> !road.drivable()).count()));
        Scenario scenario = given.scenario();
        String credit = given.attribution();
        return given.withSites(List.copyOf(sites.values()))
                .withDemand(demand)
                .withRoads(roads.isEmpty() ? given.roads() : roads)
                .withScenario(
                        scenario.has(ScenarioSettings.ROAD_SPEEDS)
                                ? scenario
                                : scenario.with(ScenarioSettings.ROAD_SPEEDS, SpeedTable.STANDARD))
                .withAttribution(
                        credit == null
                                ? OsmExtract.CREDIT
                                : credit.contains(OsmExtract.CREDIT) ? credit : credit + " " + OsmExtract.CREDIT);
    }

    private List<Road> roads(String file) {
        List<Road> roads =
                OsmRoads.of(features, region.withMargin(), context.reading().warnings());
        if (roads.stream().anyMatch(Road::drivable)) {
            return roads;
        }
        context.reading()
                .warnings()
                .add(
                        "no-roads",
                        "The extract has no road for vehicles here, so its ways are not used, and teams drive in straight lines.",
                        file);
        return List.of();
    }

    private List<OsmFeature> places(OsmKind kind) {
        return kinds.contains(kind)
                ? OsmPlaces.of(features, kind).stream()
                        .filter(place -> region.holds(place.geometry().getCoordinate()))
                        .toList()
                : List.of();
    }

    private static CandidateSite site(OsmFeature place, boolean existing) {
        return OpenDataImport.site(place.id(), place.name(), place.geometry(), existing);
    }

    /** Rivers, open water, and the sea inside the box. A lake that the extract cuts off counts by its shore. */
    List<Geometry> barriers(Envelope box) {
        List<Geometry> barriers =
                new ArrayList<>(OsmSea.within(box, features, context.reading().warnings()));
        for (OsmFeature feature : features) {
            boolean water = OsmKind.WATER.fits(feature.tags());
            if (water || (OsmKind.RIVER.fits(feature.tags()) && feature.id().startsWith("w"))) {
                Geometry area = water ? feature.area() : feature.geometry();
                barriers.add(area.isEmpty() ? feature.geometry() : area);
            }
        }
        return barriers;
    }
}
