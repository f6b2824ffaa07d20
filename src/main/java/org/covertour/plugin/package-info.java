/**
 * Covertour inside another server, on Quarkus or any Jakarta EE 10 server. With the jar in the application, {@link
 * org.covertour.Covertour} can be injected, and has every bean that implements one of {@link org.covertour.spi}.
 *
 * <p>For the page and the HTTP API, add a {@link org.covertour.plugin.Host} bean and a subclass of {@link
 * org.covertour.plugin.CovertourResource}.
 */
@NullMarked
package org.covertour.plugin;

import org.jspecify.annotations.NullMarked;
