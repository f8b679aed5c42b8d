package org.fdt.internal.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.fdt.model.Rational;

/**
 * How the long decimals of one file are read. Modelling tools write 1/3 as 0.333333333333, and
 * three of those do not reach 1. So a long decimal that is the rounding of a simple fraction stands
 * for that fraction, unless the user asks for the literal reading. Either way it is noted.
 */
public final class Decimals {
  private static final int LEAST_DIGITS = 8;

  /** No tool's rounding needs more, and a longer number is meant as it stands. */
  private static final int MOST_DIGITS = 60;

  /**
   * A fraction is simple if the square of its denominator, times the error that is allowed, is at
   * most this. About one random decimal in 150,000 is that close to such a fraction.
   */
  private static final double MOST_CHANCE = 1e-5;

  private final boolean isLiteral;
  private final Set<Rational> found = new HashSet<>();
  private String firstWord = "";
  private Rational firstFraction = Rational.ZERO;

  public Decimals(boolean isLiteral) {
    this.isLiteral = isLiteral;
  }

  /** What a word stands for, given the number that it spells. */
  public Rational read(String word, Rational spelled) {
    if (word.length() <= LEAST_DIGITS || spelled.isInteger() || word.contains("/")) {
      return spelled;
    }
    Rational fraction = fractionBehind(spelled).orElse(null);
    if (fraction == null) {
      return spelled;
    }
    if (found.isEmpty()) {
      firstWord = word;
      firstFraction = fraction;
    }
    found.add(spelled);
    return isLiteral ? spelled : fraction;
  }

  /**
   * The simple fraction that was rounded to a decimal, if there is one besides the decimal itself.
   */
  public static Optional<Rational> fractionBehind(Rational decimal) {
    BigDecimal written =
        new BigDecimal(decimal.numerator()).divide(new BigDecimal(decimal.denominator())).abs();
    if (written.precision() < LEAST_DIGITS || written.precision() > MOST_DIGITS) {
      return Optional.empty();
    }
    BigDecimal error = error(written);
    // A fraction this simple and this close is one of the convergents.
    BigInteger dividend = decimal.denominator();
    BigInteger rest = decimal.numerator().abs().mod(dividend);
    BigInteger previous = BigInteger.ZERO;
    BigInteger denominator = BigInteger.ONE;
    while (rest.signum() > 0
        && denominator.pow(2).doubleValue() * error.doubleValue() <= MOST_CHANCE) {
      BigDecimal multiple = written.multiply(new BigDecimal(denominator));
      BigDecimal numerator = multiple.setScale(0, RoundingMode.HALF_UP);
      if (multiple.subtract(numerator).abs().compareTo(error.multiply(new BigDecimal(denominator)))
          <= 0) {
        Rational size = Rational.of(numerator.toBigInteger(), denominator);
        return Optional.of(decimal.signum() < 0 ? size.negate() : size);
      }
      BigInteger[] step = dividend.divideAndRemainder(rest);
      BigInteger next = step[0].multiply(denominator).add(previous);
      previous = denominator;
      denominator = next;
      dividend = rest;
      rest = step[1];
    }
    return Optional.empty();
  }

  /** Half a unit of the last digit, and two of a double's if a double may have been written so. */
  private static BigDecimal error(BigDecimal written) {
    BigDecimal half = written.ulp().multiply(new BigDecimal("0.5"));
    double nearest = written.doubleValue();
    return Double.isFinite(nearest)
            && new BigDecimal(nearest).subtract(written).abs().compareTo(half) <= 0
        ? half.add(new BigDecimal(2 * Math.ulp(nearest)))
        : half;
  }

  /** What the user should know, if the file has such decimals. */
  public Optional<String> note() {
    if (found.isEmpty()) {
      return Optional.empty();
    }
    String others = found.size() == 1 ? "" : ", and " + (found.size() - 1) + " more likewise";
    return Optional.of(
        isLiteral
            ? "kept %s as written and not as %s%s".formatted(firstWord, firstFraction, others)
            : "took %s for %s%s (--format auto+literal keeps decimals as written)"
                .formatted(firstWord, firstFraction, others));
  }
}
