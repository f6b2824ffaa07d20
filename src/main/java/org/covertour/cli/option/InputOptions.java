package org.covertour.cli.option;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covertour.cli.print.Text;
import org.covertour.district.District;
import org.covertour.io.columns.FileRole;
import org.covertour.io.importing.DistrictFiles;
import org.covertour.io.importing.DistrictReader;
import org.covertour.io.importing.ImportOptions;
import org.covertour.io.importing.ImportProgress;
import org.covertour.io.importing.LayerSummary;
import org.covertour.io.read.ReadLimits;
import org.covertour.io.text.LengthUnit;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which files to read, and how. */
public final class InputOptions {
    private final Map<FileRole, Path> layers = new EnumMap<>(FileRole.class);

    @Mixin
    OpenDataInputs openData = new OpenDataInputs();

    @Option(names = "--demand", order = 1, paramLabel = "FILE", description = "The villages or households.")
    void demand(Path file) {
        layers.put(FileRole.DEMAND, file);
    }

    @Option(
            names = "--sites",
            order = 2,
            paramLabel = "FILE",
            description = "Where a team can stop. Default: every demand point.")
    void sites(Path file) {
        layers.put(FileRole.SITES, file);
    }

    @Option(
            names = "--facilities",
            order = 2,
            paramLabel = "FILE",
            description = "Standing facilities, which are added to the sites.")
    void facilities(Path file) {
        layers.put(FileRole.FACILITIES, file);
    }

    @Option(names = "--roads", order = 3, paramLabel = "FILE", description = "Roads, which distances then follow.")
    void roads(Path file) {
        layers.put(FileRole.ROADS, file);
    }

    @Option(names = "--boundary", order = 4, paramLabel = "FILE", description = "The district's outline.")
    void boundary(Path file) {
        layers.put(FileRole.BOUNDARY, file);
    }

    @Option(names = "--travel", order = 5, paramLabel = "FILE", description = "A table of distances between sites.")
    void travel(Path file) {
        layers.put(FileRole.TRAVEL, file);
    }

    @Option(
            names = "--access",
            order = 6,
            paramLabel = "FILE",
            description = "A table of distances from demand points to sites.")
    void access(Path file) {
        layers.put(FileRole.ACCESS, file);
    }

    @Option(
            names = "--field",
            order = 7,
            paramLabel = "PROPERTY=COLUMN",
            description =
                    "Which column holds a property: population=TOT_POP, or demand.id=HAB_ID for one layer. Repeatable.")
    List<String> fields = new ArrayList<>();

    @Option(
            names = "--where",
            order = 8,
            paramLabel = "COLUMN=VALUE",
            description = "Keep only such features, in each layer that has the column. Repeatable.")
    List<String> conditions = new ArrayList<>();

    @Option(names = "--clip", order = 9, description = "Keep only what is inside the boundary.")
    boolean clip;

    @Option(
            names = "--layer",
            order = 10,
            paramLabel = "[ROLE=]NAME",
            description = "The layer or sheet to read, as in roads=edges.")
    List<String> layerNames = new ArrayList<>();

    @Option(
            names = "--crs",
            order = 11,
            paramLabel = "[ROLE=]CRS",
            description = "For files that name no coordinate system, as in EPSG:32630.")
    List<String> systems = new ArrayList<>();

    @Option(
            names = "--encoding",
            order = 12,
            paramLabel = "[ROLE=]NAME",
            description = "For text that is not Unicode, as in windows-1251.")
    List<String> encodings = new ArrayList<>();

    @Option(
            names = "--distance-unit",
            order = 13,
            paramLabel = "m|km|mi",
            description = "The unit of the distance tables.")
    @Nullable
    String distanceUnit;

    @Option(
            names = "--keep",
            order = 14,
            paramLabel = "WHAT",
            description = "Keep a row that was left out, by its id or name; or all strays, totals, notes, landmarks or"
                    + " blanks. Repeatable.")
    List<String> keep = new ArrayList<>();

    /** The layers' files, and those of the others that are given. */
    public List<Path> paths(@Nullable Path... others) {
        return Stream.of(
                        layers.values().stream(),
                        openData.files().values().stream().flatMap(List::stream),
                        Stream.of(others).filter(Objects::nonNull))
                .flatMap(paths -> paths)
                .toList();
    }

    /** Says on {@code err} which columns were read, wherever they had to be recognised, and how many people. */
    public District read(@Nullable Path district, PrintWriter err) {
        DistrictFiles files = district == null ? DistrictFiles.NONE : DistrictFiles.of(district);
        for (Map.Entry<FileRole, Path> layer : layers.entrySet()) {
            files = files.with(layer.getKey(), layer.getValue());
        }
        for (Map.Entry<FileRole, List<Path>> layer : openData.files().entrySet()) {
            for (Path path : layer.getValue()) {
                files = files.with(layer.getKey(), path);
            }
        }
        ImportProgress progress = new ImportProgress() {
            @Override
            public void step(Message words) {
                Text.paragraph(err, words.toString());
                err.flush();
            }
        };
        return DistrictReader.read(
                files, options(), ReadLimits.ofMemoryAlone(), layer -> describe(layer, err), progress);
    }

    private ImportOptions options() {
        List<Fault> faults = new ArrayList<>();
        Map<String, String> field = new LinkedHashMap<>();
        pairs("field", fields, "population=TOT_POP", faults)
                .forEach((key, values) -> field.put(key, values.get(values.size() - 1)));
        Map<String, List<String>> where = pairs("where", conditions, "DISTRICT=Kargil", faults);
        LengthUnit unit =
                distanceUnit == null ? null : LengthUnit.ofSymbol(distanceUnit).orElse(null);
        if (distanceUnit != null && unit == null) {
            faults.add(Fault.inSetting("distanceUnit", distanceUnit, "it must be m, km or mi."));
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return new ImportOptions(
                null,
                field,
                where,
                byRole(layerNames),
                byRole(systems),
                byRole(encodings),
                clip,
                unit,
                keep,
                openData.options());
    }

    private static Map<String, List<String>> pairs(
            String option, List<String> given, String example, List<Fault> faults) {
        Map<String, List<String>> pairs = new LinkedHashMap<>();
        for (String pair : given) {
            int equals = pair.indexOf('=');
            if (equals < 1) {
                faults.add(Fault.inSetting(option, pair, "it needs a name, = and a value, as in " + example + "."));
            } else {
                pairs.computeIfAbsent(pair.substring(0, equals), key -> new ArrayList<>())
                        .add(pair.substring(equals + 1));
            }
        }
        return pairs;
    }

    /** What stands before an = is a role only if it names one, since a PROJ string has them too. */
    private static Map<String, String> byRole(List<String> given) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String text : given) {
            String role = text.substring(0, Math.max(0, text.indexOf('=')));
            boolean scoped = FileRole.ofKey(role).isPresent();
            values.put(scoped ? role : "", scoped ? text.substring(role.length() + 1) : text);
        }
        return values;
    }

    private static void describe(LayerSummary layer, PrintWriter err) {
        boolean asSpecified = layer.fields().entrySet().stream()
                .allMatch(field -> field.getKey().equals(field.getValue()));
        boolean plain = layer.role() == FileRole.DISTRICT && asSpecified;
        Double people = layer.people();
        if (plain && layer.kept() == layer.total() && people == null) {
            return;
        }
        String columns = layer.fields().entrySet().stream()
                .map(field -> field.getKey() + "=" + field.getValue())
                .collect(Collectors.joining(", "));
        String kept = layer.kept() == layer.total() ? "" : Text.number(layer.kept()) + " of ";
        Text.paragraph(
                err,
                "Read " + layer.role().key() + " from " + layer.file() + ": " + kept
                        + Text.count(layer.total(), "row", "rows")
                        + (layer.crs() == null ? "" : ", in " + layer.crs())
                        + (columns.isEmpty() || plain ? "" : "; " + columns)
                        + (people == null
                                ? ""
                                : "; " + Text.count(people, "person", "people") + ", from the column "
                                        + layer.fields().get("population")));
    }
}
