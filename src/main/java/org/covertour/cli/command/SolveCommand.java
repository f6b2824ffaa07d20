package org.covertour.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.covertour.cli.ExitStatus;
import org.covertour.cli.Main;
import org.covertour.cli.option.EditOptions;
import org.covertour.cli.option.InputOptions;
import org.covertour.cli.option.OutputOptions;
import org.covertour.cli.option.SettingOptions;
import org.covertour.cli.option.SolverOptions;
import org.covertour.cli.option.StudyOptions;
import org.covertour.cli.print.ProgressLine;
import org.covertour.cli.print.Terminal;
import org.covertour.cli.print.WarningText;
import org.covertour.district.District;
import org.covertour.io.importing.TeamsTable;
import org.covertour.io.read.InputFile;
import org.covertour.model.problem.Problem;
import org.covertour.model.result.Result;
import org.covertour.model.settings.Scenario;
import org.covertour.solve.Planner;
import org.covertour.solve.SolveOptions;
import org.covertour.travel.Problems;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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
            "  covertour solve district.gpkg --radius 5km --team base=existing,maxDays=3 --days 20",
            "  covertour solve --sites clinics.xlsx --demand villages.zip --radius 5km --pareto 10"
        })
@SuppressWarnings("NullAway.Init")
public final class SolveCommand implements Callable<Integer> {
    @ParentCommand
    Main main;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A district in any GIS or table format, or a problem file.")
    @Nullable
    Path file;

    @Mixin
    InputOptions input;

    @Mixin
    SettingOptions settings;

    @Mixin
    EditOptions edits;

    @Mixin
    StudyOptions study;

    @Mixin
    SolverOptions solver;

    @Mixin
    OutputOptions output;

    @Override
    public Integer call() throws IOException {
        Terminal terminal = main.terminal;
        WarningText warnings = new WarningText(terminal.err());
        List<Map<String, Object>> kinds = new ArrayList<>();
        if (settings.teamsFile != null) {
            kinds.addAll(TeamsTable.read(InputFile.of(settings.teamsFile), warnings::print));
        }
        kinds.addAll(output.teams.kinds());
        Map<String, Object> overrides = settings.toMap(kinds);
        SolveOptions options = solver.toOptions().withStudy(study.toStudy(!settings.weights.isEmpty()));
        output.check(input.paths(file, edits.file, settings.teamsFile));
        Planner.warmUp(options.solver());
        options = options.withStartFrom(study.earlierPlans());
        District district = input.read(file, terminal.err());
        warnings.print(district.warnings());
        output.check(district);
        Scenario scenario = study.inUnitOfRadii(edits.scenario(district, overrides));
        output.check(scenario);

        boolean openData = district.terrain() != null || district.populationGrid() != null;
        if (openData) {
            terminal.err().println("Measuring walks and drives...");
            terminal.err().flush();
        }
        // Any radius's problem will do for the names and populations in the tables.
        AtomicReference<Problem> first = new AtomicReference<>();
        Function<Scenario, Problem> problems = each -> {
            Problem problem = Problems.build(district, each, terminal.interruption()::requested);
            first.compareAndSet(null, problem);
            return problem;
        };
        Result result;
        try (ProgressLine progress = new ProgressLine(terminal, openData)) {
            result = Planner.plan(problems, scenario, options, progress);
        }
        if (terminal.interruption().requested()) {
            terminal.err().println("Stopped early. This is the best found so far.");
        }
        warnings.print(result.warnings());
        output.deliver(district, Objects.requireNonNull(first.get()), result, terminal);
        return ExitStatus.OK;
    }
}
