package org.fdt.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Term;
import org.fdt.internal.lp.GrowingLp;
import org.fdt.internal.lp.Sparse;
import org.fdt.internal.lp.Tolerance;
import org.fdt.model.Budget;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * The LP max Σ μ subject to Σ μ · column ≤ point, over integral columns. Its value is one over the
 * least factor of any mix of those columns, and its duals are the costs that bar a smaller one.
 */
public final class Packing implements AutoCloseable {
  /** Up to this many terms, exact weights are cheap whatever their denominators. */
  private static final int ALWAYS_EXACT_TERMS = 60;

  private static final int SMALL_DENOMINATOR_BITS = 14;

  private final Problem problem;
  private final List<Rational> point;
  private final Budget budget;
  private final GrowingLp lp;
  private final List<List<Rational>> columns = new ArrayList<>();
  private double[] weights = {};
  private double[] prices;
  private double value;

  /** Starts with no columns. The point is zero on continuous variables at most. */
  public Packing(Problem problem, List<Rational> point, Budget budget) {
    this.problem = problem;
    this.point = point;
    this.budget = budget;
    lp = new GrowingLp(budget);
    prices = new double[point.size()];
    Sparse empty = new Sparse(0);
    for (int i = 0; i < point.size(); i++) {
      lp.addRow(problem.isContinuous(i) ? 0 : point.get(i).doubleValue(), empty);
    }
  }

  public void add(List<Rational> column) {
    Sparse entries = new Sparse(column.size());
    for (int i = 0; i < column.size(); i++) {
      entries.add(i, problem.isContinuous(i) ? 0 : column.get(i).doubleValue());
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

  /**
   * The last optimum in exact numbers. If the optimal weights cannot be recovered, or would take
   * long and give no simple factor, they are rounded and the factor is rounded up.
   *
   * @param insist whether to recover the optimal weights however long they are
   */
  public Certificate certificate(boolean insist) {
    int[] used =
        IntStream.range(0, weights.length).filter(t -> weights[t] > Tolerance.NOISE).toArray();
    double[] near = Arrays.stream(used).mapToDouble(t -> weights[t]).toArray();
    if (isUnbounded()) {
      return mix(used, List.of(Rational.ONE));
    }
    Optional<Rational> simple = Fractions.guess(factor()).map(guess -> guess.get(0));
    Optional<Certificate> exact =
        Fractions.guess(near)
            .map(guess -> mix(used, guess))
            .filter(guess -> simple.equals(Optional.of(guess.factor())));
    if (exact.isEmpty()
        && (insist
            || used.length <= ALWAYS_EXACT_TERMS
            || simple
                .filter(f -> f.denominator().bitLength() <= SMALL_DENOMINATOR_BITS)
                .isPresent())) {
      exact = recover(near, weightRows(used)).map(solved -> mix(used, solved));
    }
    return exact.orElseGet(
        () -> {
          Certificate rounded =
              mix(used, Arrays.stream(near).mapToObj(w -> Fractions.onGrid(w / value)).toList());
          return rounded.withFactor(Fractions.roundUp(rounded.factor()));
        });
  }

  /** The exact duals as whole numbers, if they can be recovered and match the factor. */
  public Optional<List<Rational>> worstCosts(Rational factor) {
    Predicate<List<Rational>> matches =
        costs -> Rational.dot(costs, point).multiply(factor).equals(Rational.ONE);
    return Fractions.guess(prices)
        .filter(matches)
        .or(() -> recover(prices, priceRows()).filter(matches))
        .map(Fractions::toIntegers);
  }

  private Optional<List<Rational>> recover(double[] near, List<Row> rows) {
    try {
      return Vertex.recover(near, rows, budget);
    } catch (Budget.Exhausted e) {
      return Optional.empty();
    }
  }

  private Certificate mix(int[] used, List<Rational> amounts) {
    Rational.Sum sum = new Rational.Sum();
    amounts.forEach(amount -> sum.add(amount, Rational.ONE));
    Rational total = sum.value();
    List<Term> terms = new ArrayList<>(used.length);
    for (int t = 0; t < used.length; t++) {
      if (amounts.get(t).signum() > 0) {
        terms.add(new Term(amounts.get(t).divide(total), columns.get(used[t])));
      }
    }
    return Certificate.of(problem, point, terms);
  }

  private List<Row> weightRows(int[] used) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < point.size(); i++) {
      if (!problem.isContinuous(i)) {
        Row.Builder load = Row.named("load");
        for (int t = 0; t < used.length; t++) {
          load.plus(columns.get(used[t]).get(i), t);
        }
        rows.add(load.between(null, point.get(i)));
      }
    }
    return rows;
  }

  private List<Row> priceRows() {
    List<Row> rows = new ArrayList<>();
    for (List<Rational> column : columns.subList(0, weights.length)) {
      Row.Builder cost = Row.named("cost");
      for (int i = 0; i < point.size(); i++) {
        cost.plus(problem.isContinuous(i) ? Rational.ZERO : column.get(i), i);
      }
      rows.add(cost.atLeast(1));
    }
    return rows;
  }

  @Override
  public void close() {
    lp.close();
  }
}
