package org.fdt;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fdt.internal.lp.Solver;
import org.fdt.model.Budget;

/** All graphs on a few vertices, as lists of edges. */
final class SmallGraphs {
  private SmallGraphs() {}

  /** The connected ones, up to isomorphism. */
  static List<List<int[]>> connected(int n) {
    List<int[]> pairs = new ArrayList<>();
    IntStream.range(0, n)
        .forEach(u -> IntStream.range(0, u).forEach(v -> pairs.add(new int[] {u, v})));
    BitSet seen = new BitSet();
    List<List<int[]>> graphs = new ArrayList<>();
    for (int set = 0; set < 1 << pairs.size(); set = seen.nextClearBit(set)) {
      List<int[]> edges = BitSet.valueOf(new long[] {set}).stream().mapToObj(pairs::get).toList();
      markRelabellings(edges, new int[n], 0, 0, seen);
      int reached = 1;
      for (int round = 0; round < n; round++) {
        for (int[] edge : edges) {
          reached |= (reached & ends(edge)) == 0 ? 0 : ends(edge);
        }
      }
      if (Integer.bitCount(reached) == n) {
        graphs.add(edges);
      }
    }
    return graphs;
  }

  private static int ends(int[] edge) {
    return 1 << edge[0] | 1 << edge[1];
  }

  private static void markRelabellings(
      List<int[]> edges, int[] label, int next, int used, BitSet seen) {
    if (next == label.length) {
      int set = 0;
      for (int[] edge : edges) {
        int high = Math.max(label[edge[0]], label[edge[1]]);
        set |= 1 << (high * (high - 1) / 2 + Math.min(label[edge[0]], label[edge[1]]));
      }
      seen.set(set);
      return;
    }
    for (int value = 0; value < label.length; value++) {
      if ((used >> value & 1) == 0) {
        label[next] = value;
        markRelabellings(edges, label, next + 1, used | 1 << value, seen);
      }
    }
  }

  /** The least weight of independent sets that covers each vertex once. */
  static double fractionalChromaticNumber(int n, List<int[]> edges) {
    // This loads the native library.
    Solver.primal(Budget.unlimited()).close();
    MPSolver lp = MPSolver.createSolver("GLOP");
    List<MPConstraint> covers =
        IntStream.range(0, n).mapToObj(v -> lp.makeConstraint(1, n)).toList();
    IntStream.range(1, 1 << n)
        .filter(set -> edges.stream().noneMatch(edge -> (set & ends(edge)) == ends(edge)))
        .forEach(
            set -> {
              MPVariable weight = lp.makeNumVar(0, 1, "");
              lp.objective().setCoefficient(weight, 1);
              IntStream.range(0, n)
                  .forEach(v -> covers.get(v).setCoefficient(weight, set >> v & 1));
            });
    lp.solve();
    double value = lp.objective().value();
    lp.delete();
    return value;
  }
}
