/**
 * Covertour from plain Java. Start at {@link org.covertour.Covertour}.
 *
 * <p>This package, {@link org.covertour.spi} and {@link org.covertour.plugin} are the public API. Every other package
 * is internal, and may change in any release.
 */
@NullMarked
package org.covertour;

import org.jspecify.annotations.NullMarked;
