package org.covertour.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.covertour.formats.ResultJson;
import org.covertour.formats.ScenarioJson;
import org.covertour.geo.District;
import org.covertour.geo.Problems;
import org.covertour.model.Problem;
import org.covertour.model.Result;
import org.covertour.solve.Planner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "solve",
        description = "Plan a district or a problem file.",
        customSynopsis = {
            "covertour solve FILE [options]",
            "       covertour solve --demand FILE [--sites FILE] [--roads FILE] [options]"
        },
        footer = {
            "",
            "Options override the file's own settings. Ctrl-C stops, and keeps the best plan so far.",
            "Exit status: 0 a plan; 2 bad input; 3 no plan can meet the rules; 4 none was found in the time.",
            "",
            "Examples:",
            "  covertour solve geodata/chiapas.geojson --radius 6km --out plan.html",
            "  covertour solve --sites clinics.xlsx --demand villages.zip --radius 5km --pareto 10"
        })
@SuppressWarnings("NullAway.Init")
final class SolveCommand implements Callable<Integer> {
    @ParentCommand
    Main main;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A district in any GIS or table format, or a problem file.")
    @Nullable
    Path file;

    @Mixin
    InputOptions input;

    @Mixin
    SettingOptions settings;

    @Mixin
    SolverOptions solver;

    @Option(names = "--out", order = 80, paramLabel = "FILE", description = "Save as .json (the result). Repeatable.")
    List<Path> outputs = new ArrayList<>();

    @Option(names = "--json", order = 81, description = "Print the result as JSON, in place of the tables.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        Terminal terminal = main.terminal;
        Map<String, Object> overrides = settings.toMap();
        List<OutputFile> files = outputs.stream().map(OutputFile::new).toList();
        List<Path> inputs = new ArrayList<>(input.paths());
        if (file != null) {
            inputs.add(file);
        }
        for (OutputFile output : files) {
            output.check(inputs);
            if (!output.extension().equals("json")) {
                throw output.refusal("its extension must be .json.");
            }
        }
        Planner.warmUp(solver.solver);
        District district = input.read(file, terminal.err());
        long began = System.nanoTime();
        Problem problem = Problems.build(district, ScenarioJson.override(district.scenario(), overrides));
        Result result;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            result = Planner.plan(problem, solver.toOptions().withSpent(Duration.ofNanos(System.nanoTime() - began)), progress);
        }
        WarningText.print(result.warnings(), terminal.err());
        if (json) {
            ResultJson.write(result, terminal.data());
        } else {
            new ResultText(district, problem, result, terminal.out()).print();
        }
        terminal.flush();
        for (OutputFile output : files) {
            output.write(out -> ResultJson.write(result, out));
            terminal.err().println("Saved " + output.path());
        }
        return ExitStatus.OK;
    }
}
