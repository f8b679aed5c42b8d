package org.fdt.internal.problems.binary;

import java.util.List;
import java.util.Optional;
import org.fdt.internal.point.Domain;
import org.fdt.internal.point.Scope;
import org.fdt.internal.point.columns.Pricing;
import org.fdt.internal.point.columns.RationalPricing;
import org.fdt.internal.point.tree.Branching;
import org.fdt.internal.point.tree.TreeRun;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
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
  public Optional<List<Rational>> optimum(Instance instance, Budget budget) {
    return Relaxation.optimum((BinaryProgram) instance.problem(), instance.costs(), budget);
  }

  @Override
  public Optional<List<Rational>> anySolution(Instance instance, Budget budget) {
    return Relaxation.anySolution((BinaryProgram) instance.problem(), instance.costs(), budget);
  }

  @Override
  public Branching branching(Attempt attempt) {
    return new BinaryBranching((BinaryProgram) attempt.support().problem(), attempt.budget());
  }

  @Override
  public Pricing pricing(Attempt attempt) {
    return new IntegerPricing(
        (BinaryProgram) attempt.support().problem(),
        () -> new TreeRun(attempt, branching(attempt)),
        attempt.budget());
  }

  @Override
  public Optional<RationalPricing> rationalPricing(Problem problem, Budget budget) {
    return RationalSolver.of((BinaryProgram) problem, budget).map(solver -> solver);
  }
}
