package org.fdt.internal.gap;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.fdt.internal.lp.Solver;
import org.fdt.internal.point.Run;
import org.fdt.internal.point.branchandbound.Solution;
import org.fdt.internal.point.projection.Projection;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.Question;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.spi.Seeds;
import org.jspecify.annotations.Nullable;

/**
 * Finds the gap of a whole model. A listing settles the extreme points, and beside it searchers
 * look for bad ones, for whatever share of the time the listing asks. An exact answer owes nothing
 * to the search, and is the same on every machine. With one thread, the search takes its turns at
 * the listing's checkpoints.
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
   * One thread searches only after one part in so many of the time, and the own costs get as long.
   */
  private static final int SHORT_SHARE = 20;

  /**
   * A list that cannot be finished works for one tick in so many, in case it is nearer its end than
   * it seems.
   */
  private static final int TICKS_FOR_ONE_OF_WORK = 8;

  /**
   * One thread then gives the search at most this share of the time, unless the list is hopeless.
   */
  private static final double MOST_SEARCH_ALONE = 0.2;

  private static final int TURNS_FOR_A_BOUND = 8;

  private final GapDefinition definition;
  private final Run.Settings settings;
  private final int threads;
  private final Budget budget;
  private final Duration limit;
  private final long limitNanos;
  private final BestBound best;
  private final GapOracle oracle;
  private final ExaminedPoints examined;
  private final OwnCosts ownCosts;
  private final VertexBounds bounds;
  private final PointListing listing;
  private volatile boolean isResting;
  private boolean hasReported;

  /** How long the list has given way to the search. */
  private volatile Duration rested = Duration.ZERO;

  private final Searcher first = new Searcher(0);
  private final CompletableFuture<Boolean> end = new CompletableFuture<>();
  private final CompletableFuture<Boolean> ownCostsTried = new CompletableFuture<>();

  private GapRun(
      Question question, Run.Settings settings, Executor pool, int threads, Budget budget) {
    definition = question.definition();
    this.settings = settings;
    this.threads = threads;
    this.budget = budget;
    limit = budget.remaining();
    limitNanos = limit.toNanos();
    best = new BestBound(definition.floor());
    oracle = new GapOracle(question);
    Projection projection = new Projection(definition);
    examined = new ExaminedPoints(oracle, projection, best);

    // A row of a study needs a certificate with an upper bound, which the own ratio lacks.
    ownCosts = new OwnCosts(definition, oracle, examined, best, threads > 1);
    bounds = new VertexBounds(projection, oracle, best);
    listing =
        new PointListing(
            bounds, job -> pool.execute(() -> guard(job)), threads, this::checkpoint, budget);
  }

  /**
   * Works on the calling thread until the answer is known or time is up. Most models of a sweep
   * have few extreme points, and those need neither symmetries nor a search. The question's point
   * is examined first, so that no lower bound is below its gap.
   */
  static GapReport onThisThread(Question question, Run.Settings settings, Budget budget) {
    Deque<Runnable> jobs = new ArrayDeque<>();
    GapRun run = new GapRun(question, settings, jobs::add, 1, budget);
    Optional<GapReport> quick = Optional.empty();
    try {
      if (!run.definition.isOwn()) {
        question.meant().point().ifPresent(start -> run.examined.examine(start, budget));
        quick = SmallModelGap.settle(run.bounds, run.definition.floor(), budget);
      }
    } catch (Budget.Exhausted e) {
      return run.report();
    }
    if (quick.isPresent()) {
      return quick.get();
    }
    run.guard(() -> run.start(() -> {}));
    while (!run.end.isDone()) {
      requireNonNullElse(jobs.poll(), (Runnable) () -> run.guard(run.first::takeTurn)).run();
    }
    run.awaitEnd();
    return run.report();
  }

  /**
   * Works on all cores until the answer is known or time is up. An interrupt counts as the latter.
   *
   * @param goesOn is told what is known several times a second, and may end the work
   */
  public static GapReport onAllCores(
      Question question, Run.Settings settings, Predicate<GapReport> goesOn) {
    int threads = Math.max(2, Runtime.getRuntime().availableProcessors());
    ForkJoinPool settlers = new ForkJoinPool(threads);
    return new GapRun(question, settings, settlers, threads, Budget.of(settings.timeLimit()))
        .watch(settlers, goesOn);
  }

  private GapReport watch(ForkJoinPool settlers, Predicate<GapReport> goesOn) {
    // The solver is loaded once, before any thread needs it.
    Solver.primal(budget).close();
    ForkJoinPool listers = new ForkJoinPool(threads / 2);
    ForkJoinPool searchers = new ForkJoinPool(threads);
    CompletableFuture<Boolean> mayStart =
        ownCostsTried.completeOnTimeout(false, HEAD_START.toMillis(), TimeUnit.MILLISECONDS);
    listers.execute(() -> guard(() -> start(mayStart::join)));
    for (int number = 0; number < threads && !definition.isOwn(); number++) {
      Searcher searcher = number == 0 ? first : new Searcher(number);
      searchers.execute(() -> guard(searcher::takeAllTurns));
    }
    try {
      boolean isWanted = true;
      for (int tick = 0; isWanted && !awaitEnd(); tick++) {
        rested = isResting ? rested.plus(TICK) : rested;
        isResting = tick % TICKS_FOR_ONE_OF_WORK != 0 && isHopeless();
        isWanted = goesOn.test(report());
      }
      return report();
    } finally {
      end.complete(true);
      stop(List.of(searchers, listers, settlers));
    }
  }

  private void start(Runnable beforeSettling) {
    if (definition.isOwn()) {
      // With one vector of costs there is one point to examine, and nothing to list.
      ownCosts.attempt(limit, budget);
      end.complete(true);
    } else {
      listing.start(settings.usesSymmetry(), beforeSettling);
    }
  }

  /** Runs a job, and hands its failure to the caller. Running out of time is none. */
  private void guard(Runnable job) {
    try {
      job.run();
      if (best.isDecided() || listing.isFinished()) {
        end.complete(true);
      }
    } catch (Budget.Exhausted e) {
      end.complete(true);
    } catch (RuntimeException | Error e) {
      end.completeExceptionally(e);
    }
  }

  private void checkpoint() {
    if (threads == 1) {
      budget.check();
      while (first.isDue()) {
        first.takeTurn();
      }
    }
    while (isResting && !end.isDone()) {
      LockSupport.parkNanos(TICK.toNanos() / 10);
    }
    if (end.isDone() || (threads == 1 && best.isDecided())) {
      throw new Budget.Exhausted();
    }
  }

  private boolean isHopeless() {
    return listing.isHopeless(budget.spent().minus(rested));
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
      throw ExceptionUtils.asRuntimeException(e.getCause());
    }
  }

  private static void stop(List<ForkJoinPool> pools) {
    pools.forEach(ForkJoinPool::shutdownNow);
    Budget grace = Budget.of(GRACE);
    try {
      for (ForkJoinPool pool : pools) {
        pool.awaitTermination(grace.remaining().toMillis(), TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private GapReport report() {
    if (!hasReported
        && best.worst().isEmpty()
        && (definition.isComparison()
            ? !definition.comparesNothing()
            : Solution.atZero(definition).isPresent())) {
      best.setSolvable();
    }
    hasReported = true;
    return definition.isOwn() ? ownCosts.report() : listing.report(examined.census());
  }

  /** One thread's turns at the search. The first searcher also tries the model's own costs. */
  private final class Searcher {
    private final int number;
    private @Nullable LowerBoundSearch search;
    private int turns;
    private int ownTries;
    private long lastTurn;
    private long lastEnd;

    Searcher(int number) {
      this.number = number;
    }

    /** Whether it has rested for long enough since its last turn. */
    boolean isDue() {
      long now = budget.spent().toNanos();
      if (threads == 1 && now < limitNanos / SHORT_SHARE) {
        return false;
      }
      double duty = duty();
      // A list that has taken this long may never end, so some bound comes first.
      return duty > 0
          && !best.isDecided()
          && ((double) (now - lastEnd) * duty >= (double) lastTurn * (1 - duty)
              || (turns < TURNS_FOR_A_BOUND && best.worst().isEmpty()));
    }

    /** The share of its time that it should search for. */
    private double duty() {
      if (isHopeless()) {
        return threads == 1 ? 1 - MOST_SEARCH_ALONE : 1;
      }
      return Math.min(
          threads == 1 ? MOST_SEARCH_ALONE : 1, listing.searchShare(isEarly()) * threads - number);
    }

    private boolean isEarly() {
      return budget.spent().toNanos() < limitNanos / 3;
    }

    /** The own costs get a short try at once, and a long one when the search has had a start. */
    void takeTurn() {
      budget.check();
      long start = budget.spent().toNanos();
      if (number == 0 && ownCosts.isUnfinished() && ownTries < (isEarly() ? 1 : 2)) {
        ownCosts.attempt(limit.dividedBy(ownTries++ == 0 ? SHORT_SHARE : 4), budget);
      } else {
        climb();
      }
      turns++;
      lastEnd = budget.spent().toNanos();
      lastTurn = lastEnd - start;
      if (threads == 1) {
        rested = rested.plusNanos(lastTurn);
      }
    }

    private void climb() {
      if (search == null) {
        Random random = Seeds.random(settings.seed(), "gap " + number);
        search = new LowerBoundSearch(oracle, examined, best, random, budget);
      }
      Rational before = best.bound();
      search.step(() -> duty() > 0 && !best.isDecided());
      if (!best.bound().equals(before)) {
        best.worst().ifPresent(worst -> listing.suggest(worst.point()));
      }
    }

    void takeAllTurns() {
      if (number == 0) {
        if (ownCosts.isUnfinished()) {
          takeTurn();
        }
        ownCostsTried.complete(true);
      }
      while (!end.isDone() && !best.isDecided()) {
        if (isDue()) {
          takeTurn();
        } else {
          LockSupport.parkNanos(TICK.toNanos());
        }
      }
    }
  }
}
