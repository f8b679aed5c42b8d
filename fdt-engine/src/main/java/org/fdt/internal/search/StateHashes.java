package org.fdt.internal.search;

import java.util.stream.IntStream;

/** Hashing for {@link Candidate#key}. A set's key is the sum of its members' keys. */
public final class StateHashes {
  private StateHashes() {}

  /** The key of an unordered pair of numbers below 2¹⁶ that has a mark. */
  public static long ofPair(int u, int v, int mark) {
    // Two rounds of multiplying and folding spread every bit of the input over the output.
    long bits = ((long) mark << 32 | (long) Math.min(u, v) << 16 | Math.max(u, v)) + 1;
    for (int round = 0; round < 2; round++) {
      bits *= 0x9E3779B97F4A7C15L;
      bits ^= bits >>> 29;
    }
    return bits * 0x9E3779B97F4A7C15L;
  }

  /** The key of some numbers in their order. */
  public static long ofVector(IntStream entries) {
    return entries
        .asLongStream()
        .reduce(1, (key, entry) -> (Long.rotateLeft(key, 29) + entry) * 0x9E3779B97F4A7C15L);
  }
}
