package org.covertour.model.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Words;
import org.covertour.model.problem.Coverage;
import org.covertour.model.problem.DemandPoint;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.Tolerance;

/** The points that a rule lets no site serve. */
final class UnservedPoints {
    interface Test {
        boolean canServe(double people, int site);
    }

    private UnservedPoints() {}

    /** In words and largest first, if they are more than may be left out. */
    static Optional<Message> tooMany(Problem problem, Test test) {
        Coverage coverage = problem.coverage();
        List<DemandPoint> points = IntStream.range(0, problem.pointCount())
                .filter(coverage::reachable)
                .filter(point -> IntStream.range(coverage.start(point), coverage.reachEnd(point))
                        .noneMatch(link ->
                                test.canServe(problem.demand().get(point).population(), coverage.site(link))))
                .mapToObj(problem.demand()::get)
                .sorted(Comparator.comparingDouble(DemandPoint::population).reversed())
                .toList();
        double people = points.stream().mapToDouble(DemandPoint::population).sum();
        boolean tooMany =
                problem.scenario().servesAll() ? !points.isEmpty() : Tolerance.exceeds(people, problem.mostUncovered());
        Message names = Words.listed(points.stream().map(DemandPoint::label).toList());
        return tooMany
                ? Optional.of(Message.of("points", "{names} (population {people:up})", names, people))
                : Optional.empty();
    }
}
