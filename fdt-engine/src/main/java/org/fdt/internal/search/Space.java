package org.fdt.internal.search;

import java.util.List;
import java.util.Random;

/** The states of one problem, and how to anneal over them. */
public interface Space<S extends State<S>> {
  /** The sizes that can be searched, and what they count. */
  record Sizes(int least, int most, String unit) {}

  /**
   * How a chain anneals. It works in rounds, and cools from hot to cold.
   *
   * @param round the steps of one round
   * @param rounds how many rounds a chain that grows has by default
   */
  record Schedule(int round, int rounds, double hot, double cold) {
    private static final int PLAIN_ROUNDS = 4;

    /** The default length of a chain. */
    public int steps(boolean grows) {
      return (grows ? rounds : PLAIN_ROUNDS) * round;
    }
  }

  /**
   * How a chain grows.
   *
   * @param places how many states of different gaps it keeps for each size
   * @param rounds how many growing rounds follow each plain one. Each goes on with the states that
   *     the one before has kept.
   */
  record Growth(int places, int rounds) {
    public static final Growth SHORT = new Growth(6, 1);
  }

  Sizes sizes();

  Schedule schedule(int size);

  /** A random state of the size. It need not be feasible. */
  S draw(int size, Random random);

  /** After so many infeasible draws in a row, a chain takes it that the size has no state. */
  default long mostDraws() {
    return Long.MAX_VALUE;
  }

  /** A chain remembers the scores of two to the power of so many states. */
  default int memoryBits() {
    return 18;
  }

  /** Is told of each round after the first, and of how many rounds ago the last plain one began. */
  default void beginRound(int sincePlain) {}

  default Growth growth() {
    return Growth.SHORT;
  }

  /** Feasible states of the size that an earlier search has found. */
  default List<S> records(int size, Random random) {
    return List.of();
  }

  /** How much of the work that a chain may do has been done. From 1 on, no further round starts. */
  default double effort() {
    return 0;
  }
}
