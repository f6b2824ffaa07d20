package org.covertour.cli.option;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.covertour.cli.print.ResultText;
import org.covertour.cli.print.Terminal;
import org.covertour.cli.print.Text;
import org.covertour.district.District;
import org.covertour.io.export.Export;
import org.covertour.io.export.ExportFormat;
import org.covertour.io.export.ExportTable;
import org.covertour.io.export.TripFilter;
import org.covertour.io.json.ResultJson;
import org.covertour.io.language.Language;
import org.covertour.io.pdf.Paper;
import org.covertour.io.sheets.PrintOptions;
import org.covertour.io.sheets.SheetKind;
import org.covertour.io.tsplib.SolutionFile;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.Fault;
import org.covertour.model.problem.Problem;
import org.covertour.model.result.Result;
import org.covertour.model.settings.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what to print and save of a result. */
public final class OutputOptions {
    private static final String EXTENSIONS =
            "json (the result), pdf (sheets to print), geojson, gpkg, csv, xlsx, gpx, kml, ics, tif, html (a report) or sol (a CVRPLIB solution)";

    @Option(
            names = "--out",
            order = 180,
            paramLabel = "FILE",
            description = "Save, by the extension, as " + EXTENSIONS + ". Repeatable.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--json", order = 181, description = "Print the result as JSON, in place of the tables.")
    boolean json;

    @Option(
            names = "--plan",
            order = 182,
            paramLabel = "N",
            converter = SolverOptions.CountConverter.class,
            description = "Print this plan in full, and export it alone.")
    @Nullable
    Integer plan;

    @Mixin
    public TeamOption teams = new TeamOption();

    @Option(
            names = "--table",
            order = 184,
            paramLabel = "NAME",
            description =
                    "What a .csv file holds: stops (default), sessions, days, villages, budget, changes, allocation, summary, routes, walks, catchments or bands.")
    ExportTable table = ExportTable.STOPS;

    @Option(
            names = "--only-base",
            order = 185,
            paramLabel = "ID",
            description = "Export only the trips from this base.")
    @Nullable
    String base;

    @Option(
            names = "--only-team",
            order = 186,
            paramLabel = "ID",
            description = "Export only the trips of this kind of team.")
    @Nullable
    String team;

    @Option(
            names = "--only-member",
            order = 187,
            paramLabel = "N",
            converter = SolverOptions.CountConverter.class,
            description = "Export only the trips of this team of that kind.")
    @Nullable
    Integer member;

    @Option(
            names = "--only-day",
            order = 188,
            paramLabel = "DATE|N",
            description = "Export only this date or working day.")
    @Nullable
    String day;

    @Option(
            names = "--language",
            order = 189,
            paramLabel = "CODE",
            description = "Of .pdf, .ics and .gpx files: en (default), fr or es. With it, .xlsx has headings in words.")
    @Nullable
    Language language;

    @Option(
            names = "--paper",
            order = 190,
            paramLabel = "SIZE",
            description = "Of a .pdf file: a4 (default) or letter.")
    Paper paper = Paper.A4;

    @Option(
            names = "--sheets",
            order = 191,
            paramLabel = "KIND",
            split = ",",
            description = "What a .pdf file holds: any of summary, teams and villages; by default all.")
    List<SheetKind> sheets = new ArrayList<>();

    /** Refuses, before any work is done, the files that could not be written. */
    public void check(List<Path> inputs) throws IOException {
        teams.route();
        for (Path path : paths) {
            OutputFile file = new OutputFile(path);
            file.check(inputs);
            if (format(path).isEmpty() && !List.of("json", "sol").contains(file.extension())) {
                throw file.refusal("its extension must be " + EXTENSIONS + ".");
            }
        }
    }

    public void check(District district) {
        paths.forEach(path -> format(path).ifPresent(format -> format.check(district)));
    }

    public void check(Scenario scenario) {
        paths.forEach(path -> format(path).ifPresent(format -> format.check(scenario)));
    }

    /** The whole result is saved first, so that nothing which goes wrong later costs the time that solving took. */
    public void deliver(District district, Problem problem, Result result, Terminal terminal) throws IOException {
        List<Path> exports =
                paths.stream().filter(path -> format(path).isPresent()).toList();
        int plans = result.plans().size() + (result.handPlan() == null ? 0 : 1);
        Integer shown = plan != null && plan <= plans ? plan : null;
        try {
            for (Path path : paths) {
                OutputFile file = new OutputFile(path);
                if (file.extension().equals("sol")) {
                    file.write(out -> SolutionFile.write(
                            district,
                            result.plans()
                                    .get(Math.min(
                                                    shown == null ? 1 : shown,
                                                    result.plans().size())
                                            - 1),
                            out));
                } else if (!exports.contains(path)) {
                    file.write(out -> ResultJson.write(result, out));
                }
            }
        } finally {
            if (json) {
                ResultJson.write(result, terminal.data());
            } else {
                new ResultText(district, problem, result, terminal.out()).print(shown);
            }
            terminal.flush();
        }
        if (plan != null && shown == null) {
            throw new BadInputException(Fault.inSetting(
                    "plan", plan.toString(), "the result has only " + Text.count(plans, "plan", "plans") + "."));
        }
        for (Path path : exports) {
            try {
                new OutputFile(path)
                        .write(out ->
                                export(district, result).write(format(path).orElseThrow(), out));
            } catch (BadInputException e) {
                throw new BadInputException(
                        e.faults().stream().map(OutputOptions::ofOption).toList());
            }
        }
        paths.forEach(path -> terminal.err().println("Saved " + Text.printable(path.toString())));
    }

    /** A filter's keys are those of the API, where they need no "only". */
    private static Fault ofOption(Fault fault) {
        String key = fault.field();
        return key != null && List.of("base", "team", "member", "day").contains(key)
                ? Fault.inSetting(
                        "only" + Character.toUpperCase(key.charAt(0)) + key.substring(1),
                        fault.value(),
                        fault.message())
                : fault;
    }

    private Export export(District district, Result result) {
        TripFilter trips = new TripFilter(
                Objects.requireNonNullElse(teams.route(), 0), base, team, Objects.requireNonNullElse(member, 0), day);
        Export export = Export.of(district, result)
                .only(trips)
                .table(table)
                .language(language)
                .print(new PrintOptions(paper, Set.copyOf(sheets)));
        return plan == null ? export : export.plan(plan);
    }

    private static Optional<ExportFormat> format(Path path) {
        return ExportFormat.ofFileName(path.toString());
    }
}
