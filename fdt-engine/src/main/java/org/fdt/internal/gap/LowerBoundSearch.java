package org.fdt.internal.gap;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdt.internal.point.WorstPoint;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * One thread's search for bad points. Nobody knows at which size a program is worst, and a large
 * climb takes as long as thousands of small ones, so each range of sizes gets the same time.
 */
final class LowerBoundSearch {
  /** The ends of the ranges. Pricing is fast up to the last. */
  private static final int[] SIZES = {2, 7, 15, 30, 46, 64};

  private static final Duration SHORTEST_CLIMB = Duration.ofMillis(500);

  private final LocalSearch localSearch;
  private final @Nullable Minors minors;
  private final BestBound best;
  private final Random random;
  private final Budget budget;

  /** The time spent on each range. The first is the whole program. */
  private final List<Duration> spent = new ArrayList<>(List.of(Duration.ZERO));

  LowerBoundSearch(
      LocalSearch localSearch,
      @Nullable Minors minors,
      BestBound best,
      Random random,
      Budget budget) {
    this.localSearch = localSearch;
    this.minors = minors;
    this.best = best;
    this.random = random;
    this.budget = budget;
    int variables = localSearch.variables();
    while (minors != null && spent.size() < SIZES.length && SIZES[spent.size() - 1] < variables) {
      spent.add(Duration.ZERO);
    }
  }

  /** One climb. It may take as long as its range has had so far. */
  void step() {
    int range =
        IntStream.range(0, spent.size())
            .boxed()
            .sorted(Comparator.reverseOrder())
            .min(Comparator.comparing(spent::get))
            .orElseThrow();
    Duration before = budget.remaining();
    Budget share =
        Budget.of(Collections.min(List.of(before, spent.get(range).plus(SHORTEST_CLIMB))));
    if (range == 0 || minors == null) {
      localSearch.climb(null, random.nextBoolean() ? Rational.ONE : best.bound(), random, share);
    } else {
      int size = random.nextInt(SIZES[range - 1], SIZES[range]) + 1;
      List<Integer> core = random.nextBoolean() ? core(size) : List.of();
      Rational floor = core.isEmpty() && random.nextInt(4) == 0 ? Rational.ONE : best.bound();
      localSearch.climb(minors.draw(core, size, random), floor, random, share);
    }
    spent.set(range, spent.get(range).plus(before.minus(budget.remaining())));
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
