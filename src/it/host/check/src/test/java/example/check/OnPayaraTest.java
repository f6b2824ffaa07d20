package example.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

class OnPayaraTest extends HostChecks {
    /** Payara would listen on every address, look for a cluster and report to its maker. */
    @Override
    RunningHost start() throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target"), "payara").toAbsolutePath();
        Path commands = Files.writeString(
                folder.resolve("before-boot"),
                "set configs.config.server-config.network-config.network-listeners.network-listener.http-listener.address=127.0.0.1\n");
        return new RunningHost(
                "payara",
                port -> List.of(
                        "-Djava.io.tmpdir=" + folder,
                        "-jar",
                        "../on-payara/target/payara-micro.jar",
                        "--nohazelcast",
                        "--disablephonehome",
                        "--prebootcommandfile",
                        commands.toString(),
                        "--port",
                        String.valueOf(port),
                        "--deploy",
                        "../on-payara/target/on-payara.war:/clinic"));
    }
}
