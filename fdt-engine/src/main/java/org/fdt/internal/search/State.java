package org.fdt.internal.search;

import java.util.Optional;
import java.util.Random;
import org.fdt.model.Budget;

/** A state of a search: an instance with a point, which may turn out to be infeasible. */
public interface State<S extends State<S>> {
  /** Equal for equal states, and all but surely different for others. */
  long key();

  /** Whether it has a point in the relaxation. The methods below are for such states only. */
  boolean isFeasible();

  /** What a search adds to the gap, to favour states that lead to larger ones. */
  default double bonus() {
    return 0;
  }

  /**
   * Lowers the factor at the point until it is below the goal or is the gap.
   *
   * @param near the score of another state of this size, whose solutions may help
   * @param record a factor that is at most this need not be thoroughly priced
   */
  Score score(Score near, double goal, double record, Budget budget);

  /** Whether it is scored even if its gap is known, for what that tells its neighbours. */
  default boolean learnsFromScore() {
    return true;
  }

  /** The state after one random move, unless that move does not apply. */
  Optional<S> neighbour(Random random);

  /** A random state that extends this one to a size that is 1 or 2 larger, if that applies. */
  Optional<S> grown(int by, Random random);
}
