package org.fdt.internal.problems.graph;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Checker;
import org.fdt.internal.point.Domain;
import org.fdt.internal.point.Run;
import org.fdt.internal.point.columns.Pricing;
import org.fdt.internal.point.columns.SupportProver;
import org.fdt.model.Budget;
import org.fdt.model.GraphProblem;
import org.fdt.model.Instance;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.Support;
import org.fdt.spi.Answer;
import org.fdt.spi.Attempt;

/** The part of a domain that is the same for every problem with the cut relaxation. */
public abstract class GraphDomain implements Domain {
  /** Whether every vertex of a solution must have an even degree. */
  protected abstract boolean needsEvenDegrees();

  /** The source of solutions for column generation on a support. */
  protected abstract Pricing pricing(GraphProblem support, Budget budget);

  @Override
  public final Optional<List<Rational>> optimum(
      Problem problem, List<Rational> costs, Budget budget) {
    return CutLp.optimum((GraphProblem) problem, costs, budget);
  }

  @Override
  public final Answer exactGap(Run run) {
    return SupportProver.inFloatingPoint(
        run, pricing((GraphProblem) run.support().problem(), run.budget()));
  }

  /** Every edge twice, if the graph is connected. */
  @Override
  public final Optional<List<Rational>> anySolution(Instance instance, Budget budget) {
    return Checker.hasSolution(instance.problem(), budget)
        ? Optional.of(Collections.nCopies(instance.problem().variables(), Rational.TWO))
        : Optional.empty();
  }

  /** The decomposition of {@link BestOfManyChristofides}. */
  public final Certificate christofides(Attempt attempt) {
    Support support = attempt.support();
    return new BestOfManyChristofides(
            (GraphProblem) support.problem(), support.point(), needsEvenDegrees(), attempt.budget())
        .decompose();
  }
}
