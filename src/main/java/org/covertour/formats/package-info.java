/**
 * Internal. Files in and out. {@link org.covertour.formats.DistrictReader} turns the files that users have into a
 * district; the classes whose names end in {@code Json} read and write the product's own documents.
 */
@NullMarked
package org.covertour.formats;

import org.jspecify.annotations.NullMarked;
