package org.fdt.internal.polyhedra;

import java.util.Arrays;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntConsumer;

/**
 * Finds the bit sets that hold all, or nearly all, of a given one. It is the bit pattern tree of
 * Terzer and Stelling: a node splits its sets by one bit, and knows their union.
 */
final class PatternTree {
  private static final int LEAF = 20;

  private static final int SAMPLED = 48;

  /**
   * The rays of a simplex differ by one bit each, and would give a path as long as their number.
   */
  private static final int MOST_DEPTH = 300;

  /** A subtree with more members is built by two threads. */
  private static final int SHARED = 4096;

  private final int words;
  private final int[] members;

  /** The members' sets, in the members' order. */
  private final long[] patterns;

  /** Nodes are in preorder. For each: its first member, and the node after its subtree. */
  private final int[] firsts;

  private final int[] skips;
  private final long[] unions;
  private final int nodes;

  /**
   * Indexes some of the sets.
   *
   * @param all the sets, one after the other, of so many words each
   * @param members the numbers of those to index; the tree keeps and reorders the array
   */
  PatternTree(long[] all, int words, int[] members, boolean isParallel) {
    this.words = words;
    this.members = members;
    patterns = new long[members.length * words];
    for (int i = 0; i < members.length; i++) {
      System.arraycopy(all, members[i] * words, patterns, i * words, words);
    }
    Growth tree = new Growth(isParallel).add(0, members.length, 0);
    firsts = tree.ownFirsts;
    skips = tree.ownSkips;
    unions = tree.ownUnions;
    nodes = tree.count;
    firsts[nodes] = members.length;
  }

  /** A tree that is being built. */
  private final class Growth {
    private final boolean isParallel;
    int[] ownFirsts = new int[16];
    int[] ownSkips = new int[16];
    long[] ownUnions = new long[16 * words];
    int count;

    Growth(boolean isParallel) {
      this.isParallel = isParallel;
    }

    /** Adds the subtree for some members. */
    Growth add(int from, int to, int depth) {
      int node = reserve(1);
      ownFirsts[node] = from;
      int middle =
          to - from > LEAF && depth < MOST_DEPTH ? partition(from, to, evenestBit(from, to)) : from;
      if (middle > from && middle < to) {
        ForkJoinTask<Growth> later =
            isParallel && to - from > SHARED
                ? ForkJoinTask.adapt(() -> new Growth(true).add(middle, to, depth + 1)).fork()
                : null;
        add(from, middle, depth + 1);
        int second = count;
        if (later == null) {
          add(middle, to, depth + 1);
        } else {
          append(later.join());
        }
        for (int w = 0; w < words; w++) {
          ownUnions[node * words + w] =
              ownUnions[(node + 1) * words + w] | ownUnions[second * words + w];
        }
      } else {
        for (int i = from; i < to; i++) {
          for (int w = 0; w < words; w++) {
            ownUnions[node * words + w] |= patterns[i * words + w];
          }
        }
      }
      ownSkips[node] = count;
      return this;
    }

    private void append(Growth other) {
      int start = reserve(other.count);
      System.arraycopy(other.ownFirsts, 0, ownFirsts, start, other.count);
      System.arraycopy(other.ownUnions, 0, ownUnions, start * words, other.count * words);
      for (int node = 0; node < other.count; node++) {
        ownSkips[start + node] = start + other.ownSkips[node];
      }
    }

    private int reserve(int more) {
      count += more;
      if (count >= ownFirsts.length) {
        ownFirsts = Arrays.copyOf(ownFirsts, 2 * count);
        ownSkips = Arrays.copyOf(ownSkips, 2 * count);
        ownUnions = Arrays.copyOf(ownUnions, 2 * count * words);
      }
      return count - more;
    }
  }

  /** The bit that the nearest to half of a sample have. A long counts eight bits at once. */
  private int evenestBit(int from, int to) {
    int step = (to - from + SAMPLED - 1) / SAMPLED;
    int sampled = (to - from + step - 1) / step;
    int best = Integer.MAX_VALUE;
    for (int w = 0; w < words; w++) {
      for (int shift = 0; shift < Byte.SIZE; shift++) {
        long counts = 0;
        for (int i = from; i < to; i += step) {
          counts += patterns[i * words + w] >>> shift & 0x0101010101010101L;
        }
        for (int bit = shift; bit < Long.SIZE; bit += Byte.SIZE, counts >>>= Byte.SIZE) {
          best =
              Math.min(
                  best,
                  Math.abs(2 * ((int) counts & 0xFF) - sampled) << 24 | (w * Long.SIZE + bit));
        }
      }
    }
    return best & 0xFFFFFF;
  }

  /** Moves the members with the bit to the front, and returns where the others start. */
  private int partition(int from, int to, int bit) {
    int middle = from;
    for (int i = from; i < to; i++) {
      // Swapping every member costs less than a branch that goes either way.
      int has = (int) (patterns[i * words + bit / Long.SIZE] >>> bit & 1);
      int member = members[i];
      members[i] = members[middle];
      members[middle] = member;
      for (int w = 0; w < words; w++) {
        long word = patterns[i * words + w];
        patterns[i * words + w] = patterns[middle * words + w];
        patterns[middle * words + w] = word;
      }
      middle += has;
    }
    return middle;
  }

  /** Gives each member that lacks at most so many of the wanted bits. */
  void forEachNear(long[] wanted, int mayLack, IntConsumer action) {
    for (int node = 0; node < nodes; ) {
      if (lacking(wanted, unions, node) > mayLack) {
        node = skips[node];
        continue;
      }
      // An inner node starts where its first child does, so only a leaf has members here.
      for (int i = firsts[node], end = firsts[++node]; i < end; i++) {
        if (lacking(wanted, patterns, i) <= mayLack) {
          action.accept(members[i]);
        }
      }
    }
  }

  /** A member that has all the wanted bits and is not the given one, or else -1. */
  int superset(long[] wanted, int except) {
    for (int node = 0; node < nodes; ) {
      if (!holds(wanted, unions, node)) {
        node = skips[node];
        continue;
      }
      for (int i = firsts[node], end = firsts[++node]; i < end; i++) {
        if (holds(wanted, patterns, i) && members[i] != except) {
          return members[i];
        }
      }
    }
    return -1;
  }

  /** Whether one of the sets has all the wanted bits. */
  static boolean holds(long[] wanted, long[] sets, int index) {
    if (wanted.length == 2) {
      return ((wanted[0] & ~sets[2 * index]) | (wanted[1] & ~sets[2 * index + 1])) == 0;
    }
    return lacking(wanted, sets, index) == 0;
  }

  /** How many of the wanted bits are not in one of the sets. */
  static int lacking(long[] wanted, long[] sets, int index) {
    if (wanted.length == 1) {
      return Long.bitCount(wanted[0] & ~sets[index]);
    }
    if (wanted.length == 2) {
      return Long.bitCount(wanted[0] & ~sets[2 * index])
          + Long.bitCount(wanted[1] & ~sets[2 * index + 1]);
    }
    int count = 0;
    for (int w = 0; w < wanted.length; w++) {
      count += Long.bitCount(wanted[w] & ~sets[index * wanted.length + w]);
    }
    return count;
  }
}
