package org.covertour.solve.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The rows that are always in the linear program: the number of stops, and two legs at each stop. */
final class BaseRows {
    private BaseRows() {}

    static List<Row> of(Program program) {
        List<Row> rows = new ArrayList<>();
        int[] all = IntStream.range(0, program.sites).toArray();
        if (program.minStops > program.covers.leastStops()) {
            rows.add(Row.atLeast(program.minStops).sites(all, 1));
        }
        if (program.maxStops < program.sites) {
            rows.add(Row.atLeast(-program.maxStops).sites(all, -1));
        }
        for (int site = 0; site < program.legs.sites; site++) {
            SiteSet alone = SiteSet.of(site);
            if (program.legs.directed) {
                rows.add(Row.exactly(0).site(site, -1).legs(new Row.LegTerm(alone, 1, 0, 0)));
                rows.add(Row.exactly(0).site(site, -1).legs(new Row.LegTerm(alone, 0, 1, 0)));
            } else {
                rows.add(Row.exactly(0).site(site, -2).legs(new Row.LegTerm(alone, 1, 1, 0)));
            }
        }
        return rows;
    }
}
