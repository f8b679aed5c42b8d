package org.fdt.internal.point.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fdt.internal.lp.GrowingLp;
import org.fdt.internal.lp.Sparse;
import org.fdt.model.Budget;
import org.fdt.model.Problem;
import org.fdt.model.Rational;

/**
 * The LP max Σ μ subject to Σ μ · column ≤ point, over integral columns. Its value is one over the
 * least factor of any mix of those columns, and its duals are the costs that bar a smaller one.
 */
public final class MasterLp implements AutoCloseable {

  private final double[] capacity;
  private final Budget budget;
  private final GrowingLp lp;
  private final List<List<Rational>> columns = new ArrayList<>();
  private double[] weights = {};
  private double[] prices;
  private double value;

  /** Starts with no columns. A coordinate at which the point is zero restricts nothing. */
  public MasterLp(double[] point, Budget budget) {
    this.capacity = point;
    this.budget = budget;
    lp = new GrowingLp(budget);
    prices = new double[point.length];
    Sparse empty = new Sparse(0);
    for (double limit : point) {
      lp.addRow(limit, empty);
    }
  }

  /** The same for a point on its support. Continuous variables restrict nothing. */
  public static MasterLp into(Problem problem, List<Rational> point, Budget budget) {
    double[] capacity = new double[point.size()];
    Arrays.setAll(
        capacity,
        i -> problem.isContinuous(i) ? 0 : Math.max(Double.MIN_VALUE, point.get(i).doubleValue()));
    return new MasterLp(capacity, budget);
  }

  public void add(List<Rational> column) {
    Sparse entries = new Sparse(column.size());
    for (int i = 0; i < column.size(); i++) {
      entries.add(i, capacity[i] == 0 ? 0 : column.get(i).doubleValue());
    }
    columns.add(column);
    if (entries.size() == 0) {
      // A column that takes nothing makes the LP unbounded, and is a decomposition by itself.
      weights = new double[columns.size()];
      weights[columns.size() - 1] = 1;
      value = Double.POSITIVE_INFINITY;
    }
    lp.addColumn(1, entries);
  }

  /** Whether the column is the latest one again, which means that rounding has stalled the LP. */
  public boolean isRepeated(List<Rational> column) {
    return !columns.isEmpty() && columns.get(columns.size() - 1).equals(column);
  }

  /** The point, which the caller must not change. */
  public double[] capacity() {
    return capacity;
  }

  public List<List<Rational>> columns() {
    return columns;
  }

  /** Solves the LP. If time runs out, the last optimum still stands. */
  public void solve() {
    if (!isUnbounded()) {
      value = lp.maximize();
      weights = lp.primal();
      prices = lp.duals();
    }
  }

  /** Solves the LP again, and from now on, in a way that is slower and more accurate. */
  public void solveAccurately() {
    lp.stopDrifting();
    solve();
  }

  public boolean isUnbounded() {
    return Double.isInfinite(value);
  }

  /** The factor at the last optimum; infinite before there is one. */
  public double factor() {
    return 1 / value;
  }

  /** The duals at the last optimum. Each column costs at least 1 under them. */
  public double[] prices() {
    return prices;
  }

  /** The columns that have weight at the last optimum. */
  public List<List<Rational>> used() {
    List<List<Rational>> used = new ArrayList<>();
    for (int t = 0; t < weights.length; t++) {
      if (weights[t] > 0) {
        used.add(columns.get(t));
      }
    }
    return used;
  }

  /** The last optimum, to be turned into fractions, given the problem and the exact point. */
  public MasterOptimum optimum(Problem problem, List<Rational> point) {
    return new MasterOptimum(
        problem,
        point,
        List.copyOf(columns.subList(0, weights.length)),
        weights,
        prices,
        value,
        budget);
  }

  @Override
  public void close() {
    lp.close();
  }
}
