package org.covertour.store;

import org.jspecify.annotations.Nullable;

/**
 * What somebody asks for.
 *
 * @param request JSON: the scenario's keys, and how to solve
 */
public record NewRun(@Nullable String name, String owner, String request) {}
