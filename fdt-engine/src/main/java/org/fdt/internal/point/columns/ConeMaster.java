package org.fdt.internal.point.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.fdt.internal.lp.GrowingLp;
import org.fdt.internal.lp.Sparse;
import org.fdt.internal.lp.Tolerance;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.internal.point.branchandbound.Solution;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.costs.ConeRows;
import org.fdt.model.Budget;
import org.fdt.model.Rational;

/**
 * The master LP at a point x, in floating point. Its columns are solutions z and the cone's
 * inequalities b. Its value is one over the least factor that they prove, and its duals are the
 * costs that bar a smaller one.
 *
 * <p>When minimising, it is max Σ μ subject to Σ μ z + Σ y b ≤ x. When maximising, it is max λ
 * subject to λ x + Σ y b ≤ Σ μ z and Σ μ ≤ 1.
 */
final class ConeMaster implements AutoCloseable {
  /** This bound on the value keeps the LP finite. Exact arithmetic finds any factor below it. */
  private static final double MOST_VALUE = 2;

  private final GapDefinition definition;
  private final List<Rational> point;
  private final boolean maximizes;
  private final GrowingLp lp;

  /** Each variable's row, or -1. The row of Σ μ comes after those. */
  private final int[] rowOf;

  private final int sumRow;
  private final BitSet emptyRows = new BitSet();

  /** What each column is. That of λ is neither a solution nor an inequality. */
  private final List<Object> columns = new ArrayList<>();

  private final double[] costs;
  private double[] amounts = {};
  private double limit;
  private double value;

  ConeMaster(GapDefinition definition, List<Rational> point, BitSet offSupport, Budget budget) {
    this.definition = definition;
    this.point = point;
    maximizes = definition.model().maximizes();
    lp = new GrowingLp(budget);
    costs = new double[point.size()];
    rowOf = new int[point.size()];
    Arrays.fill(rowOf, -1);
    Sparse none = new Sparse(0);
    Sparse target = new Sparse();
    for (int i : definition.costed()) {
      if (!offSupport.get(i)) {
        rowOf[i] = lp.addRow(maximizes ? 0 : point.get(i).doubleValue(), none);
        target.add(rowOf[i], point.get(i).doubleValue());
        emptyRows.set(i, point.get(i).signum() == 0);
      }
    }
    sumRow = lp.addRow(maximizes ? 1 : MOST_VALUE, none);
    limit = 1;
    if (maximizes) {
      columns.add(point);
      lp.addColumn(1, target.add(lp.addRow(MOST_VALUE, none), 1));
      solve();
    }
  }

  /**
   * The variables that are 0 at the point, and have a row only because a rule mentions them. The
   * caller must not change them.
   */
  BitSet emptyRows() {
    return emptyRows;
  }

  void add(Solution solution) {
    columns.add(solution);
    lp.addColumn(maximizes ? 0 : 1, inRows(solution.costed(), maximizes ? -1 : 1).add(sumRow, 1));
  }

  void add(ConeRows.ConeRow row) {
    columns.add(row);
    lp.addColumn(0, inRows(row.near(), 1));
  }

  private Sparse inRows(Sparse entries, int sign) {
    Sparse column = new Sparse(entries.size() + 1);
    for (int k = 0; k < entries.size(); k++) {
      if (rowOf[entries.index(k)] >= 0) {
        column.add(rowOf[entries.index(k)], sign * entries.value(k));
      }
    }
    return column;
  }

  /** Solves the LP. If time runs out, the last optimum still stands. */
  void solve() {
    value = lp.maximize();
    amounts = lp.primal();
    double[] duals = lp.duals();
    for (int i : definition.costed()) {
      costs[i] = rowOf[i] < 0 ? 0 : duals[rowOf[i]];
    }
    limit = (maximizes ? 0 : 1) - duals[sumRow];
  }

  /** Whether it has so many columns that rounding must have stalled it. */
  boolean isStalled() {
    return columns.size() > 100 * (sumRow + 10);
  }

  boolean isCapped() {
    return value > MOST_VALUE - Tolerance.EQUAL;
  }

  /** The factor at the last optimum; infinite before there is one. */
  double factor() {
    return value > 0 ? 1 / value : Double.POSITIVE_INFINITY;
  }

  /** The last optimum's costs, none negative. The caller must not change them. */
  double[] costs() {
    return costs;
  }

  /** A solution helps if it is below this, under the costs or, when maximising, their negatives. */
  double limit() {
    return limit - 2 * Tolerance.EQUAL;
  }

  /** Gives the columns that have an amount at the last optimum. */
  void forEachUsed(Consumer<Solution> solutions, Consumer<ConeRows.ConeRow> rows) {
    for (int t = 0; t < amounts.length; t++) {
      if (amounts[t] > 0 && columns.get(t) instanceof Solution solution) {
        solutions.accept(solution);
      } else if (amounts[t] > 0 && columns.get(t) instanceof ConeRows.ConeRow row) {
        rows.accept(row);
      }
    }
  }

  /** The last optimum in fractions, if guessing or rounding them proves a factor that will do. */
  Optional<ConvexCombination> mix(Predicate<Rational> willDo) {
    Predicate<ConvexCombination> proves = mix -> mix.factor(point).filter(willDo).isPresent();
    return Fractions.guess(amounts)
        .map(this::mix)
        .filter(proves)
        .or(
            () ->
                Optional.of(
                        mix(Arrays.stream(amounts).mapToObj(Fractions::onGrid).toList())
                            .mended(point))
                    .filter(proves));
  }

  private ConvexCombination mix(List<Rational> fractions) {
    ConvexCombination mix = new ConvexCombination(definition);
    for (int t = 0; t < amounts.length; t++) {
      if (columns.get(t) instanceof Solution solution) {
        mix.add(solution, fractions.get(t));
      } else if (columns.get(t) instanceof ConeRows.ConeRow row) {
        mix.add(row, fractions.get(t));
      }
    }
    return mix;
  }

  @Override
  public void close() {
    lp.close();
  }
}
