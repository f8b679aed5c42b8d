package org.fdt.internal.search;

/** Upper bounds on the scores of states that were met. A new state may push an old one out. */
final class ScoreCache {
  private final int bits;
  private final long[] keys;
  private final double[] bounds;
  private final boolean[] isExact;

  /** Has a place for each number of so many bits. */
  ScoreCache(int bits) {
    this.bits = bits;
    keys = new long[1 << bits];
    bounds = new double[keys.length];
    isExact = new boolean[keys.length];
  }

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

  private int slot(long key) {
    return (int) (key >>> (Long.SIZE - bits));
  }
}
