package org.fdt.internal.lp.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fdt.internal.lp.Tolerance;
import org.fdt.model.Rational;

/** Conversions between vectors of doubles and of rationals. */
public final class Fractions {
  private static final long LARGEST_DENOMINATOR = 10_000_000;
  private static final long GRID = 1_000_000_000L;

  private Fractions() {}

  public static double[] toDoubles(List<Rational> values) {
    double[] doubles = new double[values.size()];
    for (int i = 0; i < doubles.length; i++) {
      doubles[i] = values.get(i).doubleValue();
    }
    return doubles;
  }

  /** Costs as doubles, scaled so that the largest is of a size that solvers are at ease with. */
  public static double[] toCosts(List<Rational> costs) {
    Rational largest = costs.stream().reduce(Rational.ZERO, Rational::max);
    double size = largest.doubleValue();
    return largest.signum() == 0 || (size > 0.1 && size < 1e9)
        ? toDoubles(costs)
        : costs.stream().mapToDouble(cost -> 1e6 * cost.divide(largest).doubleValue()).toArray();
  }

  /**
   * The fractions, over one small denominator, that the values appear to be. This is a guess from
   * continued fractions, for the caller to confirm.
   */
  public static Optional<List<Rational>> guess(double... values) {
    return guess(values, Tolerance.NOISE);
  }

  /** The same for values that are off by up to this share. */
  public static Optional<List<Rational>> guess(double[] values, double error) {
    long common = 1;
    for (double value : values) {
      if (!(Math.abs(value) < 1e9)) {
        return Optional.empty();
      }
      common *= denominator(value * common, error * common * Math.max(1, Math.abs(value)));
      if (common > LARGEST_DENOMINATOR) {
        return Optional.empty();
      }
    }
    Rational[] fractions = new Rational[values.length];
    for (int i = 0; i < values.length; i++) {
      long numerator = Math.round(values[i] * common);
      fractions[i] = numerator == 0 ? Rational.ZERO : Rational.of(numerator, common);
    }
    return Optional.of(Arrays.asList(fractions));
  }

  /** The denominator of the first convergent that is within the error. */
  private static long denominator(double value, double error) {
    double rest = value - Math.floor(value);
    long previous = 0;
    long current = 1;
    while (Math.abs(value * current - Math.rint(value * current)) > error * current
        && current <= LARGEST_DENOMINATOR) {
      double inverse = 1 / rest;
      long quotient = (long) Math.min(inverse, 2.0 * LARGEST_DENOMINATOR);
      rest = inverse - (double) quotient;
      long next = quotient * current + previous;
      previous = current;
      current = next;
    }
    return current;
  }

  /** The nearest multiple of a billionth. */
  public static Rational onGrid(double value) {
    return Rational.of(
        new BigDecimal(Math.rint(value * GRID)).toBigInteger(), BigInteger.valueOf(GRID));
  }

  /** The least multiple of a billionth that is not smaller. */
  public static Rational roundUp(Rational value) {
    return value.multiply(Rational.of(GRID)).ceiling().divide(Rational.of(GRID));
  }

  /** The least whole numbers in the vector's proportions. */
  public static List<Rational> toLeastIntegers(List<Rational> values) {
    List<Rational> whole = toIntegers(values);
    BigInteger common =
        whole.stream()
            .map(Rational::numerator)
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .max(BigInteger.ONE);
    return whole.stream().map(value -> Rational.of(value.numerator(), common)).toList();
  }

  /** The least positive multiple of the vector that is integral. */
  public static List<Rational> toIntegers(List<Rational> values) {
    Rational scale = Rational.ONE;
    for (Rational value : values) {
      Rational scaled = value.multiply(scale);
      if (!scaled.isInteger()) {
        scale = scale.multiply(Rational.of(scaled.denominator(), BigInteger.ONE));
      }
    }
    return values.stream().map(scale::multiply).toList();
  }
}
