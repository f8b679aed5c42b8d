package org.fdt.internal.problems.binary;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fdt.certificate.Checker;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.internal.point.Domain;
import org.fdt.internal.point.Run;
import org.fdt.internal.point.Scope;
import org.fdt.internal.point.branchandbound.MixedSolver;
import org.fdt.internal.point.columns.Pricing;
import org.fdt.internal.point.columns.SupportProver;
import org.fdt.internal.point.tree.Branching;
import org.fdt.internal.point.tree.TreeRun;
import org.fdt.internal.question.Question;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.spi.Answer;
import org.fdt.spi.Attempt;
import org.fdt.spi.Method;

/** Binary programs: GLOP for the relaxation, two-way branching, and SCIP for solutions. */
public final class BinaryDomain implements Domain {
  /** The whole program, for a method that applies to nothing else. */
  static BinaryProgram program(Method method, Attempt attempt) {
    if (attempt.instance().problem() instanceof BinaryProgram program) {
      return program;
    }
    throw Scope.refusal(method, "binary programs");
  }

  @Override
  public Optional<List<Rational>> optimum(Problem problem, List<Rational> costs, Budget budget) {
    return Relaxation.optimum((BinaryProgram) problem, costs, budget);
  }

  @Override
  public Optional<List<Rational>> anySolution(Instance instance, Budget budget) {
    BinaryProgram program = (BinaryProgram) instance.problem();
    ExactFallback fallback = ExactFallback.of(program);
    Optional<List<Rational>> found = Optional.empty();
    try {
      if (fallback != ExactFallback.AT_ONCE) {
        found = Relaxation.anySolution(program, instance.costs(), budget);
      }
    } catch (IllConditioned e) {
      // Exact arithmetic takes over.
    }
    if (found.isPresent() || !Checker.hasSolution(program, budget)) {
      return found;
    }
    if (fallback == ExactFallback.NEVER) {
      throw new IllConditioned("there is a solution, and they find none");
    }
    return MixedSolver.anySolution(Question.overAllCosts(program).definition(), budget);
  }

  @Override
  public Branching branching(Attempt attempt) {
    return new BinaryBranching((BinaryProgram) attempt.support().problem(), attempt.budget());
  }

  @Override
  public Answer exactGap(Run run) {
    BinaryProgram support = (BinaryProgram) run.support().problem();
    Supplier<Pricing> pricing =
        () -> new IntegerPricing(support, () -> new TreeRun(run, branching(run)), run.budget());
    return switch (ExactFallback.of(support)) {
      case NEVER -> SupportProver.inFloatingPoint(run, pricing.get());
      case IF_NEEDED, IF_IN_DOUBT -> SupportProver.inEitherArithmetic(run, pricing.get());
      case AT_ONCE -> SupportProver.inFractions(run);
    };
  }
}
