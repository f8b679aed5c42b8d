package org.fdt.internal.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.fdt.model.Budget;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * A {@link FloatLp} on a dense tableau, which holds only the rows that have been broken.
 *
 * <p>The dual simplex method finds a feasible basis under perturbed costs, and the primal one then
 * finishes under the true costs.
 */
public final class BoundedSimplex implements FloatLp {
  private static final double FEASIBLE = 10 * Tolerance.EQUAL;
  private static final double PERTURBATION = 1e-6;

  /** A tableau with more entries is given up. */
  private static final long MOST_ENTRIES = 40_000_000;

  private final int width;
  private final List<Sparse> rows = new ArrayList<>();

  /** The rows from this one on are cuts. */
  private final int firstCut;

  /** Each row is held as a power of two times the model's. */
  private double[] scales;

  private double[] lower;
  private double[] upper;
  private double[] value;
  private final double[] costs;
  private final double[] reduced;
  private final double[] perturbed;
  private CondensedTableau tableau;
  private Basis basis;
  private double costScale = 1;
  private int pivots;
  private int pivotsLeft;

  /** The tableau's row that shows the LP infeasible, and the way that its variable cannot go. */
  private int stuckRow;

  private int stuckDirection;

  /** The model's relaxation, at no cost. */
  public BoundedSimplex(MixedModel model) {
    width = model.variables();
    firstCut = model.rows().size();
    scales = new double[firstCut];
    lower = new double[width + firstCut];
    upper = new double[lower.length];
    value = new double[lower.length];
    costs = new double[width];
    reduced = new double[width];
    perturbed = new double[width];
    tableau = new CondensedTableau(width);
    basis = tableau.basis;
    for (int i = 0; i < width; i++) {
      setBounds(i, model.variable(i).lower(), model.variable(i).upper());
    }
    model.rows().forEach(this::addRow);
  }

  private void addRow(Row row) {
    int r = rows.size();
    rows.add(Sparse.of(row));
    scales[r] = rows.get(r).equilibrate();
    setBounds(width + r, row.lower(), row.upper());
    lower[width + r] *= scales[r];
    upper[width + r] *= scales[r];
  }

  @Override
  public void addCut(Row row) {
    if (rows.size() == scales.length) {
      scales = Arrays.copyOf(scales, 2 * scales.length + 1);
      lower = Arrays.copyOf(lower, width + scales.length);
      upper = Arrays.copyOf(upper, lower.length);
      value = Arrays.copyOf(value, lower.length);
    }
    addRow(row);
  }

  @Override
  public boolean recall(int row) {
    boolean isAbsent = basis.isAbsent(width + row);
    if (isAbsent) {
      append(row);
    }
    return isAbsent;
  }

  @Override
  public void dropSlackCuts() {
    for (int i = basis.height() - 1; i >= 0 && rows.size() > firstCut; i--) {
      if (basis.basic(i) >= width + firstCut && excess(basis.basic(i)) < -FEASIBLE) {
        tableau.remove(i);
      }
    }
  }

  @Override
  public void setBounds(int variable, @Nullable Rational least, @Nullable Rational most) {
    lower[variable] = FloatLp.below(least);
    upper[variable] = FloatLp.above(most);
  }

  @Override
  public void setCosts(double[] newCosts) {
    costScale = Double.MIN_NORMAL;
    for (double cost : newCosts) {
      costScale = Math.max(costScale, Math.abs(cost));
    }
    Arrays.setAll(costs, i -> newCosts[i] / costScale);
    price();
  }

  private void price() {
    Arrays.setAll(reduced, j -> basis.nonBasic(j) < width ? costs[basis.nonBasic(j)] : 0);
    for (int i = 0; i < basis.height(); i++) {
      if (basis.basic(i) < width) {
        CondensedTableau.addMultiple(reduced, costs[basis.basic(i)], tableau.row(i));
      }
    }
  }

  @Override
  public LpStatus solve(Budget budget) {
    budget.countLp();
    if (pivots > 8 * width + 200) {
      refresh(budget);
    }
    // At a very degenerate vertex the primal method stalls, and the dual one is faster from
    // nothing.
    LpStatus status = solve(width + 50, budget);
    return status == LpStatus.FAILED ? solve(Integer.MAX_VALUE, budget) : status;
  }

  private LpStatus solve(int mostIdlePivots, Budget budget) {
    pivotsLeft = 20 * (width + rows.size()) + 1000;
    placeVariables();
    LpStatus status;
    do {
      status =
          (long) width * basis.height() > MOST_ENTRIES ? LpStatus.FAILED : findFeasible(budget);
      status = status == LpStatus.OPTIMAL ? findOptimal(mostIdlePivots, budget) : status;
    } while ((status == LpStatus.OPTIMAL || status == LpStatus.UNBOUNDED)
        && addRows(status == LpStatus.UNBOUNDED));
    if (status == LpStatus.FAILED) {
      clear();
      price();
    }
    return status;
  }

  /** Builds the tableau of the same basis anew, which ends its drift and drops its slack rows. */
  public void refresh(Budget budget) {
    Basis old = basis;
    clear();
    for (int row : old.bindingRows()) {
      budget.check();
      double[] entries = append(row);
      int best = -1;
      for (int j = 0; j < width; j++) {
        if (basis.nonBasic(j) == j
            && old.place(j) < 0
            && Math.abs(entries[j]) > (best < 0 ? Tolerance.PIVOT : Math.abs(entries[best]))) {
          best = j;
        }
      }
      if (best >= 0) {
        pivot(basis.height() - 1, best);
      }
    }
    pivots = 0;
    price();
  }

  private void clear() {
    tableau = new CondensedTableau(width);
    basis = tableau.basis;
    pivots = 0;
  }

  /** Puts each non-basic variable at the bound that its cost asks for, or else at the nearest. */
  private void placeVariables() {
    double[] at = new double[width];
    for (int j = 0; j < width; j++) {
      int v = basis.nonBasic(j);
      boolean isUp =
          Math.abs(reduced[j]) > Tolerance.EQUAL
              ? reduced[j] < 0
              : upper[v] - value[v] < value[v] - lower[v];
      at[j] =
          Double.isFinite(upper[v]) && (isUp || Double.isInfinite(lower[v]))
              ? upper[v]
              : Double.isFinite(lower[v]) ? lower[v] : 0;
      value[v] = at[j];
    }
    Sparse nonZeros = Sparse.of(at);
    for (int i = 0; i < basis.height(); i++) {
      value[basis.basic(i)] = nonZeros.dot(tableau.row(i));
    }
  }

  /**
   * Takes in the absent rows that are broken most, or all of them and the cuts. False if there are
   * none.
   */
  private boolean addRows(boolean all) {
    List<Integer> wanted = new ArrayList<>();
    for (int r = 0; r < (all ? rows.size() : firstCut); r++) {
      if (basis.isAbsent(width + r)) {
        value[width + r] = rows.get(r).dot(value);
        if (all || excess(width + r) > FEASIBLE) {
          wanted.add(r);
        }
      }
    }
    wanted.sort(Comparator.comparingDouble(r -> -excess(width + r)));
    wanted.subList(0, Math.min(wanted.size(), width + 1)).forEach(this::append);
    return !wanted.isEmpty();
  }

  private double[] append(int row) {
    return tableau.append(width + row, rows.get(row));
  }

  private double excess(int variable) {
    return Math.max(lower[variable] - value[variable], value[variable] - upper[variable]);
  }

  private boolean canMove(int variable, double direction) {
    return direction > 0 ? value[variable] < upper[variable] : value[variable] > lower[variable];
  }

  private LpStatus findFeasible(Budget budget) {
    for (int j = 0; j < width; j++) {
      int v = basis.nonBasic(j);
      int side = (canMove(v, 1) ? 1 : 0) - (canMove(v, -1) ? 1 : 0);
      double noise = PERTURBATION * (1 + (((v + 1) * 0x9E3779B9) >>> 8) * 0x1p-24);
      perturbed[j] = side * (Math.max(0, side * reduced[j]) + noise);
    }
    for (int r = steepestBrokenRow(); r >= 0; r = steepestBrokenRow()) {
      int leaving = basis.basic(r);
      int direction = value[leaving] < lower[leaving] ? 1 : -1;
      int s = dualRatioTest(tableau.row(r), direction);
      if (s < 0) {
        stuckRow = r;
        stuckDirection = direction;
        return LpStatus.INFEASIBLE;
      }
      if (!spend(budget)) {
        return LpStatus.FAILED;
      }
      leave(r, s, direction > 0 ? lower[leaving] : upper[leaving]);
    }
    return LpStatus.OPTIMAL;
  }

  private int steepestBrokenRow() {
    int best = -1;
    double steepest = 0;
    for (int i = 0; i < basis.height(); i++) {
      double excess = excess(basis.basic(i));
      if (excess > FEASIBLE && excess * excess > steepest) {
        double norm = 1;
        for (double entry : tableau.row(i)) {
          norm += entry * entry;
        }
        if (excess * excess > steepest * norm) {
          steepest = excess * excess / norm;
          best = i;
        }
      }
    }
    return best;
  }

  private int dualRatioTest(double[] row, int direction) {
    RatioTest test = new RatioTest();
    for (int j = 0; j < width; j++) {
      if (Math.abs(row[j]) > Tolerance.PIVOT && canMove(basis.nonBasic(j), direction * row[j])) {
        test.offer(j, Math.abs(perturbed[j]), Math.abs(row[j]));
      }
    }
    return test.best;
  }

  private LpStatus findOptimal(int mostIdlePivots, Budget budget) {
    for (int s = bestColumn(), idle = 0; s >= 0; s = bestColumn()) {
      int entering = basis.nonBasic(s);
      int direction = reduced[s] < 0 ? 1 : -1;
      RatioTest test = new RatioTest();
      for (int i = 0; i < basis.height(); i++) {
        double rate = direction * tableau.row(i)[s];
        if (Math.abs(rate) > Tolerance.PIVOT) {
          test.offer(i, Math.max(0, room(basis.basic(i), rate)), Math.abs(rate));
        }
      }
      double own = room(entering, direction);
      if (Double.isInfinite(Math.min(own, test.least))) {
        return LpStatus.UNBOUNDED;
      }
      idle = Math.min(own, test.least) < FEASIBLE ? idle + 1 : 0;
      if (idle > mostIdlePivots || !spend(budget)) {
        return LpStatus.FAILED;
      }
      if (own <= test.least) {
        move(s, direction * own);
        value[entering] = direction > 0 ? upper[entering] : lower[entering];
      } else {
        double[] bounds = direction * tableau.row(test.best)[s] > 0 ? upper : lower;
        leave(test.best, s, bounds[basis.basic(test.best)]);
      }
    }
    return LpStatus.OPTIMAL;
  }

  private double room(int variable, double direction) {
    return direction > 0 ? upper[variable] - value[variable] : value[variable] - lower[variable];
  }

  private int bestColumn() {
    int best = -1;
    double most = Tolerance.EQUAL;
    for (int j = 0; j < width; j++) {
      if (Math.abs(reduced[j]) > most && canMove(basis.nonBasic(j), -reduced[j])) {
        most = Math.abs(reduced[j]);
        best = j;
      }
    }
    return best;
  }

  private boolean spend(Budget budget) {
    if (pivotsLeft % 16 == 0) {
      budget.check();
    }
    return pivotsLeft-- > 0;
  }

  private void move(int column, double step) {
    value[basis.nonBasic(column)] += step;
    for (int i = 0; i < basis.height(); i++) {
      value[basis.basic(i)] += step * tableau.row(i)[column];
    }
  }

  /** Moves a column's variable until a row's variable is at a bound, and exchanges the two. */
  private void leave(int row, int column, double bound) {
    move(column, (bound - value[basis.basic(row)]) / tableau.row(row)[column]);
    value[basis.basic(row)] = bound;
    pivot(row, column);
  }

  private void pivot(int row, int column) {
    double[] source = tableau.pivot(row, column);
    CondensedTableau.substitute(reduced, column, source);
    CondensedTableau.substitute(perturbed, column, source);
    pivots++;
  }

  @Override
  public Basis basis() {
    return basis;
  }

  @Override
  public double[] point() {
    return Arrays.copyOf(value, width);
  }

  @Override
  public double[] multipliers(LpStatus status) {
    double[] multipliers = new double[rows.size()];
    boolean isEmpty = status == LpStatus.INFEASIBLE;
    for (int j = 0; j < width; j++) {
      int r = basis.nonBasic(j) - width;
      double entry = isEmpty ? -stuckDirection * tableau.row(stuckRow)[j] : reduced[j];
      if (r >= 0 && Math.abs(entry) > Tolerance.EQUAL) {
        multipliers[r] = entry * scales[r] * (isEmpty ? 1 : costScale);
      }
    }
    int stuck = isEmpty ? basis.basic(stuckRow) - width : -1;
    if (stuck >= 0) {
      multipliers[stuck] = stuckDirection * scales[stuck];
    }
    return multipliers;
  }
}
