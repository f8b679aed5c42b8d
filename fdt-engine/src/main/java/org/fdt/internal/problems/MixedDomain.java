package org.fdt.internal.problems;

import java.util.List;
import java.util.Optional;
import org.fdt.internal.point.CheckedAnswer;
import org.fdt.internal.point.Domain;
import org.fdt.internal.point.PointBound;
import org.fdt.internal.point.Run;
import org.fdt.internal.point.branchandbound.MixedSolver;
import org.fdt.internal.point.columns.PointProver;
import org.fdt.internal.point.tree.Branching;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.Question;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.spi.Answer;
import org.fdt.spi.Attempt;

/** Any model over any cone of costs, with no fast path. */
record MixedDomain(Question question) implements Domain {
  @Override
  public Optional<List<Rational>> optimum(Problem problem, List<Rational> costs, Budget budget) {
    return MixedSolver.lpOptimum(question.definition(), costs, budget);
  }

  @Override
  public Optional<List<Rational>> anySolution(Instance instance, Budget budget) {
    return MixedSolver.anySolution(question.definition(), budget);
  }

  @Override
  public Branching branching(Attempt attempt) {
    throw new InvalidInputException(
        "the decomposition tree does not apply to a mixed-integer model");
  }

  @Override
  public Answer exactGap(Run run) {
    GapDefinition definition = question.definition();
    PointBound bound =
        PointProver.at(definition, run.point(), run.target().orElse(null), run.budget());
    return new CheckedAnswer(run, bound, run.point());
  }

  @Override
  public String defaultMethod() {
    return "exact";
  }
}
