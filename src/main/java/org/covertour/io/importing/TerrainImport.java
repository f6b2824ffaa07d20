package org.covertour.io.importing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.covertour.district.District;
import org.covertour.district.Place;
import org.covertour.district.Terrain;
import org.covertour.geo.Degrees;
import org.covertour.geo.grid.CellWindow;
import org.covertour.geo.grid.Grid;
import org.covertour.geo.grid.GridLocator;
import org.covertour.io.columns.FileRole;
import org.covertour.io.grid.GridFiles;
import org.covertour.io.read.Faults;
import org.covertour.io.read.InputFile;
import org.covertour.io.read.InputPlace;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.Message;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Reads the district's window of each layer of terrain, and chooses the cells on which walks are worked out. */
final class TerrainImport {
    static final List<FileRole> ROLES =
            List.of(FileRole.ELEVATION, FileRole.LAND_COVER, FileRole.FRICTION, FileRole.BARRIERS);

    /** How far a walk may lead beyond the outermost places. */
    private static final double MARGIN_METRES = 10_000;

    private static final double COARSEST_UNFORCED = 100;
    /** Cells are made larger until there are so few in all, and so few within an hour of the sites, added up. */
    private static final double USUAL_CELLS = 4e6;

    private static final double USUAL_SEARCHED_CELLS = 2.5e7;
    /** Coarse grids hold nothing that more cells than this would show, so long as four of them span one of theirs. */
    private static final double COARSE_CELLS = 1e6;

    private static final double HOUR_METRES = 5000;
    private static final double METRES_A_FOOT = 0.3048;

    private final OpenDataContext context;
    private final District district;
    private final Envelope extent;
    /** No cell will be smaller than this. */
    private final double least;

    private final double squareMetres;

    private double wanted = COARSEST_UNFORCED;
    /** The side of the smallest cell of any grid. */
    private double finest = Double.POSITIVE_INFINITY;

    TerrainImport(District district, ImportRegion region, OpenDataContext context) {
        this.context = context;
        this.district = district;
        Envelope places = OpenDataImport.extent(district);
        if (places.isNull() || places.getWidth() > 180) {
            throw Faults.refusal(
                    InputPlace.NOWHERE,
                    "terrain-unusable",
                    "Terrain needs places with coordinates, all on one side of longitude 180. Plan without it, or plan each side by itself.");
        }
        extent = Degrees.widened(places, MARGIN_METRES).intersection(region.withMargin());
        double latitude = extent.centre().y;
        squareMetres = extent.getArea() * Degrees.metresEast(latitude) * Degrees.metresNorth(latitude);
        Double given = context.options().openData().terrainCell();
        least = given != null
                ? given
                : Math.max(
                        Math.sqrt(squareMetres / USUAL_CELLS),
                        HOUR_METRES * Math.sqrt(Math.PI * district.sites().size() / USUAL_SEARCHED_CELLS));
    }

    /** @param fromExtract the barriers in a box, to use if no file gives any */
    Terrain read(Function<Envelope, List<Geometry>> fromExtract) {
        DistrictFiles files = context.files();
        if (files.has(FileRole.FRICTION) && (files.has(FileRole.ELEVATION) || files.has(FileRole.LAND_COVER))) {
            throw Faults.refusal(
                    InputPlace.NOWHERE.field("friction", null),
                    "friction-not-alone",
                    "it holds slopes and land cover already. Give either it or those.");
        }
        List<Grid> elevation = tiles(FileRole.ELEVATION);
        List<Grid> landCover = tiles(FileRole.LAND_COVER);
        List<Grid> friction = tiles(FileRole.FRICTION);
        List<Geometry> barriers = BarrierLayers.cut(
                files.has(FileRole.BARRIERS) ? BarrierLayers.read(context) : fromExtract.apply(extent),
                Degrees.widened(extent, 1000));
        if (files.has(FileRole.BARRIERS) && barriers.isEmpty()) {
            context.reading()
                    .warnings()
                    .add(
                            "barriers-elsewhere",
                            "No barrier lies in or near the district. Check their coordinate system.",
                            context.all(FileRole.BARRIERS).get(0).name());
        }
        double coarse = Math.min(finest / 4, Math.sqrt(squareMetres / COARSE_CELLS));
        double cell = context.options().openData().terrainCell() != null
                ? least
                : Math.ceil(Math.max(least, Math.max(wanted, coarse)));
        context.say(Message.of(
                "read.terrain",
                "Walks are worked out on cells of {metres} m, with {barriers:whole} barriers.",
                cell,
                barriers.size()));
        return new Terrain(extent, cell, elevation, landCover, friction, barriers);
    }

    private List<Grid> tiles(FileRole role) {
        List<Grid> tiles = new ArrayList<>();
        List<BadInputException> misses = new ArrayList<>();
        for (InputFile file : context.all(role)) {
            context.grid(file, role, grid -> {
                CellWindow window = grid.locator().window(extent);
                Grid tile = window.cells() == 0 ? null : window(grid, window, role);
                if (tile == null || tile.distinct(0).isEmpty()) {
                    misses.add(grid.elsewhere(OpenDataImport.extent(district)));
                    warnOfMiss(file);
                } else {
                    tiles.add(checked(tile, role, file));
                }
                return file;
            });
        }
        if (tiles.isEmpty() && !misses.isEmpty()) {
            throw misses.get(0);
        }
        if (!tiles.isEmpty() && tiles.stream().noneMatch(this::holdsAPlace)) {
            throw Faults.refusal(
                    InputPlace.of(context.all(role).get(0).name()),
                    "grid-elsewhere",
                    Message.of(
                            "grid-elsewhere.tiles",
                            "misses the district: it ends before any of the places. Give this district's tiles."));
        }
        return tiles;
    }

    private void warnOfMiss(InputFile file) {
        context.reading()
                .warnings()
                .add("tile-elsewhere", "Tiles with no data in the district were left out.", file.name());
    }

    private boolean holdsAPlace(Grid tile) {
        Envelope covered = new GridLocator(tile.place()).extent();
        return OpenDataImport.places(district).map(Place::location).anyMatch(at -> at != null && covered.covers(at));
    }

    private Grid window(GridInput grid, CellWindow window, FileRole role) throws IOException {
        double metres = grid.locator().cellMetres(window);
        if (!(metres > 0)) {
            throw grid.elsewhere(extent);
        }
        boolean heights = role == FileRole.ELEVATION;
        // Classes need finer cells than heights do, or a crossing one cell wide would close.
        wanted = Math.min(wanted, heights ? metres : metres / 2);
        finest = Math.min(finest, metres);
        int stride = (int) Math.max(1, Math.min(window.width(), least / metres / (heights ? 1.5 : 2)));
        context.reading()
                .budget()
                .addMemory(
                        grid.name(),
                        Float.BYTES * grid.place().of(window, stride).whole().cells());
        double factor = grid.file().content().unit().matches("(?i).*(ft|foot|feet).*") ? METRES_A_FOOT : 1;
        // What no ground has is a mark for missing data that the file did not declare.
        DoubleUnaryOperator convert = switch (role) {
            case ELEVATION -> value -> value * factor > -500 && value * factor < 9000 ? value * factor : Double.NaN;
            case FRICTION -> value -> value > 0 ? value : Double.NaN;
            default -> value -> value;
        };
        Grid tile = GridFiles.window(grid.file(), grid.place(), window, stride, convert, context.progress()::checkStop);
        context.say(Message.of(
                "read.grid",
                "Read {role} from {file}: {width:whole} by {height:whole} cells of {metres} m, in {crs}.",
                role.key().replace('-', ' '),
                grid.name(),
                tile.place().width(),
                tile.place().height(),
                Math.round(metres * stride),
                grid.locator().crsName()));
        return tile;
    }

    private static Grid checked(Grid tile, FileRole role, InputFile file) {
        SortedSet<Float> some = tile.distinct(Terrain.MOST_CLASSES);
        if (role == FileRole.LAND_COVER
                && (some.size() > Terrain.MOST_CLASSES || some.stream().anyMatch(value -> value != Math.rint(value)))) {
            throw Faults.refusal(
                    InputPlace.of(file.name()),
                    "grid-not-classes",
                    Message.of(
                            "grid-not-classes",
                            "is no grid of classes, which has at most {most} values, all whole numbers. Give the land cover itself.",
                            Terrain.MOST_CLASSES));
        }
        if (role == FileRole.FRICTION && (some.first() >= 1 || some.first() < 1e-4)) {
            throw Faults.refusal(
                    InputPlace.of(file.name()),
                    "grid-not-friction",
                    Message.of(
                            "grid-not-friction",
                            "is not in minutes a metre, where 5 km/h is 0.012: it has a value of {value}. Convert it, or give a friction surface.",
                            some.first()));
        }
        return tile;
    }
}
