package org.fdt.internal.symmetry;

import java.util.Arrays;

/** The classes of points that some permutations map to each other, as a union-find forest. */
public final class Classes {
  private final int[] parents;

  /** Under no permutation yet. */
  public Classes(int points) {
    parents = new int[points];
    Arrays.setAll(parents, point -> point);
  }

  /** Adds a permutation, which may have more points. */
  public void add(int[] permutation) {
    for (int point = 0; point < parents.length; point++) {
      join(point, permutation[point]);
    }
  }

  /** Puts two points in one class. */
  public void join(int one, int other) {
    int first = least(one);
    int second = least(other);
    parents[Math.max(first, second)] = Math.min(first, second);
  }

  /** The least point in the class of this one. */
  public int least(int point) {
    int at = point;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
