package org.fdt.internal.search;

/** Upper bounds on the scores of states that were met. A new state may push an old one out. */
final class ScoreCache {
  private static final int BITS = 18;

  private final long[] keys = new long[1 << BITS];
  private final double[] bounds = new double[1 << BITS];
  private final boolean[] isExact = new boolean[1 << BITS];

  /** The bound on the state's score; infinite if none is known. */
  double bound(long key) {
    return keys[slot(key)] == key && key != 0 ? bounds[slot(key)] : Double.POSITIVE_INFINITY;
  }

  /** Whether the bound is the score itself. */
  boolean isExact(long key) {
    return keys[slot(key)] == key && isExact[slot(key)];
  }

  void put(long key, double bound, boolean exact) {
    keys[slot(key)] = key;
    bounds[slot(key)] = bound;
    isExact[slot(key)] = exact;
  }

  private static int slot(long key) {
    return (int) (key >>> (Long.SIZE - BITS));
  }
}
