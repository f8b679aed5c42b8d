package org.fdt.internal.families;

import java.util.BitSet;
import java.util.List;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.fdt.model.TwoEcGraph;
import org.fdt.spi.Parameters;

/**
 * Carr-Vempala points. The cycle 0, 1, ..., k-1 has a perfect matching of chords at value 1, given
 * as each vertex's mate. Edge (i, i+1) has the value a for even i, and 1 - a for odd i.
 *
 * <p>Only cuts that cross no chord and one kind of cycle edge restrict a. If such a cut has at
 * least p even edges, or at least q odd ones, then 2/p ≤ a ≤ 1 - 2/q. The point with a = 2/p is a
 * fractional extreme point when p ≥ 4 and it is feasible.
 */
final class Chords {
  static final int MOST_VERTICES = 60;

  private static final int NO_CUT = 1000;
  private static final long EVEN_VERTICES = 0x5555555555555555L;

  private Chords() {}

  /** The matching's p if it gives a point, and otherwise 0. */
  static int pointDenominator(byte[] mates) {
    int p = fewestCrossing(mates, 0);
    return p >= 4 && p < NO_CUT && fewestCrossing(mates, 1) >= 4 ? p : 0;
  }

  /** The fewest cycle edges of one parity in a cut that crosses no other edge: p for 0, q for 1. */
  static int fewestCrossing(byte[] mates, int parity) {
    int k = mates.length;
    long all = (1L << k) - 1;
    // Chords and the other parity's edges form disjoint cycles, and such a cut splits none.
    long[] cycles = new long[k / 2];
    int count = 0;
    for (long left = all; left != 0; left &= ~cycles[count++]) {
      for (int v = Long.numberOfTrailingZeros(left); (cycles[count] >> v & 1) == 0; ) {
        int mate = mates[v];
        cycles[count] |= 1L << v | 1L << mate;
        v = (mate % 2 == parity ? mate + k - 1 : mate + 1) % k;
      }
    }
    int fewest = NO_CUT;
    long side = 0;
    for (int gray = 1; gray < 1 << (count - 1); gray++) {
      side ^= cycles[Integer.numberOfTrailingZeros(gray)];
      long nextInside = side >>> 1 | (side & 1) << (k - 1);
      fewest = Math.min(fewest, Long.bitCount((side ^ nextInside) & EVEN_VERTICES << parity & all));
    }
    return fewest;
  }

  /** The point of a matching that gives one. Cycle edges come first, in order, then the chords. */
  static Instance toInstance(String name, byte[] mates) {
    int k = mates.length;
    Rational a = Rational.of(2, pointDenominator(mates));
    Rational rest = Rational.ONE.subtract(a);
    int[] from = new int[k + k / 2];
    int[] to = new int[from.length];
    Rational[] point = new Rational[from.length];
    int chord = k;
    for (int v = 0; v < k; v++) {
      from[v] = v;
      to[v] = (v + 1) % k;
      point[v] = v % 2 == 0 ? a : rest;
      if (mates[v] > v) {
        from[chord] = v;
        to[chord] = mates[v];
        point[chord++] = Rational.ONE;
      }
    }
    BitSet required = new BitSet();
    required.set(k, from.length);
    return Instance.atPoint(name, new TwoEcGraph(k, from, to, required), List.of(point));
  }

  /** The cycle lengths that an experiment asks for. */
  static List<Integer> sizes(Parameters parameters, int least, int most) {
    List<Integer> sizes = parameters.integers("cycle-vertices", least, most);
    for (int k : sizes) {
      if (k % 2 != 0) {
        throw parameters.invalid("cycle-vertices", "must be even, not " + k);
      }
    }
    return sizes.stream().distinct().toList();
  }
}
