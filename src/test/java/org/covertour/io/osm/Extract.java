package org.covertour.io.osm;

import com.google.protobuf.CodedOutputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;

/** A small extract, drawn in thousandths of a degree east and north of longitude 30 on the equator. Tags are "key=value,...". */
public final class Extract {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Element(long id, double east, double north, long[] members, Map<String, String> tags) {}

    private interface Fields {
        void write(CodedOutputStream out) throws IOException;
    }

    private int blockSize = 8000;
    private boolean sorted;
    private final List<Element> nodes = new ArrayList<>();
    private final List<Element> ways = new ArrayList<>();
    private final List<Element> relations = new ArrayList<>();

    public Extract node(long id, double east, double north, String tags) {
        nodes.add(new Element(id, 30 + east / 1000, north / 1000, new long[0], tags(tags)));
        return this;
    }

    public Extract way(long id, String tags, long... members) {
        ways.add(new Element(id, 0, 0, members, tags(tags)));
        return this;
    }

    public Extract relation(long id, String tags, long... members) {
        relations.add(new Element(id, 0, 0, members, tags(tags)));
        return this;
    }

    public Extract inBlocksOf(int elements, boolean saysItIsSorted) {
        blockSize = elements;
        sorted = saysItIsSorted;
        return this;
    }

    private static Map<String, String> tags(String text) {
        return text.isEmpty()
                ? Map.of()
                : Stream.of(text.split(","))
                        .map(tag -> tag.split("="))
                        .collect(Collectors.toMap(tag -> tag[0], tag -> tag[1]));
    }

    /** With the ways before their nodes, as Overpass may give them. */
    public Path xml(Path file) throws IOException {
        StringBuilder xml = new StringBuilder("<?xml version='1.0'?><osm version='0.6'>");
        ways.forEach(way -> xml(xml, "way", "", "<nd ref='%d'/>", way));
        nodes.forEach(node -> xml(
                xml, "node", String.format(Locale.ROOT, " lon='%.7f' lat='%.7f'", node.east, node.north), "", node));
        relations.forEach(relation -> xml(xml, "relation", "", "<member type='way' ref='%d' role=''/>", relation));
        return Files.writeString(file, xml + "</osm>");
    }

    private static void xml(StringBuilder xml, String kind, String position, String member, Element element) {
        xml.append("<" + kind + " id='" + element.id + "'" + position + ">");
        Arrays.stream(element.members).forEach(id -> xml.append(member.formatted(id)));
        element.tags.forEach((key, value) -> xml.append("<tag k='" + key + "' v='" + value + "'/>"));
        xml.append("</" + kind + ">\n");
    }

    public Path pbf(Path file, boolean deflated) throws IOException {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            blob(
                    out,
                    "OSMHeader",
                    message(header -> {
                        header.writeString(4, "DenseNodes");
                        if (sorted) {
                            header.writeString(5, "Sort.Type_then_ID");
                        }
                    }),
                    deflated);
            List<List<Element>> kinds = List.of(nodes, ways, relations);
            for (int kind = 0; kind < kinds.size(); kind++) {
                List<Element> all = kinds.get(kind);
                for (int first = 0; first < all.size(); first += blockSize) {
                    blob(
                            out,
                            "OSMData",
                            block(kind + 2, all.subList(first, Math.min(all.size(), first + blockSize))),
                            deflated);
                }
            }
        }
        return file;
    }

    private static byte[] block(int field, List<Element> elements) throws IOException {
        List<String> strings = Stream.concat(
                        Stream.of(""),
                        elements.stream()
                                .flatMap(each ->
                                        Stream.concat(each.tags.keySet().stream(), each.tags.values().stream())))
                .distinct()
                .toList();
        byte[] group = message(out -> {
            if (field == 2) {
                out.writeByteArray(field, dense(elements, strings));
                return;
            }
            for (Element element : elements) {
                out.writeByteArray(field, message(one -> {
                    one.writeInt64(1, element.id);
                    packed(
                            one,
                            2,
                            element.tags.keySet().stream()
                                    .mapToLong(strings::indexOf)
                                    .toArray(),
                            false);
                    packed(
                            one,
                            3,
                            element.tags.values().stream()
                                    .mapToLong(strings::indexOf)
                                    .toArray(),
                            false);
                    packed(one, field == 3 ? 8 : 9, element.members, true);
                    if (field == 4) {
                        packed(one, 8, new long[element.members.length], false);
                        packed(
                                one,
                                10,
                                Arrays.stream(element.members).map(way -> 1).toArray(),
                                false);
                    }
                }));
            }
        });
        return message(out -> {
            out.writeByteArray(1, message(table -> {
                for (String text : strings) {
                    table.writeString(1, text);
                }
            }));
            out.writeByteArray(2, group);
        });
    }

    private static byte[] dense(List<Element> nodes, List<String> strings) throws IOException {
        return message(out -> {
            packed(out, 1, nodes.stream().mapToLong(Element::id).toArray(), true);
            packed(
                    out,
                    8,
                    nodes.stream()
                            .mapToLong(node -> Math.round(node.north * 1e7))
                            .toArray(),
                    true);
            packed(
                    out,
                    9,
                    nodes.stream()
                            .mapToLong(node -> Math.round(node.east * 1e7))
                            .toArray(),
                    true);
            packed(
                    out,
                    10,
                    nodes.stream()
                            .flatMap(node -> Stream.concat(
                                    node.tags.entrySet().stream()
                                            .flatMap(tag -> Stream.of(tag.getKey(), tag.getValue())),
                                    Stream.of("")))
                            .mapToLong(strings::indexOf)
                            .toArray(),
                    false);
        });
    }

    private static void packed(CodedOutputStream out, int field, long[] values, boolean differences)
            throws IOException {
        if (values.length == 0) {
            return;
        }
        out.writeByteArray(field, message(list -> {
            for (int at = 0; at < values.length; at++) {
                list.writeUInt64NoTag(
                        differences
                                ? CodedOutputStream.encodeZigZag64(values[at] - (at == 0 ? 0 : values[at - 1]))
                                : values[at]);
            }
        }));
    }

    private static void blob(DataOutputStream out, String type, byte[] data, boolean deflated) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream zlib = new DeflaterOutputStream(packed)) {
            zlib.write(data);
        }
        byte[] blob = message(fields -> {
            fields.writeInt32(2, data.length);
            fields.writeByteArray(deflated ? 3 : 1, deflated ? packed.toByteArray() : data);
        });
        byte[] header = message(fields -> {
            fields.writeString(1, type);
            fields.writeInt32(3, blob.length);
        });
        out.writeInt(header.length);
        out.write(header);
        out.write(blob);
    }

    private static byte[] message(Fields fields) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CodedOutputStream out = CodedOutputStream.newInstance(bytes, 64);
        fields.write(out);
        out.flush();
        return bytes.toByteArray();
    }
}
