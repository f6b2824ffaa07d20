/**
 * Internal. Places on the map, the distances between them, and the step from a district to a problem that can be
 * solved.
 */
@NullMarked
package org.covertour.geo;

import org.jspecify.annotations.NullMarked;
