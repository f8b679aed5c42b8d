package org.fdt.internal.lp;

import com.google.ortools.linearsolver.MPSolver;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.fdt.model.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Stops a native solve once its budget is spent or its thread is interrupted. Native code looks at
 * neither, so one thread does that for all solves.
 */
final class SolveGuard {
  private static final long POLL_NANOS = 20_000_000;
  private static final Set<SolveGuard> SOLVING = ConcurrentHashMap.newKeySet();

  static {
    Thread watcher = new Thread(null, SolveGuard::watch, "fdt-solve-guard", 0, false);
    watcher.setDaemon(true);
    watcher.start();
  }

  private final MPSolver solver;
  private final Budget budget;
  private @Nullable Thread thread;

  SolveGuard(MPSolver solver, Budget budget) {
    this.solver = solver;
    this.budget = budget;
  }

  <T> T during(Supplier<T> solve) {
    synchronized (this) {
      thread = Thread.currentThread();
      SOLVING.add(this);
    }
    try {
      return solve.get();
    } finally {
      release();
    }
  }

  /** After this the solver is not touched, so it may be deleted. */
  synchronized void release() {
    thread = null;
    SOLVING.remove(this);
  }

  /** A solver forgets an interruption that comes before its start, so each poll repeats it. */
  private synchronized void stopIfDue() {
    if (thread != null && (thread.isInterrupted() || budget.remaining().isZero())) {
      solver.interruptSolve();
    }
  }

  private static void watch() {
    while (true) {
      try {
        Thread.interrupted();
        LockSupport.parkNanos(POLL_NANOS);
        SOLVING.forEach(SolveGuard::stopIfDue);
      } catch (OutOfMemoryError e) {
        // Whatever has filled the heap gets the same error, and then there is room again.
      }
    }
  }
}
