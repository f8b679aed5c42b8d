package org.fdt.internal.problems.binary;

import java.util.ArrayList;
import java.util.List;
import org.fdt.internal.lp.GrowingLp;
import org.fdt.internal.lp.Sparse;
import org.fdt.internal.lp.Tolerance;

/**
 * One side of a branching LP: the relaxation on a region, scaled by a multiplier λ. Rows with one
 * open variable become bounds. A variable is then {@code floor · λ} plus a column, and rows that
 * the bounds imply are left out. A continuous variable without a floor is the difference of two
 * columns.
 */
final class ScaledCopy {
  private final SparseProgram matrix;
  private final Region region;
  private final double[] node;
  private final int coordinate;
  private final double[] floor;
  private final double[] ceiling;
  private final int[] column;
  private int multiplier;

  /** The inequality {@code terms ≥ least} over slots, before scaling. */
  private record Demand(Sparse terms, double least) {}

  ScaledCopy(SparseProgram matrix, Region region, double[] node, int coordinate, int side) {
    this.matrix = matrix;
    this.region = region;
    this.node = node;
    this.coordinate = coordinate;
    floor = new double[region.size()];
    ceiling = new double[region.size()];
    column = new int[region.size()];
    for (int slot = 1; slot < floor.length; slot++) {
      boolean free = matrix.program.isContinuous(region.variable(slot));
      floor[slot] = free ? Double.NEGATIVE_INFINITY : 0;
      ceiling[slot] = free ? Double.POSITIVE_INFINITY : 1;
    }
    floor[0] = side;
    ceiling[0] = side;
  }

  /** Adds the copy's columns and rows, unless its multiplier can only be 0. */
  boolean addTo(GrowingLp lp, boolean outsideHelps) {
    List<Demand> demands = new ArrayList<>();
    for (int index = 0; index < region.rowCount(); index++) {
      int row = region.row(index);
      if (!collect(matrix.rows[row], 1, matrix.lower[row], outsideHelps, demands)
          || !collect(matrix.rows[row], -1, -matrix.upper[row], outsideHelps, demands)) {
        return false;
      }
    }
    Sparse empty = new Sparse(0);
    multiplier = lp.addColumn(1, empty);
    for (int slot = 0; slot < floor.length; slot++) {
      column[slot] = ceiling[slot] - floor[slot] < Tolerance.EQUAL ? -1 : lp.addColumn(0, empty);
      if (Double.isInfinite(floor[slot])) {
        lp.addColumn(0, empty);
      }
      // A sufficient variable gains nothing above 1, so it is clipped there afterwards.
      if (column[slot] >= 0
          && Double.isFinite(ceiling[slot])
          && !matrix.sufficient[region.variable(slot)]) {
        addScaled(lp, new Demand(new Sparse(1).add(slot, -1), -ceiling[slot]));
      }
    }
    for (Demand demand : demands) {
      if (!isImplied(demand)) {
        addScaled(lp, demand);
      }
    }
    return true;
  }

  /** Takes in {@code sign · row ≥ least}. False if it cannot hold. */
  private boolean collect(
      Sparse row, int sign, double least, boolean outsideHelps, List<Demand> demands) {
    if (least == Double.NEGATIVE_INFINITY) {
      return true;
    }
    Sparse open = new Sparse(2);
    double rest = least;
    double size = 0;
    for (int k = 0; k < row.size(); k++) {
      int variable = row.index(k);
      int slot = region.slot(variable);
      double a = sign * row.value(k);
      size = Math.max(size, Math.abs(a));
      if (slot > 0) {
        open.add(slot, a);
      } else if (slot == 0) {
        rest -= a * floor[0];
      } else if (!outsideHelps || !region.isOutsideAndMovable(variable)) {
        rest -= a * node[variable];
      } else if (matrix.program.isContinuous(variable)) {
        return true;
      } else {
        rest -= Math.max(0, a);
      }
    }
    if (open.size() == 0) {
      return rest < Tolerance.VIOLATED * size;
    }
    if (open.size() > 1) {
      demands.add(new Demand(open, rest));
      return true;
    }
    int slot = open.index(0);
    double bound = Tolerance.snap(rest / open.value(0));
    if (open.value(0) > 0) {
      floor[slot] = Math.max(floor[slot], bound);
    } else {
      ceiling[slot] = Math.min(ceiling[slot], bound);
    }
    return floor[slot] < ceiling[slot] + Tolerance.VIOLATED;
  }

  private boolean isImplied(Demand demand) {
    double lowest = 0;
    for (int k = 0; k < demand.terms.size(); k++) {
      double a = demand.terms.value(k);
      lowest += a * (a > 0 ? floor : ceiling)[demand.terms.index(k)];
    }
    return lowest > demand.least - Tolerance.NOISE;
  }

  /** Adds {@code least · λ - terms ≤ 0}, divided by its largest coefficient. */
  private void addScaled(GrowingLp lp, Demand demand) {
    double size = 0;
    for (int k = 0; k < demand.terms.size(); k++) {
      size = Math.max(size, Math.abs(demand.terms.value(k)));
    }
    Sparse row = new Sparse(demand.terms.size() + 1);
    double rest = demand.least / size;
    for (int k = 0; k < demand.terms.size(); k++) {
      int slot = demand.terms.index(k);
      double a = demand.terms.value(k) / size;
      if (column[slot] >= 0) {
        row.add(column[slot], -a);
      }
      if (Double.isInfinite(floor[slot])) {
        row.add(column[slot] + 1, a);
      } else {
        rest -= a * floor[slot];
      }
    }
    lp.addRow(0, row.add(multiplier, Math.abs(rest) < Tolerance.EQUAL ? 0 : rest));
  }

  /** The column of λ. */
  int multiplier() {
    return multiplier;
  }

  /** Adds a binary variable's scaled value to a row. */
  void addValue(int slot, Sparse row) {
    row.add(multiplier, floor[slot]);
    if (column[slot] >= 0) {
      row.add(column[slot], 1);
    }
  }

  /** The node that this side stands for at an optimum where λ is positive. */
  double[] child(double[] primal) {
    double[] child = node.clone();
    for (int slot = 0; slot < floor.length; slot++) {
      int variable = region.variable(slot);
      double value = column[slot] < 0 ? 0 : primal[column[slot]] / primal[multiplier];
      value +=
          Double.isInfinite(floor[slot])
              ? -primal[column[slot] + 1] / primal[multiplier]
              : floor[slot];
      if (!matrix.program.isContinuous(variable)) {
        value = Tolerance.snap(Math.max(0, Math.min(1, value)));
        boolean roundUp = variable < coordinate && value > 0 && matrix.monotone[variable];
        value = roundUp ? 1 : value;
      }
      child[variable] = value;
    }
    return child;
  }
}
