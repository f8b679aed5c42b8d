package org.fdt.internal.formats.text;

import java.math.BigDecimal;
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

  private static final int LARGEST_DENOMINATOR = 10_000;

  /**
   * A fraction is simple if the square of its denominator, times the error that is allowed, is at
   * most this. At most one random decimal in 150,000 is that close to such a fraction.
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
    return closeFraction(decimal.doubleValue()).filter(fraction -> isRounding(decimal, fraction));
  }

  /**
   * The one fraction that could be simple and close enough, which is a convergent. Nearly all long
   * decimals have none, and doubles show that quickly.
   */
  private static Optional<Rational> closeFraction(double value) {
    double rest = value - Math.floor(value);
    double previous = 0;
    double denominator = 1;
    while (denominator <= LARGEST_DENOMINATOR && Math.ulp(value) < MOST_CHANCE) {
      double numerator = Math.rint(value * denominator);
      if (Math.abs(value * denominator - numerator) * denominator <= 2 * MOST_CHANCE) {
        return Optional.of(Rational.of((long) numerator, (long) denominator));
      }
      double quotient = Math.floor(1 / rest);
      rest = 1 / rest - quotient;
      double next = quotient * denominator + previous;
      previous = denominator;
      denominator = next;
    }
    return Optional.empty();
  }

  private static boolean isRounding(Rational decimal, Rational fraction) {
    if (decimal.equals(fraction)) {
      return false;
    }
    BigDecimal written =
        new BigDecimal(decimal.numerator()).divide(new BigDecimal(decimal.denominator()));
    BigDecimal denominator = new BigDecimal(fraction.denominator());
    BigDecimal allowed = error(written).multiply(denominator);
    return written.precision() >= LEAST_DIGITS
        && allowed.multiply(denominator).doubleValue() <= MOST_CHANCE
        && written
                .multiply(denominator)
                .subtract(new BigDecimal(fraction.numerator()))
                .abs()
                .compareTo(allowed)
            <= 0;
  }

  /** Half a unit of the last digit, and two of a double's if a double may have been written so. */
  private static BigDecimal error(BigDecimal written) {
    BigDecimal half = written.ulp().multiply(new BigDecimal("0.5"));
    double nearest = written.doubleValue();
    return new BigDecimal(nearest).subtract(written).abs().compareTo(half) <= 0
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
