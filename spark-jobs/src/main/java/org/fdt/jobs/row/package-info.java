/** The result row and its columns. Uses the engine only. */
@NullMarked
package org.fdt.jobs.row;

import org.jspecify.annotations.NullMarked;
