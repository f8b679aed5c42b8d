/**
 * Plans a study, solves what it lacks on Spark, and commits the rows. Names no family or method.
 */
@NullMarked
package org.fdt.jobs.sweep;

import org.jspecify.annotations.NullMarked;
