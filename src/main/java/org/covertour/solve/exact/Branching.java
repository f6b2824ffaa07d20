package org.covertour.solve.exact;

import java.util.ArrayList;
import java.util.List;
import org.covertour.solve.task.Halt;

/**
 * Splits a node in two on a site, or on a leg once the sites are whole. It takes the choice that promises to raise
 * both bounds most: by its history, or by trying both sides while it has too little.
 *
 * <p>A choice is a site's number, or the number of sites plus a leg's.
 */
final class Branching {
    private static final int RELIABLE = 1;
    private static final int TRIALS_WITHOUT_GAIN = 4;

    private final Program program;
    private final Tree tree;
    private final Relaxation relaxation;

    Branching(Tree tree, Relaxation relaxation) {
        this.program = tree.program;
        this.tree = tree;
        this.relaxation = relaxation;
    }

    /** The children, which together hold all the node's plans; none if it held one plan, which has been offered. */
    List<Node> split(Node node, Halt halt) {
        Terms candidates = fractional(relaxation.solution);
        if (candidates.size() == 0) {
            return splitAnyway(node, halt);
        }
        Terms promise = new Terms();
        for (int at = 0; at < candidates.size(); at++) {
            double down = tree.pseudoCosts.expectedRise(candidates.index(at), false, candidates.value(at));
            double up = tree.pseudoCosts.expectedRise(candidates.index(at), true, 1 - candidates.value(at));
            promise.add(at, -score(down, up));
        }
        List<Node> best = List.of();
        double bestScore = -1;
        int fruitless = 0;
        for (int at : promise.indicesByValue()) {
            int choice = candidates.index(at);
            List<Node> children = children(node, choice, candidates.value(at));
            double score = -promise.value(at);
            if (tree.pseudoCosts.observations(choice) < RELIABLE) {
                score = score(trial(children.get(0), halt), trial(children.get(1), halt));
                if (Math.max(children.get(0).bound, children.get(1).bound) >= program.cutoff()) {
                    return children;
                }
            }
            if (score > bestScore) {
                best = children;
                bestScore = score;
                fruitless = 0;
            } else if (++fruitless >= TRIALS_WITHOUT_GAIN) {
                break;
            }
        }
        return best;
    }

    /** Tells the history what a solved node's choice did. */
    double learn(Node node, double bound) {
        Node.Origin origin = node.origin;
        if (origin == null) {
            return 0;
        }
        double rise =
                Math.min(bound, program.cutoff() + (program.cutoff() - origin.parentBound())) - origin.parentBound();
        tree.pseudoCosts.record(origin.choice(), origin.up(), origin.move(), rise);
        return rise;
    }

    private double trial(Node child, Halt halt) {
        do {
            child.raise(relaxation.solve(child.fixings, halt));
        } while (child.bound < program.cutoff() && relaxation.addAttractiveLegs() > 0.002 * program.span());
        return learn(child, child.bound);
    }

    private double score(double down, double up) {
        double span = program.span();
        return Math.max(down / span, 1e-7) * Math.max(up / span, 1e-7);
    }

    private Terms fractional(Solution solution) {
        Terms candidates = new Terms();
        for (int site = 0; site < program.sites; site++) {
            if (Solution.fractional(solution.visit[site])) {
                candidates.add(site, solution.visit[site]);
            }
        }
        boolean sitesWhole = candidates.size() == 0;
        for (int at = 0; at < solution.driven.size() && sitesWhole; at++) {
            if (Solution.fractional(solution.driven.value(at))) {
                candidates.add(program.sites + solution.driven.index(at), solution.driven.value(at));
            }
        }
        return candidates;
    }

    /** A whole solution whose bound falls short, through rounding or rows left out. Any open choice makes progress. */
    private List<Node> splitAnyway(Node node, Halt halt) {
        Fixings fixings = node.fixings;
        for (int site = 0; site < program.sites; site++) {
            if (fixings.free(site)) {
                return children(node, site, 0.5);
            }
        }
        Terms driven = relaxation.solution.driven;
        for (int at = 0; at < driven.size(); at++) {
            if (fixings.legFree(driven.index(at))) {
                return children(node, program.sites + driven.index(at), 0.5);
            }
        }
        // Every leg of the solution is fixed. Only a stop that still lacks a leg leaves anything open.
        Legs legs = program.legs;
        int[] ends = new int[program.sites];
        for (int leg : fixings.driven()) {
            ends[legs.from(leg)]++;
            ends[legs.to(leg)]++;
        }
        for (int leg = 0; leg < legs.count(); leg++) {
            int from = legs.from(leg);
            int to = legs.to(leg);
            boolean open = fixings.visited(from) && fixings.visited(to) && ends[from] < 2 && ends[to] < 2;
            if (open && from != to && legs.between(from, to) == leg && fixings.legFree(leg)) {
                return children(node, program.sites + leg, 0.5);
            }
        }
        Rounding.offer(program, relaxation.solution, halt);
        return List.of();
    }

    private List<Node> children(Node node, int choice, double value) {
        List<Node> children = new ArrayList<>();
        for (boolean up : new boolean[] {false, true}) {
            Fixings fixings = new Fixings(node.fixings);
            if (choice < program.sites) {
                fixings.fixSite(choice, up);
            } else {
                int leg = choice - program.sites;
                fixings.fixLeg(leg, up);
                if (up) {
                    fixings.fixSite(program.legs.from(leg), true);
                    fixings.fixSite(program.legs.to(leg), true);
                }
            }
            Node.Origin origin = new Node.Origin(choice, up, up ? 1 - value : value, node.bound);
            children.add(new Node(fixings, node.bound, node.depth + 1, origin));
        }
        return children;
    }
}
