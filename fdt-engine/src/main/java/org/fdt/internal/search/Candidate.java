package org.fdt.internal.search;

import java.util.Optional;
import java.util.Random;
import org.fdt.internal.decomposition.Pricing;
import org.fdt.model.Budget;
import org.fdt.model.Instance;

/** A state of a search: a problem with a point, which may turn out to be infeasible. */
public interface Candidate {
  /** Equal for equal states, and all but surely different for others. */
  long key();

  /** The point, if it is in the relaxation. The methods below are for such states only. */
  Optional<double[]> point();

  /** What a search adds to the gap, to favour states that lead to larger ones. */
  default double bonus() {
    return 0;
  }

  /** The source of solutions on the point's support, with a value for each coordinate. */
  Pricing pricing(Budget budget);

  /** The state after one random move, unless that move does not apply. */
  Optional<Candidate> neighbour(Random random);

  /** The problem at its exact point. */
  Instance toInstance(String name);
}
