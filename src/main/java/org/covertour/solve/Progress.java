package org.covertour.solve;

/**
 * How far a run has come.
 *
 * @param activity what it is doing, in plain words
 * @param fraction from 0 to 1; a run may end early
 */
public record Progress(String activity, double fraction, double seconds) {}
