package org.covertour.runs;

import java.time.Duration;

/**
 * How much solving a node takes on.
 *
 * @param workers runs that it solves at once; 0 makes a node that only answers requests
 * @param maxQueued runs that may wait, over all nodes
 */
public record RunSettings(int workers, int maxQueued, Duration maxTimeLimit) {}
