package org.covertour.io.grid;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covertour.geo.grid.Georeference;
import org.covertour.io.read.Faults;
import org.covertour.io.read.InputPlace;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Words;
import org.jspecify.annotations.Nullable;

/** Where a GeoTIFF lies, by its tags and keys (OGC 19-008r4). */
final class GeoKeys {
    static final int PIXEL_SCALE = 33550;
    static final int TIE_POINTS = 33922;
    static final int DIRECTORY = 34735;
    private static final int TRANSFORMATION = 34264;
    private static final int DOUBLES = 34736;
    private static final int TEXTS = 34737;
    static final int MODEL = 1024;
    static final int RASTER_TYPE = 1025;
    static final int GEOGRAPHIC = 2048;
    private static final int DATUM = 2050;
    private static final int MAJOR_AXIS = 2057;
    private static final int MINOR_AXIS = 2058;
    private static final int INVERSE_FLATTENING = 2059;
    private static final int PROJECTED = 3072;
    private static final int PROJECTION = 3074;
    private static final int METHOD = 3075;
    private static final int LINEAR_UNIT = 3076;
    private static final int USER_DEFINED = 32767;
    private static final int PIXEL_IS_POINT = 2;
    private static final int METRE = 9001;
    private static final Pattern ESRI_TEXT = Pattern.compile("ESRI PE String = ([^|]+)");
    private static final Map<Integer, String> METHODS =
            Map.of(1, "tmerc", 7, "merc", 8, "lcc", 9, "lcc", 10, "laea", 11, "aea", 24, "sinu");
    /** Each PROJ parameter, with the keys that may hold it. */
    private static final Map<String, List<Integer>> PARAMETERS = new TreeMap<>(Map.of(
            "lat_1",
            List.of(3078),
            "lat_2",
            List.of(3079),
            "lon_0",
            List.of(3080, 3084, 3088),
            "lat_0",
            List.of(3081, 3085, 3089),
            "x_0",
            List.of(3082, 3086),
            "y_0",
            List.of(3083, 3087),
            "k_0",
            List.of(3092)));

    private final Map<Integer, Double> keys = new HashMap<>();

    private GeoKeys(TiffDirectory tags) throws IOException {
        double[] directory = tags.numbers(DIRECTORY);
        double[] doubles = tags.numbers(DOUBLES);
        for (int at = 4; at + 3 < directory.length; at += 4) {
            if (directory[at + 1] == 0) {
                keys.put((int) directory[at], directory[at + 3]);
            } else if (directory[at + 1] == DOUBLES && directory[at + 3] < doubles.length) {
                keys.put((int) directory[at], doubles[(int) directory[at + 3]]);
            }
        }
    }

    static Georeference place(String file, TiffDirectory tags, int width, int height) throws IOException {
        double[] scale = tags.numbers(PIXEL_SCALE);
        double[] tie = tags.numbers(TIE_POINTS);
        double[] matrix = tags.numbers(TRANSFORMATION);
        boolean tied = scale.length >= 2 && tie.length >= 6;
        if (!tied && matrix.length != 16) {
            throw Faults.refusal(
                    InputPlace.of(file),
                    "grid-not-placed",
                    Message.of(
                            "grid-not-placed.picture",
                            "is a picture that does not say where on earth it lies. Export it from a GIS as a GeoTIFF."));
        }
        if (!tied && (matrix[1] != 0 || matrix[4] != 0)) {
            throw Faults.refusal(
                    InputPlace.of(file),
                    "grid-rotated",
                    "its rows do not run east and west. Turn it north up, as gdalwarp does.");
        }
        double columnStep = tied ? scale[0] : matrix[0];
        double rowStep = tied ? -scale[1] : matrix[5];
        double x = tied ? tie[3] - tie[0] * columnStep : matrix[3];
        double y = tied ? tie[4] - tie[1] * rowStep : matrix[7];
        if (!Double.isFinite(x + y + columnStep * width + rowStep * height)
                || Math.min(Math.abs(columnStep), Math.abs(rowStep)) < 1e-9) {
            throw new IOException("its cells have no size or no place");
        }
        GeoKeys keys = new GeoKeys(tags);
        double shift = keys.code(RASTER_TYPE) == PIXEL_IS_POINT ? 0.5 : 0;
        return new Georeference(
                keys.crs(tags.text(TEXTS)),
                width,
                height,
                x - shift * columnStep,
                y - shift * rowStep,
                columnStep,
                rowStep);
    }

    private int code(int key) {
        return keys.getOrDefault(key, 0.0).intValue();
    }

    private boolean isListed(int key) {
        return code(key) > 0 && code(key) < USER_DEFINED;
    }

    private String crs(String texts) {
        Matcher esri = ESRI_TEXT.matcher(texts);
        boolean projected = code(MODEL) == 1 || keys.containsKey(PROJECTED);
        if (isListed(PROJECTED) || (!projected && code(MODEL) != USER_DEFINED && isListed(GEOGRAPHIC))) {
            return "EPSG:" + code(projected ? PROJECTED : GEOGRAPHIC);
        }
        if (esri.find()) {
            return esri.group(1);
        }
        String earth = earth();
        if (earth == null || (projected && keys.containsKey(LINEAR_UNIT) && code(LINEAR_UNIT) != METRE)) {
            return "";
        }
        if (!projected) {
            return "+proj=longlat" + earth;
        }
        int zone = code(PROJECTION) - 16_000;
        if (zone > 0 && zone <= 160 && zone % 100 >= 1 && zone % 100 <= 60) {
            return "+proj=utm +zone=" + zone % 100 + (zone > 100 ? " +south" : "") + earth;
        }
        String method = METHODS.get(code(METHOD));
        if (method == null) {
            return "";
        }
        StringBuilder text = new StringBuilder("+proj=" + method + earth);
        PARAMETERS.forEach((name, holders) -> holders.stream()
                .filter(keys::containsKey)
                .findFirst()
                .ifPresent(key -> text.append(" +")
                        .append(name.equals("lat_1") && method.equals("merc") ? "lat_ts" : name)
                        .append('=')
                        .append(Words.exactly(keys.getOrDefault(key, 0.0)))));
        return text.toString();
    }

    /** Null for any datum that would need a shift, which these keys do not give. */
    private @Nullable String earth() {
        double major = keys.getOrDefault(MAJOR_AXIS, 0.0);
        double flattening = keys.getOrDefault(INVERSE_FLATTENING, 0.0);
        if (code(GEOGRAPHIC) == 4326
                || code(DATUM) == 6326
                || (major == 6_378_137 && Math.abs(flattening - 298.2572) < 1e-3)) {
            return " +datum=WGS84";
        }
        return major > 6e6 && major < 7e6 && flattening == 0 && keys.getOrDefault(MINOR_AXIS, major) == major
                ? " +a=" + Words.exactly(major) + " +b=" + Words.exactly(major)
                : null;
    }
}
