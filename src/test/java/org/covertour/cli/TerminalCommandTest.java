package org.covertour.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Runs the command on a pseudo-terminal, which util-linux's script provides. */
@EnabledOnOs(OS.LINUX)
class TerminalCommandTest extends CommandFixture {
    private static final int CTRL_C = 3;

    @Test
    void aTerminalShowsProgressAndCtrlCKeepsTheBestPlan() throws Exception {
        if (!Files.isExecutable(Path.of("/usr/bin/script"))) {
            assertThat(System.getenv("CI")).as("script is not installed").isNull();
            System.err.println("Skipped: script is not installed (Debian's bsdutils has it)");
            abort();
        }
        Path saved = folder.resolve("plan.json");
        String command =
                process(arguments("solve {} --solver heuristic --time-limit 1h --out {}", CHIAPAS, saved)).stream()
                        .map(word -> "'" + word.replace("'", "'\\''") + "'")
                        .collect(Collectors.joining(" "));
        // A build that runs in the background inherits an ignored SIGINT.
        Process terminal = start(List.of(
                "script",
                "--quiet",
                "--flush",
                "--return",
                "--command",
                "exec env --default-signal=INT " + command,
                "/dev/null"));
        Outcome outcome;
        try {
            await().atMost(Duration.ofMinutes(5))
                    .untilAsserted(() -> assertThat(Files.readString(folder.resolve("stdout"), ISO_8859_1))
                            .containsPattern("\\[[#-]{20}] +[1-9]\\d* s .*Ctrl-C"));
            terminal.getOutputStream().write(CTRL_C);
            terminal.getOutputStream().flush();
            outcome = finish(terminal);
        } finally {
            terminal.descendants().forEach(ProcessHandle::destroyForcibly);
            terminal.destroyForcibly();
        }

        assertThat(outcome.expect(0).words()).contains("Stopped early", "San Cristóbal de las Casas");
        run("check {} {}", saved, CHIAPAS).expect(0);
    }
}
