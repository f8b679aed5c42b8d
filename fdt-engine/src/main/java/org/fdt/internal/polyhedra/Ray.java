package org.fdt.internal.polyhedra;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A direction, as whole numbers without a common factor. They are ints whenever all of them fit.
 */
final class Ray {
  private static final int[] NONE = {};

  private final int[] small;
  private final BigInteger @Nullable [] large;

  private Ray(int[] small, BigInteger @Nullable [] large) {
    this.small = small;
    this.large = large;
  }

  static Ray unit(int length, int axis) {
    int[] entries = new int[length];
    entries[axis] = 1;
    return new Ray(entries, null);
  }

  static Ray of(BigInteger[] entries) {
    BigInteger common = BigInteger.ZERO;
    for (int i = 0; i < entries.length && !common.equals(BigInteger.ONE); i++) {
      common = common.gcd(entries[i]);
    }
    BigInteger divisor = common.max(BigInteger.ONE);
    BigInteger[] least = Stream.of(entries).map(e -> e.divide(divisor)).toArray(BigInteger[]::new);
    return Stream.of(least).allMatch(Ray::fits)
        ? new Ray(Stream.of(least).mapToInt(BigInteger::intValue).toArray(), null)
        : new Ray(NONE, least);
  }

  /** The direction of some fractions. */
  static Ray of(List<Rational> entries) {
    // Most rows have small whole coefficients, and small models spend a tenth of their time here.
    int[] whole = new int[entries.size()];
    int count = 0;
    while (count < whole.length
        && entries.get(count).isInteger()
        && Math.abs(entries.get(count).doubleValue()) < Integer.MAX_VALUE) {
      whole[count] = (int) entries.get(count).doubleValue();
      count++;
    }
    if (count == whole.length) {
      return requireNonNull(combine(1, whole, 0, whole));
    }
    return of(
        Fractions.toIntegers(entries).stream().map(Rational::numerator).toArray(BigInteger[]::new));
  }

  /** The ray (1, x) that stands for a point x. */
  static Ray through(List<Rational> point) {
    return of(Stream.concat(Stream.of(Rational.ONE), point.stream()).toList());
  }

  /** Whether the number is an int whose negative is one too. */
  private static boolean fits(BigInteger value) {
    return value.abs().bitLength() < Integer.SIZE;
  }

  int length() {
    return large == null ? small.length : large.length;
  }

  BigInteger get(int i) {
    return large == null ? BigInteger.valueOf(small[i]) : large[i];
  }

  int signum(int i) {
    return large == null ? Integer.signum(small[i]) : large[i].signum();
  }

  /** The entries, unless some are not ints. The caller must not change them. */
  int @Nullable [] ints() {
    return large == null ? small : null;
  }

  /**
   * For each entry after the first, a number that equal entries share and that any reordering
   * keeps.
   */
  int[] colours() {
    if (large == null) {
      return Arrays.copyOfRange(small, 1, small.length);
    }
    List<BigInteger> sorted = Stream.of(large).distinct().sorted().toList();
    return Stream.of(large)
        .skip(1)
        .mapToInt(entry -> Collections.binarySearch(sorted, entry))
        .toArray();
  }

  /** The ray whose coordinate i is this one's coordinate {@code permutation[i]}. */
  Ray image(int[] permutation) {
    if (large != null) {
      BigInteger[] entries = new BigInteger[large.length];
      Arrays.setAll(entries, i -> get(i == 0 ? 0 : permutation[i - 1] + 1));
      return new Ray(NONE, entries);
    }
    int[] entries = new int[small.length];
    entries[0] = small[0];
    for (int i = 1; i < entries.length; i++) {
      entries[i] = small[permutation[i - 1] + 1];
    }
    return new Ray(entries, null);
  }

  /** The longer ray that has these entries at the given places, and is 0 elsewhere. */
  Ray spread(int[] places, int length) {
    if (large != null) {
      BigInteger[] entries = new BigInteger[length];
      Arrays.fill(entries, BigInteger.ZERO);
      IntStream.range(0, places.length).forEach(k -> entries[places[k]] = get(k));
      return new Ray(NONE, entries);
    }
    int[] entries = new int[length];
    for (int k = 0; k < places.length; k++) {
      entries[places[k]] = small[k];
    }
    return new Ray(entries, null);
  }

  /** A hash that mixes well, and is the same on every machine. */
  long digest() {
    long hash = 0;
    for (int i = 0; i < length(); i++) {
      hash =
          (Long.rotateLeft(hash, 23) + (large == null ? small[i] : large[i].hashCode()) + 1)
              * 0x9E3779B97F4A7C15L;
    }
    return hash ^ hash >>> 31;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ray ray
        && Arrays.equals(small, ray.small)
        && Arrays.equals(large, ray.large);
  }

  @Override
  public int hashCode() {
    return (int) digest();
  }

  /** About how much of the heap it takes. */
  long bytes() {
    return large == null
        ? 48 + 4L * small.length
        : Stream.of(large).mapToLong(entry -> 72 + entry.bitLength() / 8).sum();
  }

  /** The side of the constraint's hyperplane that it is on. */
  int side(LinearForm form) {
    long value = smallValue(form);
    return value != Long.MIN_VALUE ? Long.signum(value) : value(form).signum();
  }

  /** The form's value, or the least long if it may not be a long. */
  private long smallValue(LinearForm form) {
    int[] coefficients = form.coefficients().small;
    if (large != null || form.coefficients().large != null) {
      return Long.MIN_VALUE;
    }
    int[] indices = form.indices();
    long sum = 0;
    for (int k = 0; k < indices.length; k++) {
      // A term is below 2^62 in size, so a sum that is too cannot overflow with it.
      sum += (long) coefficients[k] * small[indices[k]];
      if (Math.abs(sum) >= 1L << 62) {
        return Long.MIN_VALUE;
      }
    }
    return sum;
  }

  BigInteger value(LinearForm form) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < form.indices().length; k++) {
      sum = sum.add(form.coefficients().get(k).multiply(get(form.indices()[k])));
    }
    return sum;
  }

  Ray negate() {
    return large == null
        ? new Ray(Arrays.stream(small).map(entry -> -entry).toArray(), null)
        : new Ray(NONE, Stream.of(large).map(BigInteger::negate).toArray(BigInteger[]::new));
  }

  /** This ray, moved along one on which the form is positive until the form is 0. */
  Ray slide(Ray along, LinearForm form) {
    long mine = smallValue(form);
    if (mine == 0) {
      return this;
    }
    long theirs = along.smallValue(form);
    if (mine == (int) mine && theirs == (int) theirs) {
      long common = gcd(theirs, Math.abs(mine));
      Ray moved = combine(theirs / common, small, -mine / common, along.small);
      if (moved != null) {
        return moved;
      }
    }
    BigInteger a = along.value(form);
    BigInteger b = value(form);
    BigInteger[] entries = new BigInteger[length()];
    Arrays.setAll(entries, i -> a.multiply(get(i)).subtract(b.multiply(along.get(i))));
    return of(entries);
  }

  private static long gcd(long one, long other) {
    long common = other;
    for (long rest = one; rest != 0; ) {
      long next = common % rest;
      common = rest;
      rest = next;
    }
    return common;
  }

  /** The direction of a·u + b·v, unless its entries are not ints. */
  private static @Nullable Ray combine(long a, int[] u, long b, int[] v) {
    long common = 0;
    for (int i = 0; i < u.length && common != 1; i++) {
      common = gcd(Math.abs(a * u[i] + b * v[i]), common);
    }
    int[] entries = new int[u.length];
    for (int i = 0; i < u.length; i++) {
      long entry = a * u[i] + b * v[i];
      entry = common > 1 ? entry / common : entry;
      if (Math.abs(entry) > Integer.MAX_VALUE) {
        return null;
      }
      entries[i] = (int) entry;
    }
    return new Ray(entries, null);
  }

  /** The point that the ray stands for, whose denominator is the first entry. */
  List<Rational> point() {
    return IntStream.range(0, length() - 1).mapToObj(this::coordinate).toList();
  }

  /** Its entries after the first. */
  List<Rational> direction() {
    return IntStream.range(1, length()).mapToObj(i -> Rational.of(get(i), BigInteger.ONE)).toList();
  }

  private Rational coordinate(int axis) {
    return large == null
        ? Rational.of(small[axis + 1], small[0])
        : Rational.of(large[axis + 1], large[0]);
  }

  /** Orders the points that two rays stand for by their coordinates, first to last. */
  int comparePoints(Ray other) {
    int order = 0;
    for (int i = 1; i < length() && order == 0; i++) {
      order =
          large == null && other.large == null
              ? Long.compare((long) small[i] * other.small[0], (long) other.small[i] * small[0])
              : get(i).multiply(other.get(0)).compareTo(other.get(i).multiply(get(0)));
    }
    return order;
  }
}
