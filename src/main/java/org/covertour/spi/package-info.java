/**
 * What a host can add to Covertour. From plain Java, hand an implementation to {@link org.covertour.Covertour}; in a
 * server, make it a CDI bean. Each may be called from several threads at once, and what it throws is passed on.
 */
@NullMarked
package org.covertour.spi;

import org.jspecify.annotations.NullMarked;
