package org.fdt.internal.polyhedra;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The edges of a cone that end in a given group of its extreme rays. Two rays are adjacent if no
 * third is tight on all the constraints that both are tight on.
 */
final class RayAdjacency {
  private final long[] tight;
  private final int words;
  private final int leastShared;
  private final PatternTree group;
  private final PatternTree others;

  /**
   * Prepares the search.
   *
   * @param tight for each ray, so many words with a bit for each constraint that it is tight on
   * @param dimension that of the space, without the cone's lines
   * @param sides for each ray, which side of some hyperplane it is on
   * @param side the side of the group
   */
  RayAdjacency(long[] tight, int words, int dimension, int[] sides, int side, boolean isParallel) {
    this.tight = tight;
    this.words = words;
    leastShared = dimension - 2;
    int[] rays = new int[sides.length];
    int inGroup = 0;
    for (int ray = 0, end = rays.length; ray < rays.length; ray++) {
      rays[sides[ray] == side ? inGroup++ : --end] = ray;
    }
    group = new PatternTree(tight, words, Arrays.copyOf(rays, inGroup), isParallel);
    others =
        new PatternTree(tight, words, Arrays.copyOfRange(rays, inGroup, rays.length), isParallel);
  }

  /** One thread's search. */
  final class Search {
    private final long[] own = new long[words];
    private final long[] shared = new long[words];

    /**
     * Rays of the group, each with the number of own constraints that it lacks in the high half.
     */
    private long[] near = new long[64];

    private int nearCount;

    /** The tight sets of rays that were seen to share much. They rule out most of the others. */
    private long[] rivals = new long[64 * words];

    private int rivalCount;

    /** Gives the rays of the group that are adjacent to one outside it. */
    void forEachNeighbour(int ray, IntConsumer action) {
      System.arraycopy(tight, ray * words, own, 0, words);
      int spare = count(ray) - leastShared;
      if (spare == 1) {
        // The ray's constraints are independent, so all but one of them define an edge.
        group.forEachNear(own, spare, action);
        return;
      }
      nearCount = 0;
      rivalCount = 0;
      group.forEachNear(own, spare, this::addNear);
      // A ray is no neighbour if another shares the same or more, so those that share most go
      // first.
      // If the other comes later and shares the same, then a third shares more, on their face.
      Arrays.sort(near, 0, nearCount);
      for (int i = 0; i < nearCount; i++) {
        int candidate = (int) near[i];
        for (int w = 0; w < words; w++) {
          shared[w] = own[w] & tight[candidate * words + w];
        }
        if (!hasRival()) {
          int third = count(candidate) == leastShared + 1 ? -1 : others.superset(shared, ray);
          addRival(third < 0 ? candidate : third);
          if (third < 0) {
            action.accept(candidate);
          }
        }
      }
    }

    private void addNear(int ray) {
      if (nearCount == near.length) {
        near = Arrays.copyOf(near, 2 * nearCount);
      }
      near[nearCount++] = (long) PatternTree.lacking(own, tight, ray) << Integer.SIZE | ray;
    }

    private boolean hasRival() {
      for (int i = 0; i < rivalCount; i++) {
        if (PatternTree.holds(shared, rivals, i)) {
          return true;
        }
      }
      return false;
    }

    private void addRival(int ray) {
      if (rivalCount * words == rivals.length) {
        rivals = Arrays.copyOf(rivals, 2 * rivals.length);
      }
      System.arraycopy(tight, ray * words, rivals, rivalCount++ * words, words);
    }
  }

  private int count(int ray) {
    int count = 0;
    for (int w = 0; w < words; w++) {
      count += Long.bitCount(tight[ray * words + w]);
    }
    return count;
  }
}
