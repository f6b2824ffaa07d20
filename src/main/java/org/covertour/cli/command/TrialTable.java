package org.covertour.cli.command;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covertour.cli.print.Text;
import org.covertour.cli.print.TextTable;
import org.covertour.io.read.DamagedFiles;
import org.covertour.io.read.Faults;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.TextFiles;

/**
 * A benchmark's figures, for people and as tab-separated text.
 *
 * @param references the score to compare with, by file name
 */
record TrialTable(List<Trial> trials, Map<String, Double> references) {
    private static final double MATCH = 1e-6;

    /** Reads what {@link #tabSeparated} wrote, or any such table with the two columns. Of several rows for a file, the best counts. */
    static Map<String, Double> readScores(Path path) {
        String file = path.toString();
        List<List<String>> rows = DamagedFiles.reading(file, "text", () -> TextFiles.decode(Files.readAllBytes(path)))
                .lines()
                .map(line -> Stream.of(line.split("\t", -1)).map(String::strip).toList())
                .toList();
        int name = rows.isEmpty() ? -1 : rows.get(0).indexOf("file");
        int score = rows.isEmpty() ? -1 : rows.get(0).indexOf("score");
        if (name < 0 || score < 0) {
            throw Faults.refusal(file, "its first line must name the columns file and score, with a tab between.");
        }
        Map<String, Double> scores = new HashMap<>();
        for (int index = 1; index < rows.size(); index++) {
            List<String> row = rows.get(index);
            try {
                if (row.size() > Math.max(name, score) && !row.get(score).isEmpty()) {
                    scores.merge(row.get(name), Double.valueOf(row.get(score)), Math::min);
                }
            } catch (NumberFormatException e) {
                throw Faults.refusal(
                        InputPlace.of(file).atRow((index + 1)).field("score", row.get(score)),
                        "it must be a number, such as 0.125.");
            }
        }
        return scores;
    }

    void print(PrintWriter out) {
        List<Trial> sound =
                trials.stream().filter(trial -> trial.fault() == null).toList();
        new TextTable<>(sound)
                .words("File", "", Trial::file)
                .figures("Sites", "", trial -> Text.number(trial.sites()))
                .figures("Points", "", trial -> Text.number(trial.points()))
                .figures("Plans", "proven", trial -> trial.proven() + " of " + trial.plans())
                .figures("Score", "", trial -> Text.number(trial.score()))
                .figures("Gap to", "bound", trial -> known(trial.gap(), TrialTable::percent))
                .figures("Above", "reference", trial -> known(aboveReference(trial), TrialTable::percent))
                .figures("First", "plan, s", trial -> Text.fixed(trial.firstPlanSeconds(), 2))
                .figures("Total", "s", trial -> Text.fixed(trial.seconds(), 2))
                .print(out);
        trials.stream()
                .filter(trial -> trial.fault() != null)
                .forEach(trial -> Text.paragraph(out, "Failed: " + trial.file() + ": " + trial.fault()));
        out.println();
        out.println(sound.size() + " of "
                + (repeated() ? Text.count(trials.size(), "run", "runs") : Text.count(trials.size(), "file", "files"))
                + " solved and checked, "
                + sound.stream()
                        .filter(trial -> trial.proven() == trial.plans())
                        .count() + " proven, in "
                + Text.fixed(sound.stream().mapToDouble(Trial::seconds).sum(), 1) + " s.");
        List<Double> above = sound.stream()
                .map(this::aboveReference)
                .filter(Double::isFinite)
                .toList();
        if (!above.isEmpty()) {
            out.println(above.stream().filter(share -> share <= MATCH).count() + " of " + above.size()
                    + " match or beat the reference; on average "
                    + percent(
                            above.stream().mapToDouble(share -> share).average().orElseThrow()) + " above it, and "
                    + percent(Collections.max(above)) + " at worst.");
        } else if (!references.isEmpty()) {
            out.println("None of these files is among the references.");
        }
    }

    private boolean repeated() {
        return trials.stream().map(Trial::file).distinct().count() < trials.size();
    }

    String tabSeparated() {
        StringBuilder text = new StringBuilder(
                "file\tsites\tpoints\tplans\tproven\tscore\tgap\taboveReference\tfirstPlanSeconds\tseconds\tfault\n");
        for (Trial trial : trials) {
            text.append(Stream.of(
                            trial.file(),
                            trial.sites(),
                            trial.points(),
                            trial.plans(),
                            trial.proven(),
                            trial.score(),
                            trial.gap(),
                            aboveReference(trial),
                            trial.firstPlanSeconds(),
                            trial.seconds(),
                            Objects.toString(trial.fault(), ""))
                    .map(cell -> cell instanceof Double figure
                            ? known(figure, String::valueOf)
                            : Text.printable(cell.toString()))
                    .collect(Collectors.joining("\t", "", "\n")));
        }
        return text.toString();
    }

    private double aboveReference(Trial trial) {
        return (trial.score() - references.getOrDefault(trial.file(), Double.NaN))
                / (trial.size() == 0 ? 1 : trial.size());
    }

    private static String known(double figure, DoubleFunction<String> format) {
        return Double.isNaN(figure) ? "" : format.apply(figure);
    }

    private static String percent(double share) {
        return Text.fixed(Math.abs(share) < MATCH ? 0 : 100 * share, 3) + "%";
    }
}
