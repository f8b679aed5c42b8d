/**
 * A study's folder: its manifest, lock, journal and result files. The driver is the only writer,
 * and a rename is the only commit. Uses no Spark.
 */
@NullMarked
package org.fdt.jobs.store;

import org.jspecify.annotations.NullMarked;
