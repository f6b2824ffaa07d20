package org.covertour.io.importing;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.covertour.district.District;
import org.covertour.geo.crs.Crs;
import org.covertour.io.columns.ColumnGuesser;
import org.covertour.io.columns.Columns;
import org.covertour.io.columns.FeatureKind;
import org.covertour.io.columns.FileRole;
import org.covertour.io.columns.Property;
import org.covertour.io.distances.DistanceTable;
import org.covertour.io.distances.GivenDistances;
import org.covertour.io.json.DistrictMembers;
import org.covertour.io.json.ProblemReader;
import org.covertour.io.read.DamagedFiles;
import org.covertour.io.read.Faults;
import org.covertour.io.read.FeatureTable;
import org.covertour.io.read.Format;
import org.covertour.io.read.InputFile;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.JsonInput;
import org.covertour.io.read.Layer;
import org.covertour.io.read.Layers;
import org.covertour.io.read.ReadLimits;
import org.covertour.io.read.Reading;
import org.covertour.io.read.TextFiles;
import org.covertour.io.text.Names;
import org.covertour.io.tsplib.TsplibReader;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Remedy;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a district's files. Each layer goes through the same steps: choose it, read its table, recognise the
 * columns, filter, place and shape the features. Then come the steps that need all layers. A layer that fails does not
 * stop the others, so that all faults come back together.
 */
final class Import {
    private final DistrictFiles files;
    private final ImportOptions options;
    private final Reading reading;
    private final FieldChoices fields;
    private final RowFilter filter;
    private final Doubts doubts;
    private final Strays strays;
    private final OpenDataImport openData;
    private final List<Source> sources = new ArrayList<>();
    private final Set<String> attributions = new LinkedHashSet<>();
    private DistrictMembers members;
    private @Nullable District problem;

    Import(OpenDataContext context) {
        this.openData = new OpenDataImport(context);
        this.files = context.files();
        this.options = context.options();
        this.reading = context.reading();
        this.fields = new FieldChoices(options.field(), files);
        this.filter = new RowFilter(options.where(), files);
        this.doubts = new Doubts(options.keep(), files);
        this.strays = new Strays(doubts, reading.warnings());
        this.members = new DistrictMembers("", reading);
        files.byRole().forEach((role, parts) -> {
            if (!role.isOpenData()) {
                sources.add(new Source(role, parts));
            }
        });
    }

    List<Source> sources() {
        return sources;
    }

    Doubts doubts() {
        return doubts;
    }

    boolean wants(FileRole role, Property property) {
        return fields.wants(role, property);
    }

    /** The district, as far as it could be read. It is sound only if there are no faults. */
    District run() {
        try (Layers layers = new Layers(reading)) {
            for (Source source : sources) {
                reading.faults().attempt(() -> load(source, layers));
            }
        }
        District district = problem != null ? problem : assemble();
        String name = options.name();
        return name == null || name.isBlank() ? district : district.withName(name.strip());
    }

    private Source load(Source source, Layers layers) {
        Charset charset = charset(source.role);
        List<Layer> found = layers.in(source.files, charset);
        source.layerNames = found.stream().map(Layer::name).toList();
        Layer layer = LayerChoice.choose(found, source.role, options, reading.warnings());
        source.layer = layer;
        if (layer.format() == Format.CSV
                ? TsplibReader.recognises(layer.file())
                : layer.format() == Format.GEOJSON
                        && parse(
                                layer,
                                charset,
                                json -> ProblemReader.recognises(layer.file().name(), json))) {
            loadProblem(source, layer, charset);
            return source;
        }
        int faultsBefore = reading.faults().count();
        DistrictMembers own = new DistrictMembers(layer.file().name(), reading);
        FeatureTable table = tidied(source, layer.read(own));
        source.table = table;
        Optional.ofNullable(own.attribution()).ifPresent(attributions::add);
        if (source.role == FileRole.DISTRICT) {
            members = own;
        }
        int faultsBeforeGuess = reading.faults().count();
        source.columns = guess(source.role, table, reading);
        boolean undecided = reading.faults().count() > faultsBeforeGuess;
        Classifier classifier = new Classifier(
                new FeatureLayer(source.role, table, source.columns, List.of()), !files.has(FileRole.SITES), reading);
        source.rows = filter.apply(table, source.role, classifier::stated, reading.faults());
        if (!source.role.isDistanceTable() && !undecided) {
            FeatureLayer placed = place(source, classifier.classify(source.rows));
            source.placed = placed;
            boolean usable = placed.features().stream()
                    .anyMatch(feature -> feature.geometry() != null || isMeasured(feature.kind()));
            if (!usable && reading.faults().count() == faultsBefore) {
                throw Faults.refusal(InputPlace.of(table.file()), "no-features", whyEmpty(source.role, table));
            }
        }
        return source;
    }

    /** It takes the columns to tell totals and notes, which in turn spoil the guess. So a first guess is made in silence. */
    private FeatureTable tidied(Source source, FeatureTable table) {
        if (source.role.isDistanceTable()) {
            return table;
        }
        Columns columns = guess(source.role, table, Reading.within(ReadLimits.unbounded()));
        FeatureLayer draft = new FeatureLayer(source.role, table, columns, List.of());
        return Tidying.apply(draft, filter.columnsIn(table, source.role), doubts, reading.warnings());
    }

    private Columns guess(FileRole role, FeatureTable table, Reading notices) {
        return ColumnGuesser.guess(table, role, property -> wants(role, property), fields.in(table, role), notices);
    }

    private void loadProblem(Source source, Layer layer, @Nullable Charset charset) {
        String file = layer.file().name();
        if (source.role != FileRole.DISTRICT
                || files.byRole().size() > 1
                || !options.openData().equals(OpenDataOptions.NONE)
                || options.clip()
                || !options.field().isEmpty()
                || !options.where().isEmpty()) {
            throw Faults.refusal(
                    InputPlace.of(file),
                    "problem-not-alone",
                    "is a problem file, which is whole as it stands. Give it alone, with no layers, fields or filters.");
        }
        problem = layer.format() == Format.CSV
                ? TsplibReader.read(layer.file(), reading)
                : parse(layer, charset, json -> ProblemReader.read(file, layer.name(), json, reading));
    }

    private FeatureLayer place(Source source, FeatureLayer layer) {
        FeatureTable table = layer.table();
        FeatureKind kind =
                source.role == FileRole.DEMAND && files.has(FileRole.SITES) ? FeatureKind.DEMAND : FeatureKind.BOTH;
        if (table.format().isSheet() && !layer.columns().holdGeometry() && !isMeasured(kind)) {
            throw Faults.refusal(
                    InputPlace.of(table.file()),
                    "no-coordinate-columns",
                    Message.of(
                            "no-coordinate-columns",
                            "no columns of coordinates were recognised among {columns}. Choose those of x and y, or the one of latLon or wkt.",
                            Names.listed(table.columns(), "and")),
                    Remedy.example("field", "x=COLUMN"));
        }
        Crs crs = Reprojection.choose(layer, options);
        source.crs = crs;
        FeatureLayer possible = crs.isGeographic() ? strays.withoutImpossible(layer) : layer;
        return DamagedFiles.reading(
                table.file(),
                table.format().label(),
                () -> Shaping.apply(
                        Reprojection.apply(possible, crs, reading),
                        this::isMeasured,
                        strays::isNamed,
                        reading.warnings()));
    }

    /** Whether tables give all the distances of such a place. */
    private boolean isMeasured(FeatureKind kind) {
        boolean tables = files.has(FileRole.ACCESS) && (kind == FeatureKind.DEMAND || files.has(FileRole.TRAVEL));
        return kind.isPlace() && (tables || members.hasDistances());
    }

    private static Message whyEmpty(FileRole role, FeatureTable table) {
        if (table.rows().isEmpty()) {
            return Message.of("no-features.empty", "holds no features. Export it again, with at least one.");
        }
        return switch (role) {
            case ROADS ->
                Message.of(
                        "no-features.roads",
                        "has no lines to use as roads: its features have other shapes, or no coordinates.");
            case BOUNDARY ->
                Message.of(
                        "no-features.boundary",
                        "has no polygons to use as boundary: its features have other shapes, or no coordinates.");
            default ->
                Message.of(
                        "no-features.places",
                        "has no points or polygons to use as {role}: its features have other shapes, or no coordinates.",
                        role == FileRole.DISTRICT ? "places" : role.key());
        };
    }

    private District assemble() {
        Map<FileRole, FeatureTable> tables = new EnumMap<>(FileRole.class);
        List<Source> placed = new ArrayList<>();
        List<FeatureLayer> layers = new ArrayList<>();
        for (Source source : sources) {
            if (source.table != null) {
                tables.put(source.role, source.table);
            }
            if (source.placed != null) {
                placed.add(source);
                layers.add(source.placed);
            }
        }
        if (tables.size() == sources.size()) {
            fields.reportUnused(tables, reading.faults());
            filter.reportUnused(tables, reading.faults());
        }
        layers = Plausibility.withoutStrayOrigins(layers, reading.warnings());
        boolean swapped = Plausibility.checkAxes(layers, reading.faults());
        ImportRegion region = reading.faults().attempt(openData::findRegion);
        if (region != null && !region.isWorld()) {
            layers = layers.stream()
                    .map(layer -> Clipping.to(region, layer, reading))
                    .toList();
        }
        boolean clipped = options.openData().area() != null && !files.has(FileRole.BOUNDARY);
        layers = options.clip() && !clipped ? Clipping.apply(layers, reading) : layers;
        layers = swapped || isMeasured(FeatureKind.DEMAND) ? layers : strays.without(layers, reading.faults());
        for (int index = 0; index < layers.size(); index++) {
            placed.get(index).placed = layers.get(index);
        }
        DistrictParts parts = DistrictParts.of(layers, reading);
        District given = members.district(defaultName(), parts)
                .withAttribution(attributions.isEmpty() ? null : String.join(" ", attributions));
        if (!files.has(FileRole.POPULATION)) {
            layers.forEach(layer -> HeadCounts.warnIfNone(layer, reading.warnings()));
        }
        District complete = reading.faults().count() > 0
                ? null
                : reading.faults().attempt(() -> openData.complete(given, parts.unpopulated()));
        return withTables(complete == null ? given : complete);
    }

    private District withTables(District district) {
        if (reading.faults().count() > 0 || district.sites().isEmpty()) {
            return district;
        }
        District complete = district;
        for (Source source : sources) {
            FeatureTable table = source.table;
            if (source.role.isDistanceTable() && table != null) {
                DistanceTable distances =
                        new DistanceTable(table, source.columns, source.rows, options.distanceUnit(), reading);
                District before = complete;
                District after = reading.faults()
                        .attempt(() -> source.role == FileRole.TRAVEL
                                ? GivenDistances.withTravel(before, distances, reading)
                                : GivenDistances.withAccess(before, distances, reading));
                complete = after == null ? before : after;
            }
        }
        return complete;
    }

    /** That of the file which says most about where the people are. */
    private String defaultName() {
        return Stream.concat(
                        Stream.of(FileRole.DISTRICT, FileRole.DEMAND, FileRole.OSM, FileRole.POPULATION),
                        files.byRole().keySet().stream())
                .flatMap(role -> files.byRole().getOrDefault(role, List.of()).stream())
                .findFirst()
                .map(file -> file.stem().replaceFirst("\\.osm$", ""))
                .orElse("");
    }

    private @Nullable Charset charset(FileRole role) {
        String name = ImportOptions.forRole(options.encoding(), role);
        Charset charset = name == null ? null : TextFiles.named(name);
        if (name != null && charset == null) {
            throw Faults.refusal(
                    InputPlace.NOWHERE.field("encoding", name),
                    "unknown-encoding",
                    "there is no such encoding. Give one such as UTF-8 or windows-1251.");
        }
        return charset;
    }

    private <T> T parse(Layer layer, @Nullable Charset charset, JsonInput.Body<T> body) {
        InputFile file = layer.file();
        return DamagedFiles.reading(
                file.name(),
                "JSON",
                () -> JsonInput.parse(
                        file.name(), TextFiles.open(file, charset, reading.warnings()), reading.budget(), body));
    }
}
