package org.covertour.io.importing;

import java.util.Locale;
import org.covertour.geo.crs.Doubt;
import org.covertour.geo.grid.Georeference;
import org.covertour.geo.grid.GridLocator;
import org.covertour.io.columns.FileRole;
import org.covertour.io.grid.GridFile;
import org.covertour.io.read.Faults;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.Warnings;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Remedy;
import org.locationtech.jts.geom.Envelope;

/** A grid that is open for an import, with its coordinate system settled. */
record GridInput(String name, GridFile file, Georeference place, GridLocator locator) {
    /** The user's choice for this role goes first, then the file's own, then the user's for all files. */
    static GridInput of(String name, GridFile file, FileRole role, ImportOptions options, Warnings warnings) {
        Georeference place = file.place();
        String crs = options.crs()
                .getOrDefault(role.key(), place.crs().isEmpty() ? options.crs().getOrDefault("", "") : place.crs());
        Remedy cure = Remedy.example("crs", role.key() + "=EPSG:32630");
        if (crs.isEmpty()) {
            if (Math.abs(place.x()) > 181 || Math.abs(place.y()) > 91 || Math.abs(place.columnStep()) >= 0.5) {
                throw Faults.refusal(
                        InputPlace.of(name),
                        "crs-missing",
                        Message.of("crs-missing.grid", "names no coordinate system that can be read."),
                        cure);
            }
            warnings.add(
                    "grid-crs-assumed",
                    "Grids that name no coordinate system were taken as longitude and latitude.",
                    name,
                    cure);
            crs = Georeference.DEGREES;
        }
        GridLocator locator;
        try {
            locator = new GridLocator(place.in(crs));
        } catch (IllegalArgumentException e) {
            throw Faults.refusal(
                    InputPlace.of(name),
                    "crs-unusable",
                    Message.of(
                            "crs-unusable",
                            "{cause} Name another, or save the file as WGS 84.",
                            String.valueOf(e.getMessage())),
                    cure);
        }
        if (locator.extent().isNull()) {
            throw Faults.refusal(
                    InputPlace.of(name),
                    "crs-unusable",
                    Message.of("crs-unusable.grid", "does not lie on the earth in {crs}.", locator.crsName()),
                    cure);
        }
        for (Doubt doubt : locator.doubts()) {
            warnings.addOnce(doubt.code(), doubt.message(), name + " (" + locator.crsName() + ")");
        }
        GridFile.Content content = file.content();
        if (content.colours() || (content.palette() && role != FileRole.LAND_COVER)) {
            throw Faults.refusal(
                    InputPlace.of(name),
                    "grid-of-colours",
                    "is a picture in colours, not a grid of values. Give the data itself, and not a rendered map of it.");
        }
        if (content.bands() > 1) {
            warnings.add("grid-bands", "Of grids with several bands, the first was read.", name);
        }
        return new GridInput(name, file, place.in(crs), locator);
    }

    BadInputException elsewhere(Envelope district) {
        return Faults.refusal(
                InputPlace.of(name),
                "grid-elsewhere",
                Message.of(
                        "grid-elsewhere.extent",
                        "misses the district. It covers {grid}, and the district {district} (west, south, east, north). Give this district's grid, or check the coordinate systems.",
                        spell(locator.extent()),
                        spell(district)));
    }

    private static String spell(Envelope box) {
        return String.format(
                Locale.ROOT, "%.2f, %.2f, %.2f, %.2f", box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
    }
}
