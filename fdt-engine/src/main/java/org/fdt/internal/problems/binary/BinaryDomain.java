package org.fdt.internal.problems.binary;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fdt.certificate.Checker;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.internal.point.Domain;
import org.fdt.internal.point.Run;
import org.fdt.internal.point.Scope;
import org.fdt.internal.point.columns.Pricing;
import org.fdt.internal.point.columns.SupportProver;
import org.fdt.internal.point.tree.Branching;
import org.fdt.internal.point.tree.TreeRun;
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
    Optional<RationalSolver> rational = RationalSolver.of(program, budget);
    Optional<List<Rational>> found = Optional.empty();
    try {
      if (rational.filter(RationalSolver::isPreferred).isEmpty()) {
        found = Relaxation.anySolution(program, instance.costs(), budget);
      }
    } catch (IllConditioned e) {
      // Exact arithmetic takes over.
    }
    if (found.isPresent() || !Checker.hasSolution(program, budget)) {
      return found;
    }
    List<Rational> free = Collections.nCopies(program.variables(), Rational.ZERO);
    return Optional.of(
        rational
            .flatMap(exact -> exact.belowOne(free))
            .orElseThrow(() -> new IllConditioned("there is a solution, and they find none")));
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
    return RationalSolver.of(support, run.budget())
        .map(rational -> SupportProver.inEitherArithmetic(run, pricing, rational))
        .orElseGet(() -> SupportProver.inFloatingPoint(run, pricing.get()));
  }
}
