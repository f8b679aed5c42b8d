package org.fdt.internal.gap;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.internal.point.WorstPoint;
import org.fdt.internal.search.Chain;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * One thread's search for bad points. Nobody knows at which size a program is worst, and a large
 * chain takes as long as thousands of small ones, so each range of sizes gets the same time.
 */
final class LowerBoundSearch {
  /** The ends of the ranges. Pricing is fast up to the last. */
  private static final int[] SIZES = {2, 7, 15, 30, 46, 64};

  private static final Duration SHORTEST_CHAIN = Duration.ofMillis(500);

  /** The length of a chain on a minor, and of the first on the whole model. */
  private static final int FEWEST_STEPS = 6;

  /** Each chain on the whole model is twice as long as the last, up to this. */
  private static final int MOST_STEPS = 1500;

  private final Shared shared;
  private final @Nullable Minors minors;
  private final BestBound best;
  private final Random random;
  private final Budget budget;

  private int steps = FEWEST_STEPS;

  /** The time spent on each range. The first is the whole program. */
  private final List<Duration> spent = new ArrayList<>(List.of(Duration.ZERO));

  /**
   * What all the chains of one thread use.
   *
   * @param estimator null for a binary program, which has a fast path
   */
  record Shared(
      GapOracle whole, ExaminedPoints examined, BestBound best, @Nullable Estimator estimator) {}

  LowerBoundSearch(
      GapOracle whole, ExaminedPoints examined, BestBound best, Random random, Budget budget) {
    shared =
        new Shared(
            whole,
            examined,
            best,
            whole.question().isMixed() ? new Estimator(whole.question().definition()) : null);
    minors = Minors.of(whole);
    this.best = best;
    this.random = random;
    this.budget = budget;
    while (minors != null
        && spent.size() < SIZES.length
        && SIZES[spent.size() - 1] < whole.variables()) {
      spent.add(Duration.ZERO);
    }
  }

  /** One chain. It may take as long as its range has had so far, and ends once it is not wanted. */
  void step(BooleanSupplier isWanted) {
    int range =
        IntStream.range(0, spent.size())
            .boxed()
            .sorted(Comparator.reverseOrder())
            .min(Comparator.comparing(spent::get))
            .orElseThrow();
    Duration before = budget.remaining();
    Budget share =
        Budget.of(Collections.min(List.of(before, spent.get(range).plus(SHORTEST_CHAIN))));
    if (range == 0 || minors == null) {
      WorstPoint from =
          best.worst().filter(worst -> worst.gap() != null && random.nextBoolean()).orElse(null);
      anneal(null, new PointSpace.Start(from, Rational.ONE, steps), isWanted, share);
      steps = Math.min(MOST_STEPS, 2 * steps);
    } else {
      int size = random.nextInt(SIZES[range - 1], SIZES[range]) + 1;
      List<Integer> core = random.nextBoolean() ? core(size) : List.of();
      Rational floor = core.isEmpty() && random.nextInt(4) == 0 ? Rational.ONE : best.bound();
      anneal(
          minors.draw(core, size, random),
          new PointSpace.Start(null, floor, FEWEST_STEPS),
          isWanted,
          share);
    }
    spent.set(range, spent.get(range).plus(before.minus(budget.remaining())));
  }

  private void anneal(
      @Nullable Minor minor, PointSpace.Start start, BooleanSupplier isWanted, Budget share) {
    PointSpace space = new PointSpace(shared, minor, start, share);
    Chain.Plan plan = new Chain.Plan(space.sizes().most(), start.steps(), false);
    Consumer<PointSpace.Vertex> endIfUnwanted =
        next -> {
          if (!isWanted.getAsBoolean()) {
            throw new Budget.Exhausted();
          }
        };
    try {
      new Chain<>(space, plan, random, share, endIfUnwanted).run(progress -> {});
    } catch (Budget.Exhausted | IllConditioned e) {
      // Whatever the chain has proved is in the best bound, and the next may fare better.
    }
  }

  /**
   * The variables that matter at the worst point, or the dearer of them, to leave room for more.
   */
  private List<Integer> core(int size) {
    WorstPoint worst = best.worst().orElse(null);
    if (worst == null) {
      return List.of();
    }
    List<Integer> core =
        new ArrayList<>(
            IntStream.range(0, worst.point().size())
                .filter(i -> !worst.point().get(i).isInteger() && worst.costs().get(i).signum() > 0)
                .boxed()
                .toList());
    Collections.shuffle(core, random);
    core.sort(Comparator.comparing(worst.costs()::get).reversed());
    return core.subList(0, Math.min(core.size(), size - 1 - random.nextInt(1 + size / 5)));
  }
}
