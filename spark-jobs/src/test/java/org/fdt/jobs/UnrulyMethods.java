package org.fdt.jobs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.SolverUnavailableException;
import org.fdt.spi.Answer;
import org.fdt.spi.Attempt;
import org.fdt.spi.Method;

/** Methods that misbehave in one way each, and otherwise answer with every variable at 1. */
public final class UnrulyMethods {
  private UnrulyMethods() {}

  /** The system property that makes {@link Flaky} fail. */
  public static final String BROKEN = "fdt.test.broken";

  /** Packs these methods as a user's jar. */
  public static Path jar(Path folder) {
    Path jar = folder.resolve("unruly.jar");
    String classes = Cli.ROOT.resolve("spark-jobs/target/test-classes").toString();
    Jdk.run("jar", "cf", jar, "-C", classes, "org", "-C", classes, "META-INF");
    return jar;
  }

  private abstract static class Unruly implements Method {
    abstract void misbehave(Attempt attempt, boolean isChosen) throws InterruptedException;

    @Override
    public String name() {
      return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    @Override
    public Answer solve(Attempt attempt) {
      try {
        misbehave(attempt, attempt.instance().name().endsWith("-7"));
      } catch (InterruptedException e) {
        throw new Budget.Exhausted();
      }
      Answer all =
          new Answer.Solved(
              Collections.nCopies(attempt.instance().problem().variables(), Rational.ONE));
      return this instanceof Straggler || this instanceof Retried
          ? new Answer.Remarked(all, "attempt " + TaskContext.get().attemptNumber())
          : all;
    }
  }

  /** Fails on one instance and times out on another, while the property is set. */
  public static final class Flaky extends Unruly {
    @Override
    void misbehave(Attempt attempt, boolean isChosen) {
      if (Boolean.getBoolean(BROKEN) && (isChosen || attempt.instance().name().endsWith("-2"))) {
        throw isChosen ? new IllegalStateException("out of order") : new Budget.Exhausted();
      }
    }
  }

  /** Takes a tenth of a second. */
  public static final class Slow extends Unruly {
    @Override
    void misbehave(Attempt attempt, boolean isChosen) throws InterruptedException {
      Thread.sleep(100);
    }
  }

  /** Fails its task's first attempt on one instance. */
  public static final class Retried extends Unruly {
    @Override
    void misbehave(Attempt attempt, boolean isChosen) {
      if (isChosen && TaskContext.get().attemptNumber() == 0) {
        throw new Error("the task is lost");
      }
    }
  }

  /** Fails every attempt of its task on one instance. */
  public static final class Doomed extends Unruly {
    @Override
    void misbehave(Attempt attempt, boolean isChosen) {
      if (isChosen) {
        throw new Error("the task is lost");
      }
    }
  }

  /** On one instance it heeds neither its budget nor an interrupt. */
  public static final class Stubborn extends Unruly {
    @Override
    void misbehave(Attempt attempt, boolean isChosen) {
      while (isChosen) {
        Thread.interrupted();
        LockSupport.parkNanos(10_000_000);
      }
    }
  }

  /** Has Spark take its task away on one instance, as often as the counter says. */
  public static final class Preempted extends Unruly {
    static final AtomicInteger TIMES = new AtomicInteger();

    @Override
    void misbehave(Attempt attempt, boolean isChosen) throws InterruptedException {
      if (isChosen && TIMES.getAndDecrement() > 0) {
        SparkContext.getOrCreate()
            .killTaskAttempt(TaskContext.get().taskAttemptId(), true, "pre-empted");
        Thread.sleep(50_000);
      }
    }
  }

  /** Runs where the first executor has no solver. */
  public static final class Picky extends Unruly {
    @Override
    void misbehave(Attempt attempt, boolean isChosen) throws InterruptedException {
      if (SparkEnv.get().executorId().equals("0")) {
        throw new SolverUnavailableException("this node has no solver");
      }
      Thread.sleep(100);
    }
  }

  /** Ends its JVM on one instance. */
  public static final class Crasher extends Unruly {
    @Override
    void misbehave(Attempt attempt, boolean isChosen) {
      if (isChosen) {
        Runtime.getRuntime().halt(134);
      }
    }
  }

  /** Fills the heap on one instance. */
  public static final class Glutton extends Unruly {
    @Override
    void misbehave(Attempt attempt, boolean isChosen) {
      List<long[]> hoard = new ArrayList<>();
      while (isChosen) {
        hoard.add(new long[1 << 24]);
      }
    }
  }

  /** Has TERM sent to its executor on one instance, unless that is the seventh or a later one. */
  public static final class Evicted extends Unruly {
    @Override
    void misbehave(Attempt attempt, boolean isChosen) throws InterruptedException {
      if (isChosen && Integer.parseInt(SparkEnv.get().executorId()) < 6) {
        signal("TERM", ProcessHandle.current().pid());
        Thread.sleep(50_000);
      }
    }
  }

  /**
   * On one instance it has its process stopped for longer than the watchdog waits at a limit of 2
   * s.
   */
  public static final class Suspended extends Unruly {
    @Override
    void misbehave(Attempt attempt, boolean isChosen) throws InterruptedException {
      if (isChosen) {
        signal("STOP", ProcessHandle.current().pid());
        Thread.sleep(300);
      }
      attempt.budget().check();
    }
  }

  static void signal(String name, long process) {
    try {
      new ProcessBuilder("sh", "-c", "kill -s " + name + " " + process).start().onExit().join();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Hangs in its task's first attempt on one instance. */
  public static final class Straggler extends Unruly {
    @Override
    void misbehave(Attempt attempt, boolean isChosen) throws InterruptedException {
      Thread.sleep(isChosen && TaskContext.get().attemptNumber() == 0 ? 50_000 : 0);
    }
  }
}
