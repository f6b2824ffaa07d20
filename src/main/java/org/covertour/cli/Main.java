package org.covertour.cli;

import org.covertour.model.Release;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code covertour} command. Only {@code serve} starts a container, so the others start at once. */
@Command(
        name = "covertour",
        description = "Plans a mobile service: where to stop, in what order, and who goes where.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        subcommands = {
            ServeCommand.class,
            SolveCommand.class,
            CheckCommand.class,
            ShowCommand.class,
            GenerateCommand.class,
            BenchmarkCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            CompletionCommand.class
        })
public final class Main {
    final Terminal terminal;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] args) {
        Terminal terminal = Terminal.ofProcess();
        terminal.exit(run(terminal, args.length == 0 ? new String[] {"serve"} : args));
    }

    /** Gives the exit status. */
    static int run(Terminal terminal, String... args) {
        try {
            return OptionSections.addTo(new CommandLine(new Main(terminal)))
                    .setOut(terminal.out())
                    .setErr(terminal.err())
                    .setExpandAtFiles(false)
                    .setOverwrittenOptionsAllowed(true)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setUsageHelpLongOptionsMaxWidth(26)
                    .setParameterExceptionHandler((failure, given) -> Failures.usage(failure))
                    .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure, command))
                    .execute(args);
        } catch (OutOfMemoryError e) {
            return Failures.outOfMemory(terminal.err());
        } finally {
            terminal.flush();
        }
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"covertour " + Release.version()};
        }
    }
}
