package org.covertour.cli.print;

import java.io.PrintWriter;
import java.util.Locale;
import org.covertour.model.result.Result;
import org.covertour.solve.PlanningObserver;
import org.covertour.solve.Progress;

/** Follows a run: one line that is drawn again and again on a screen, and nothing in a pipe or a log. */
public final class ProgressLine implements PlanningObserver, AutoCloseable {
    private static final int BAR = 20;
    private static final int ACTIVITY = 32;

    private final Terminal terminal;
    private int drawn;
    private boolean tellsOfFirstPlan;

    /** Where the first plan takes a while, a line says that there is one, in a log too. */
    public ProgressLine(Terminal terminal, boolean tellsOfFirstPlan) {
        this.terminal = terminal;
        this.tellsOfFirstPlan = tellsOfFirstPlan;
        terminal.interruption().listen();
    }

    @Override
    public boolean stopRequested() {
        return terminal.interruption().requested();
    }

    @Override
    public void progressed(Progress progress) {
        if (terminal.watched()) {
            int done = (int) Math.round(BAR * Math.max(0, Math.min(1, progress.fraction())));
            draw(String.format(
                    Locale.ROOT,
                    "[%s%s] %3.0f s  %-" + ACTIVITY + "." + ACTIVITY + "s  Ctrl-C: stop",
                    "#".repeat(done),
                    "-".repeat(BAR - done),
                    progress.seconds(),
                    progress.activity()));
        }
    }

    @Override
    public boolean wantsImprovements() {
        return tellsOfFirstPlan;
    }

    @Override
    public void improved(Result bestSoFar) {
        tellsOfFirstPlan = false;
        close();
        terminal.err().println("There is a first plan. Improving it; Ctrl-C stops, and keeps the best so far.");
    }

    @Override
    public void close() {
        if (drawn > 0) {
            // The terminal's echo of Ctrl-C stands after the line.
            draw(" ".repeat(drawn + "^C".length()) + "\r");
        }
    }

    private void draw(String line) {
        PrintWriter err = terminal.err();
        err.print("\r" + line);
        err.flush();
        drawn = line.length();
    }
}
