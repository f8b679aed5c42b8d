package org.fdt.jobs.sweep;

import java.io.IOException;
import java.io.Serializable;
import org.fdt.jobs.spark.TaskReport;

/**
 * What one Spark task of a sweep does. It writes to the run's staging area alone, and the driver
 * takes one result for it, however often Spark ran it.
 */
sealed interface Task extends Serializable permits SliceTask, JoinTask {
  TaskResult run(TaskReport report) throws IOException, InterruptedException;
}
