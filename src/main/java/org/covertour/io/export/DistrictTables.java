package org.covertour.io.export;

import java.util.List;
import org.covertour.district.Boundary;
import org.covertour.district.CandidateSite;
import org.covertour.district.District;
import org.covertour.district.Road;
import org.covertour.district.Settlement;
import org.covertour.geo.Antimeridian;
import org.covertour.io.export.Table.Shape;
import org.covertour.model.settings.Scenario;
import org.covertour.travel.road.RoadPiece;

/** The layers of a district on the earth, as tables. */
public final class DistrictTables {
    private DistrictTables() {}

    public static Table<CandidateSite> sites(District district) {
        Table<CandidateSite> table =
                new Table<>("sites", district.sites(), Shape.POINT, site -> Shapes.point(district, site));
        return table.text("id", CandidateSite::id)
                .text("name", CandidateSite::name)
                .flag("required", CandidateSite::required)
                .flag("existing", CandidateSite::existing)
                .real("fixedCost", CandidateSite::fixedCost)
                .real("variableCost", CandidateSite::variableCost)
                .real("capacity", CandidateSite::capacity);
    }

    public static Table<Settlement> demand(District district) {
        Table<Settlement> table =
                new Table<>("demand", district.demand(), Shape.POINT, point -> Shapes.point(district, point));
        return table.text("id", Settlement::id)
                .text("name", Settlement::name)
                .real("population", Settlement::population)
                .real("importance", Settlement::importance);
    }

    public static Table<Road> roads(District district) {
        Table<Road> table = new Table<>(
                "roads", district.roads(), Shape.MULTILINESTRING, road -> Antimeridian.cutLines(road.geometry()));
        return table.text("name", Road::name)
                .text("oneway", road -> switch (road.direction()) {
                    case BOTH -> "no";
                    case FORWARD -> "yes";
                    case BACKWARD -> "-1";
                })
                .integer("layer", Road::level)
                .real("speedKmh", Road::speedKmh);
    }

    public static Table<Boundary> boundary(District district) {
        Table<Boundary> table = new Table<>(
                "boundary",
                district.boundaries(),
                Shape.MULTIPOLYGON,
                boundary -> Antimeridian.cutPolygons(boundary.geometry()));
        return table.text("name", Boundary::name);
    }

    /** The pieces that the roads fall into; teams drive on those that are {@code connected}. */
    public static Table<RoadPiece> roadPieces(District district, Scenario scenario) {
        List<RoadPiece> pieces = RoadPiece.of(district, scenario);
        Table<RoadPiece> table = new Table<>("road-pieces", pieces, Shape.MULTILINESTRING, RoadPiece::geometry);
        return table.flag("connected", RoadPiece::connected)
                .real("metres", RoadPiece::metres)
                .integer("sites", RoadPiece::sites);
    }
}
