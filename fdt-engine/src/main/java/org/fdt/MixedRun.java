package org.fdt;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fdt.certificate.MixedCertificate;
import org.fdt.certificate.MixedChecker;
import org.fdt.internal.point.branchandbound.Finding;
import org.fdt.internal.point.branchandbound.MixedSolver;
import org.fdt.internal.point.columns.PointProver;
import org.fdt.internal.point.methods.ExactMethod;
import org.fdt.internal.question.BinaryModels;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.costs.CostRules;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Status;
import org.fdt.spi.Method;
import org.jspecify.annotations.Nullable;

/** One run on a mixed-integer model. Whatever happens becomes a result. */
final class MixedRun {
  private final MixedInstance instance;
  private final MixedModel model;
  private final Method method;
  private final Options options;
  private final Budget budget;
  private final Evidence evidence = new Evidence();

  /** The binary program that takes the model's place. */
  private @Nullable Instance binary;

  private boolean hasSameGap = true;

  MixedRun(MixedInstance instance, Method method, Options options) {
    this.instance = instance;
    this.method = method;
    this.options = options;
    model = instance.model();
    budget = Budget.of(options.timeLimit(), options.workLimit());
  }

  Result execute() {
    Status status = evidence.guard(options, this::solve);
    if (binary == null) {
      return new Result(status, evidence, budget.lpSolves(), budget.spent());
    }
    Result result = new Run(binary, method, options).execute().withSolutionIn(binary::asWritten);
    return hasSameGap ? result : result.withoutProofs();
  }

  private Status solve() {
    try {
      binary = GapDefinition.binary(instance).orElse(null);
      return binary != null ? Status.OK : solve(GapDefinition.of(instance));
    } catch (InvalidInputException e) {
      // No gap is defined, or the method cannot bound it. A heuristic can still find a solution.
      if (method instanceof ExactMethod || !CostRules.narrowing(instance.rules()).isEmpty()) {
        throw e;
      }
      Instance program = BinaryModels.tryComplemented(model, guess -> {}).orElseThrow(() -> e);
      binary = instance.point().map(program::withPoint).orElse(program).withName(instance.name());
      hasSameGap = false;
      return Status.OK;
    }
  }

  private Status solve(GapDefinition definition) {
    if (!(method instanceof ExactMethod)) {
      throw new InvalidInputException(
          "%s works only on 0/1 programs that are minimised over all costs, and here %s; use the method exact"
              .formatted(method.name(), definition.whyNotBinary().orElseThrow()));
    }
    Optional<String> fault =
        instance.point().flatMap(given -> MixedChecker.pointFault(model, given));
    if (fault.isPresent()) {
      throw new InvalidInputException("the point is outside the relaxation: it " + fault.get());
    }
    List<Rational> point =
        instance
            .point()
            .or(() -> MixedSolver.lpOptimum(definition, definition.model().costs(), budget))
            .orElse(null);
    if (point == null) {
      return accept(
          new Finding(
              null,
              MixedSolver.isInfeasible(definition, budget),
              "the solver finds no point in the LP relaxation"));
    }
    evidence.lpValue = model.valueAt(point);
    return accept(PointProver.at(definition, point, options.target().orElse(null), budget));
  }

  private Status accept(Finding finding) {
    MixedCertificate certificate = finding.certificate();
    if (certificate == null) {
      return finding.isInfeasible()
          ? evidence.concludeInfeasible()
          : evidence.conclude(Status.FAILED, finding.remark());
    }

    List<Rational> best = best(model, Finding.solutions(certificate));
    evidence.mixed = certificate;
    evidence.solution = best;
    evidence.bestCost = model.valueAt(best);
    if (certificate.factor() == null) {
      return evidence.conclude(
          Status.UNBOUNDED_GAP,
          "the gap is infinite: under the worst costs "
              + (certificate.model().maximizes()
                  ? "every integer solution is worth 0 and the point is not"
                  : "the LP reaches 0 and no integer solution does"));
    }
    if (!finding.remark().isEmpty()) {
      evidence.remarks.add(finding.remark());
    }
    return Status.OK;
  }

  /** The first that is best under the model's own costs. */
  static List<Rational> best(MixedModel model, List<List<Rational>> solutions) {
    Comparator<List<Rational>> byCost = Comparator.comparing(model::valueAt);
    return Collections.min(solutions, model.maximizes() ? byCost.reversed() : byCost);
  }
}
