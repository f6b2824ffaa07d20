package org.covertour.io.importing;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.covertour.io.text.LengthUnit;
import org.covertour.io.text.NumberText;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * How to make a district from an extract and grids. Lengths are metres.
 *
 * @param area the name of an administrative area of the extract
 * @param cell the side of the squares into which a grid's people are gathered
 * @param settlementDistance how far from a village its people may live
 * @param terrainCell the side of the cells on which walks are worked out; null to have one chosen
 */
public record OpenDataOptions(
        @Nullable String area,
        @Nullable Envelope bbox,
        double cell,
        double settlementDistance,
        @Nullable Double terrainCell) {
    public static final OpenDataOptions NONE = new OpenDataOptions(null, null, 500, 2000, null);
    static final List<String> KEYS = List.of("area", "bbox", "cell", "settlementDistance", "terrainCell");

    /** From values by their keys, as text. Throws a {@link BadInputException} at the first that is wrong. */
    public static OpenDataOptions of(Map<String, String> given) {
        String bbox = given.get("bbox");
        return new OpenDataOptions(
                given.get("area"),
                bbox == null ? null : box(bbox),
                Objects.requireNonNullElse(length(given, "cell", 10), NONE.cell),
                Objects.requireNonNullElse(length(given, "settlementDistance", 0), NONE.settlementDistance),
                length(given, "terrainCell", 1));
    }

    private static @Nullable Double length(Map<String, String> given, String key, double least) {
        String text = given.get(key);
        if (text == null) {
            return null;
        }
        return LengthUnit.parse(text)
                .or(() -> LengthUnit.parse(text + "m"))
                .filter(metres -> metres >= least && metres <= 100_000)
                .orElseThrow(() -> new BadInputException(Fault.inSetting(
                        key,
                        text,
                        Message.of(
                                "distance-range",
                                "it must be a distance from {least} m to 100 km, such as 500m or 2km.",
                                least))));
    }

    private static Envelope box(String text) {
        double[] sides = Stream.of(text.strip().split("\\s*,\\s*|\\s+", -1))
                .mapToDouble(side -> NumberText.of(side).inJson())
                .toArray();
        if (sides.length != 4
                || !(sides[0] >= -180
                        && sides[0] < sides[2]
                        && sides[2] <= 180
                        && sides[1] >= -90
                        && sides[1] < sides[3]
                        && sides[3] <= 90)) {
            throw new BadInputException(Fault.inSetting(
                    "bbox",
                    text,
                    Message.of(
                            "box-malformed",
                            "give west, south, east and north in degrees, in that order, as in 43.1,-12,43.6,-11.3.")));
        }
        return new Envelope(sides[0], sides[2], sides[1], sides[3]);
    }
}
