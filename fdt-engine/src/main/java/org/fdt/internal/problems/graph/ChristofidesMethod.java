package org.fdt.internal.problems.graph;

import java.util.List;
import org.fdt.internal.point.Run;
import org.fdt.internal.point.Scope;
import org.fdt.spi.Answer;
import org.fdt.spi.Attempt;
import org.fdt.spi.Method;

/** Best-of-many Christofides, for any problem on a graph. */
public final class ChristofidesMethod implements Method {
  @Override
  public String name() {
    return "christofides";
  }

  @Override
  public Answer solve(Attempt attempt) {
    if (!(Run.of(attempt).domain() instanceof GraphDomain graphs)) {
      throw Scope.refusal(this, "graphs with costs or a point on their edges");
    }
    return new Answer.Decomposed(graphs.christofides(attempt), List.of());
  }
}
