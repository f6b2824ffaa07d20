package org.covertour.solve.exact;

/** In a tour of three stops or more, two sites are joined at most once, and only if both are visited: x(a, b) ≤ y(a). */
final class LegRows {
    private LegRows() {}

    static void separate(Legs legs, Terms joined, Solution solution, double tolerance, Cuts cuts) {
        for (int at = 0; at < joined.size(); at++) {
            int one = legs.from(joined.index(at));
            int other = legs.to(joined.index(at));
            int rarer = solution.visit[one] < solution.visit[other] ? one : other;
            double excess = joined.value(at) - solution.visit[rarer];
            if (excess > tolerance && !legs.atHub(joined.index(at))) {
                cuts.add(2 * excess, () -> Row.atLeast(0).site(rarer, 1).inside(SiteSet.of(one, other), -1));
            }
        }
    }
}
