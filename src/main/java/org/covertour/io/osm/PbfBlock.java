package org.covertour.io.osm;

import com.google.protobuf.CodedInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** One block of a PBF file, unpacked. The numbers of fields are those of the format's osmformat.proto. */
final class PbfBlock {
    enum Kind {
        NODE,
        WAY,
        RELATION
    }

    /** The ids of a block's elements of one kind, and for nodes where they lie. */
    record Span(long firstId, long lastId, Envelope positions) {}

    /** @param pairs the tags of all the nodes as one list of keys and values, with a 0 after each node's */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Nodes(long[] ids, long[] longitudes, long[] latitudes, long[] pairs) {}

    private static final int WAY_MEMBER = 1;

    private final ProtoMessage message;
    private final long granularity;
    private final long longitudeOffset;
    private final long latitudeOffset;
    private final List<Nodes> nodes = new ArrayList<>();
    private final List<ProtoMessage> ways = new ArrayList<>();
    private final List<ProtoMessage> relations = new ArrayList<>();
    private final Map<Kind, Span> spans = new EnumMap<>(Kind.class);
    /** Read when the first tag is asked for, which outside the district none is. */
    private @Nullable List<String> strings;

    PbfBlock(ProtoMessage message) throws IOException {
        this.message = message;
        granularity = message.number(17, 100);
        latitudeOffset = message.number(19, 0);
        longitudeOffset = message.number(20, 0);
        for (ProtoMessage group : message.messages(2)) {
            for (ProtoMessage node : group.messages(1)) {
                nodes.add(single(node));
            }
            for (ProtoMessage dense : group.messages(2)) {
                nodes.add(new Nodes(dense.sums(1), dense.sums(9), dense.sums(8), dense.numbers(10)));
            }
            ways.addAll(group.messages(3));
            relations.addAll(group.messages(4));
        }
        noteNodes();
        note(Kind.WAY, ways);
        note(Kind.RELATION, relations);
    }

    private static Nodes single(ProtoMessage node) throws IOException {
        long[] keys = node.numbers(2);
        long[] values = node.numbers(3);
        long[] pairs = new long[2 * Math.min(keys.length, values.length)];
        Arrays.setAll(pairs, at -> at % 2 == 0 ? keys[at / 2] : values[at / 2]);
        return new Nodes(signed(node, 1), signed(node, 9), signed(node, 8), pairs);
    }

    private static long[] signed(ProtoMessage message, int field) {
        return new long[] {CodedInputStream.decodeZigZag64(message.number(field, 0))};
    }

    private void noteNodes() throws IOException {
        LongSummaryStatistics ids = new LongSummaryStatistics();
        Envelope positions = new Envelope();
        for (Nodes some : nodes) {
            if (some.latitudes.length != some.ids.length || some.longitudes.length != some.ids.length) {
                throw new IOException("some nodes have no position");
            }
            for (int node = 0; node < some.ids.length; node++) {
                ids.accept(some.ids[node]);
                positions.expandToInclude(longitude(some, node), latitude(some, node));
            }
        }
        if (ids.getCount() > 0) {
            spans.put(Kind.NODE, new Span(ids.getMin(), ids.getMax(), positions));
        }
    }

    private void note(Kind kind, List<ProtoMessage> elements) {
        LongSummaryStatistics ids =
                elements.stream().mapToLong(element -> element.number(1, 0)).summaryStatistics();
        if (ids.getCount() > 0) {
            spans.put(kind, new Span(ids.getMin(), ids.getMax(), new Envelope()));
        }
    }

    /** Of the kinds that it holds. */
    Map<Kind, Span> spans() {
        return spans;
    }

    private double longitude(Nodes some, int node) {
        return (longitudeOffset + granularity * some.longitudes[node]) / 1e9;
    }

    private double latitude(Nodes some, int node) {
        return (latitudeOffset + granularity * some.latitudes[node]) / 1e9;
    }

    void nodes(OsmFile.NodeVisitor visitor) throws IOException {
        for (Nodes some : nodes) {
            long[] pairs = some.pairs;
            int next = 0;
            for (int node = 0; node < some.ids.length; node++) {
                int first = next;
                while (next + 1 < pairs.length && pairs[next] != 0) {
                    next += 2;
                }
                int end = next++;
                visitor.visit(
                        some.ids[node],
                        longitude(some, node),
                        latitude(some, node),
                        first == end ? Map::of : () -> tags(pairs, first, end));
            }
        }
    }

    void ways(OsmFile.ListVisitor visitor) throws IOException {
        for (ProtoMessage way : ways) {
            visitor.visit(way.number(1, 0), way.sums(8), () -> tags(way));
        }
    }

    void relations(OsmFile.ListVisitor visitor) throws IOException {
        for (ProtoMessage relation : relations) {
            long[] members = relation.sums(9);
            long[] types = relation.numbers(10);
            long[] memberWays = IntStream.range(0, Math.min(members.length, types.length))
                    .filter(at -> types[at] == WAY_MEMBER)
                    .mapToLong(at -> members[at])
                    .toArray();
            visitor.visit(relation.number(1, 0), memberWays, () -> tags(relation));
        }
    }

    private Map<String, String> tags(long[] pairs, int first, int end) throws IOException {
        Map<String, String> tags = new HashMap<>();
        for (int at = first; at < end; at += 2) {
            tags.put(string(pairs[at]), string(pairs[at + 1]));
        }
        return tags;
    }

    private Map<String, String> tags(ProtoMessage element) throws IOException {
        long[] keys = element.numbers(2);
        long[] values = element.numbers(3);
        Map<String, String> tags = new HashMap<>();
        for (int at = 0; at < Math.min(keys.length, values.length); at++) {
            tags.put(string(keys[at]), string(values[at]));
        }
        return tags;
    }

    private String string(long index) throws IOException {
        if (strings == null) {
            strings = message.messages(1).stream()
                    .flatMap(table -> table.texts(1).stream())
                    .toList();
        }
        if (index < 0 || index >= strings.size()) {
            throw new IOException("a tag is not in its block");
        }
        return strings.get((int) index);
    }
}
