package org.fdt.jobs.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import org.fdt.jobs.spark.ExecutorFiles;
import org.fdt.jobs.spark.TaskReport;
import org.fdt.model.InvalidInputException;

/** Solves a slice on an executor, and writes its rows as Parquet. */
record SliceTask(Slice slice, ExecutorFiles files, Terms terms) implements Task {
  /**
   * Where a task writes, and when it hands back the units that it has not started.
   *
   * @param staging the address of the run's staging area
   * @param startBy the end of the budget, in milliseconds of the epoch
   * @param handBackAfter keeps slow units from holding up the finished rows
   * @param mostBytes bounds what waits in memory, here and perhaps on the driver
   */
  record Terms(String staging, long startBy, Duration handBackAfter, long mostBytes)
      implements Serializable {}

  @Override
  public TaskResult run(TaskReport report) throws IOException, InterruptedException {
    try {
      return new SliceRun(this, report).execute();
    } catch (InvalidInputException e) {
      return new TaskResult.Refused(e);
    }
  }
}
