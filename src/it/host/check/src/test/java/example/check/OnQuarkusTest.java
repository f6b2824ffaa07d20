package example.check;

import java.io.IOException;
import java.util.List;

class OnQuarkusTest extends HostChecks {
    @Override
    RunningHost start() throws IOException {
        return new RunningHost(
                "quarkus",
                port -> List.of(
                        "-Dquarkus.http.host=127.0.0.1",
                        "-Dquarkus.http.port=" + port,
                        "-jar",
                        "../on-quarkus/target/quarkus-app/quarkus-run.jar"));
    }
}
