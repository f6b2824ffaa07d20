package org.covertour.io.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.covertour.model.settings.ScenarioSettings.BACKUP_RADIUS;
import static org.covertour.model.settings.ScenarioSettings.DEPOT;
import static org.covertour.model.settings.ScenarioSettings.RADIUS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.covertour.io.columns.FileRole;
import org.covertour.io.json.ResultJson;
import org.covertour.io.json.RunRequest;
import org.covertour.io.json.RunRequestJson;
import org.covertour.io.read.ReadLimits;
import org.covertour.model.plan.GivenPlan;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.Study;
import org.covertour.solve.SolverChoice;
import org.junit.jupiter.api.Test;

/** The product's own JSON. These spellings are released, so the documents are written out here. */
class DocumentsTest extends ReaderFixture {
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final String FIVE =
            "{'tourLength':1,'buildingCost':2,'backupCoverage':3,'allocationDistance':4.5,'uncoveredPopulation':5}";
    private static final String PLAN = """
            'status':'optimal','solver':'exact','objectives':FIVE,'routes':[{'stops':['007','b'],'length':10,'hours':2.5,'overrunChance':0.25}],
            'allocation':{'p':'b'},'stopTime':{'007':0,'b':4},'backedUp':['p'],'backedUpPercent':50""";

    @Test
    void aResultWithEveryPartIsWrittenAsItWasRead() throws IOException {
        String document = json("""
                {'format':'covertour-result/1','ideal':FIVE,'scale':FIVE,
                 'scenario':{'radius':2,'backupRadius':3,'depot':'007','minStops':1,'maxStops':9,'fixedCost':4,'variableCost':0.5,
                  'roadTolerance':20,'accessDistance':'straight','speedKmh':25,'minutesPerPerson':2,'startTime':'07:30','hoursPerDay':9,
                  'capacity':100,'budget':900,'minCoverage':0.5,'populationSpread':0.1,'serviceLevel':0.95,
                  'teams':{'count':2,'maxStops':3,'maxLength':4000,'maxHours':8},
                  'edits':{'sites':{'n':{'name':'New','required':false,'banned':false,'existing':true,'fixedCost':1,'variableCost':2,'capacity':3,'x':4,'y':5}},
                           'demand':{'p':{'population':4,'importance':6}}},
                  'objective':{'method':'global-criterion','p':'inf','weights':[FIVE]}},
                 'distance':{'travel':'road','access':'given'},
                 'unreachable':[{'id':'q','nearestSite':null,'distance':null}],'radiusForAll':null,
                 'warnings':[{'code':'a','message':'b','count':2,'where':['c']}],'seconds':0.5,'wholeFront':false,
                 'plans':[{PLAN},
                  {PLAN,'weights':FIVE,'score':0.5,'bound':0.25,'gap':0.25,'leftOut':['r'],'facilityLoad':{'n':7},'overflowChance':{'b':0.05},'walk':{'p':1.5},
                   'whatIf':[{'site':'b','fallbacks':[{'point':'p','site':'007','distance':2,'extraDistance':0.5}],'stranded':['s'],'strandedPopulation':8,'overloaded':['007']}],
                   'sweep':{'radius':4,'backupRadius':6,'ideal':FIVE,'scale':FIVE,'unreachable':[{'id':'q','nearestSite':'b','distance':7}],'radiusForAll':7}}],
                 'handPlan':{PLAN,'brokenRules':['too long']}}""".replace("PLAN", PLAN).replace("FIVE", FIVE));
        ByteArrayOutputStream written = new ByteArrayOutputStream();

        ResultJson.write(ResultJson.read(new ByteArrayInputStream(document.getBytes(UTF_8))), written);

        assertThat(MAPPER.readTree(written.toByteArray())).isEqualTo(MAPPER.readTree(document));
    }

    private static RunRequest request(String text, Scenario base) {
        return RunRequestJson.read(json(text).getBytes(UTF_8), base);
    }

    @Test
    void aRequestGivesItsOptions() {
        RunRequest request = request("""
                {'solver':'exact','timeLimitSeconds':1.5,'seed':7,'pareto':4,'radii':[500,'2km'],'whatIf':true,
                 'handPlan':{'routes':[['a',2]]},'startFrom':{'routes':[{'stops':['b'],'length':0}],'allocation':{'p':'b'},'score':1}}""", Scenario.EMPTY);

        assertThat(request.options().solver()).isEqualTo(SolverChoice.EXACT);
        assertThat(request.options().timeLimit()).isEqualTo(Duration.ofMillis(1500));
        assertThat(request.options().seed()).isEqualTo(7);
        assertThat(request.options().study())
                .isEqualTo(new Study(
                        4,
                        false,
                        List.of(500.0, 2000.0),
                        true,
                        new GivenPlan(List.of(List.of("a", "2")), false),
                        false,
                        Study.Replanning.KEEPING));
        assertThat(request.options().startFrom())
                .containsExactly(new GivenPlan(List.of(List.of("b")), true, Map.of("p", "b")));
    }

    @Test
    void aRequestOverridesOrClearsTheDistrictsSettings() {
        Scenario base =
                Scenario.EMPTY.with(RADIUS, 5000.0).with(BACKUP_RADIUS, 8000.0).with(DEPOT, "a");

        assertThat(request("{}", base).scenario()).isEqualTo(base);
        assertThat(request("{'radius':'6km','depot':null}", base).scenario())
                .isEqualTo(Scenario.EMPTY.with(RADIUS, 6000.0).with(BACKUP_RADIUS, 8000.0));
        assertThat(request("{'radius':9000}", base).scenario().given(BACKUP_RADIUS))
                .isNull();
    }

    @Test
    void allFaultsOfARequestComeTogether() {
        assertThatThrownBy(() -> request(
                        "{'max_stops':3,'radii':[null],'timeLimitSeconds':0,'handPlan':{'routes':['a']},'edits':{'sites':{'a':{'cost':1}}}}",
                        Scenario.EMPTY))
                .hasMessageContainingAll(
                        "Did you mean maxStops?",
                        "radii",
                        "timeLimitSeconds",
                        "a list of routes",
                        "edits, sites, a, cost");
    }

    @Test
    void aPreviewShowsColumnsRowsAndFaults() throws IOException {
        DistrictFiles files =
                DistrictFiles.NONE.with(FileRole.DEMAND, file("a.csv", "Village,lng,lat,Pop\nA,30,1,5\nB,31,2,many\n"));
        ByteArrayOutputStream written = new ByteArrayOutputStream();

        Previews.write(files, ImportOptions.NONE, ReadLimits.standard(), ImportProgress.NONE, written);

        JsonNode preview = MAPPER.readTree(written.toByteArray());
        assertThat(preview.at("/layers/0/fields/population").asText()).isEqualTo("Pop");
        assertThat(preview.at("/layers/0/rows/1").toString()).isEqualTo(json("['B','31','2','many']"));
        assertThat(preview.at("/layers/0/features/features/1/geometry/coordinates")
                        .toString())
                .isEqualTo("[31,2]");
        assertThat(preview.at("/faults/0/place").asText()).isEqualTo("row 3");
    }
}
