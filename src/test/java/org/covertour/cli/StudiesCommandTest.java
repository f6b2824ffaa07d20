package org.covertour.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Trade-offs, edits and field rules on {@link #line()}. Every tour there is 60 long, and its stops, cost, backup and
 * walking are one of: d a c, 10, 0, 220; d b c, 12, 20, 140; d a b c, 17, 30, 60.
 */
class StudiesCommandTest extends CommandFixture {
    /** A limit in steps keeps the search short, on a machine of any speed. */
    @Override
    Outcome run(String line, Object... values) throws Exception {
        return super.run(line.startsWith("solve") ? line + " --steps 30" : line, values);
    }

    @Test
    void theFrontOfASmallProblemIsWholeAndSaysSo() throws Exception {
        JsonNode result = solve("{} --pareto 10", line());

        assertThat(result.get("wholeFront").asBoolean()).isTrue();
        assertThat(result.get("plans"))
                .map(plan -> objective(plan, "buildingCost"))
                .containsExactlyInAnyOrder(10.0, 12.0, 17.0);
        assertThat(first(result).has("weights") || first(result).has("score")).isFalse();
        assertThat(run("solve {} --pareto 10", line()).words()).contains("This is the whole Pareto front");
    }

    @Test
    void thePayoffTableHasAPlanForEachObjective() throws Exception {
        assertThat(run("solve {} --payoff", line()).expect(0).words())
                .contains(
                        "1 Tour only 60",
                        "2 Building only 60 10 0 220",
                        "3 Backup only 60 17 30 60",
                        "4 Walking only 60 17 30 60");
    }

    /** The shortfalls in cost and walking are 0.7 and 0 with every stop, and 0.2 and 4/3 with d b c. */
    @ParameterizedTest
    @CsvSource({"1,12,0.42667", "2,12,0.62254", "inf,12,0.26667", "3,17,0.64982"})
    void theExponentShapesTheScore(String p, double cost, double score) throws Exception {
        JsonNode plan = first(solve("{} --p {} --weights 0,4,0,1", line(), p));

        assertThat(objective(plan, "buildingCost")).isEqualTo(cost);
        assertThat(plan.get("score").asDouble()).isCloseTo(score, within(1e-5));
    }

    @Test
    void aWeightedSumHasNoIdeal() throws Exception {
        JsonNode result = solve("{} --weighted-sum --weights 1,100,1,1", line());

        assertThat(result.has("ideal")).isFalse();
        assertThat(first(result).get("score").asDouble()).isEqualTo(60 + 1000 + 220);
    }

    @Test
    void aSweepPlansUnderEachRadius() throws Exception {
        JsonNode plans = solve("{} --radii 1:19:9 --weights 0,1,0,0", line()).get("plans");

        assertThat(plans).map(plan -> plan.at("/sweep/radius").asInt()).containsExactly(1, 10, 19);
        assertThat(plans).map(plan -> objective(plan, "buildingCost")).containsExactly(17.0, 10.0, 5.0);
    }

    @Test
    void whatIfSaysWhoFallsBackAndWhoIsLeftWithNone() throws Exception {
        assertThat(run("solve {} --what-if --plan 1", line()).expect(0).words())
                .contains("c Cerro 30 0", "a Alto 0 10 9 b", "c r none in reach", "a p Bajo 9");
    }

    @Test
    void aHandPlanIsScoredBesideTheBest() throws Exception {
        assertThat(run("solve {} --hand-plan Cerro,a", line()).expect(0).words())
                .contains(
                        "the plan made by hand has 7 less building cost; 30 fewer people with backup; 160 more walking.");
        JsonNode asListed = solve("{} --hand-plan b,a,c --keep-order", line()).get("handPlan");
        assertThat(objective(asListed, "tourLength")).isEqualTo(80);
        assertThat(solve("{} --hand-plan a", line()).at("/handPlan/brokenRules"))
                .isNotEmpty();
    }

    @Test
    void editsChangeOneRunAndASavedResultBringsThemBack() throws Exception {
        Path saved = folder.resolve("result.json");
        String cheapest = "{} --weights 0,1,0,0 ";

        assertThat(stops(first(solve(cheapest + "--ban alto", line())))).containsOnly("d", "b", "c");
        assertThat(stops(first(solve(cheapest + "--require b", line())))).containsOnly("d", "b", "c");
        JsonNode added = solve(
                cheapest
                        + "--edit site.n.x=12 --edit site.n.y=0 --edit site.n.fixedCost=2 --edit demand.p.population=15 --out {}",
                line(),
                saved);
        assertThat(first(added).at("/stopTime/n").asInt()).isIn(15, 35);
        run("check {} {}", saved, line()).expect(0);

        JsonNode again = solve("{} --scenario {} --start-from {} --edit site.n.fixedCost=3", line(), saved, saved);
        assertThat(objective(first(again), "buildingCost")).isEqualTo(1 + 3 + 4);
    }

    @Test
    void capacitiesAreKeptAndLoadsAndRisksShown() throws Exception {
        assertThat(stops(first(solve("{} --weights 0,1,0,0 --capacity 30", line()))))
                .containsOnly("d", "b", "c");
        JsonNode risky = first(solve("{} --capacity 30 --population-spread 10%", line()));
        assertThat(risky.at("/overflowChance/c").asDouble()).isCloseTo(0.5, within(0.05));
        assertThat(run("solve {} --capacity 40 --population-spread 0.1 --service-level 95%", line())
                        .expect(0)
                        .words())
                .contains("Capacity Chance of", "1 30 40 0");
    }

    @Test
    void aStandingFacilityServesWithoutAVisit() throws Exception {
        assertThat(run("solve {} --edit site.c.existing=yes --weights 1,0,0,0", line())
                        .expect(0)
                        .words())
                .contains("The route: 2 stops, length 20", "Standing facilities", "c Cerro 2 50");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--budget 5", "--max-stops 2"})
    void withLittleToSpendTheMostPeopleAreServed(String limit) throws Exception {
        assertThat(texts(first(solve("{} --min-coverage 0 " + limit, line())).get("leftOut")))
                .containsExactly("p");
        assertThat(run("solve {} --min-coverage 0 " + limit, line()).words())
                .contains("Left out, though a site is in reach: 10 people in p.");
    }

    @Test
    void eachTeamHasItsRoute() throws Exception {
        Path towns = file("towns.csv", "id,lon,lat,population\nd,30,0,0\ne,30.1,0,60\nw,29.9,0,60\n");
        String line = "{} --radius 1km --depot d --teams 2 --team-stops 2 --team-length 50km --team-hours 2";

        assertThat(first(solve(line, towns)).get("routes"))
                .hasSize(2)
                .allSatisfy(
                        route -> assertThat(route.get("hours").asDouble()).isCloseTo(1 + 22.264 / 30, within(1e-3)));
        assertThat(run("solve " + line, towns).words()).contains("Team 2: 2 stops, 22.26 km, 1 h 45");
    }

    @Test
    void rulesThatClashGiveStatus3AndTheLeastChange() throws Exception {
        assertThat(run("solve {} --budget 9", line()).expect(3).complaints()).contains("budget", "10");
        assertThat(run("solve {} --team-length 50", line()).expect(3).complaints())
                .contains("60");
    }

    @Test
    void noPlanInTheTimeGivesStatus4() throws Exception {
        // No two of 40 points fit in one of 39 sites, which neither counting nor the heuristic can prove.
        StringBuilder sites = new StringBuilder("{'x':0,'y':0,'capacity':3}");
        sites.append(",{'x':0,'y':0,'capacity':3}".repeat(38));
        String points = "{'x':0,'y':0,'population':2}" + ",{'x':0,'y':0,'population':2}".repeat(39);
        Path problem = file("tight.json", "{'sites':[" + sites + "],'demand':[" + points + "]}");

        assertThat(run("solve {} --solver heuristic --time-limit 1ms", problem)
                        .expect(4)
                        .err())
                .containsIgnoringCase("time");
    }
}
