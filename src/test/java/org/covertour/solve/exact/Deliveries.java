package org.covertour.solve.exact;

import static org.covertour.model.settings.ScenarioSettings.DEPOT;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covertour.graph.HeldKarp;
import org.covertour.model.TestProblem;
import org.covertour.model.problem.DemandPoint;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.Site;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.ScenarioSettings;
import org.covertour.model.settings.SettingValues;

/** Routing problems with given stops, and their best routes by enumeration. */
final class Deliveries {
    private Deliveries() {}

    /** Site 0 is the depot, and each other has a point of its own. */
    static Problem of(double[][] travel, int[] loads, SettingValues team) {
        List<Site> sites = IntStream.range(0, loads.length)
                .mapToObj(site -> new Site("s" + site, null, 0, 0, true))
                .toList();
        List<DemandPoint> demand = IntStream.range(1, loads.length)
                .mapToObj(site -> new DemandPoint("p" + site, null, loads[site], 1))
                .toList();
        double[][] access = new double[demand.size()][loads.length];
        for (int point = 0; point < access.length; point++) {
            Arrays.fill(access[point], 2);
            access[point][point + 1] = 0;
        }
        Scenario scenario = Scenario.EMPTY
                .with(ScenarioSettings.RADIUS, 1.0)
                .with(ScenarioSettings.BACKUP_RADIUS, 1.0)
                .with(DEPOT, "s0")
                .withTeams(List.of(team));
        return TestProblem.of(sites, demand, travel, access, scenario);
    }

    /** For each set of stops beside the depot, its best split into trips. */
    static double[] bestRoutes(Problem problem, int[] loads, int mostLoad, int mostStops) {
        HeldKarp tours = HeldKarp.setsWithFirstNode(loads.length, problem.travel()::cost);
        double[] best = new double[1 << (loads.length - 1)];
        double[] alone = new double[best.length];
        for (int set = 1; set < best.length; set++) {
            int stops = set;
            int load = IntStream.range(1, loads.length)
                    .map(site -> (stops >> (site - 1) & 1) * loads[site])
                    .sum();
            alone[set] = load <= mostLoad && Integer.bitCount(set) <= mostStops
                    ? tours.length(2 * set + 1)
                    : Double.POSITIVE_INFINITY;
            best[set] = alone[set];
            for (int trip = (set - 1) & set; trip > 0; trip = (trip - 1) & set) {
                best[set] = Math.min(best[set], alone[trip] + best[set ^ trip]);
            }
        }
        return best;
    }

    static double[][] places(SplittableRandom random, int count) {
        return Stream.generate(() -> random.doubles(2, 0, 100).toArray())
                .limit(count)
                .toArray(double[][]::new);
    }

    /** With no triangle inequality. */
    static double[][] symmetric(double[][] travel) {
        for (int from = 0; from < travel.length; from++) {
            for (int to = 0; to < from; to++) {
                travel[to][from] = travel[from][to];
            }
        }
        return travel;
    }
}
