package example.clinic;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.covertour.spi.AddedConstraints;

/** The host's own rule: the ford is under water, though it would be the best stop. */
@ApplicationScoped
public class FloodRule implements AddedConstraints {
    @Override
    public List<Constraint> define(UniConstraintStream<Stop> stops, UniConstraintStream<Allocation> allocations) {
        return List.of(stops.filter(stop -> stop.siteId().equals("ford"))
                .penalize(HardSoftLongScore.ONE_HARD)
                .asConstraint("No stop at the ford"));
    }
}
