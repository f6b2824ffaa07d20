package org.covertour.formats;

import org.covertour.model.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What a client asks of a run.
 *
 * @param scenario the district's settings, overridden by the request's
 * @param solver {@code auto}, {@code exact} or {@code heuristic}
 */
public record RunRequest(Scenario scenario, String solver, @Nullable Double timeLimitSeconds, long seed) {}
