package example.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.covertour.Covertour;
import org.covertour.District;
import org.covertour.Plan;
import org.covertour.Settings;
import org.junit.jupiter.api.Test;

/** The installed jar and what it depends on, and nothing else. */
class PlainJavaTest {
    @Test
    void aDistrictBecomesAPlan() {
        Covertour covertour = Covertour.create();
        District district = covertour.read(Path.of("../../../../geodata/paper-size.json"));
        Settings settings = Settings.defaults().weights(0, 1, 0, 0).with("solver", "exact");
        Plan plan = covertour.plan(district, settings).plan();

        assertThat(plan.allocation()).containsOnlyKeys(district.pointIds());
        assertThat(plan.solver()).isEqualTo("exact");
    }

    @Test
    void nothingOfTheStandAloneServerComesAlong() {
        assertThat(System.getProperty("java.class.path")).contains("timefold").doesNotContain("io/quarkus", "picocli");
        assertThat(getClass().getResource("/application.properties")).isNull();
        assertThat(getClass().getResource("/META-INF/openapi.yaml")).isNull();
        assertThat(getClass().getResource("/org/covertour/app/RootRoutes.class"))
                .isNull();
    }
}
