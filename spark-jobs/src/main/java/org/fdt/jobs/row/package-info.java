/** The result row: its columns, and how a method's result becomes one. Uses the engine only. */
@NullMarked
package org.fdt.jobs.row;

import org.jspecify.annotations.NullMarked;
