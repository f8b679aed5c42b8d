package org.fdt.internal.problems.binary;

import java.util.ArrayList;
import java.util.List;
import org.fdt.internal.lp.GrowingLp;
import org.fdt.internal.lp.Sparse;
import org.fdt.internal.lp.Tolerance;
import org.fdt.internal.point.tree.Branching;
import org.fdt.model.Budget;

/**
 * The paper's LPC: split a node into copies x⁰ and x¹ of the relaxation, scaled by λ₀ and λ₁, with
 * the coordinate at 0 and at 1, so as to maximise λ₀ + λ₁ ≤ 1.
 *
 * <p>Branching rarely disturbs distant variables, so the LP is solved on a region around the
 * coordinate. With the variables outside held at the node's values it gives a feasible split. With
 * them free to help each row it gives an upper bound. The region grows until the two agree, and so
 * the split is an optimum of the whole LP.
 */
final class BranchingLp {
  /** With fewer variables than this, one LP on all of them is cheaper than several on regions. */
  private static final int WHOLE_PROGRAM_BELOW = 48;

  private final SparseProgram matrix;
  private final Budget budget;
  private final Region region;

  BranchingLp(SparseProgram matrix, Budget budget) {
    this.matrix = matrix;
    this.budget = budget;
    region = new Region(matrix);
  }

  /** The node's coordinate in the paper's sense: rounded up if it comes before {@code next}. */
  static double capacity(double[] node, int coordinate, int next) {
    return coordinate < next && node[coordinate] > 0 ? 1 : node[coordinate];
  }

  List<Branching.Child> solve(double[] node, int coordinate) {
    region.reset(node, coordinate);
    region.growTo(matrix.variables() < WHOLE_PROGRAM_BELOW ? WHOLE_PROGRAM_BELOW : 1);
    while (true) {
      try (Split split = new Split(node, coordinate, false)) {
        if (split.value > 1 - Tolerance.EQUAL
            || region.isClosed()
            || split.value > upperBound(node, coordinate) - Tolerance.EQUAL) {
          return split.children();
        }
      }
      region.growTo(2 * region.size());
    }
  }

  private double upperBound(double[] node, int coordinate) {
    try (Split split = new Split(node, coordinate, true)) {
      return split.value;
    }
  }

  /** The LP on the current region, solved. */
  private final class Split implements AutoCloseable {
    private final GrowingLp lp = new GrowingLp(budget);
    private final List<ScaledCopy> copies = new ArrayList<>();
    private final double value;

    Split(double[] node, int coordinate, boolean outsideHelps) {
      Sparse total = new Sparse();
      for (int side = 0; side <= 1; side++) {
        ScaledCopy copy = new ScaledCopy(matrix, region, node, coordinate, side);
        if (copy.addTo(lp, outsideHelps)) {
          copies.add(copy);
          total.add(copy.multiplier(), 1);
        }
      }
      lp.addRow(1, total);
      for (int slot = 0; slot < region.size(); slot++) {
        int variable = region.variable(slot);
        double capacity = capacity(node, variable, coordinate);
        if (!matrix.program.isContinuous(variable) && capacity < 1) {
          Sparse used = new Sparse();
          for (ScaledCopy copy : copies) {
            copy.addValue(slot, used);
          }
          lp.addRow(capacity, used);
        }
      }
      try {
        value = copies.isEmpty() ? 0 : lp.maximize();
      } catch (RuntimeException e) {
        lp.close();
        throw e;
      }
    }

    List<Branching.Child> children() {
      double[] primal = lp.primal();
      return copies.stream()
          .filter(copy -> primal[copy.multiplier()] > Tolerance.MULTIPLIER * value)
          .filter(copy -> primal[copy.multiplier()] > Tolerance.EQUAL)
          .map(copy -> new Branching.Child(copy.child(primal), primal[copy.multiplier()]))
          .toList();
    }

    @Override
    public void close() {
      lp.close();
    }
  }
}
