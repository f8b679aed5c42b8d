package org.fdt.internal.polyhedra;

import java.math.BigInteger;
import org.fdt.spi.Exploration;

/**
 * Counts edges from both ends. Between two orbits there are as many edges from the first to the
 * second as back. Each edge adds a random-looking number that changes its sign with the direction,
 * so the total over a complete list is 0. All arithmetic is modulo a prime, and a wrong list passes
 * about once in two thousand million times.
 */
public final class EdgeBalance {
  private static final long PRIME = Exploration.MODULUS;
  private static final BigInteger MODULUS = BigInteger.valueOf(PRIME);

  private EdgeBalance() {}

  public static long add(long one, long other) {
    return (one + other) % PRIME;
  }

  static long multiply(long one, long other) {
    return one * other % PRIME;
  }

  static long quotient(int dividend, int divisor) {
    return multiply(dividend, BigInteger.valueOf(divisor).modInverse(MODULUS).longValue());
  }

  static long of(BigInteger count) {
    return count.mod(MODULUS).longValue();
  }

  /** What one edge adds, given the digests of its ends. */
  static long edge(long from, long to) {
    return add(multiply(high(from), low(to)), PRIME - multiply(high(to), low(from)));
  }

  private static long high(long digest) {
    return digest >>> 33;
  }

  private static long low(long digest) {
    return digest & PRIME;
  }
}
