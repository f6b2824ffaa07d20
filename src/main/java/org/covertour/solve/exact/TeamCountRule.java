package org.covertour.solve.exact;

import java.util.List;

/** No more routes leave the depot than there are teams. */
final class TeamCountRule implements Rule {
    private final Legs legs;
    private final int count;

    TeamCountRule(Legs legs, int count) {
        this.legs = legs;
        this.count = count;
    }

    @Override
    public void addBaseRows(List<Row> rows) {
        rows.add(Row.atLeast(-count).legs(new Row.LegTerm(SiteSet.of(legs.hub), -0.5, -0.5, 0)));
    }
}
