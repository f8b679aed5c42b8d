package org.fdt;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Witness;
import org.fdt.internal.gap.GapReport;
import org.fdt.internal.gap.SerialGapRun;
import org.fdt.internal.gap.WorstPoint;
import org.fdt.internal.point.branchandbound.MixedSolver;
import org.fdt.internal.question.BinaryModels;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Status;
import org.jspecify.annotations.Nullable;

/** One run of the method {@code gap}. Its evidence is that of the model's worst point. */
final class ModelRun {
  /** A bound that was reached within the time limit may take this much longer to get a solution. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  private final Options options;
  private final Budget budget;
  private final Evidence evidence = new Evidence();

  private ModelRun(Options options) {
    this.options = options;
    budget = Budget.of(options.timeLimit());
  }

  static Result of(Instance instance, Options options) {
    ModelRun run = new ModelRun(options);
    return run.execute(() -> run.settle(instance));
  }

  static Result of(MixedInstance instance, Options options) {
    ModelRun run = new ModelRun(options);
    return run.execute(() -> run.settle(instance));
  }

  private Status settle(Instance instance) {
    return settle(
        BinaryModels.of(instance).over(),
        instance.point().orElse(null),
        instance,
        values -> instance.objective().map(costs -> costs.valueAt(values)).orElse(null));
  }

  private Status settle(MixedInstance instance) {
    if (GapDefinition.of(instance).complemented().isEmpty()) {
      return settle(instance, instance.point().orElse(null), null, instance.model()::valueAt);
    }
    Instance program = GapDefinition.binary(instance).orElseThrow();
    Status status = settle(program);
    evidence.solution = evidence.solution == null ? null : program.asWritten(evidence.solution);
    return status;
  }

  private Result execute(Supplier<Status> work) {
    Budget time = Budget.unlimited();
    Status status = evidence.guard(options, work);
    return new Result(status, evidence, 0, time.spent());
  }

  /**
   * Settles the model.
   *
   * @param written the binary program that the question is made from, if there is one
   * @param objective the user's own, at a vector of the model's variables
   */
  private Status settle(
      MixedInstance question,
      @Nullable List<Rational> start,
      @Nullable Instance written,
      Function<List<Rational>, @Nullable Rational> objective) {
    GapDefinition definition = GapDefinition.of(question);
    MixedModel model = definition.model();
    GapReport report =
        new SerialGapRun(definition, Fdt::exactly, options.seed(), options.usesSymmetry(), budget)
            .run(start);
    Gap gap = new Gap(definition, written, report);
    evidence.modelGap = gap;
    if (gap.status() == Gap.Kind.INFEASIBLE) {
      return evidence.concludeInfeasible();
    }
    WorstPoint worst = report.worst();
    if (worst == null && gap.value().isEmpty()) {
      budget.check();
      return evidence.conclude(Status.FAILED, gap.message());
    }
    List<List<Rational>> solutions =
        worst == null
            ? List.of(
                MixedSolver.anySolution(definition, Budget.of(budget.remaining().plus(GRACE)))
                    .orElseThrow())
            : keepProof(worst, model);
    evidence.solution = MixedRun.best(model, solutions);
    evidence.bestCost = objective.apply(evidence.solution);
    evidence.lpValue = worst == null ? null : objective.apply(worst.point());
    if (gap.status() == Gap.Kind.UNBOUNDED_GAP) {
      return evidence.conclude(Status.UNBOUNDED_GAP, "the gap is infinite, as the witness proves");
    }
    if (gap.status() == Gap.Kind.LOWER_BOUND) {
      evidence.remarks.add("the model's gap may be higher: " + gap.message());
    }
    return Status.OK;
  }

  /** Keeps the worst point's proof, and gives the solutions in it. */
  private List<List<Rational>> keepProof(WorstPoint worst, MixedModel model) {
    evidence.witness = worst.proof() instanceof Witness witness ? witness : null;
    evidence.certificate = worst.proof() instanceof Certificate certificate ? certificate : null;
    evidence.mixed = worst.mixed();
    return worst.solutions(model);
  }
}
