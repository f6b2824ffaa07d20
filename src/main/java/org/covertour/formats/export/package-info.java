/**
 * Internal. Plans for other tools. {@link org.covertour.formats.export.Export} is the entry. Every format is written
 * from the same {@linkplain org.covertour.formats.export.Table tables}, which is why their totals agree.
 */
@NullMarked
package org.covertour.formats.export;

import org.jspecify.annotations.NullMarked;
