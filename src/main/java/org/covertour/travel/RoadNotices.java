package org.covertour.travel;

import static org.covertour.model.settings.ScenarioSettings.ROAD_TOLERANCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.covertour.district.CandidateSite;
import org.covertour.district.Depots;
import org.covertour.district.District;
import org.covertour.district.Road;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.InfeasibleException;
import org.covertour.model.fault.LimitException;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Refusal;
import org.covertour.model.fault.Remedy;
import org.covertour.model.fault.Warning;
import org.covertour.model.fault.Words;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.ScenarioSettings;
import org.covertour.model.settings.SpeedTable;
import org.covertour.travel.road.Driving;
import org.covertour.travel.road.RoadTravel;
import org.covertour.travel.road.StopCheck;

/** What a planner must be told of how the sites meet the roads. */
record RoadNotices(District district, List<String> bases, double tolerance, Driving driving, StopCheck stop) {
    private static final int MOST_NAMED = 10;
    private static final double[] WIDER_TOLERANCES = {50, 100, 200, 500, 1000};
    private static final double FAR_FROM_A_ROAD = 2000;

    /** A warning that names the sites left out, if there are any; it throws if one of them is required. */
    Optional<Warning> leftOut(int[] kept) {
        List<CandidateSite> leftOut = others(kept);
        Message cause = driving.wet()
                ? Message.of(
                        "no-road.wet",
                        "no road for vehicles leads there and back from {origin} in the wet season",
                        origin())
                : Message.of("no-road", "no road for vehicles leads there and back from {origin}", origin());
        Message cure = Message.of(
                "roads-joined",
                "Roads are joined where they come within {metres} m. Check them for gaps and one-way ends.",
                tolerance);
        List<CandidateSite> required =
                leftOut.stream().filter(CandidateSite::required).toList();
        if (!required.isEmpty()) {
            Message subject = required.size() == 1
                    ? Message.of("required.one", "1 required site")
                    : Message.of("required.many", "{count} required sites", required.size());
            Message message = Message.of(
                            "required-site-cut-off",
                            "{sites} cannot be visited, since {cause}: {names}.",
                            subject,
                            cause,
                            name(required))
                    .then(cure);
            throw new InfeasibleException(
                    Refusal.of(Fault.of("required-site-cut-off", message).withRemedies(widerTolerance())));
        }
        return warning(
                "sites-off-network",
                leftOut,
                Message.of(
                                "sites-off-network",
                                "{sitesAre} left out, since {cause}: {names}.",
                                sitesAre(leftOut),
                                cause,
                                name(leftOut))
                        .then(cure));
    }

    /** The way from a road to a site counts as straight, which is a guess where it is long. */
    Optional<Warning> farFromRoads(RoadTravel roads, int[] kept) {
        List<CandidateSite> far = Arrays.stream(kept)
                .filter(site -> roads.walk(site) > FAR_FROM_A_ROAD)
                .mapToObj(district.sites()::get)
                .filter(site -> !site.existing() || site.required())
                .toList();
        return warning(
                "sites-far-from-roads",
                far,
                Message.of(
                        "sites-far-from-roads",
                        "{sitesAre} over {km} km from any road for vehicles. A team is taken to cover the rest of the way in a straight line. Ban any that it cannot get to.",
                        sitesAre(far),
                        FAR_FROM_A_ROAD / 1000));
    }

    /** Of classes that the table of speeds lacks, and of names in the setting that no road has. */
    List<Warning> speeds(Scenario scenario) {
        Set<String> unused = new TreeSet<>(
                SpeedTable.parse(scenario.get(ScenarioSettings.ROAD_SPEEDS)).keySet());
        Set<String> unlisted = new TreeSet<>();
        for (Road road : driving.speeds().isEmpty() ? List.<Road>of() : district.roads()) {
            String listed = driving.listedAs(road);
            String roadClass = road.traits().roadClass();
            if (listed != null) {
                unused.remove(listed);
            } else if (roadClass != null && road.drivable() && road.speedKmh() == null) {
                unlisted.add(roadClass);
            }
        }
        List<Warning> warnings = new ArrayList<>();
        if (!unlisted.isEmpty()) {
            warnings.add(new Warning(
                    "road-class-unknown",
                    Message.of(
                            "road-class-unknown",
                            "Road classes with no speed are driven at {kmh} km/h.",
                            driving.defaultKmh()),
                    unlisted.size(),
                    List.copyOf(unlisted),
                    List.of(Remedy.example(ScenarioSettings.ROAD_SPEEDS.key(), "CLASS=40"))));
        }
        if (!unused.isEmpty()) {
            warnings.add(new Warning(
                    "road-class-unused",
                    "Speeds were given for classes that no road has. Check their spelling, and which column holds the class.",
                    unused.size(),
                    List.copyOf(unused),
                    List.of(Remedy.example("field", "roads.class=COLUMN"))));
        }
        return warnings;
    }

    /** The first tolerance that is found to connect every required site, if any is. */
    private Remedy[] widerTolerance() {
        List<CandidateSite> sites = district.sites();
        try {
            return Arrays.stream(WIDER_TOLERANCES)
                    .filter(wider -> wider > tolerance)
                    .filter(wider -> others(new MeasuredRoads(district.roads(), wider, driving)
                                    .travel(sites, stop)
                                    .usableSites(sites, bases))
                            .stream()
                            .noneMatch(CandidateSite::required))
                    .limit(1)
                    .mapToObj(wider ->
                            new Remedy(ROAD_TOLERANCE.key(), Remedy.Change.RAISE, Words.exactly(wider) + "m", false))
                    .toArray(Remedy[]::new);
        } catch (LimitException tooManyJunctions) {
            return new Remedy[0];
        }
    }

    private Message origin() {
        return bases.size() > 1
                ? Message.of("origin.bases", "any base")
                : district.sites().stream()
                        .filter(site -> bases.contains(site.id()))
                        .findFirst()
                        .map(depot -> Message.of("origin.depot", "the depot, {name}", Depots.describe(depot)))
                        .orElse(Message.of("origin.sites", "the other sites"));
    }

    private List<CandidateSite> others(int[] kept) {
        return IntStream.range(0, district.sites().size())
                .filter(site -> Arrays.binarySearch(kept, site) < 0)
                .mapToObj(district.sites()::get)
                .toList();
    }

    private static Optional<Warning> warning(String code, List<CandidateSite> sites, Message message) {
        List<String> ids = sites.stream().map(CandidateSite::id).toList();
        return sites.isEmpty() ? Optional.empty() : Optional.of(new Warning(code, message, ids.size(), ids));
    }

    private static Message sitesAre(List<CandidateSite> sites) {
        return sites.size() == 1
                ? Message.of("sites-are.one", "1 site is")
                : Message.of("sites-are.many", "{count} sites are", sites.size());
    }

    private static CharSequence name(List<CandidateSite> sites) {
        List<String> names = sites.stream().map(Depots::describe).toList();
        return names.size() > MOST_NAMED ? Message.list(names, MOST_NAMED, false) : String.join(", ", names);
    }
}
