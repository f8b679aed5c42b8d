package org.fdt.internal.point.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Term;
import org.fdt.internal.lp.Tolerance;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.internal.lp.exact.VertexRecovery;
import org.fdt.model.Budget;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/** An optimum of a {@link MasterLp} in floating point, and its way to an exact certificate. */
public record MasterOptimum(
    Problem problem,
    List<Rational> point,
    List<List<Rational>> columns,
    double[] weights,
    double[] prices,
    double value,
    Budget budget) {
  /** Up to this many terms, exact weights are cheap whatever their denominators. */
  private static final int ALWAYS_EXACT_TERMS = 60;

  private static final int SMALL_DENOMINATOR_BITS = 14;

  /**
   * The optimum in exact numbers. If the optimal weights cannot be recovered, or would take long
   * and give no simple factor, they are rounded and the factor is rounded up.
   *
   * @param insist whether to recover the optimal weights however long they are
   */
  public Certificate certificate(boolean insist) {
    int[] used =
        IntStream.range(0, weights.length).filter(t -> weights[t] > Tolerance.NOISE).toArray();
    double[] near = Arrays.stream(used).mapToDouble(t -> weights[t]).toArray();
    if (Double.isInfinite(value)) {
      return mix(used, List.of(Rational.ONE));
    }
    Optional<Rational> simple = Fractions.guess(1 / value).map(guess -> guess.get(0));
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
      return VertexRecovery.recover(near, rows, budget);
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
    for (List<Rational> column : columns) {
      Row.Builder cost = Row.named("cost");
      for (int i = 0; i < point.size(); i++) {
        cost.plus(problem.isContinuous(i) ? Rational.ZERO : column.get(i), i);
      }
      rows.add(cost.atLeast(1));
    }
    return rows;
  }
}
