package org.covertour.solve.search;

/** The fewest and the most stops that a plan may have, as a fact for Timefold's constraints. Internal. */
public record StopLimits(int fewest, int most) {}
