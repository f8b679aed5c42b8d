package org.fdt.jobs.sweep;

import java.io.Serializable;
import java.util.List;
import org.fdt.jobs.store.Batch;
import org.fdt.model.InvalidInputException;

/** What came of a task. */
sealed interface TaskResult extends Serializable {
  /**
   * The batches hold one row for each of the slice's first units.
   *
   * @param startingNanos the time that a user's program took to start, which is not in the nanos
   * @param storingNanos the time that it took to end the batches and write them
   */
  record Solved(List<Batch> batches, long nanos, long startingNanos, long storingNanos)
      implements TaskResult {
    int count() {
      return (int) batches.stream().mapToLong(batch -> batch.index().rows()).sum();
    }
  }

  /** The bundle is in this file. */
  record Joined(Batch.Staged file) implements TaskResult {}

  /** The input is not what was planned, so the sweep must stop. */
  record Refused(InvalidInputException cause) implements TaskResult {}

  /** The task has done nothing, and leaves the driver to decide what is next. */
  record Declined() implements TaskResult {}
}
