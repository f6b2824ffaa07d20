package org.covertour.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two health centres 111 km apart, villages near each, and one that is a day's drive there and back. */
class CalendarCommandTest extends CommandFixture {
    private static final String RULES =
            " --radius 3km --speed-kmh 40 --minutes-per-person 2 --solver heuristic --steps 300 --threads 1";
    private static final String WEEK = " --from 2027-01-04 --to 2027-01-08";
    private static final String NEAR =
            "North,0,0,500,yes,/South,1,0,400,yes,/Ama,0.1,0,150,,Tue/Bo,0.2,0,150,,/Cal,0.9,0,150,,jeudi";

    private Path valley(String more) throws Exception {
        return table("valley", "id,lon,lat,population,existing,Market day/" + NEAR + more);
    }

    private Path withFarVillage() throws Exception {
        return valley("/Far,0.2,1.5,60,,");
    }

    /** For each session: its site, team and date. */
    private static List<String> sessions(JsonNode result) {
        List<String> sessions = new ArrayList<>();
        for (JsonNode route : first(result).get("routes")) {
            for (JsonNode day : route.get("days")) {
                day.get("sessions")
                        .forEach(session -> sessions.add(session.get("site").asText() + " "
                                + route.get("team").asText() + " "
                                + day.path("date").asText(day.get("day").asText())));
            }
        }
        return sessions;
    }

    @Test
    void eachCentreServesItsOwnVillagesOnTheirMarketDays() throws Exception {
        JsonNode result =
                solve("{} --team id=jeep,base=existing,count=1 --price-km 2 --price-day 10" + WEEK + RULES, valley(""));
        assertThat(sessions(result)).hasSize(3).contains("Ama jeep@North 2027-01-05", "Cal jeep@South 2027-01-07");
        JsonNode total = first(result).at("/workload/total");
        assertThat(total.get("people").asDouble()).isEqualTo(450);
        assertThat(total.get("length").asDouble()).isCloseTo(8 * 11_132, within(10.0));
        assertThat(total.get("cost").asDouble()).isCloseTo(2 * 8 * 11.132 + 30, within(0.1));
    }

    @Test
    void theTerminalShowsTheDaysAndTheBudget() throws Exception {
        String words = run("solve {} --team id=jeep,base=existing,count=1" + WEEK + RULES + " --plan 1", valley(""))
                .expect(0)
                .words();
        assertThat(words)
                .contains("Tue 2027-01-05 jeep@North", "Ama (150)", "For the budget", "1, 3-5: not the weekday at Ama");
    }

    @Test
    void aSavedMonthPassesTheCheckAndIsShownAgain() throws Exception {
        Path saved = folder.resolve("month.json");
        Path district = withFarVillage();
        run("solve {} --team base=existing,count=1,maxDays=2 --out {}" + WEEK + RULES, district, saved)
                .expect(0);
        run("check {} {}", saved, district).expect(0);
        assertThat(run("show {} {}", saved, district).expect(0).words()).contains("Night at", "Far (60)");
    }

    @Test
    void aVillageThatNeedsANightOutIsNamedWithTheCure() throws Exception {
        String complaints = run("solve {} --team id=jeep,base=existing,count=1" + WEEK + RULES, withFarVillage())
                .expect(3)
                .complaints();
        assertThat(complaints).contains("Far", "night", "--team-days");
    }

    @Test
    void aMonthThatIsTooShortSaysWhereTeamDaysAreShortAndWhatMendsIt() throws Exception {
        Path district = table(
                "d",
                "id,lon,lat,population,existing/North,0,0,5,yes/South,3,0,5,yes/Ama,0.1,0,200,/Bo,0,0.1,200,/Cal,-0.1,0,200,/Dor,2.9,0,200,");
        String complaints = run(
                        "solve {} --team id=jeep,base=existing,count=1 --from 2027-01-07 --to 2027-01-08" + RULES,
                        district)
                .expect(3)
                .complaints();
        assertThat(complaints)
                .contains(
                        "jeep at North works 3 team-days, and has 2",
                        "raise --teams to 2 for jeep@North (",
                        "set --to 2027-01-11");
    }

    @Test
    void remediesCallTeamsAndSitesByTheirNames() throws Exception {
        Path district = table(
                "d",
                "id,name,lon,lat,population,existing,weekdays/f1,North,0,0,5,yes,/v1,School,0.1,0,200,,Tue/v2,school,0,0.1,200,,Tue");

        assertThat(run("solve {} --team id=jeep,base=existing,count=1" + WEEK + RULES, district)
                        .expect(3)
                        .complaints())
                .contains("to 2 for jeep@North")
                .containsPattern("for (School \\[v1]|school \\[v2]) ")
                .doesNotContain("f1");
    }

    @Test
    void marketDaysThatClashAreNamed() throws Exception {
        Path district = table(
                "d",
                "id,lon,lat,population,existing,weekdays/North,0,0,5,yes,/Ama,0.1,0,200,,Tue/Bo,0,0.1,200,,Tue/Cal,-0.1,0,200,,Wed");
        String complaints = run("solve {} --team id=jeep,base=North,count=1" + WEEK + RULES, district)
                .expect(3)
                .complaints();
        assertThat(complaints).contains("the sites' weekdays").containsPattern("weekdays to [\\w,-]+ for (Ama|Bo) \\(");
    }

    @Test
    void askedWhomItCanReachItSaysWhoIsLeftOutAndWhy() throws Exception {
        JsonNode plan =
                first(solve("{} --team base=existing,count=1 --min-coverage 0" + WEEK + RULES, withFarVillage()));
        assertThat(texts(plan.get("leftOut"))).containsExactly("Far");
        assertThat(plan.at("/leftOutWhy/Far").asText()).isEqualTo("needs-night-out");
    }

    @Test
    void countsTheTeamsThatEachBaseNeeds() throws Exception {
        JsonNode plan = first(solve(
                "{} --team id=jeep,base=existing,count=9 --teams-needed --from 2027-01-05 --to 2027-01-05 --edit site.Cal.weekdays=Tue"
                        + RULES,
                valley("")));
        assertThat(plan.get("teamsNeeded")
                        .valueStream()
                        .mapToInt(JsonNode::asInt)
                        .sum())
                .isEqualTo(3);
        assertThat(plan.at("/teamsNeeded/jeep@North").asInt()).isEqualTo(2);
    }

    @Test
    void aHolidayMovesOnlyTheSessionThatFellOnIt() throws Exception {
        String line = "{} --team id=jeep,base=existing,count=1" + WEEK + RULES;
        Path district = valley("");
        JsonNode before = solve(line + " --edit site.Bo.weekdays=Wed", district);
        Path earlier = Files.writeString(folder.resolve("before.json"), before.toString());
        JsonNode same = solve(line + " --start-from {}", district, earlier);
        assertThat(sessions(same)).containsExactlyInAnyOrderElementsOf(sessions(before));
        assertThat(first(same).get("changes")).isEmpty();
        JsonNode after = solve(line + " --start-from {} --holiday 2027-01-06", district, earlier);
        assertThat(sessions(after)).contains("Ama jeep@North 2027-01-05", "Cal jeep@South 2027-01-07");
        assertThat(first(after).get("changes")).hasSize(1);
        assertThat(first(after).at("/changes/0/site").asText()).isEqualTo("Bo");
        assertThat(first(after).at("/changes/0/change").asText()).isEqualTo("moved");
    }

    /** The earlier month is poor by the later weights, which would give each village a stop of its own. */
    @Test
    void planningAgainAddsOnlyTheSessionsThatTheChangeForces() throws Exception {
        Path district = table(
                "d",
                "id,lon,lat,population,existing/North,0,0,5,yes/Ama,0.1,0,90,/Abe,0.11,0,20,/Bo,0,0.1,90,/Bel,0,0.11,20,/Cal,-0.1,0,90,/Cem,-0.11,0,20,/Cor,-0.1,0.01,10,");
        String line = "{} --team id=jeep,base=North,count=1" + WEEK + RULES.replace("300", "5") + " --weighted-sum";
        JsonNode before = solve(line + " --weights 1,0,0,0.001", district);
        Path earlier = Files.writeString(folder.resolve("before.json"), before.toString());
        String again = line + " --weights 0.001,0,1000,1 --start-from {}";

        JsonNode after = first(solve(again + " --ban Cal", district, earlier));

        assertThat(sessions(before))
                .map(session -> session.replaceFirst(" .*", ""))
                .containsExactlyInAnyOrder("Ama", "Bo", "Cal");
        assertThat(after.get("changes").findValuesAsText("change")).containsExactlyInAnyOrder("dropped", "added");
        assertThat(after.at("/allocation/Abe").asText()).isEqualTo("Ama");
        assertThat(after.at("/allocation/Bel").asText()).isEqualTo("Bo");
        assertThat(sessions(solve(again + " --reshuffle", district, earlier))).hasSize(7);
    }

    @Test
    void frozenTripsStayAndNoOtherBeginsBeforeThem() throws Exception {
        String line = "{} --team id=jeep,base=existing,count=1" + WEEK + RULES;
        JsonNode before = solve(line + " --edit site.Bo.weekdays=Wed", valley(""));
        Path earlier = Files.writeString(folder.resolve("before.json"), before.toString());
        Path larger = valley("/Dor,0.15,0.05,150,,");
        JsonNode after = solve(line + " --start-from {} --reshuffle --frozen-until 2027-01-07", larger, earlier);
        assertThat(sessions(after))
                .containsAll(sessions(before))
                .anyMatch(session -> session.matches("Dor .* 2027-01-08"));
        assertThat(refusal(line + " --start-from {} --frozen-until 2 --holiday 2027-01-05", larger, earlier))
                .contains("--frozen-until", "is frozen");
    }

    @Test
    void readsATableOfTeamsAsPeopleTypeIt() throws Exception {
        Path teams = table(
                "teams",
                "Team;Health centre;Number;Max days;Max length (km);Driver/jeep;North;1;2;400;/moto;South;1;;50,5;");
        JsonNode result = solve("{} --teams-file {}" + WEEK + RULES, withFarVillage(), teams);
        assertThat(sessions(result))
                .contains("Cal moto 2027-01-07")
                .anyMatch(session -> session.startsWith("Far jeep"));
        assertThat(result.at("/scenario/teams/1/maxLength").asDouble()).isEqualTo(50_500);
    }

    @Test
    void aTeamsTableMayHaveGroupHeadingsThousandsATotalAndANote() throws Exception {
        Path teams = table(
                "teams",
                "Team,,Limits,/id,base,count,maxLoad/jeep,North,2,\"1,200\"/moto,South,1,n.a./Total,,3,1200/Figures for March,,,");
        JsonNode result = solve("{} --teams-file {} --depot North" + WEEK + RULES, valley(""), teams);
        assertThat(result.at("/scenario/teams").findValuesAsText("id")).containsExactly("jeep", "moto");
        assertThat(result.at("/scenario/teams").findValuesAsText("maxLoad")).containsExactly("1200");
    }

    @Test
    void aTeamIsNoTotalForItsNameAlone() throws Exception {
        Path teams = table(
                "teams",
                "Team,Base,Count,Max load/jeep,North,1,/moto,South,1,/All terrain,North,2,/All-weather,,1,90/Prepared by:,Logistics,,");

        JsonNode result =
                solve("{} --teams-file {} --depot North" + WEEK + RULES.replace("300", "1"), valley(""), teams);

        assertThat(result.at("/scenario/teams").findValuesAsText("id"))
                .containsExactly("jeep", "moto", "All terrain", "All-weather");
    }

    @Test
    void repeatVisitsComeFromAColumn() throws Exception {
        Path district = table(
                "d",
                "id,lon,lat,population,existing,visits,visitDays,Setup minutes/North,0,0,500,yes,,,/Ama,0.1,0,30,,2,,1 h/Bo,-0.1,0,30,,,1 2 3; 4 5 6,45 min");
        JsonNode result = solve("{} --team id=jeep,base=North,count=1 --days 10" + RULES, district);
        assertThat(sessions(result).stream().map(session -> session.replaceFirst(" .*", "")))
                .containsExactlyInAnyOrder("Ama", "Ama", "Bo", "Bo", "Bo");
        assertThat(first(result).at("/workload/total/hours").asDouble())
                .isCloseTo(objective(first(result), "tourLength") / 40_000 + 5 + 2 + 3 * 0.75, within(1e-6));
    }

    @Test
    void aFeatureGivesItsDaysAsLists() throws Exception {
        Path district = features(
                "",
                feature("'id':'North','existing':true,'population':5", "Point", "[0,0]"),
                feature(
                        "'id':'Ama','population':5,'weekdays':['Tue','Thu'],'visitDays':[[1,3],[2,4]]",
                        "Point",
                        "[0.1,0]"));
        assertThat(sessions(solve("{} --team id=jeep,base=North" + WEEK + RULES, district)))
                .containsExactlyInAnyOrder("Ama jeep 2027-01-05", "Ama jeep 2027-01-07");
    }

    @Test
    void aColumnThatOnlyBearsTheNameIsIgnoredAloud() throws Exception {
        Path district =
                table("d", "id,lon,lat,population,visits,weekdays/North,0,0,500,12000,9h-17h/Ama,0.1,0,30,3400,8h-12h");
        assertThat(warning(solve("{}" + RULES, district), "column-not-understood")
                        .get("count")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void marketDaysWithoutACalendarAreSaidToHaveNoEffect() throws Exception {
        assertThat(warning(solve("{}" + RULES, valley("")), "no-calendar")
                        .get("count")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void aHolidayInAnotherYearIsSaidToHaveNoEffect() throws Exception {
        JsonNode result = solve(
                "{} --team base=existing --holiday 2026-01-06 --holiday 2027-01-08" + WEEK + RULES.replace("300", "1"),
                valley(""));

        assertThat(warning(result, "holiday-outside-calendar").toString())
                .contains("2026-01-06")
                .doesNotContain("2027");
    }

    @Test
    void marketDaysWithoutDatesAreOneFault() throws Exception {
        assertThat(refusal("{} --depot North --days 5" + RULES, valley("")))
                .containsOnlyOnce("needs a calendar with dates");
    }

    @Test
    void aMistypedMarketDayIsRefusedWithItsPlace() throws Exception {
        assertThat(refusal("{} --depot North" + WEEK + RULES, valley("/Dor,0.15,0,9,,Fryday")))
                .contains("valley.csv", "7", "Market day", "Fryday", "Mon-Sat");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--team base=Nowhere --from 2027-01-04 --to 2027-01-08 | Nowhere",
                "--depot North --from 2027-01-08 --to 2027-01-04 | before",
                "--depot North --from 2027-01-09 --to 2027-01-10 | the calendar: it has no working day",
                "--team id=a,base=North --team id=b,base=Nowhere --from 2027-01-04 --to 2027-01-08 | North, South. This concerns the kind of team b.",
                "--team id=a,base=North --team id=b,base=North,maxDays=0 --days 5 | kind of team b.",
                "--depot North --from 2027-01-04 --to 2027-01-08 --visits 6 | --visits",
                "--depot North --days 5 | needs a calendar with dates",
                "--depot North --from 04/01/2027 --to 2027-01-29 | 2027-04-01",
                "--depot North --from 2027-01-04 --to 2037-01-04 | 1100 days",
                "--depot North --from 2027-01-04 --to 2027-01-08 --frozen-until 2 | --start-from"
            })
    void badInputNamesThePlaceAndTheCure(String options, String words) throws Exception {
        assertThat(refusal("{} " + options + RULES, valley(""))).contains(words);
    }
}
