package org.fdt.model;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction in lowest terms. Arithmetic stays in {@code long} until it overflows, and
 * returns there as soon as a result fits.
 */
public final class Rational implements Comparable<Rational>, Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_DIGITS = 20_000;
  private static final int MAX_EXPONENT = 400;

  public static final Rational ZERO = new Rational(0, 1, null);
  public static final Rational ONE = new Rational(1, 1, null);
  public static final Rational TWO = new Rational(2, 1, null);

  // Either `big` is null and the value is num/den with den > 0 and num > Long.MIN_VALUE, or `big`
  // holds a value that does not fit that form. So each value has one representation.
  private final long num;
  private final long den;
  private final @Nullable Big big;

  private record Big(BigInteger num, BigInteger den) implements Serializable {}

  private Rational(long num, long den, @Nullable Big big) {
    this.num = num;
    this.den = den;
    this.big = big;
  }

  public static Rational of(long value) {
    if (value >= 0 && value <= 2) {
      return value == 0 ? ZERO : value == 1 ? ONE : TWO;
    }
    return value == Long.MIN_VALUE
        ? of(BigInteger.valueOf(value), BigInteger.ONE)
        : new Rational(value, 1, null);
  }

  public static Rational of(long numerator, long denominator) {
    if (denominator == 1) {
      return of(numerator);
    }
    if (denominator <= 0 || numerator == Long.MIN_VALUE) {
      return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }
    long common = gcd(Math.abs(numerator), denominator);
    return new Rational(numerator / common, denominator / common, null);
  }

  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger common = numerator.gcd(denominator);
    if (denominator.signum() < 0) {
      common = common.negate();
    }
    BigInteger p = numerator.divide(common);
    BigInteger q = denominator.divide(common);
    return p.abs().bitLength() < Long.SIZE && q.bitLength() < Long.SIZE
        ? new Rational(p.longValue(), q.longValue(), null)
        : new Rational(0, 0, new Big(p, q));
  }

  /**
   * The number that the text spells: {@code 4/3}, {@code -7}, {@code 0.1} or {@code 2.5e-3}.
   *
   * @throws NumberFormatException for other text, a zero denominator or an absurd exponent
   */
  public static Rational parse(String text) {
    if (text.length() > MAX_DIGITS) {
      throw new NumberFormatException("more than " + MAX_DIGITS + " digits");
    }
    int slash = text.indexOf('/');
    if (slash >= 0) {
      Rational denominator = parseDecimal(text.substring(slash + 1));
      if (denominator.signum() == 0) {
        throw new NumberFormatException("zero denominator in " + text);
      }
      return parseDecimal(text.substring(0, slash)).divide(denominator);
    }
    return parseDecimal(text);
  }

  private static Rational parseDecimal(String text) {
    BigDecimal decimal = new BigDecimal(text);
    int scale = decimal.scale();
    if (scale == 0 && decimal.precision() <= 18) {
      return of(decimal.longValue());
    }
    if (Math.abs((long) scale) > MAX_EXPONENT + text.length()) {
      throw new NumberFormatException("exponent out of range in " + text);
    }
    BigInteger power = BigInteger.TEN.pow(Math.abs(scale));
    return scale > 0
        ? of(decimal.unscaledValue(), power)
        : of(decimal.unscaledValue().multiply(power), BigInteger.ONE);
  }

  public BigInteger numerator() {
    return big == null ? BigInteger.valueOf(num) : big.num;
  }

  public BigInteger denominator() {
    return big == null ? BigInteger.valueOf(den) : big.den;
  }

  public int signum() {
    return big == null ? Long.signum(num) : big.num.signum();
  }

  public boolean isInteger() {
    return big == null ? den == 1 : big.den.equals(BigInteger.ONE);
  }

  public Rational negate() {
    return big == null
        ? new Rational(-num, den, null)
        : new Rational(0, 0, new Big(big.num.negate(), big.den));
  }

  public Rational add(Rational other) {
    if (big == null && other.big == null) {
      if (num == 0 || other.num == 0) {
        return num == 0 ? other : this;
      }
      if (den == other.den && sumFits(num, other.num)) {
        return of(num + other.num, den);
      }
      if (fits(num, other.den) && fits(other.num, den) && fits(den, other.den)) {
        long left = num * other.den;
        long right = other.num * den;
        if (sumFits(left, right)) {
          return of(left + right, den * other.den);
        }
      }
    }
    return of(
        numerator().multiply(other.denominator()).add(other.numerator().multiply(denominator())),
        denominator().multiply(other.denominator()));
  }

  public Rational subtract(Rational other) {
    return add(other.negate());
  }

  public Rational multiply(Rational other) {
    if (big == null && other.big == null && fits(num, other.num) && fits(den, other.den)) {
      return of(num * other.num, den * other.den);
    }
    return of(numerator().multiply(other.numerator()), denominator().multiply(other.denominator()));
  }

  public Rational divide(Rational other) {
    if (big == null && other.big == null && fits(num, other.den) && fits(den, other.num)) {
      return of(num * other.den, den * other.num);
    }
    return of(numerator().multiply(other.denominator()), denominator().multiply(other.numerator()));
  }

  public Rational max(Rational other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public Rational min(Rational other) {
    return compareTo(other) <= 0 ? this : other;
  }

  /** The least integer that is not smaller. */
  public Rational ceiling() {
    BigInteger[] parts = numerator().divideAndRemainder(denominator());
    return of(parts[1].signum() > 0 ? parts[0].add(BigInteger.ONE) : parts[0], BigInteger.ONE);
  }

  public double doubleValue() {
    if (big == null) {
      return (double) num / den;
    }
    return new BigDecimal(big.num)
        .divide(new BigDecimal(big.den), MathContext.DECIMAL128)
        .doubleValue();
  }

  @Override
  public int compareTo(Rational other) {
    if (big == null && other.big == null) {
      if (den == other.den) {
        return Long.compare(num, other.num);
      }
      if (fits(num, other.den) && fits(other.num, den)) {
        return Long.compare(num * other.den, other.num * den);
      }
    }
    return numerator()
        .multiply(other.denominator())
        .compareTo(other.numerator().multiply(denominator()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && num == that.num
        && den == that.den
        && Objects.equals(big, that.big);
  }

  @Override
  public int hashCode() {
    return big == null
        ? 31 * Long.hashCode(num) + Long.hashCode(den)
        : 31 * big.num.hashCode() + big.den.hashCode();
  }

  /** {@code p/q} in lowest terms, or {@code p} alone for an integer. */
  @Override
  public String toString() {
    if (big == null) {
      return den == 1 ? Long.toString(num) : num + "/" + den;
    }
    return isInteger() ? big.num.toString() : big.num + "/" + big.den;
  }

  private static boolean fits(long a, long b) {
    return Math.multiplyHigh(a, b) == (a * b) >> 63;
  }

  private static boolean sumFits(long a, long b) {
    long sum = a + b;
    return ((a ^ sum) & (b ^ sum)) >= 0;
  }

  private static long gcd(long a, long b) {
    if (a == 0) {
      return b;
    }
    int shift = Long.numberOfTrailingZeros(a | b);
    long u = a >> Long.numberOfTrailingZeros(a);
    long v = b;
    while (v != 0 && u != 1) {
      v >>= Long.numberOfTrailingZeros(v);
      long smaller = Math.min(u, v);
      v = Math.abs(v - u);
      u = smaller;
    }
    return u << shift;
  }

  /** A running sum of products that reduces to lowest terms only when it is read. */
  public static final class Sum {
    private long num;
    private long den = 1;
    private Rational overflow = ZERO;

    /** Starts at zero. */
    public Sum() {}

    /** Adds {@code a · b}. */
    public void add(Rational a, Rational b) {
      if (a.big != null
          || b.big != null
          || !fits(a.num, b.num)
          || !fits(a.den, b.den)
          || !addSmall(a.num * b.num, a.den * b.den)) {
        overflow = overflow.add(a.multiply(b));
      }
    }

    private boolean addSmall(long p, long q) {
      if (p == 0) {
        return true;
      }
      long scaled = p;
      if (q != den) {
        if (den % q != 0) {
          long widen = q / gcd(den, q);
          if (!fits(den, widen) || !fits(num, widen)) {
            return false;
          }
          den *= widen;
          num *= widen;
        }
        long ratio = den / q;
        if (!fits(p, ratio)) {
          return false;
        }
        scaled = p * ratio;
      }
      if (!sumFits(num, scaled)) {
        return false;
      }
      num += scaled;
      return true;
    }

    public Rational value() {
      return of(num, den).add(overflow);
    }
  }

  /** The inner product of two vectors of one length. */
  public static Rational dot(List<Rational> a, List<Rational> b) {
    Sum sum = new Sum();
    for (int i = 0; i < a.size(); i++) {
      sum.add(a.get(i), b.get(i));
    }
    return sum.value();
  }
}
