package org.covertour.plugin;

import org.covertour.api.Routes;

/**
 * The page and the HTTP API, under the path that a subclass gives. Nothing is served without one.
 *
 * <pre>
 * &#64;Path("planning")
 * &#64;ApplicationScoped
 * public class Planning extends CovertourResource {}
 * </pre>
 *
 * <p>Users are signed in by the host, and need the role {@code viewer}, {@code planner} or {@code admin}. The inherited
 * methods are internal: neither call nor override them.
 */
public abstract class CovertourResource extends Routes {
    /** For the container. */
    protected CovertourResource() {}
}
