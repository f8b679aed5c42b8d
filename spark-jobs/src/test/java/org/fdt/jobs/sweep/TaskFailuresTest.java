package org.fdt.jobs.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Properties;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.Success$;
import org.apache.spark.TaskEndReason;
import org.apache.spark.TaskState;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.StageInfo;
import org.apache.spark.scheduler.TaskInfo;
import org.junit.jupiter.api.Test;
import scala.Option;

/** What is held against a task, over more lost executors than a test could start. */
class TaskFailuresTest {
  private final TaskFailures failures = new TaskFailures();
  private int executors;

  private void end(int index, TaskEndReason reason) {
    TaskInfo task = new TaskInfo(0, index, 0, 0, "" + executors++, "host", null, false);
    task.markFinished(reason instanceof Success$ ? TaskState.FINISHED() : TaskState.FAILED(), 1);
    failures.onTaskEnd(new SparkListenerTaskEnd(0, 0, "", reason, task, null, null));
  }

  private void stop(int times) {
    for (int i = 0; i < times; i++) {
      end(0, new ExecutorLostFailure("", false, Option.apply("it was stopped by a signal")));
    }
  }

  @Test
  void termCountsAsACrashOnlyWhileNoTaskGetsDone() {
    Properties job = new Properties();
    job.setProperty(TaskFailures.JOB, "job");
    failures.watch("job");
    StageInfo stage =
        new StageInfo(0, 0, "", 2, null, null, "", null, null, Option.empty(), 0, false, 0);
    failures.onStageSubmitted(new SparkListenerStageSubmitted(stage, job));

    stop(20);
    end(1, Success$.MODULE$);
    stop(20);
    assertThat(failures.crashes("job", 0)).isZero();
    stop(2);
    assertThat(failures.crashes("job", 0)).isEqualTo(2);
  }
}
