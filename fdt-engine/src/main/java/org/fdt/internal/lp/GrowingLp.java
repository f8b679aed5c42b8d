package org.fdt.internal.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fdt.model.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Maximises c·x subject to Ax ≤ b and x ≥ 0, where b ≥ 0 and the maximum is finite. Rows and
 * columns may be added between solves. Branching, pruning and master LPs all have this form.
 *
 * <p>Most of them are so small that calling GLOP costs more than solving them, so they start on a
 * dense {@link Tableau}. An LP moves to GLOP for good when it is large or the tableau fails.
 */
public final class GrowingLp implements AutoCloseable {
  /** Set this system property to true to send every LP to GLOP. */
  public static final String GLOP_ONLY = "fdt.glop-only";

  private static final long DENSE_ENTRIES = 400_000;

  /** The tableau is tried on the input whenever it has made this many more pivots. */
  private static final int PIVOTS_TRUSTED = 150;

  private record Addition(boolean isRow, double scalar, Sparse entries) {}

  private final Budget budget;
  private final List<Addition> additions = new ArrayList<>();
  private int rows;
  private int columns;
  private int handedOver;
  private int pivotsChecked;
  private @Nullable Tableau tableau;
  private @Nullable Solver glop;
  private double[] primal = {};
  private double[] duals = {};

  public GrowingLp(Budget budget) {
    this.budget = budget;
  }

  /** Adds the row {@code terms ≤ upper}, over the columns so far. */
  public int addRow(double upper, Sparse terms) {
    additions.add(new Addition(true, upper, terms));
    return rows++;
  }

  /** Adds a column with entries in the rows so far. */
  public int addColumn(double objective, Sparse entries) {
    additions.add(new Addition(false, objective, entries));
    return columns++;
  }

  /** Solves the LP and returns its value. */
  public double maximize() {
    boolean small = (long) rows * columns <= DENSE_ENTRIES;
    if (glop == null && small && (tableau != null || !Boolean.getBoolean(GLOP_ONLY))) {
      budget.countLp();
      if (tableau == null) {
        tableau = new Tableau(rows, columns);
      }
      if (solveDense(tableau)) {
        return tableau.value();
      }
    }
    return solveOnGlop(leaveTableau());
  }

  /** Sends all further solves to GLOP, which starts from the untouched input and does not drift. */
  public void stopDrifting() {
    leaveTableau();
  }

  private Solver leaveTableau() {
    if (glop == null) {
      glop = Solver.primal(budget);
      tableau = null;
      handedOver = 0;
    }
    return glop;
  }

  /** The columns' values at the last optimum. */
  public double[] primal() {
    return primal;
  }

  /** The rows' prices at the last optimum, none negative. */
  public double[] duals() {
    return duals;
  }

  private boolean solveDense(Tableau dense) {
    for (; handedOver < additions.size(); handedOver++) {
      Addition next = additions.get(handedOver);
      if (next.isRow) {
        dense.addRow(next.scalar, next.entries);
      } else {
        dense.addColumn(next.scalar, next.entries);
      }
    }
    if (!dense.solve(budget)) {
      return false;
    }
    primal = dense.primal();
    duals = dense.duals();
    if (dense.pivots() < pivotsChecked + PIVOTS_TRUSTED) {
      return true;
    }
    pivotsChecked = dense.pivots();
    return isOptimal();
  }

  /** A tableau drifts with every pivot, so its answer is tried on the untouched input. */
  private boolean isOptimal() {
    double[] slack = new double[rows];
    double[] profit = new double[columns];
    int row = 0;
    int column = 0;
    for (Addition next : additions) {
      Sparse entries = next.entries;
      if (next.isRow) {
        slack[row] += next.scalar - entries.dot(primal);
        for (int k = 0; k < entries.size(); k++) {
          profit[entries.index(k)] -= entries.value(k) * duals[row];
        }
        row++;
      } else {
        profit[column] += next.scalar - entries.dot(duals);
        for (int k = 0; k < entries.size(); k++) {
          slack[entries.index(k)] -= entries.value(k) * primal[column];
        }
        column++;
      }
    }
    return Arrays.stream(slack).allMatch(s -> s > -10 * Tolerance.EQUAL)
        && Arrays.stream(profit).allMatch(p -> p < 10 * Tolerance.EQUAL);
  }

  private double solveOnGlop(Solver solver) {
    for (; handedOver < additions.size(); handedOver++) {
      Addition next = additions.get(handedOver);
      if (next.isRow) {
        solver.addRow(Double.NEGATIVE_INFINITY, next.scalar, next.entries);
      } else {
        solver.addColumn(0, Double.POSITIVE_INFINITY, -next.scalar, next.entries);
      }
    }
    primal =
        solver
            .minimize()
            .orElseThrow(() -> new IllConditioned("GLOP calls a feasible LP infeasible"));
    duals = Arrays.stream(solver.duals()).map(price -> Math.max(0, -price)).toArray();
    double value = 0;
    int column = 0;
    for (Addition next : additions) {
      value += next.isRow ? 0 : next.scalar * primal[column++];
    }
    return value;
  }

  @Override
  public void close() {
    if (glop != null) {
      glop.close();
    }
  }
}
