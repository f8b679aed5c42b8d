package org.fdt.internal.gap;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fdt.internal.lp.Solver;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.Question;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.spi.Seeds;
import org.jspecify.annotations.Nullable;

/**
 * Shares the cores out. Half of them search from the start, while the others list the extreme
 * points. If the list is made, all settle it; if it is too large, all search. A list of orbits is a
 * search itself, so it gets nearly all the time until a third of the limit has gone.
 */
public final class GapRun {
  private static final Duration TICK = Duration.ofMillis(200);

  /** A solver that is slow to notice the end is not waited for any longer than this. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  /**
   * The list is not settled for so long, or until the file's own costs have had their try. If they
   * show an infinite gap, that is then the answer of every run.
   */
  private static final Duration HEAD_START = Duration.ofMillis(500);

  /**
   * Beside a list of orbits, one thread at first rests for so many times as long as it searches.
   */
  private static final int REST = 15;

  private final GapDefinition definition;
  private final Settings settings;
  private final Budget budget;
  private final Duration limit;
  private final BestBound best = new BestBound();
  private final LocalSearch localSearch;
  private final OwnCosts ownCosts;
  private final @Nullable Minors minors;
  private final Lister lister;
  private final CompletableFuture<Boolean> end = new CompletableFuture<>();
  private final CompletableFuture<Boolean> ownCostsTried =
      new CompletableFuture<Boolean>()
          .completeOnTimeout(false, HEAD_START.toMillis(), TimeUnit.MILLISECONDS);

  /** How to run. */
  public record Settings(long seed, int cores, boolean usesSymmetry) {}

  public GapRun(Question question, Settings settings, Budget budget) {
    definition = question.definition();
    this.settings = settings;
    this.budget = budget;
    limit = budget.remaining();
    GapOracle oracle = new GapOracle(question);
    localSearch = new LocalSearch(definition, oracle, best);
    ownCosts = new OwnCosts(definition, oracle, localSearch, best, true);
    minors = Minors.of(oracle);
    lister =
        new Lister(
            definition, new VertexBounds(definition, oracle, best), this::checkpoint, true, budget);
  }

  /**
   * Works until the answer is known or time is up. An interrupt counts as the latter.
   *
   * @param goesOn is told what is known several times a second, and may end the work
   */
  public GapReport run(Predicate<GapReport> goesOn) {
    // The solver is loaded once, before any thread needs it.
    Solver.primal(budget).close();
    int cores = Math.max(2, settings.cores);
    ForkJoinPool listers = new ForkJoinPool(cores / 2);
    ForkJoinPool walkers = new ForkJoinPool(settings.cores);
    List<Runnable> jobs = new ArrayList<>();
    if (definition.isOwn()) {
      jobs.add(this::settleOwnCosts);
    } else {
      CompletableFuture<Void> listed =
          CompletableFuture.runAsync(() -> guard(() -> list(walkers)), listers);
      IntStream.range(0, cores)
          .forEach(number -> jobs.add(() -> work(number, number >= cores - cores / 2, listed)));
    }
    List<Thread> workers =
        jobs.stream().map(job -> new Thread(() -> guard(job), "fdt-gap")).toList();
    for (Thread worker : workers) {
      worker.setDaemon(true);
      worker.start();
    }

    try {
      boolean isWanted = true;
      while (isWanted && !awaitEnd()) {
        isWanted = goesOn.test(report());
      }
      return report();
    } finally {
      end.complete(true);
      listers.shutdownNow();
      walkers.shutdownNow();
      stop(workers, walkers);
    }
  }

  private boolean awaitEnd() {
    try {
      return end.get(Math.min(TICK.toNanos(), budget.remaining().toNanos()), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      return budget.remaining().isZero();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  private static void stop(List<Thread> workers, ForkJoinPool walkers) {
    workers.forEach(Thread::interrupt);
    Budget grace = Budget.of(GRACE);
    try {
      for (Thread worker : workers) {
        worker.join(1 + grace.remaining().toMillis());
      }
      walkers.awaitTermination(grace.remaining().toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private GapReport report() {
    return definition.isOwn() ? ownCosts.report() : lister.report(localSearch.census());
  }

  /** Hands a thread's failure to the caller. Running out of time is none. */
  private void guard(Runnable job) {
    try {
      job.run();
    } catch (Budget.Exhausted e) {
      // The caller has the same clock.
    } catch (RuntimeException | Error e) {
      end.completeExceptionally(e);
    }
  }

  private void list(ForkJoinPool walkers) {
    Consumer<Runnable> job =
        work ->
            guard(
                () -> {
                  work.run();
                  if (best.isDecided()) {
                    end.complete(true);
                  }
                });
    job.accept(
        () ->
            lister.start(
                settings.usesSymmetry,
                new OrbitSweep.Crew(walkers, settings.cores, job, () -> end.complete(true)),
                ownCostsTried::join));
  }

  /** The end is also set when time is up. */
  private void checkpoint() {
    if (end.isDone()) {
      throw new Budget.Exhausted();
    }
  }

  /** With one vector of costs there is one point to examine, and nothing to list. */
  private void settleOwnCosts() {
    ownCosts.attempt(limit, budget);
    end.complete(true);
  }

  private void work(int number, boolean isLister, CompletableFuture<Void> listed) {
    if (isLister) {
      // The end does not wait for the listing to notice it.
      CompletableFuture.anyOf(listed, end).join();
    }
    Random random = Seeds.random(settings.seed, "gap " + number);
    LowerBoundSearch search = new LowerBoundSearch(localSearch, minors, best, random, budget);
    // The file's own costs get a short try at once, and a long one when the search has had a start.
    if (number == 0) {
      ownCosts.attempt(limit.dividedBy(20), budget);
      ownCostsTried.complete(true);
    }
    boolean owesOwnCosts = number == 0 && ownCosts.isUnfinished();
    Duration searched = Duration.ZERO;
    while (!isOver()) {
      budget.check();
      VertexSweep list = lister.points();
      OrbitSweep orbits = lister.orbits();
      Duration spent = limit.minus(budget.remaining());
      boolean isEarly = spent.compareTo(limit.dividedBy(3)) < 0;
      if (list != null && (isLister || list.mayFinish())) {
        if (!list.step()) {
          return;
        }
      } else if (orbits != null
          && (isLister
              || (isEarly && (number > 0 || searched.multipliedBy(REST).compareTo(spent) > 0)))) {
        rest();
      } else if (owesOwnCosts && !isEarly) {
        owesOwnCosts = false;
        ownCosts.attempt(limit.dividedBy(4), budget);
      } else {
        Rational before = best.bound();
        search.step();
        searched = searched.plus(limit.minus(budget.remaining()).minus(spent));
        OrbitSweep walk = lister.orbits();
        if (walk != null && !best.bound().equals(before)) {
          best.worst().ifPresent(worst -> walk.suggest(worst.point()));
        }
      }
    }
    end.complete(true);
  }

  private static void rest() {
    try {
      Thread.sleep(TICK.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean isOver() {
    VertexSweep list = lister.points();
    return end.isDone() || best.isDecided() || (list != null && list.isFinished());
  }
}
