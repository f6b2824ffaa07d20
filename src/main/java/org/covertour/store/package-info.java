/** Internal. Districts, runs and results in SQL: the same tables and statements on H2 and on PostgreSQL. */
@NullMarked
package org.covertour.store;

import org.jspecify.annotations.NullMarked;
