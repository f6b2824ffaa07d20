package org.covertour.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.covertour.formats.ResultJson;
import org.covertour.formats.table.InputFile;
import org.covertour.geo.District;
import org.covertour.geo.Problems;
import org.covertour.model.Result;
import org.covertour.model.ResultCheck;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "check",
        description = "Work a result out again, under its own settings, and say what is wrong with it.",
        customSynopsis = {
            "covertour check RESULT FILE",
            "       covertour check RESULT --demand FILE [--sites FILE] [--roads FILE] [options]"
        },
        footer = {"", "Exit status: 0 every plan is valid and its figures are right; 1 a fault; 2 bad input."})
@SuppressWarnings("NullAway.Init")
final class CheckCommand implements Callable<Integer> {
    private static final int MOST_SHOWN = 50;

    @ParentCommand
    Main main;

    @Parameters(index = "0", paramLabel = "RESULT", description = "A result, as solve saves it in a .json file.")
    Path resultFile;

    @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = "The district or problem file that it was planned for.")
    @Nullable
    Path file;

    @Mixin
    InputOptions input;

    @Override
    public Integer call() {
        Result result = ResultJson.read(InputFile.of(resultFile));
        District district = input.read(file, main.terminal.err());
        List<String> faults = ResultCheck.faults(Problems.build(district, result.scenario()), result);
        PrintWriter out = main.terminal.out();
        if (faults.isEmpty()) {
            int plans = result.plans().size();
            out.println(plans == 1
                    ? "The plan is valid, and its figures are right."
                    : "All " + plans + " plans are valid, and their figures are right.");
            return ExitStatus.OK;
        }
        faults.stream().limit(MOST_SHOWN).map(Text::printable).forEach(out::println);
        out.println(Text.count(faults.size(), "fault", "faults") + " found"
                + (faults.size() > MOST_SHOWN ? "; the first " + MOST_SHOWN + " are shown." : "."));
        return ExitStatus.CHECK_FAILED;
    }
}
