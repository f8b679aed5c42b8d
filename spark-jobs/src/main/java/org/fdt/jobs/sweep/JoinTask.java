package org.fdt.jobs.sweep;

import org.fdt.jobs.spark.ExecutorFiles;
import org.fdt.jobs.spark.TaskReport;
import org.fdt.jobs.store.Bundle;
import org.fdt.jobs.store.StagingArea;

/**
 * Makes a bundle's result file on an executor, or declines if it cannot.
 *
 * @param staging the address of the run's {@link StagingArea}
 */
record JoinTask(Bundle bundle, ExecutorFiles files, String staging) implements Task {
  @Override
  public TaskResult run(TaskReport unused) {
    return run();
  }

  TaskResult run() {
    return StagingArea.reach(staging, files.storage())
        .flatMap(reached -> reached.join(bundle))
        .<TaskResult>map(TaskResult.Joined::new)
        .orElseGet(TaskResult.Declined::new);
  }
}
