package org.fdt.jobs.spark;

import org.apache.spark.util.AccumulatorV2;

/**
 * Carries a running task's latest line of progress to the driver. Spark sends a running task's
 * accumulators along with its executor's heartbeats.
 */
public final class TaskReport extends AccumulatorV2<String, String> {

  private volatile String line = "";

  TaskReport() {}

  @Override
  public boolean isZero() {
    return line.isEmpty();
  }

  @Override
  public TaskReport copy() {
    TaskReport copy = new TaskReport();
    copy.line = line;
    return copy;
  }

  @Override
  public void reset() {
    line = "";
  }

  @Override
  public void add(String latest) {
    line = latest;
  }

  @Override
  public void merge(AccumulatorV2<String, String> other) {
    line = other.value();
  }

  @Override
  public String value() {
    return line;
  }
}
