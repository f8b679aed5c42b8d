package org.fdt.jobs.command;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.SimpleGraph;
import org.fdt.model.Status;
import org.fdt.spi.Formulation;
import org.jspecify.annotations.Nullable;

/**
 * A user's program as a formulation. When a model is first asked for, it takes a running copy from
 * its pool, or else starts one. It starts another after each failure. One thread asks, and any
 * thread may stop it.
 */
final class Program implements Formulation {
  /** A program that has just been started has this much longer for its answer. */
  private static final Duration TO_START = Duration.ofSeconds(4);

  private static final int LONGEST_GRAPH_SHOWN = 400;

  /** Pipes cannot be read with a time limit, so other threads wait on them. */
  private static final ExecutorService WAITERS =
      Executors.newCachedThreadPool(
          job -> {
            Thread thread = new Thread(job, "fdt-program");
            thread.setDaemon(true);
            return thread;
          });

  private final ProgramPool.Key key;
  private final boolean remembers;
  private final Duration limit;
  private @Nullable ChildProcess child;

  /** Null once it is closed. */
  private @Nullable ProgramPool pool;

  private volatile boolean isBusy;

  /** Whether the child has answered its last graph with a model, and has not been given another. */
  private boolean isIdle;

  private volatile long startingNanos;

  /** A program that remembers is asked only once about a graph. */
  Program(ProgramPool.Key key, boolean remembers, Duration limit) {
    this.key = key;
    this.remembers = remembers;
    pool = ProgramPool.join(key);
    this.limit = limit;
  }

  @Override
  public String name() {
    return String.join(" ", key.command());
  }

  /**
   * {@inheritDoc}
   *
   * @throws ProgramFailure if the program crashes, hangs or writes no model
   */
  @Override
  public Optional<MixedInstance> model(SimpleGraph graph) {
    String graph6 = graph.toGraph6();
    return remembers
        ? pool().replies().model(graph6, () -> answer(graph6))
        : answer(graph6).map(Exchange.Answer::model);
  }

  private Optional<Exchange.Answer> answer(String graph) {
    ChildProcess running = running();
    if (running != null) {
      try {
        if (!Exchange.hasSurplus(running)) {
          return ask(running, graph, limit);
        }
      } catch (IOException | ProgramFailure e) {
        if (e instanceof ProgramFailure failure && failure.status() == Status.TIMEOUT) {
          throw failure;
        }
        // An earlier graph may be to blame, so only a fresh program's failure counts.
      }
      stop();
    }
    Budget time = Budget.unlimited();
    Optional<Exchange.Answer> model = askFresh(graph);
    startingNanos = startingNanos > 0 ? startingNanos : time.spent().toNanos();
    return model;
  }

  /** A scheduler that ends a job sends TERM to all its processes, and no graph is to blame. */
  private Optional<Exchange.Answer> askFresh(String graph) {
    ChildProcess fresh = start();
    try {
      return ask(fresh, graph, limit.plus(TO_START));
    } catch (ProgramFailure e) {
      if (!fresh.wasTerminated()) {
        throw e;
      }
      return ask(start(), graph, limit.plus(TO_START));
    }
  }

  private Optional<Exchange.Answer> ask(ChildProcess asked, String graph6, Duration patience) {
    try {
      isBusy = true;
      Optional<Exchange.Reply> reply =
          await(WAITERS.submit(new Exchange(asked, graph6)), Budget.of(patience));
      isBusy = false;
      Optional<Exchange.Answer> answer = reply.map(one -> new Exchange.Answer(one, one.model()));
      synchronized (this) {
        isIdle = true;
      }
      return answer;
    } catch (InvalidInputException e) {
      throw refusal(asked, graph6, e);
    } catch (ExecutionException e) {
      isBusy = false;
      if (e.getCause() instanceof InvalidInputException nonsense) {
        throw refusal(asked, graph6, nonsense);
      }
      OptionalInt code = stop();
      String how =
          code.isPresent() ? "ended with the exit code " + code.getAsInt() : "closed its output";
      throw failure(
          Status.FAILED, asked, how + " before its line End for the graph " + shown(graph6));
    } catch (TimeoutException e) {
      stop();
      throw failure(
          Status.TIMEOUT,
          asked,
          "did not write and flush its line End for the graph "
              + shown(graph6)
              + " within the time limit");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      stop();
      throw new Budget.Exhausted();
    }
  }

  /** Waits by the budget's clock, which a suspension stops. */
  private static <T> T await(Future<T> answer, Budget time)
      throws ExecutionException, InterruptedException, TimeoutException {
    while (true) {
      try {
        return answer.get(time.remaining().toNanos(), TimeUnit.NANOSECONDS);
      } catch (TimeoutException e) {
        if (time.remaining().isZero()) {
          throw e;
        }
      }
    }
  }

  private ProgramFailure refusal(ChildProcess asked, String graph6, InvalidInputException cause) {
    stop();
    return failure(
        Status.INVALID_INPUT,
        asked,
        "wrote no LP file for the graph " + shown(graph6) + ": " + cause.getMessage());
  }

  /** A chain's row has its graph nowhere else, so any that a search can meet is given in full. */
  private static String shown(String graph6) {
    return graph6.length() <= LONGEST_GRAPH_SHOWN ? graph6 : Text.quote(graph6);
  }

  private static ProgramFailure failure(Status status, ChildProcess stopped, String what) {
    String errors = stopped.errors();
    return new ProgramFailure(
        status,
        "the command " + what + (errors.isEmpty() ? "" : "; its error output ends:\n" + errors));
  }

  private synchronized ProgramPool pool() {
    if (pool == null) {
      throw new Budget.Exhausted();
    }
    return pool;
  }

  private synchronized @Nullable ChildProcess running() {
    isIdle = false;
    child = child != null ? child : pool().take();
    return child;
  }

  private synchronized ChildProcess start() {
    if (pool == null) {
      throw new Budget.Exhausted();
    }
    try {
      child = ChildProcess.start(key.command(), key.directory());
      return child;
    } catch (IOException e) {
      throw new ProgramFailure(Status.FAILED, "the command cannot be started: " + e.getMessage());
    }
  }

  private synchronized OptionalInt stop() {
    OptionalInt code = child == null ? OptionalInt.empty() : child.stop(!isBusy);
    child = null;
    return code;
  }

  /**
   * Hands the child to the pool, or ends it if it is at work. A thread that has been abandoned
   * cannot ask again.
   */
  synchronized void close() {
    if (!isIdle) {
      stop();
    }
    if (pool != null) {
      pool.leave(child);
    }
    pool = null;
    child = null;
  }

  /** Lets another task start it. */
  synchronized void reopen() {
    pool = pool != null ? pool : ProgramPool.join(key);
    startingNanos = 0;
  }

  /** How long this task's first answer took. */
  long startingNanos() {
    return startingNanos;
  }
}
