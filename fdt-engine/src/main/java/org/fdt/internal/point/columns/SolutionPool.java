package org.fdt.internal.point.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fdt.internal.point.branchandbound.Solution;
import org.jspecify.annotations.Nullable;

/** Solutions that have helped at earlier points. Those that help drift to the front. */
final class SolutionPool {
  private static final int MOST_SOLUTIONS = 1 << 14;

  /** Once so many are priced, the best of them is taken if it helps at all. */
  private static final int PRICED_AT_LEAST = 64;

  /** Beyond so many, a search finds a solution that helps sooner than the pool does. */
  private static final int MOST_NEAR = 1 << 10;

  private final List<Solution> solutions = new ArrayList<>();

  /** Each solution's support, with variable i at bit i mod 64. */
  private long[] supports = new long[64];

  /** The places of the solutions that the current point can use. */
  private int[] usable = new int[64];

  private int usableCount;

  /**
   * Starts on a point whose solutions must be 0 on some variables.
   *
   * @param shunned variables that a solution may use, but that seldom help
   */
  void select(BitSet barred, BitSet shunned, int variables) {
    long allowed = 0;
    for (int i = barred.nextClearBit(0); i < variables; i = barred.nextClearBit(i + 1)) {
      allowed |= 1L << i;
    }
    usableCount = 0;
    for (int s = 0; s < solutions.size(); s++) {
      if ((supports[s] & ~allowed) == 0
          && (variables <= Long.SIZE || avoids(solutions.get(s), barred))) {
        usable[usableCount++] = s;
      }
    }
    if (!shunned.isEmpty()) {
      keepNearest(shunned.stream().mapToLong(i -> 1L << i).reduce(0, (a, b) -> a | b));
    }
  }

  /** Sorts the usable solutions by how many shunned variables they have, and drops the last. */
  private void keepNearest(long shunned) {
    int[] starts = new int[Long.SIZE + 2];
    for (int u = 0; u < usableCount; u++) {
      starts[1 + Long.bitCount(supports[usable[u]] & shunned)]++;
    }
    for (int count = 1; count < starts.length; count++) {
      starts[count] += starts[count - 1];
    }
    for (int place : Arrays.copyOf(usable, usableCount)) {
      usable[starts[Long.bitCount(supports[place] & shunned)]++] = place;
    }
    usableCount = Math.min(usableCount, MOST_NEAR);
  }

  private static boolean avoids(Solution solution, BitSet barred) {
    return barred.isEmpty()
        || IntStream.range(0, solution.costed().size())
            .noneMatch(k -> barred.get(solution.costed().index(k)));
  }

  /** A usable solution that costs less than the limit, if there is one. */
  @Nullable Solution cheaperThan(double[] costs, double limit) {
    int best = -1;
    double least = limit;
    for (int u = 0; u < usableCount && (best < 0 || u < PRICED_AT_LEAST); u++) {
      double cost = solutions.get(usable[u]).costed().dot(costs);
      if (cost < least) {
        least = cost;
        best = u;
      }
    }
    if (best < 0) {
      return null;
    }
    swap(usable[best], usable[best / 2]);
    return solutions.get(usable[best / 2]);
  }

  List<Solution> all() {
    return solutions;
  }

  private void swap(int a, int b) {
    Collections.swap(solutions, a, b);
    long support = supports[a];
    supports[a] = supports[b];
    supports[b] = support;
  }

  /** Adds a solution that the current point can use. A full pool forgets its second half first. */
  void add(Solution solution) {
    if (solutions.size() == MOST_SOLUTIONS) {
      solutions.subList(MOST_SOLUTIONS / 2, MOST_SOLUTIONS).clear();
      int[] kept =
          Arrays.stream(usable, 0, usableCount).filter(s -> s < solutions.size()).toArray();
      System.arraycopy(kept, 0, usable, 0, kept.length);
      usableCount = kept.length;
    }
    int place = solutions.size();
    if (place == supports.length) {
      supports = Arrays.copyOf(supports, 2 * place);
      usable = Arrays.copyOf(usable, 2 * place);
    }
    supports[place] = 0;
    for (int k = 0; k < solution.costed().size(); k++) {
      supports[place] |= 1L << solution.costed().index(k);
    }
    solutions.add(solution);
    usable[usableCount++] = place;
  }
}
