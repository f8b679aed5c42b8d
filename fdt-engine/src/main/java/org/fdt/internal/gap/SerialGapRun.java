package org.fdt.internal.gap;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.Question;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.spi.Seeds;
import org.jspecify.annotations.Nullable;

/**
 * Settles a model on the calling thread. Most models of a sweep have few extreme points, and those
 * need neither symmetries nor a search. For the others, the listing gives some of its time to the
 * search. An exact answer owes nothing to that, and is the same on every machine.
 */
public final class SerialGapRun {
  /** A list that takes more steps than this is worth a look for symmetries. */
  private static final int STEPS_OF_A_SHORT_LIST = 5000;

  /** The search waits for one part in so many of the time limit. */
  private static final int HEAD_START = 20;

  /** From then on it gets one part in so many of the time. */
  private static final int SEARCH_SHARE = 5;

  private static final int TURNS_FOR_A_BOUND = 8;

  private final GapDefinition definition;
  private final long seed;
  private final boolean usesSymmetry;
  private final Budget budget;
  private final Duration limit;
  private final BestBound best = new BestBound();
  private final GapOracle oracle;
  private final LocalSearch localSearch;
  private final VertexBounds vertexBounds;
  private @Nullable LowerBoundSearch search;
  private long turns;

  /** The search's next turn comes when no more than this is left. */
  private Duration nextTurn;

  public SerialGapRun(Question question, long seed, boolean usesSymmetry, Budget budget) {
    definition = question.definition();
    this.seed = seed;
    this.usesSymmetry = usesSymmetry;
    this.budget = budget;
    limit = budget.remaining();
    nextTurn = limit.minus(limit.dividedBy(HEAD_START));
    oracle = new GapOracle(question);
    localSearch = new LocalSearch(definition, oracle, best);
    vertexBounds = new VertexBounds(definition, oracle, best);
  }

  /**
   * Works until the answer is known or time is up.
   *
   * @param start a point that is examined first, so that no lower bound is below its gap
   */
  public GapReport run(@Nullable List<Rational> start) {
    if (definition.isOwn()) {
      OwnCosts own = new OwnCosts(definition, oracle, localSearch, best, true);
      own.attempt(limit, budget);
      return own.report();
    }
    Lister lister = new Lister(definition, vertexBounds, this::checkpoint, false, budget);
    try {
      if (start != null) {
        localSearch.examine(start, budget);
      }
      Optional<GapReport> quick =
          shortList().flatMap(points -> new SmallModelGap(points, vertexBounds).settle(budget));
      if (quick.isPresent()) {
        return quick.get();
      }
      if (!list(lister)) {
        while (!best.isDecided()) {
          searchOnce();
        }
      }
    } catch (Budget.Exhausted e) {
      // What is proved so far stands.
    }
    return lister.report(localSearch.census());
  }

  private Optional<List<List<Rational>>> shortList() {
    Budget steps = Budget.of(budget.remaining(), STEPS_OF_A_SHORT_LIST);
    try {
      return Optional.of(
          new ExtremePoints(definition)
              .all(new EnumerationLimits(steps::check, EnumerationLimits.bytesForOneTask())));
    } catch (Budget.Exhausted | EnumerationLimits.OutOfRoom e) {
      return Optional.empty();
    }
  }

  /** Lists and settles the points or their orbits. False if they are too many. */
  private boolean list(Lister lister) {
    Deque<Runnable> jobs = new ArrayDeque<>();
    lister.start(
        usesSymmetry, new OrbitSweep.Crew(jobs::add, 1, Runnable::run, () -> {}), () -> {});
    while (!jobs.isEmpty()) {
      jobs.remove().run();
    }
    VertexSweep points = lister.points();
    while (points != null && points.step() && !points.isFinished()) {
      checkpoint();
    }
    return points != null || lister.orbits() != null;
  }

  private void checkpoint() {
    budget.check();
    Duration before = budget.remaining();
    if (before.compareTo(nextTurn) <= 0) {
      searchOnce();
      // A list that has taken this long may never end, so some bound comes first.
      while (turns < TURNS_FOR_A_BOUND && best.worst().isEmpty() && !best.isDecided()) {
        searchOnce();
      }
      nextTurn = before.minus(before.minus(budget.remaining()).multipliedBy(SEARCH_SHARE));
    }
    if (best.isDecided()) {
      throw new Budget.Exhausted();
    }
  }

  /** The second turn goes to the model's own costs. The first gives some bound far sooner. */
  private void searchOnce() {
    budget.check();
    if (search == null) {
      search =
          new LowerBoundSearch(
              localSearch, Minors.of(oracle), best, Seeds.random(seed, "gap 0"), budget);
    }
    if (++turns == 2) {
      new OwnCosts(definition, oracle, localSearch, best, false)
          .attempt(limit.dividedBy(HEAD_START), budget);
    } else {
      search.step();
    }
  }
}
