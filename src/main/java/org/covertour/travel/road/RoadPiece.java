package org.covertour.travel.road;

import static org.covertour.model.settings.ScenarioSettings.DEPOT;
import static org.covertour.model.settings.ScenarioSettings.ROAD_TOLERANCE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.covertour.district.Bases;
import org.covertour.district.CandidateSite;
import org.covertour.district.Depots;
import org.covertour.district.District;
import org.covertour.district.EditedDistrict;
import org.covertour.district.PlaceChecks;
import org.covertour.district.Road;
import org.covertour.geo.Antimeridian;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.Fault;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.ScenarioChecks;
import org.covertour.model.settings.Setting;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;

/**
 * Roads that are joined to each other and to no others.
 *
 * @param sites how many sites attach to it
 * @param connected whether the depot or a base is on it; with neither, whether the tour would be
 */
public record RoadPiece(MultiLineString geometry, double metres, int sites, boolean connected) {
    /**
     * The pieces of the roads for vehicles: the connected ones first, and then by length. Of the scenario, only the depot,
     * the bases, the edits and the road settings count.
     */
    public static List<RoadPiece> of(District given, Scenario scenario) {
        District district = EditedDistrict.of(given, scenario);
        List<Fault> faults = new ArrayList<>();
        PlaceChecks.check(district, faults);
        faults.addAll(ScenarioChecks.faults(scenario, Setting.Group.ROADS));
        String wanted = scenario.given(DEPOT);
        CandidateSite depot = wanted == null ? null : Depots.find(district, wanted, faults);
        Scenario resolved = Bases.resolve(district, scenario, faults).with(DEPOT, depot == null ? null : depot.id());
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        if (district.roads().stream().noneMatch(Road::drivable)) {
            return List.of();
        }
        List<Road> drivable = district.roads().stream().filter(Road::drivable).toList();
        RoadNetwork network =
                new RoadNetwork(drivable, scenario.get(ROAD_TOLERANCE), Driving.SHORTEST, StopCheck.NEVER);
        RoadTravel travel = new RoadTravel(
                network,
                district.sites().stream()
                        .map(site -> Objects.requireNonNull(site.location()))
                        .toList());
        int[] labels = RoadComponents.onFoot(travel.graph());
        int[] siteCounts = new int[labels.length];
        for (int site = 0; site < district.sites().size(); site++) {
            siteCounts[labels[travel.node(site)]]++;
        }
        RoadLines lines = network.lines();
        Map<Integer, List<Integer>> linesByLabel = new TreeMap<>();
        for (int line = 0; line < lines.lineCount(); line++) {
            int label = labels[travel.graph().node(lines.mark(lines.firstVertex(line)))];
            linesByLabel.computeIfAbsent(label, unused -> new ArrayList<>()).add(line);
        }
        Set<Integer> homes = travel.homeSites(district.sites(), Bases.ids(resolved))
                .mapToObj(site -> labels[travel.node(site)])
                .collect(Collectors.toSet());
        List<RoadPiece> pieces = new ArrayList<>();
        linesByLabel.forEach(
                (label, members) -> pieces.add(piece(lines, members, siteCounts[label], homes.contains(label))));
        pieces.sort(Comparator.comparing(RoadPiece::connected)
                .thenComparingDouble(RoadPiece::metres)
                .reversed());
        return pieces;
    }

    private static RoadPiece piece(RoadLines lines, List<Integer> members, int sites, boolean connected) {
        List<LineString> parts = new ArrayList<>();
        double metres = 0;
        for (int line : members) {
            double start = lines.mark(lines.firstVertex(line));
            double end = lines.mark(lines.lastVertex(line));
            List<Coordinate> path = new ArrayList<>();
            lines.trace(start, end, path);
            Antimeridian.cut(path, parts);
            metres += end - start;
        }
        return new RoadPiece(
                new GeometryFactory().createMultiLineString(parts.toArray(LineString[]::new)),
                metres,
                sites,
                connected);
    }
}
