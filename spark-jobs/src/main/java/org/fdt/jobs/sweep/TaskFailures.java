package org.fdt.jobs.sweep;

import java.io.IOException;
import java.time.Duration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.ExceptionFailure;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerStageCompleted;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.TaskInfo;
import org.fdt.jobs.spark.Termination;
import org.fdt.model.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Listens for why attempts fail. A crash is held against the task, an exception against the
 * executor, and a pre-emption against neither.
 */
final class TaskFailures extends SparkListener {
  /** The property of a Spark job that holds our name for it. */
  static final String JOB = "fdt.job";

  /** If so many executors fail, it is not worth waiting for each of the others to try. */
  private static final int ENOUGH_EXECUTORS = 32;

  /**
   * A system that is short of memory may send TERM too, each time that one instance runs. So when
   * this many executors are stopped with no task done in between, the next ones count as crashes.
   */
  private static final int MOST_STOPPED = 20;

  private final Set<String> stopped = new HashSet<>();
  private final Map<String, Heard> jobs = new HashMap<>();
  private final Map<Integer, Heard> stages = new HashMap<>();

  /** The executors whose latest task threw. */
  private final Set<String> ailing = new HashSet<>();

  /** The exceptions since any task last got its work done. */
  private @Nullable Spell spell;

  private record Spell(Budget sinceFirst, Duration length, ExceptionFailure latest) {}

  /** What has been heard of one job's tasks, by their index. */
  private static final class Heard {
    final Map<Integer, Integer> crashes = new HashMap<>();
    final BitSet ended = new BitSet();
    boolean isOver;
    boolean hasFailure;
  }

  synchronized void watch(String job) {
    jobs.put(job, new Heard());
  }

  synchronized void forget(String job) {
    stages.values().remove(jobs.remove(job));
  }

  /** Whether all has been heard of a task. Events come in a little after the results do. */
  synchronized boolean hasHeardAll(String job, int index) {
    Heard heard = heard(job);
    return heard.isOver || heard.ended.get(index);
  }

  synchronized int crashes(String job, int index) {
    return heard(job).crashes.getOrDefault(index, 0);
  }

  /** Whether any attempt of the job crashed or threw. */
  synchronized boolean hasFailure(String job) {
    return heard(job).hasFailure;
  }

  private Heard heard(String job) {
    return jobs.getOrDefault(job, new Heard());
  }

  /**
   * The latest exception, if for so long no task has got anywhere, and all executors have tried.
   */
  synchronized Optional<Throwable> lasting(Duration patience, int executors) {
    if (spell == null
        || spell.length.compareTo(patience) < 0
        || ailing.size() < Math.min(executors, ENOUGH_EXECUTORS)) {
      return Optional.empty();
    }
    ExceptionFailure failure = spell.latest;
    return Optional.of(
        failure.exception().isDefined()
            ? failure.exception().get()
            : new IOException(failure.className() + ": " + failure.description()));
  }

  @Override
  public synchronized void onStageSubmitted(SparkListenerStageSubmitted event) {
    Heard heard = event.properties() == null ? null : jobs.get(event.properties().get(JOB));
    if (heard != null) {
      stages.put(event.stageInfo().stageId(), heard);
    }
  }

  @Override
  public synchronized void onStageCompleted(SparkListenerStageCompleted event) {
    Heard heard = stages.get(event.stageInfo().stageId());
    if (heard != null) {
      heard.isOver = true;
    }
  }

  @Override
  public synchronized void onExecutorRemoved(SparkListenerExecutorRemoved event) {
    ailing.remove(event.executorId());
  }

  @Override
  public synchronized void onTaskEnd(SparkListenerTaskEnd event) {
    TaskInfo task = event.taskInfo();
    if (task.successful() && task.attemptNumber() < TaskBody.DECLINE_AT_ATTEMPT) {
      ailing.remove(task.executorId());
      spell = null;
      stopped.clear();
    }
    boolean isStopped =
        event.reason() instanceof ExecutorLostFailure lost && Termination.explains(lost);
    if (isStopped) {
      stopped.add(task.executorId());
    }
    Heard heard = stages.get(event.stageId());
    if (heard == null) {
      return;
    }
    if (task.successful()) {
      heard.ended.set(task.index());
    } else if (isStopped ? stopped.size() > MOST_STOPPED : isCrash(event.reason())) {
      heard.hasFailure = true;
      heard.crashes.merge(task.index(), 1, Integer::sum);
    } else if (event.reason() instanceof ExceptionFailure failure) {
      heard.hasFailure = true;
      ailing.add(task.executorId());
      Budget time = spell == null ? Budget.unlimited() : spell.sinceFirst;
      spell = new Spell(time, time.spent(), failure);
    }
  }

  private static boolean isCrash(Object reason) {
    return (reason instanceof ExecutorLostFailure lost && lost.exitCausedByApp())
        || (reason instanceof ExceptionFailure thrown
            && thrown.className().equals(SliceRun.Crashed.class.getName()));
  }
}
