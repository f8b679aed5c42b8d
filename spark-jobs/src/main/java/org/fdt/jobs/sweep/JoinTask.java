package org.fdt.jobs.sweep;

import org.fdt.jobs.spark.ExecutorFiles;
import org.fdt.jobs.spark.TaskReport;
import org.fdt.jobs.store.Bundle;
import org.fdt.jobs.store.Workshop;

/**
 * Makes a bundle's result file on an executor, or declines if it cannot.
 *
 * @param workshop the address of the run's {@link Workshop}
 */
record JoinTask(Bundle bundle, ExecutorFiles files, String workshop) implements Task {
  @Override
  public Receipt run(TaskReport unused) {
    return run();
  }

  Receipt run() {
    return Workshop.reach(workshop, files.storage())
        .flatMap(reached -> reached.join(bundle))
        .<Receipt>map(Receipt.Joined::new)
        .orElseGet(Receipt.Declined::new);
  }
}
