/**
 * Starts Spark, and gets files to its executors. Only the RDD API is used, which Spark 3.5 and 4
 * share.
 */
@NullMarked
package org.fdt.jobs.spark;

import org.jspecify.annotations.NullMarked;
