package org.fdt.internal.problems.twoec;

import org.fdt.internal.point.columns.Pricing;
import org.fdt.internal.point.tree.Branching;
import org.fdt.internal.problems.graph.GraphDomain;
import org.fdt.model.Budget;
import org.fdt.model.GraphProblem;
import org.fdt.model.TwoEcGraph;
import org.fdt.spi.Attempt;

/** 2EC: three-way branching, and pricing by edge deletion. */
public final class TwoEcDomain extends GraphDomain {
  @Override
  protected boolean needsEvenDegrees() {
    return false;
  }

  @Override
  public Branching branching(Attempt attempt) {
    return new TwoEcBranching(
        (TwoEcGraph) attempt.support().problem(), attempt.support().point(), attempt.budget());
  }

  @Override
  protected Pricing pricing(GraphProblem support, Budget budget) {
    return new DeletionPricing((TwoEcGraph) support, budget);
  }
}
