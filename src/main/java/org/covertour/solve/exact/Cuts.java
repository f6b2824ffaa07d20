package org.covertour.solve.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The broken rows found in one round. Only the most useful are built. */
final class Cuts {
    private final List<Supplier<Row>> rows = new ArrayList<>();
    private final Terms merits = new Terms();

    void add(double merit, Supplier<Row> row) {
        merits.add(rows.size(), -merit);
        rows.add(row);
    }

    int size() {
        return rows.size();
    }

    List<Row> best(int most) {
        int[] order = merits.indicesByValue();
        List<Row> best = new ArrayList<>();
        for (int at = 0; at < Math.min(most, order.length); at++) {
            best.add(rows.get(order[at]).get());
        }
        return best;
    }
}
