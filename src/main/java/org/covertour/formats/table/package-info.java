/**
 * Internal. Internal. One reader a file format, each giving the same {@link org.covertour.formats.table.FeatureTable}.
 * Nothing here knows what a site or a village is.
 */
@NullMarked
package org.covertour.formats.table;

import org.jspecify.annotations.NullMarked;
