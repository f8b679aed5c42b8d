/** Runs a user's program as a formulation, on an executor. Uses the engine only. */
@NullMarked
package org.fdt.jobs.command;

import org.jspecify.annotations.NullMarked;
