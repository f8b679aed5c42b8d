package org.fdt.internal.point.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fdt.internal.lp.Sparse;
import org.fdt.internal.lp.Tolerance;
import org.fdt.internal.point.branchandbound.Solution;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Finds cheap solutions by local search, in which a step is one of the model's symmetries. The
 * image of a solution is a solution, so that takes no LP and no check.
 *
 * @param moves permutations that keep the model's solutions
 */
record SolutionMoves(List<int[]> moves) {
  /**
   * An image that costs less than the limit, if it finds one. It starts from those of a master's
   * solutions that are at the limit, and from the latest first.
   */
  @Nullable Solution cheaperThan(
      double[] costs, double limit, BitSet barred, List<Solution> known) {
    if (moves.isEmpty()) {
      return null;
    }
    double[] prices = costs.clone();
    barred.stream().forEach(i -> prices[i] = Double.POSITIVE_INFINITY);
    Solution found = null;
    for (int k = known.size() - 1; k >= 0 && found == null; k--) {
      if (known.get(k).costed().dot(prices) < limit + Tolerance.VIOLATED) {
        found = descend(known.get(k), prices, limit);
      }
    }
    return found;
  }

  /** Takes the best step until none helps. Null unless that gets below the limit. */
  private @Nullable Solution descend(Solution start, double[] prices, double limit) {
    Sparse entries = start.costed();
    int[] places = new int[entries.size()];
    Arrays.setAll(places, entries::index);
    List<int[]> path = new ArrayList<>();
    double cost = entries.dot(prices);
    while (true) {
      int[] best = null;
      for (int[] move : moves) {
        double moved = 0;
        for (int k = 0; k < places.length; k++) {
          moved += entries.value(k) * prices[move[places[k]]];
        }
        if (moved < cost - Tolerance.VIOLATED) {
          cost = moved;
          best = move;
        }
      }
      if (best == null) {
        return path.isEmpty() || cost >= limit ? null : image(start, path, places);
      }
      path.add(best);
      for (int k = 0; k < places.length; k++) {
        places[k] = best[places[k]];
      }
    }
  }

  /** The solution after some moves, which take its costed entries to the given places. */
  private static Solution image(Solution start, List<int[]> path, int[] places) {
    Rational[] values = new Rational[start.values().size()];
    for (int i = 0; i < values.length; i++) {
      int place = i;
      for (int[] move : path) {
        place = move[place];
      }
      values[place] = start.values().get(i);
    }
    Sparse costed = new Sparse(places.length);
    for (int k = 0; k < places.length; k++) {
      costed.add(places[k], start.costed().value(k));
    }
    return new Solution(Arrays.asList(values), costed);
  }
}
