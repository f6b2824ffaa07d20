package org.covertour.ship;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.covertour.model.Release;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive as a user gets it: unpacked somewhere with spaces in the path, and run from elsewhere. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
    private static final String NAME = "covertour-" + Release.version();
    private static final Path TAR = Path.of("target", NAME + ".tar.gz").toAbsolutePath();

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        assumeTrue(Files.exists(TAR) || System.getenv("CI") != null, "This build made no archive.");
        home = unpackInto("my programs");
    }

    @Test
    void itSolvesThroughALink() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder.relativize(home.resolve("bin/covertour")));
        Command solved = solve(link);

        assertThat(solved.status()).as(solved.err()).isZero();
        assertThat(solved.out()).containsPattern("\"solver\": ?\"exact\"");
        assertThat(solved.err()).doesNotContain("WARNING", "SLF4J");
    }

    @Test
    void withoutOrToolsTheHeuristicPlansAndSaysSo() throws Exception {
        Path other = unpackInto("another platform");
        try (Stream<Path> files = Files.list(other.resolve("lib/lib/main"))) {
            for (Path jar : files.filter(file -> file.toString().matches(".*ortools-(linux|darwin)[^/]*"))
                    .toList()) {
                assertThat(run("zip", "-qd", jar.toString(), "ortools-*").status())
                        .isZero();
            }
        }
        Command solved = solve(other.resolve("bin/covertour"));

        assertThat(solved.status()).as(solved.err()).isZero();
        assertThat(solved.out()).containsPattern("\"solver\": ?\"heuristic\"").contains("exact-solver-unavailable");
        assertThat(solved.err()).contains("heuristic");
    }

    @Test
    void aMissingOrOldJavaIsExplained() throws Exception {
        Path old = Files.createDirectories(folder.resolve("old java/bin")).getParent();
        List<String> command = List.of(home.resolve("bin/covertour").toString(), "--version");
        Command missing = Command.run(folder, Map.of("JAVA_HOME", old.toString()), command);
        assertThat(Files.createFile(old.resolve("bin/java")).toFile().setExecutable(true))
                .isTrue();
        Files.writeString(old.resolve("release"), "JAVA_VERSION=\"11.0.2\"\n");
        Command tooOld = Command.run(folder, Map.of("JAVA_HOME", old.toString()), command);

        assertThat(List.of(missing.status(), tooOld.status())).containsOnly(2);
        assertThat(missing.err()).contains("Java 17 or later", "found none");
        assertThat(tooOld.err()).contains("Java 17 or later", "is older");
    }

    @Test
    void bashCompletesAnOption() throws Exception {
        String script = """
                eval "$("$0" completion)"
                COMP_WORDS=(covertour solve --backup); COMP_CWORD=2; COMP_LINE='covertour solve --backup'
                _complete_covertour; echo "${COMPREPLY[@]}"
                """;

        assertThat(run("bash", "-c", script, home.resolve("bin/covertour").toString())
                        .out())
                .isEqualTo("--backup-radius\n");
    }

    @Test
    void bothArchivesHoldTheLaunchersExamplesAndLicences() throws Exception {
        List<String> inTar = files(run("tar", "-tzf", TAR.toString()));
        List<String> inZip =
                files(run("unzip", "-Z1", TAR.resolveSibling(NAME + ".zip").toString()));

        assertThat(inZip).containsExactlyInAnyOrderElementsOf(inTar);
        assertThat(home.resolve("bin/covertour.cmd")).content().contains("\r\n");
        assertThat(home.resolve("examples/chiapas.geojson")).isNotEmptyFile();
        assertThat(home.resolve("LICENSE")).content().contains("Apache License");
        assertThat(home.resolve("licenses/java-libraries.txt"))
                .content()
                .contains("timefold", "jts-core", "quarkus-rest", "h2")
                .doesNotContain("junit");
    }

    private static List<String> files(Command listing) {
        return listing.out().lines().filter(name -> !name.endsWith("/")).toList();
    }

    private static Command solve(Path launcher) throws Exception {
        Files.writeString(folder.resolve("my villages.csv"), "id,lon,lat\na,10,5\nb,10.1,5\nc,10.1,5.01\nd,10.2,5.1\n");
        return run(launcher.toString(), "solve", "my villages.csv", "--radius", "2km", "--solver", "exact", "--json");
    }

    private static Path unpackInto(String name) throws Exception {
        Path parent = Files.createDirectory(folder.resolve(name));
        assertThat(run("tar", "-xzf", TAR.toString(), "-C", parent.toString()).status())
                .isZero();
        return parent.resolve(NAME);
    }

    private static Command run(String... command) throws IOException, InterruptedException {
        return Command.run(folder, Map.of("JAVA_HOME", System.getProperty("java.home")), List.of(command));
    }
}
