package org.covertour.travel.terrain;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covertour.district.District;
import org.covertour.district.Settlement;
import org.covertour.district.Terrain;
import org.covertour.geo.Gdal;
import org.covertour.geo.grid.Georeference;
import org.covertour.geo.grid.Grid;
import org.covertour.geo.grid.GridLocator;
import org.covertour.io.columns.FileRole;
import org.covertour.io.grid.GridFiles;
import org.covertour.io.grid.Grids;
import org.covertour.io.importing.OpenDataFiles;
import org.covertour.io.json.ScenarioJson;
import org.covertour.io.osm.Extract;
import org.covertour.io.read.InputFile;
import org.covertour.io.read.ReadLimits;
import org.covertour.model.problem.Coverage;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.ScenarioSettings;
import org.covertour.travel.Problems;
import org.covertour.travel.Sketch;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Measures the figures in docs/terrain.md. The arguments are one of: {@code reach [SITES]}; {@code make FOLDER}, which writes
 * large files; {@code window FOLDER} and {@code extract FOLDER}, which read them; {@code grass FOLDER TILE LON LAT}.
 */
public final class TerrainBenchmark {
    private static final Scenario HOUR = ScenarioJson.override(Scenario.EMPTY, Map.of("radius", "1h"));
    private static final String DISTRICT = "{'bbox': '30,0,30.5,0.5'}";

    private TerrainBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args.length > 1 ? args[1] : "").toAbsolutePath();
        switch (args[0]) {
            case "reach" -> reach(args.length > 1 ? Integer.parseInt(args[1]) : 2000);
            case "make" -> make(folder);
            case "window" ->
                Stream.of("1-tiles", "1-tiles", "10-tiles", "1-strips", "10-strips")
                        .forEach(grid -> timed(
                                "window of the grid " + grid,
                                () -> people(new OpenDataFiles()
                                        .with(FileRole.POPULATION, folder.resolve(grid + ".tif"))
                                        .read(DISTRICT))));
            case "extract" ->
                Stream.of(1, 1, 10)
                        .forEach(size -> timed(
                                "extract of size " + size,
                                () -> people(new OpenDataFiles()
                                        .with(FileRole.OSM, folder.resolve(size + ".osm.pbf"))
                                        .read(DISTRICT))));
            case "grass" ->
                grass(
                        folder,
                        Path.of(args[2]).toAbsolutePath(),
                        Double.parseDouble(args[3]),
                        Double.parseDouble(args[4]));
            default -> throw new IllegalArgumentException(args[0]);
        }
    }

    private static String people(District district) {
        return String.format(
                Locale.ROOT,
                "%,d points, %,.0f people, %,d roads",
                district.demand().size(),
                district.demand().stream().mapToDouble(Settlement::population).sum(),
                district.roads().size());
    }

    private static void timed(String what, Supplier<String> work) {
        var system = (com.sun.management.OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        long start = System.nanoTime();
        long cpu = system.getProcessCpuTime();
        String outcome = work.get();
        System.out.printf(
                Locale.ROOT,
                "%s: %.1f s, %.1f s of CPU, in a heap of %d MB; %s%n",
                what,
                (System.nanoTime() - start) / 1e9,
                (system.getProcessCpuTime() - cpu) / 1e9,
                Runtime.getRuntime().maxMemory() >> 20,
                outcome);
    }

    /** Gentle hills, on which an hour leads far: 150 km square in cells of 30 m. */
    private static void reach(int sites) {
        double side = 150_000 / 111_000.0;
        Grid hills =
                Grids.of(30, side, side / 5000, 5000, 5000, (x, y) -> 500 + 40 * Math.sin(150 * x) * Math.cos(130 * y));
        Sketch sketch = new Sketch();
        Random random = new Random(1);
        for (int site = 0; site < sites; site++) {
            double east = 2000 + 145_000 * random.nextDouble();
            double north = 2000 + 145_000 * random.nextDouble();
            sketch.site("s" + site, east, north);
            for (int village = 0; village < 10; village++) {
                sketch.village(
                        site + "-" + village,
                        east + random.nextDouble(-2000, 2000),
                        north + random.nextDouble(-2000, 2000),
                        1);
            }
        }
        District district = sketch.district()
                .withTerrain(new Terrain(
                        new Envelope(30, 30 + side, 0, side), 30, List.of(hills), List.of(), List.of(), List.of()));
        timed(
                "laying out 25 million cells",
                () -> Problems.build(
                                        district.withSites(district.sites().subList(0, 1))
                                                .withDemand(district.demand().subList(0, 1)),
                                        HOUR)
                                .coverage()
                                .linkCount()
                        + " links");
        timed(
                "then an hour's reach of " + sites + " sites",
                () -> Problems.build(district, HOUR).coverage().linkCount() + " links");
    }

    /** Grids of 100 million and a billion cells, and extracts of one and ten districts, each half a degree wide with 250,000 nodes. */
    private static void make(Path folder) throws IOException {
        for (int size : new int[] {1, 10}) {
            int half = size == 1 ? 5 : 16;
            for (String layout : List.of("tiles", "strips")) {
                Gdal.run(
                        "",
                        String.format(
                                        Locale.ROOT,
                                        "gdal_create -q -outsize %1$d %1$d -ot Float32 -burn 2 -a_srs EPSG:4326 -a_ullr %2$d %3$d %4$d -%3$d -co TILED=%5$b -co COMPRESS=ZSTD -co ZSTD_LEVEL=1 -co BIGTIFF=YES %6$s",
                                        2000 * half,
                                        32 - half,
                                        half,
                                        32 + half,
                                        layout.equals("tiles"),
                                        folder.resolve(size + "-" + layout + ".tif"))
                                .split(" "));
            }
            Extract extract = new Extract().inBlocksOf(8000, true);
            for (int id = 0; id < 250_000 * size; id++) {
                int block = id / 250_000;
                int row = id % 250_000 / 500;
                extract.node(id + 1, 600.0 * block + id % 500, row, id % 997 == 0 ? "place=village" : "");
                if (id % 5 == 4) {
                    extract.way(
                            id, row % 20 == 0 ? "highway=track" : "building=yes", id - 3, id - 2, id - 1, id, id + 1);
                }
            }
            extract.pbf(folder.resolve(size + ".osm.pbf"), true);
        }
    }

    /**
     * Walks to one place from 2,000 others within 4 km. r.cost gets a friction surface made from the tile's slopes, so its
     * speeds are the very same. r.walk has straight lines in place of Tobler's curve, which are fitted to it, and walks away from
     * its start, so it gets the heights upside down.
     */
    private static void grass(Path folder, Path tile, double longitude, double latitude) throws IOException {
        String crs = "EPSG:" + ((latitude < 0 ? 32_700 : 32_600) + (int) (longitude / 6 + 31));
        Path dem = Grids.converted(
                "gdalwarp",
                tile,
                String.format(
                        Locale.ROOT,
                        "-overwrite -t_srs %s -te_srs EPSG:4326 -te %f %f %f %f -tr 30 30 -r bilinear -ot Float32",
                        crs,
                        longitude - 0.06,
                        latitude - 0.06,
                        longitude + 0.06,
                        latitude + 0.06),
                folder.resolve("dem.tif"));
        Georeference place = read(dem).place();
        GridLocator locator = new GridLocator(place);
        int column = place.width() / 2;
        int row = place.height() / 2;
        Files.writeString(
                folder.resolve("grass.sh"),
                String.format(Locale.ROOT, """
        set -e
        cd %s
        r.in.gdal dem.tif output=dem && g.region raster=dem && r.slope.aspect -e elevation=dem slope=slope format=percent
        r.mapcalc 'friction = float(0.012 * exp(3.5 * slope / 100))'
        r.mapcalc 'perCell = 30 * friction' && r.mapcalc 'negated = -dem' && r.mapcalc 'none = 0'
        r.cost -k input=perCell output=cost start_coordinates=%2$f,%3$f
        r.walk -k elevation=negated friction=none output=walk start_coordinates=%2$f,%3$f walk_coeff=0.012,0.055,0.025,-0.025 slope_factor=-0.1
        for map in friction cost walk; do r.out.gdal -cf --overwrite input=$map output=$map.tif type=Float32; done
        """, folder, place.x() + (column + 0.5) * 30, place.y() - (row + 0.5) * 30));
        Gdal.run(
                "",
                "grass",
                "--tmp-location",
                crs,
                "--exec",
                "sh",
                folder.resolve("grass.sh").toString());
        Coordinate site = locator.toDegrees(column + 0.5, row + 0.5);
        Path sites = Files.writeString(folder.resolve("site.csv"), "lon,lat\n" + site.x + "," + site.y + "\n");
        Random random = new Random(1);
        List<Coordinate> cells = Stream.generate(() ->
                        new Coordinate(column + random.nextInt(-133, 134) + 0.5, row + random.nextInt(-133, 134) + 0.5))
                .filter(cell -> Math.abs(Math.hypot(cell.x - column, cell.y - row) - 75) < 58)
                .limit(2000)
                .toList();
        Path villages = Files.writeString(
                folder.resolve("villages.csv"),
                cells.stream()
                        .map(cell -> locator.toDegrees(cell.x, cell.y))
                        .map(at -> at.x + "," + at.y)
                        .collect(Collectors.joining("\n", "lon,lat\n", "\n")));
        for (String module : List.of("cost", "walk")) {
            OpenDataFiles files =
                    new OpenDataFiles().with(FileRole.SITES, sites).with(FileRole.DEMAND, villages);
            District district = (module.equals("cost")
                            ? files.with(FileRole.FRICTION, folder.resolve("friction.tif"))
                            : files.with(FileRole.ELEVATION, dem))
                    .read();
            Coverage coverage = Problems.build(district, HOUR.with(ScenarioSettings.RADIUS, 1440))
                    .coverage();
            Grid theirs = read(folder.resolve(module + ".tif"));
            double[] percent = IntStream.range(0, cells.size())
                    .mapToDouble(point -> 100
                            * (coverage.distance(coverage.start(point))
                                            / theirs.at(cells.get(point).x, cells.get(point).y)
                                    - 1))
                    .sorted()
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "against r.%s: median %+.1f%%, nine in ten from %+.1f%% to %+.1f%%, all from %+.1f%% to %+.1f%%%n",
                    module,
                    percent[1000],
                    percent[100],
                    percent[1900],
                    percent[0],
                    percent[1999]);
        }
    }

    private static Grid read(Path file) {
        return GridFiles.read(
                InputFile.of(file),
                ReadLimits.standard(),
                grid -> GridFiles.window(grid, grid.place(), grid.place().whole(), 1, value -> value, () -> {}));
    }
}
