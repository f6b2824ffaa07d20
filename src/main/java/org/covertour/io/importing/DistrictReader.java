package org.covertour.io.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.covertour.district.District;
import org.covertour.io.columns.FileRole;
import org.covertour.io.columns.Property;
import org.covertour.io.read.Faults;
import org.covertour.io.read.FeatureTable;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.ReadLimits;
import org.covertour.io.read.Reading;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Warning;

/** Turns the files that users have into a {@link District}. */
public final class DistrictReader {
    private DistrictReader() {}

    /** A district or a problem file, with no options. */
    public static District read(Path file) {
        return read(DistrictFiles.of(file), ImportOptions.NONE, ReadLimits.standard());
    }

    /**
     * Whatever was left out, guessed or mended is among the district's warnings.
     *
     * @throws org.covertour.model.fault.BadInputException with all the faults of all the files, or as a {@link
     *     org.covertour.model.fault.LimitException} at the first limit that is passed
     */
    public static District read(DistrictFiles files, ImportOptions options, ReadLimits limits) {
        return read(files, options, limits, summary -> {});
    }

    /** Also tells what was read from each layer, even if there turn out to be faults. */
    public static District read(
            DistrictFiles files, ImportOptions options, ReadLimits limits, Consumer<LayerSummary> listener) {
        return read(files, options, limits, listener, ImportProgress.NONE);
    }

    /** Also tells of extracts and grids as they are read, and can be stopped. */
    public static District read(
            DistrictFiles files,
            ImportOptions options,
            ReadLimits limits,
            Consumer<LayerSummary> listener,
            ImportProgress progress) {
        boolean layers = files.has(FileRole.SITES) || files.has(FileRole.DEMAND);
        boolean openData = files.has(FileRole.OSM) || files.has(FileRole.POPULATION);
        if (files.has(FileRole.DISTRICT) == layers && (layers || !openData)) {
            throw Faults.refusal(
                    InputPlace.NOWHERE,
                    layers ? "district-and-layers" : "no-places",
                    layers
                            ? Message.of(
                                    "district-and-layers",
                                    "Give either a district file or layers of sites and demand, not both.")
                            : Message.of(
                                    "no-places.given",
                                    "There are no places to plan for. Give a district file, or a layer of demand points."));
        }
        Reading reading = Reading.within(limits);
        Import run = new Import(new OpenDataContext(files, options, limits, reading, progress));
        District district = run.run();
        for (Source source : run.sources()) {
            if (source.table != null) {
                listener.accept(summary(source, source.table, district));
            }
        }
        reading.faults().throwIfAny();
        if (district.sites().isEmpty()) {
            throw Faults.refusal(
                    InputPlace.of(
                            files.byRole().values().iterator().next().get(0).name()),
                    "no-sites",
                    district.demand().isEmpty() && !district.roads().isEmpty()
                            ? Message.of(
                                    "no-sites.lines",
                                    "has lines, and no points or polygons to plan for. Give it as the roads, beside a layer of places.")
                            : Message.of(
                                    "no-sites.role",
                                    "has no site. Give at least one point or polygon whose role is site, both or depot."));
        }
        List<Warning> warnings =
                new ArrayList<>(merged(district.warnings(), reading.warnings().list()));
        warnings.removeIf(
                warning -> files.has(FileRole.POPULATION) && warning.code().equals("blank-population"));
        return district.withWarnings(warnings);
    }

    /** A file that this product wrote brings the warnings of its first import, which name the original rows. */
    private static List<Warning> merged(List<Warning> earlier, List<Warning> fresh) {
        Map<String, Warning> byCode = new LinkedHashMap<>();
        earlier.forEach(warning -> byCode.put(warning.code(), warning));
        fresh.forEach(warning -> byCode.put(warning.code(), warning));
        return List.copyOf(byCode.values());
    }

    private static LayerSummary summary(Source source, FeatureTable table, District district) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (Property property : Property.values()) {
            if (source.columns.has(property)) {
                fields.put(property.key(), table.columns().get(source.columns.of(property)));
            }
        }
        return new LayerSummary(
                source.role,
                table.file(),
                table.rows().size(),
                source.keptRows().size(),
                fields,
                source.crs == null ? null : source.crs.name(),
                HeadCounts.people(source.placed, district));
    }
}
