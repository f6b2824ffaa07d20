package org.covertour.io.importing;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.covertour.geo.grid.CellWindow;
import org.covertour.io.read.Faults;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.Warnings;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.LimitException;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Remedy;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Reads the people of a grid a cell at a time, and refuses a grid that holds something else. */
final class PeopleCells {
    interface Visitor {
        void visit(Coordinate centre, double people);
    }

    /** The value of {@code keep} that takes a doubted grid for people all the same. */
    private static final String KEEP = "densities";
    /** WorldPop marks its densities with pd. */
    private static final Pattern DENSITY_NAME = Pattern.compile("(?i)densit|densid|_pd_");

    private static final Pattern DENSITY_UNIT = Pattern.compile("(?i)densit|km|hectare|\\bha\\b|m2|m\\^2|sq");
    /** People a square kilometre: more than any city has over so wide an area. */
    private static final double MOST_DENSITY = 50_000;

    private static final double WIDE_KM2 = 100;
    private static final double MOST_PEOPLE = 1e10;
    private static final long MOST_CELLS = 4_000_000_000L;

    /** A grid's shore and a map's differ by about so much. */
    private static final double RIM_METRES = 500;

    private final GridInput grid;
    private final ImportRegion region;
    private final ImportRegion withRim;
    private final boolean trusted;
    private final Warnings warnings;
    private double total;
    private double onRim;
    private long cellsWithData;
    private boolean negative;

    PeopleCells(GridInput grid, ImportRegion region, ImportOptions options, Warnings warnings) {
        this.grid = grid;
        this.region = region;
        this.withRim = region.withRim(RIM_METRES);
        this.warnings = warnings;
        this.trusted = options.keep().stream().anyMatch(KEEP::equalsIgnoreCase);
    }

    /** Visits each cell with people whose centre is in the region, and gives their sum. */
    double read(Visitor visitor, ImportProgress progress) throws IOException {
        String unit = grid.file().content().unit();
        if (!trusted
                && (DENSITY_UNIT.matcher(unit).find()
                        || DENSITY_NAME.matcher(baseName()).find())) {
            throw densities(DENSITY_UNIT.matcher(unit).find() ? "its unit is " + unit : "its name says so");
        }
        CellWindow window =
                region.isWorld() ? grid.place().whole() : grid.locator().window(region.box());
        if (window.cells() == 0) {
            throw grid.elsewhere(region.box());
        }
        if (window.cells() > MOST_CELLS) {
            throw new LimitException(InputPlace.of(grid.name())
                    .fault(
                            "over-limit",
                            Message.of(
                                    "over-limit.cells",
                                    "is over the limit on cells to read, {limit:whole}. Cut it to the district.",
                                    MOST_CELLS),
                            Remedy.set("bbox")));
        }
        grid.file().read(region.isWorld() ? window : grid.locator().window(readBox()), (row, first, values, count) -> {
            progress.checkStop();
            for (int at = 0; at < count; at++) {
                take(first + at, row, values[at], visitor);
            }
        });
        double km2 = cellsWithData * Math.pow(grid.locator().cellMetres(window) / 1000, 2);
        if (total > MOST_PEOPLE || (!trusted && km2 > WIDE_KM2 && total / km2 > MOST_DENSITY)) {
            throw densities(String.format(Locale.ROOT, "its values add up to %,.0f, on %,.0f km2", total, km2));
        }
        if (total == 0) {
            throw Faults.refusal(
                    InputPlace.of(grid.name()),
                    "grid-empty",
                    "has no people in the district. Give this district's grid, or check the area and the box.");
        }
        if (negative) {
            warnings.add("grid-negative", "Cells with a value below 0 were taken as having no data.", grid.name());
        }
        if (onRim >= 1) {
            progress.step(Message.of(
                    "read.population.rim",
                    "A cell counts if its centre is inside the outline. {people:whole} people live within {metres} m outside it, and are not counted. If the outline is a coast, give a box in its place.",
                    onRim,
                    RIM_METRES));
        }
        return total;
    }

    private Envelope readBox() {
        Envelope box = new Envelope(region.box());
        box.expandToInclude(withRim.box());
        return box;
    }

    private String baseName() {
        return grid.name().replaceFirst(".*[/\\\\]", "");
    }

    private void take(int column, int row, double people, Visitor visitor) {
        negative |= people < 0;
        cellsWithData += people >= 0 ? 1 : 0;
        Coordinate centre = people > 0 ? grid.locator().toDegrees(column + 0.5, row + 0.5) : null;
        if (centre != null && region.holds(centre)) {
            total += people;
            visitor.visit(centre, people);
        } else if (centre != null && withRim.holds(centre)) {
            onRim += people;
        } else if (people > 0 && centre == null) {
            warnings.addOnce(
                    "grid-off-earth", "Cells that lie off the earth were left out, with their people.", grid.name());
        }
    }

    private BadInputException densities(String why) {
        return Faults.refusal(
                InputPlace.of(grid.name()),
                "grid-of-densities",
                Message.of(
                        "grid-of-densities",
                        "looks like a grid of densities, since {why}. Give the grid of counts, with the people in each cell.",
                        why),
                Remedy.set("keep", KEEP));
    }
}
