/** Internal. Districts and plans as live layers for a GIS, by OGC API - Features, part 1. */
@NullMarked
package org.covertour.api.ogc;

import org.jspecify.annotations.NullMarked;
