package org.covertour.solve.exact;

/** One site of each cover is visited: y(C) ≥ 1. */
final class CoverRows {
    private CoverRows() {}

    static void separate(Covers covers, Solution solution, double tolerance, Cuts cuts) {
        for (int[] cover : covers.sets) {
            double missing = 1;
            for (int site : cover) {
                missing -= solution.visit[site];
            }
            if (missing > tolerance) {
                cuts.add(missing, () -> Row.atLeast(1).sites(cover, 1));
            }
        }
    }
}
