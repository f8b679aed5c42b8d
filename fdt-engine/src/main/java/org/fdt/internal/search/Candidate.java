package org.fdt.internal.search;

import java.util.Optional;
import org.fdt.internal.point.columns.Pricing;
import org.fdt.model.Budget;
import org.fdt.model.Instance;

/** A state that is a point of a known shape, in a problem that has its own pricing. */
public interface Candidate extends State<Candidate> {
  /** The point, if it is in the relaxation. The methods below are for such states only. */
  Optional<double[]> point();

  /** The source of solutions on the point's support, with a value for each coordinate. */
  Pricing pricing(Budget budget);

  /** The problem at its exact point. */
  Instance toInstance(String name);

  @Override
  default boolean isFeasible() {
    return point().isPresent();
  }

  @Override
  default Score score(Score near, double goal, double record, Budget budget) {
    try (Pricing pricing = pricing(budget)) {
      return near.next(point().orElseThrow(), pricing, goal, record, budget);
    }
  }
}
