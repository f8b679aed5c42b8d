package org.fdt.internal.question.lift;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fdt.model.Row;

/** How large a lifted model would be, before rows that say nothing new are dropped. */
record LiftSize(BigInteger variables, BigInteger rows, BigInteger coefficients) {
  private static final int MOST_VARIABLES = 100_000;
  private static final int MOST_COEFFICIENTS = 10_000_000;
  private static final int MOST_DIGITS = 15;

  /**
   * Counts.
   *
   * @param constraints the model's rows and bounds, each an equation or with a lower bound alone
   * @param degree how many factors a product has, which is at most the number of 0/1 variables
   */
  static LiftSize of(List<Row> constraints, int binaries, int continuous, int degree) {
    // The sets of exactly so many 0/1 variables, and those of up to so many.
    BigInteger largest = BigInteger.ONE;
    BigInteger all = BigInteger.ONE;
    for (int size = 0; size < degree; size++) {
      largest = grown(largest, binaries, size);
      all = all.add(largest);
    }
    LiftSize sum =
        new LiftSize(
            times(all, continuous + 1L)
                .add(grown(largest, binaries, degree))
                .subtract(BigInteger.ONE),
            BigInteger.ZERO,
            BigInteger.ZERO);
    // A factor 1 - x doubles the terms, so the products on one set have 3 to its size in all.
    return sum.with(constraints.stream().filter(Row::isEquation).toList(), all, all)
        .with(
            constraints.stream().filter(row -> !row.isEquation()).toList(),
            largest.shiftLeft(degree),
            largest.multiply(BigInteger.valueOf(3).pow(degree)));
  }

  private static BigInteger grown(BigInteger sets, int binaries, int size) {
    return times(sets, binaries - size).divide(BigInteger.valueOf(size + 1L));
  }

  private LiftSize with(List<Row> constraints, BigInteger products, BigInteger termsOfProducts) {
    long terms = constraints.stream().mapToLong(row -> row.size() + 1L).sum();
    return new LiftSize(
        variables,
        rows.add(times(products, constraints.size())),
        coefficients.add(times(termsOfProducts, terms)));
  }

  private static BigInteger times(BigInteger count, long factor) {
    return count.multiply(BigInteger.valueOf(factor));
  }

  /** The size and the limits in words, if it is past those. */
  Optional<String> excess() {
    return variables.compareTo(BigInteger.valueOf(MOST_VARIABLES)) <= 0
            && coefficients.compareTo(BigInteger.valueOf(MOST_COEFFICIENTS)) <= 0
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "%s, and the limits are %,d variables and %,d coefficients",
                this,
                MOST_VARIABLES,
                MOST_COEFFICIENTS));
  }

  @Override
  public String toString() {
    return "%s variables and up to %s rows with %s coefficients"
        .formatted(spelt(variables), spelt(rows), spelt(coefficients));
  }

  private static String spelt(BigInteger count) {
    BigDecimal number = new BigDecimal(count);
    return number.precision() > MOST_DIGITS
        ? String.format(Locale.ROOT, "%.1e", number)
        : String.format(Locale.ROOT, "%,d", count);
  }
}
