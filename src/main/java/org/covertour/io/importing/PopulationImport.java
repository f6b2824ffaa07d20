package org.covertour.io.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.covertour.district.CandidateSite;
import org.covertour.district.Depots;
import org.covertour.district.District;
import org.covertour.district.Place;
import org.covertour.district.Settlement;
import org.covertour.geo.Degrees;
import org.covertour.io.columns.FileRole;
import org.covertour.io.read.InputFile;
import org.covertour.io.read.Warnings;
import org.covertour.model.fault.Message;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Takes a district's people from a grid. */
final class PopulationImport {
    private PopulationImport() {}

    /** @param unpopulated the ids of the villages that came with no figure of their own */
    static District apply(District district, Set<String> unpopulated, ImportRegion region, OpenDataContext context) {
        InputFile file = context.only(FileRole.POPULATION);
        Warnings warnings = context.reading().warnings();
        OpenDataOptions options = context.options().openData();
        PeopleGathering gathering = new PeopleGathering(
                district.demand(), options, () -> context.reading().budget().addFeature(file.name()));
        double total = context.grid(file, FileRole.POPULATION, grid -> {
            checkCovers(district, unpopulated, grid, warnings);
            return new PeopleCells(grid, region, context.options(), warnings).read(gathering, context.progress());
        });
        List<Settlement> demand = gathering.villages(unpopulated);
        List<Settlement> squares =
                gathering.squares(OpenDataImport.places(district).map(Place::id).collect(Collectors.toSet()));
        double inSquares = people(squares);
        double inVillages = people(demand);
        context.say(Message.of(
                "read.population",
                "Read population from {file}: {people:whole} people; {inSquares:whole} of them in {squares:whole} squares of {metres} m{rest}.",
                file.name(),
                total,
                inSquares,
                squares.size(),
                options.cell(),
                demand.isEmpty()
                        ? ""
                        : Message.of(
                                "read.population.rest",
                                ", and the rest within {metres} m of a village",
                                options.settlementDistance())));
        Message unlisted = Message.of(
                "people-unlisted",
                "{people:whole} people live over {metres} m from every listed village. They were gathered into squares, which are marked unlisted.",
                inSquares,
                options.settlementDistance());
        squares.stream()
                .filter(Settlement::unlisted)
                .forEach(square -> warnings.add("people-unlisted", unlisted, square.id()));
        if (Math.abs(inVillages + inSquares - total) > 1e-6 * total) {
            warnings.add(
                    "people-differ",
                    Message.of(
                            "people-differ",
                            "Villages with a population of their own keep it, so the district has {district:whole} people where the grid has {grid:whole}.",
                            inVillages + inSquares,
                            total),
                    file.name());
        }
        List<CandidateSite> sites = new ArrayList<>(district.sites());
        if (villagesAreSites(district, context.files())) {
            SquareSites.choose(squares, district, context)
                    .forEach(square ->
                            sites.add(OpenDataImport.site(square.id(), square.name(), square.geometry(), false)));
        }
        demand.addAll(squares);
        return district.withSites(sites).withDemand(demand).withPopulationGrid(file.name());
    }

    private static double people(List<Settlement> points) {
        return points.stream().mapToDouble(Settlement::population).sum();
    }

    private static boolean villagesAreSites(District district, DistrictFiles files) {
        if (!files.has(FileRole.DISTRICT)) {
            return !files.has(FileRole.SITES);
        }
        Set<String> ids = district.sites().stream().map(Place::id).collect(Collectors.toSet());
        return district.demand().stream()
                .anyMatch(point -> ids.contains(point.id())
                        && district.sites().stream()
                                .anyMatch(site -> site.id().equals(point.id())
                                        && Objects.equals(site.geometry(), point.geometry())));
    }

    private static void checkCovers(District district, Set<String> unpopulated, GridInput grid, Warnings warnings) {
        Envelope places = OpenDataImport.extent(district);
        if (!places.isNull()
                && grid.locator().window(Degrees.widened(places, 2000)).cells() == 0) {
            throw grid.elsewhere(places);
        }
        Envelope covered = grid.locator().extent();
        for (Settlement village : district.demand()) {
            Coordinate at = village.location();
            if (unpopulated.contains(village.id()) && (at == null || !covered.covers(at))) {
                warnings.add(
                        "village-off-grid",
                        "Villages that lie outside the population grid get only its people within the settlement distance, which may be none.",
                        Depots.describe(village));
            }
        }
    }
}
