package org.fdt.internal.problems.tsp;

import java.util.List;
import java.util.Optional;
import org.fdt.internal.point.columns.Pricing;
import org.fdt.internal.point.tree.Branching;
import org.fdt.internal.problems.graph.GraphDomain;
import org.fdt.model.Budget;
import org.fdt.model.GraphProblem;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;
import org.fdt.spi.Attempt;

/** The metric TSP, whose solutions are closed walks through all the vertices of a graph. */
public final class TspDomain extends GraphDomain {
  /** Past this cycle rank, listing the even subgraphs is slower than a walk with SCIP behind it. */
  private static final int MOST_RANK_LISTED = 19;

  @Override
  protected boolean needsEvenDegrees() {
    return true;
  }

  @Override
  public Branching branching(Attempt attempt) {
    throw new InvalidInputException(
        "the decomposition tree does not apply to the TSP, as the paper has no branching rule for"
            + " tours; use exact or christofides");
  }

  @Override
  protected Pricing pricing(GraphProblem support, Budget budget) {
    Skeleton skeleton = new Skeleton(support);
    return skeleton.rank() <= MOST_RANK_LISTED
        ? new EvenSubgraphPricing(skeleton, budget)
        : new ScipTourPricing(skeleton, budget);
  }

  @Override
  public List<Rational> tidy(Instance instance, List<Rational> solution) {
    return !instance.hasCosts()
        ? solution
        : Shortcuts.cycle((GraphProblem) instance.problem(), instance.costs(), solution)
            .orElse(solution);
  }

  @Override
  public Optional<String> solutionFile(Instance instance, List<Rational> solution) {
    return Optional.of(TourFile.text(instance, solution));
  }

  @Override
  public String defaultMethod() {
    return "exact";
  }
}
