package org.covertour.io.osm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.covertour.io.read.DamagedFiles;
import org.covertour.io.read.Faults;
import org.covertour.io.read.Geometries;
import org.covertour.io.read.InputFile;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.ReadBudget;
import org.covertour.io.read.TextFiles;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;

/** Picks features out of an extract in a few passes. It keeps only the nodes in the box, and those that the features need. */
public final class OsmExtract {
    public static final String CREDIT = "© OpenStreetMap contributors, ODbL (openstreetmap.org/copyright).";
    static final String NOT_OSM = "is not an extract of OpenStreetMap. Give an .osm.pbf or .osm file, unpacked.";

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Element(long id, long[] members, Map<String, String> tags) {}

    /** Features, and the ids of those with nodes or ways that the file lacks. */
    public record Selection(List<OsmFeature> features, Set<String> incomplete) {}

    private final String name;
    private final OsmFile file;
    private final ReadBudget budget;

    public OsmExtract(InputFile input, ReadBudget budget, Runnable checkStop) {
        this.name = input.name();
        this.budget = budget;
        this.file = reading(() -> {
            byte[] head;
            try (InputStream in = Files.newInputStream(input.path())) {
                head = in.readNBytes(256);
            }
            if (new String(head, StandardCharsets.ISO_8859_1).contains("OSMHeader")) {
                return new OsmPbfFile(input, checkStop);
            }
            if (!TextFiles.decode(head).strip().startsWith("<")) {
                throw Faults.refusal(InputPlace.of(name), "not-osm", NOT_OSM);
            }
            return new OsmXmlFile(input, budget, checkStop);
        });
    }

    private <T> T reading(DamagedFiles.Step<T> step) {
        return DamagedFiles.reading(name, "OpenStreetMap", step);
    }

    /** The wanted features that have a node in the box. */
    public Selection within(Envelope box, Predicate<Map<String, String>> wanted) {
        return reading(() -> {
            NodePositions positions = new NodePositions();
            List<OsmFeature> points = new ArrayList<>();
            file.nodes(OsmFile.Hint.inBox(box), (id, longitude, latitude, tags) -> {
                if (box.covers(longitude, latitude)) {
                    keep(positions, id, longitude, latitude);
                    Map<String, String> all = tags.get();
                    if (!all.isEmpty() && wanted.test(all)) {
                        points.add(new OsmFeature(
                                "n" + id, counted(all), Geometries.FACTORY.createPoint(positions.get(id))));
                    }
                }
            });
            List<Element> ways = new ArrayList<>();
            LongStream.Builder touching = LongStream.builder();
            file.ways(OsmFile.Hint.ALL, (id, nodes, tags) -> {
                if (positions.hasAny(nodes)) {
                    touching.add(id);
                    offer(id, nodes, tags, wanted, ways);
                }
            });
            long[] inBox = touching.build().sorted().toArray();
            List<Element> relations = new ArrayList<>();
            file.relations((id, members, tags) -> {
                if (Arrays.stream(members).anyMatch(way -> Arrays.binarySearch(inBox, way) >= 0)) {
                    offer(id, members, tags, wanted, relations);
                }
            });
            return shaped(points, ways, relations, positions);
        });
    }

    /** Of the wanted nodes; empty if there are none. */
    public Envelope extent(Predicate<Map<String, String>> wanted) {
        return reading(() -> {
            Envelope extent = new Envelope();
            file.nodes(OsmFile.Hint.ALL, (id, longitude, latitude, tags) -> {
                if (!extent.covers(longitude, latitude) && wanted.test(tags.get())) {
                    extent.expandToInclude(longitude, latitude);
                }
            });
            return extent;
        });
    }

    /** The wanted relations, wherever they lie; or with none, the wanted ways that are closed. */
    public Selection outlines(Predicate<Map<String, String>> wanted) {
        return reading(() -> {
            List<Element> relations = new ArrayList<>();
            List<Element> ways = new ArrayList<>();
            file.relations((id, members, tags) -> offer(id, members, tags, wanted, relations));
            if (relations.isEmpty()) {
                file.ways(OsmFile.Hint.ALL, (id, nodes, tags) -> {
                    if (nodes.length > 3 && nodes[0] == nodes[nodes.length - 1]) {
                        offer(id, nodes, tags, wanted, ways);
                    }
                });
            }
            return shaped(new ArrayList<>(), ways, relations, new NodePositions());
        });
    }

    private void offer(
            long id, long[] members, OsmFile.Tags tags, Predicate<Map<String, String>> wanted, List<Element> kept)
            throws IOException {
        Map<String, String> all = tags.get();
        if (wanted.test(all)) {
            budget.addVertices(name, members.length);
            kept.add(new Element(id, members, counted(all)));
        }
    }

    private Map<String, String> counted(Map<String, String> tags) {
        budget.addFeature(name);
        tags.values().forEach(value -> budget.addText(name, value.length()));
        return tags;
    }

    private void keep(NodePositions positions, long id, double longitude, double latitude) {
        budget.addMemory(name, NodePositions.BYTES_EACH);
        positions.put(id, longitude, latitude);
    }

    private Selection shaped(
            List<OsmFeature> features, List<Element> ways, List<Element> relations, NodePositions positions)
            throws IOException {
        Map<Long, long[]> members = new HashMap<>();
        long[] memberIds = relations.stream()
                .flatMapToLong(relation -> Arrays.stream(relation.members))
                .sorted()
                .toArray();
        if (memberIds.length > 0) {
            file.ways(OsmFile.Hint.withIds(memberIds), (id, nodes, tags) -> {
                if (Arrays.binarySearch(memberIds, id) >= 0) {
                    budget.addVertices(name, nodes.length);
                    members.put(id, nodes);
                }
            });
        }
        long[] missing = Stream.concat(ways.stream().map(Element::members), members.values().stream())
                .flatMapToLong(Arrays::stream)
                .filter(id -> !positions.has(id))
                .sorted()
                .toArray();
        if (missing.length > 0) {
            file.nodes(OsmFile.Hint.withIds(missing), (id, longitude, latitude, tags) -> {
                if (Arrays.binarySearch(missing, id) >= 0) {
                    keep(positions, id, longitude, latitude);
                }
            });
        }
        Selection selection = new Selection(features, new LinkedHashSet<>());
        ways.forEach(way -> add("w" + way.id, way.tags, List.of(way.members), positions, selection));
        for (Element relation : relations) {
            List<long[]> parts = Arrays.stream(relation.members)
                    .mapToObj(members::get)
                    .filter(Objects::nonNull)
                    .toList();
            if (parts.size() < relation.members.length) {
                selection.incomplete.add("r" + relation.id);
            }
            add("r" + relation.id, relation.tags, parts, positions, selection);
        }
        return selection;
    }

    /** A way is broken where the file lacks a node, and never drawn straight across the gap. */
    private static void add(
            String id, Map<String, String> tags, List<long[]> ways, NodePositions positions, Selection selection) {
        List<LineString> lines = new ArrayList<>();
        for (long[] nodes : ways) {
            List<Coordinate> run = new ArrayList<>();
            for (int at = 0; at <= nodes.length; at++) {
                Coordinate position = at < nodes.length ? positions.get(nodes[at]) : null;
                if (position != null) {
                    run.add(position);
                    continue;
                }
                if (at < nodes.length) {
                    selection.incomplete.add(id);
                }
                if (run.size() > 1) {
                    lines.add(Geometries.FACTORY.createLineString(run.toArray(Coordinate[]::new)));
                }
                run.clear();
            }
        }
        if (!lines.isEmpty()) {
            selection.features.add(new OsmFeature(id, tags, Geometries.FACTORY.buildGeometry(lines)));
        }
    }
}
