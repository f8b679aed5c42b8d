package org.fdt.internal.methods;

import java.util.List;
import org.fdt.internal.twoec.BestOfManyChristofides;
import org.fdt.model.Support;
import org.fdt.model.TwoEcGraph;
import org.fdt.spi.Answer;
import org.fdt.spi.Attempt;
import org.fdt.spi.Method;

/** Runs {@link BestOfManyChristofides}. */
public final class ChristofidesMethod implements Method {
  @Override
  public String name() {
    return "christofides";
  }

  @Override
  public Answer solve(Attempt attempt) {
    if (!(attempt.instance().problem() instanceof TwoEcGraph)) {
      throw Scope.refusal(this, "2EC");
    }
    Support support = attempt.support();
    TwoEcGraph graph = (TwoEcGraph) support.problem();
    return new Answer.Decomposed(
        new BestOfManyChristofides(graph, support.point(), attempt.budget()).decompose(),
        List.of());
  }
}
