package org.covertour.io.importing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.covertour.district.Boundary;
import org.covertour.district.CandidateSite;
import org.covertour.district.District;
import org.covertour.district.Place;
import org.covertour.geo.Metric;
import org.covertour.io.columns.FileRole;
import org.covertour.io.osm.OsmAreas;
import org.covertour.io.osm.OsmExtract;
import org.covertour.io.read.Faults;
import org.covertour.io.read.Geometries;
import org.covertour.io.read.InputPlace;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Remedy;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The steps of an import that cut it to a region, and add what an extract and grids give to what the other files gave. */
final class OpenDataImport {
    private final OpenDataContext context;
    private @Nullable OsmExtract extract;
    private @Nullable Boundary area;
    private ImportRegion region = ImportRegion.WORLD;

    OpenDataImport(OpenDataContext context) {
        this.context = context;
    }

    /** The region that the area and the box leave. */
    ImportRegion findRegion() {
        OpenDataOptions options = context.options().openData();
        if (context.files().has(FileRole.OSM)) {
            extract = new OsmExtract(
                    context.only(FileRole.OSM), context.reading().budget(), context.progress()::checkStop);
        }
        String name = options.area();
        Envelope box = options.bbox();
        if (name != null) {
            if (extract == null) {
                throw Faults.refusal(
                        InputPlace.NOWHERE.field("area", name),
                        "area-without-osm",
                        "an area is looked up in an extract of OpenStreetMap, and none is given.",
                        Remedy.set("osm"));
            }
            area = OsmAreas.find(extract, name);
            region = region.within(area.geometry());
        }
        if (box != null) {
            region = region.within(Geometries.FACTORY.toGeometry(box));
        }
        return region;
    }

    /** @param withoutPeople the ids of the villages that came with no population */
    District complete(District given, Set<String> withoutPeople) {
        DistrictFiles files = context.files();
        if (files.byRole().keySet().stream().noneMatch(FileRole::isOpenData)) {
            return given;
        }
        if (context.options().clip() && !given.boundaries().isEmpty()) {
            region = region.within(OverlayNGRobust.union(
                    given.boundaries().stream().map(Boundary::geometry).toList()));
        }
        District district = area == null
                ? given
                : given.withBoundaries(Stream.concat(given.boundaries().stream(), Stream.of(area))
                        .toList());
        String areaName = area == null ? null : area.name();
        district = areaName == null ? district : district.withName(areaName);
        Set<String> unpopulated = new HashSet<>(withoutPeople);
        Function<Envelope, List<Geometry>> barriers = box -> List.of();
        if (extract != null) {
            OsmImport osm = new OsmImport(extract, district, region, context);
            district = osm.apply(district, unpopulated);
            barriers = osm::barriers;
        }
        if (files.has(FileRole.POPULATION)) {
            district = PopulationImport.apply(district, unpopulated, region, context);
        }
        if (extract != null && district.demand().isEmpty() && !files.has(FileRole.DISTRICT)) {
            throw Faults.refusal(
                    InputPlace.of(context.only(FileRole.OSM).name()),
                    "no-places",
                    Message.of(
                            "no-places.osm",
                            "has no town or village in the district. Check the area or the box, or give the people as a grid."),
                    Remedy.set("population"));
        }
        return TerrainImport.ROLES.stream().anyMatch(files::has)
                ? district.withTerrain(new TerrainImport(district, region, context).read(barriers))
                : district;
    }

    static Stream<Place> places(District district) {
        return Stream.concat(district.sites().stream(), district.demand().stream());
    }

    /** Of the places; empty if none has a location. */
    static Envelope extent(District district) {
        Envelope extent = new Envelope();
        places(district).filter(Metric.GEODESIC::places).forEach(place -> extent.expandToInclude(place.location()));
        return extent;
    }

    static CandidateSite site(String id, @Nullable String name, @Nullable Geometry geometry, boolean existing) {
        return new CandidateSite(id, name, geometry, false, null, null, existing, null);
    }
}
