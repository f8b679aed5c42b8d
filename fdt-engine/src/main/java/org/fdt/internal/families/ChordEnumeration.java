package org.fdt.internal.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Lists chord matchings in lexicographic order: the lowest free vertex takes each possible mate. A
 * prefix is the list of the first mates chosen, and splits the work.
 *
 * <p>A distinct point is represented by the matching whose offsets, mate minus vertex, are least
 * among its images under the rotations and reflections that keep the even edges even. The other
 * symmetries swap a and 1 - a, so they count only when both are 1/2 and both are forced.
 */
final class ChordEnumeration {
  private static final byte FREE = -1;

  private final int k;
  private final boolean distinct;
  private final byte[] mates;

  ChordEnumeration(int k, boolean distinct) {
    this.k = k;
    this.distinct = distinct;
    mates = new byte[k];
    Arrays.fill(mates, FREE);
  }

  /** The prefixes of a given length that may lead to a point, in base 36. */
  List<String> prefixes(int length) {
    List<String> found = new ArrayList<>();
    extend(0, length, () -> found.add(prefix()));
    return found;
  }

  /** The matchings that start with the prefix and give a point. */
  List<byte[]> points(String prefix) {
    int vertex = 0;
    for (int i = 0; i < prefix.length(); i++) {
      vertex = nextFree(vertex);
      match(vertex, Character.digit(prefix.charAt(i), Character.MAX_RADIX));
    }
    List<byte[]> found = new ArrayList<>();
    extend(
        vertex,
        k / 2 - prefix.length(),
        () -> {
          if (isListed()) {
            found.add(mates.clone());
          }
        });
    Arrays.fill(mates, FREE);
    return found;
  }

  private void extend(int from, int chords, Runnable visit) {
    if (chords == 0) {
      visit.run();
      return;
    }
    int vertex = nextFree(from);
    // A chord beside a cycle edge never gives a point.
    for (int mate = vertex + 2; mate < (vertex == 0 ? k - 1 : k); mate++) {
      if (mates[mate] == FREE) {
        match(vertex, mate);
        if (!distinct
            || (offset(vertex, vertex % 2 != 0) >= mates[0]
                && offset(mate, mate % 2 != 0) >= mates[0])) {
          extend(vertex + 1, chords - 1, visit);
        }
        mates[vertex] = FREE;
        mates[mate] = FREE;
      }
    }
  }

  private boolean isListed() {
    if (distinct && hasSmallerImage(0)) {
      return false;
    }
    int p = Chords.pointDenominator(mates);
    return p > 0
        && !(distinct && p == 4 && Chords.fewestCrossing(mates, 1) == 4 && hasSmallerImage(1));
  }

  /** Tries the symmetries that keep the edges' parity ({@code swap} 0) or exchange it (1). */
  private boolean hasSmallerImage(int swap) {
    for (int start = 0; start < k; start++) {
      boolean backwards = start % 2 != swap;
      int order = 0;
      for (int i = 0; i < k && order == 0; i++) {
        int vertex = backwards ? start - i : start + i;
        order =
            offset(vertex < 0 ? vertex + k : vertex >= k ? vertex - k : vertex, backwards)
                - offset(i, false);
      }
      if (order < 0) {
        return true;
      }
    }
    return false;
  }

  private int offset(int vertex, boolean backwards) {
    int steps = backwards ? vertex - mates[vertex] : mates[vertex] - vertex;
    return steps < 0 ? steps + k : steps;
  }

  private int nextFree(int from) {
    int vertex = from;
    while (mates[vertex] != FREE) {
      vertex++;
    }
    return vertex;
  }

  private void match(int vertex, int mate) {
    mates[vertex] = (byte) mate;
    mates[mate] = (byte) vertex;
  }

  private String prefix() {
    StringBuilder digits = new StringBuilder();
    for (int v = 0; v < k; v++) {
      if (mates[v] > v) {
        digits.append(Character.forDigit(mates[v], Character.MAX_RADIX));
      }
    }
    return digits.toString();
  }
}
