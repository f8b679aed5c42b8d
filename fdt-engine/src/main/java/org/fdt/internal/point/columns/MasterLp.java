package org.fdt.internal.point.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fdt.internal.lp.GrowingLp;
import org.fdt.internal.lp.Sparse;
import org.fdt.internal.lp.Tolerance;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.internal.point.branchandbound.Solution;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.rules.ConeRows;
import org.fdt.model.Budget;
import org.fdt.model.Problem;
import org.fdt.model.Rational;

/**
 * The master LP at a point x, in floating point. Its columns are solutions z, and inequalities b of
 * the cone of costs. Its value is one over the least factor that they prove, and its duals are the
 * costs that bar a smaller one.
 *
 * <p>When minimising, it is max Σ μ subject to Σ μ z + Σ y b ≤ x. When maximising, it is max λ
 * subject to λ x + Σ y b ≤ Σ μ z and Σ μ ≤ 1.
 */
public final class MasterLp implements AutoCloseable {
  /**
   * Inequalities could make the LP unbounded, so there its value is capped. Exact arithmetic finds
   * any factor below that.
   */
  private static final double MOST_VALUE = 2;

  private final double[] point;
  private final boolean maximizes;
  private final Budget budget;
  private final GrowingLp lp;

  /** Each variable's row, or -1. */
  private final int[] rowOf;

  /** The row of Σ μ, or -1 if the value has no cap. */
  private final int sumRow;

  /** What each column is. That of λ is neither a solution nor an inequality. */
  private final List<Object> columns = new ArrayList<>();

  private final List<List<Rational>> solutions = new ArrayList<>();
  private final List<Solution> known = new ArrayList<>();
  private final double[] prices;
  private double[] amounts = {};
  private BitSet routable = new BitSet();
  private double limit = 1;
  private double value;

  private MasterLp(
      double[] point, IntPredicate hasRow, boolean maximizes, boolean isCapped, Budget budget) {
    this.point = point;
    this.maximizes = maximizes;
    this.budget = budget;
    lp = new GrowingLp(budget);
    prices = new double[point.length];
    rowOf = new int[point.length];
    Sparse none = new Sparse(0);
    for (int i = 0; i < point.length; i++) {
      rowOf[i] = hasRow.test(i) ? lp.addRow(maximizes ? 0 : point[i], none) : -1;
    }
    sumRow = isCapped ? lp.addRow(maximizes ? 1 : MOST_VALUE, none) : -1;
    if (maximizes) {
      columns.add(point);
      lp.addColumn(1, inRows(Sparse.of(point), 1).add(lp.addRow(MOST_VALUE, none), 1));
      solve();
    }
  }

  /** For a minimum over all costs. A coordinate at which the point is zero restricts nothing. */
  public MasterLp(double[] point, Budget budget) {
    this(point, i -> point[i] != 0, false, false, budget);
  }

  /** The same for a point on its support. Continuous variables restrict nothing. */
  public static MasterLp into(Problem problem, List<Rational> point, Budget budget) {
    double[] capacity = new double[point.size()];
    Arrays.setAll(
        capacity,
        i -> problem.isContinuous(i) ? 0 : Math.max(Double.MIN_VALUE, point.get(i).doubleValue()));
    return new MasterLp(capacity, budget);
  }

  /**
   * For any model and cone.
   *
   * @param offSupport the variables whose worst costs need no search
   * @param routable those that its solutions replace by paths. Neither kind gets a row.
   */
  static MasterLp of(
      GapDefinition definition, double[] point, BitSet offSupport, BitSet routable, Budget budget) {
    MasterLp master =
        new MasterLp(
            point,
            i -> definition.isCosted(i) && !offSupport.get(i) && !routable.get(i),
            definition.model().maximizes(),
            true,
            budget);
    master.routable = routable;
    return master;
  }

  BitSet routable() {
    return routable;
  }

  /**
   * Column generation. It goes on until the factor is below the goal, or else until no column
   * helps. If time runs out, the last optimum still stands.
   *
   * @return whether it stopped for the goal
   */
  public boolean reaches(double goal, ColumnSource source) {
    while (factor() >= goal && !isUnbounded() && !isCapped() && source.addColumns(this)) {
      solve();
    }
    return !isUnbounded() && factor() < goal;
  }

  public void add(List<Rational> solution) {
    Sparse entries = new Sparse(solution.size());
    for (int i = 0; i < solution.size(); i++) {
      entries.add(i, rowOf[i] < 0 ? 0 : solution.get(i).doubleValue());
    }
    add(new SolutionColumn(new Solution(solution, entries), Map.of()));
  }

  void add(SolutionColumn added) {
    Solution solution = added.solution();
    Sparse column = inRows(added.entries(), maximizes ? -1 : 1);
    columns.add(added);

    solutions.add(solution.values());
    known.add(solution);
    if (sumRow >= 0) {
      column.add(sumRow, 1);
    } else if (column.size() == 0) {
      // A solution that takes nothing makes the LP unbounded, and is a decomposition by itself.
      amounts = new double[columns.size()];
      amounts[columns.size() - 1] = 1;
      value = Double.POSITIVE_INFINITY;
    }
    lp.addColumn(maximizes ? 0 : 1, column);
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
  public void solve() {
    if (!isUnbounded()) {
      value = lp.maximize();
      amounts = lp.primal();
      double[] duals = lp.duals();
      for (int i = 0; i < prices.length; i++) {
        prices[i] = rowOf[i] < 0 ? 0 : duals[rowOf[i]];
      }
      limit = sumRow < 0 ? 1 : (maximizes ? 0 : 1) - duals[sumRow];
    }
  }

  /** Solves the LP again, and from now on, in a way that is slower and more accurate. */
  void solveAccurately() {
    lp.stopDrifting();
    solve();
  }

  /** The point, which the caller must not change. */
  public double[] capacity() {
    return point;
  }

  /** The solutions among its columns. */
  public List<List<Rational>> solutions() {
    return solutions;
  }

  /** The same, with their entries on the variables that carry costs. */
  List<Solution> known() {
    return known;
  }

  /** Whether it has so many columns that rounding must have stalled it. */
  boolean isStalled() {
    return columns.size() > 100 * (sumRow + 10);
  }

  public boolean isUnbounded() {
    return Double.isInfinite(value);
  }

  boolean isCapped() {
    return sumRow >= 0 && value > MOST_VALUE - Tolerance.EQUAL;
  }

  /** The factor at the last optimum; infinite before there is one. */
  public double factor() {
    return value > 0 ? 1 / value : Double.POSITIVE_INFINITY;
  }

  /**
   * The last optimum's costs, none negative. They change with the next solve, and the caller must
   * not change them.
   */
  public double[] prices() {
    return prices;
  }

  /**
   * A solution helps if it is below this, under the prices or, when maximising, their negatives.
   */
  double limit() {
    return limit - 2 * Tolerance.EQUAL;
  }

  /** The columns of one kind that have an amount at the last optimum. */
  <T> List<T> used(Class<T> kind) {
    return IntStream.range(0, amounts.length)
        .filter(t -> amounts[t] > 0)
        .mapToObj(columns::get)
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  /** The solutions among those. */
  public List<List<Rational>> used() {
    return used(SolutionColumn.class).stream().map(column -> column.solution().values()).toList();
  }

  /**
   * The last optimum over all costs, to be turned into fractions, given the problem and the exact
   * point.
   */
  public MasterOptimum optimum(Problem problem, List<Rational> exact) {
    return new MasterOptimum(
        problem,
        exact,
        List.copyOf(solutions.subList(0, amounts.length)),
        amounts,
        prices.clone(),
        value,
        budget);
  }

  /** The last optimum in fractions, if guessing or rounding them proves a factor that will do. */
  Optional<ConvexCombination> mix(
      GapDefinition definition, List<Rational> exact, Predicate<Rational> willDo) {
    Predicate<ConvexCombination> proves = mix -> mix.factor(exact).filter(willDo).isPresent();
    return Fractions.guess(amounts)
        .map(guess -> ConvexCombination.of(definition, columns, guess))
        .filter(proves)
        .or(
            () -> {
              List<Rational> rounded = Arrays.stream(amounts).mapToObj(Fractions::onGrid).toList();
              return Optional.of(ConvexCombination.of(definition, columns, rounded).mended(exact))
                  .filter(proves);
            });
  }

  @Override
  public void close() {
    lp.close();
  }
}
