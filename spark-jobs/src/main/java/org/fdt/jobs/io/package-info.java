/**
 * Files on any Hadoop file system: listing, reading, and Parquet. Knows nothing of studies or
 * Spark.
 */
@NullMarked
package org.fdt.jobs.io;

import org.jspecify.annotations.NullMarked;
