/**
 * Runs Spark's standalone cluster inside a Slurm job, for {@code scripts/slurm-sweep}. Unlike the
 * rest of the jar, this is only ever run on the Spark that comes with FDT.
 */
@NullMarked
package org.fdt.jobs.slurm;

import org.jspecify.annotations.NullMarked;
