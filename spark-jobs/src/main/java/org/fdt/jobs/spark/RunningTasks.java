package org.fdt.jobs.spark;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.AccumulableInfo;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorMetricsUpdate;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import scala.Product;
import scala.collection.Iterable;
import scala.collection.Iterator;

/** Listens for what each running task has written to the {@link TaskReport}, until it is closed. */
public final class RunningTasks extends SparkListener implements AutoCloseable {
  private final SparkContext context;
  private final TaskReport report = new TaskReport();

  /** By the id of the task. */
  private final Map<Long, String> lines = new ConcurrentSkipListMap<>();

  public RunningTasks(SparkContext context) {
    this.context = context;
    context.register(report);
    context.addSparkListener(this);
  }

  /** The report for tasks to write to. Each gets a copy of its own. */
  public TaskReport report() {
    return report;
  }

  @Override
  public void onTaskStart(SparkListenerTaskStart event) {
    lines.put(event.taskInfo().taskId(), "");
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd event) {
    lines.remove(event.taskInfo().taskId());
  }

  /** The latest line of each task that has sent one, the oldest task first. */
  public List<String> lines() {
    return lines.values().stream().filter(line -> !line.isEmpty()).toList();
  }

  /** Fields are read by position, since their types differ between Scala 2.12 and 2.13. */
  @Override
  public void onExecutorMetricsUpdate(SparkListenerExecutorMetricsUpdate heartbeat) {
    for (Iterator<?> tasks = elements(heartbeat, 1); tasks.hasNext(); ) {
      Product task = (Product) tasks.next();
      for (Iterator<?> updates = elements(task, 3); updates.hasNext(); ) {
        AccumulableInfo update = (AccumulableInfo) updates.next();
        if (update.id() == report.id() && update.update().isDefined()) {
          lines.replace((Long) task.productElement(0), String.valueOf(update.update().get()));
        }
      }
    }
  }

  private static Iterator<?> elements(Product record, int field) {
    return ((Iterable<?>) record.productElement(field)).iterator();
  }

  @Override
  public void close() {
    context.removeSparkListener(this);
  }
}
