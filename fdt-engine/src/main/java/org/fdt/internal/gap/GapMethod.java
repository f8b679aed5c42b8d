package org.fdt.internal.gap;

import java.time.Duration;
import java.util.List;
import org.fdt.certificate.Proof;
import org.fdt.internal.point.CheckedAnswer;
import org.fdt.internal.point.PointBound;
import org.fdt.internal.point.Run;
import org.fdt.internal.point.WorstPoint;
import org.fdt.internal.point.branchandbound.MixedSolver;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.Status;
import org.fdt.spi.Answer;
import org.fdt.spi.Attempt;
import org.fdt.spi.Method;

/**
 * The gap of the whole model, on the calling thread. The rest of its answer is about the worst
 * point.
 */
public final class GapMethod implements Method {
  /** A bound that was reached within the time limit may take this much longer to get a solution. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  /** An answer with what is proved of the whole model. */
  public static final class Settled extends CheckedAnswer {
    private final GapReport report;

    private Settled(Run run, PointBound bound, GapReport report) {
      super(run, bound, report.worst() == null ? null : report.worst().point());
      this.report = report;
    }

    public GapReport report() {
      return report;
    }
  }

  @Override
  public String name() {
    return "gap";
  }

  @Override
  public boolean takesAnyModel() {
    return true;
  }

  @Override
  public Answer solve(Attempt attempt) {
    Run run = Run.of(attempt);
    // A whole model has no limit on its work.
    Budget budget = Budget.of(run.budget().remaining());
    GapReport report = GapRun.onThisThread(run.question(), run.settings(), budget);
    return new Settled(run, atWorstPoint(run.question().definition(), report, budget), report);
  }

  private static PointBound atWorstPoint(
      GapDefinition definition, GapReport report, Budget budget) {
    GapBounds bounds = report.bounds();
    WorstPoint worst = report.worst();
    if (bounds.isInfeasible()) {
      return PointBound.INFEASIBLE;
    }
    if (worst == null && bounds.value(report.hasAll()).isEmpty()) {
      budget.check();
      return PointBound.without(Status.FAILED, report.message());
    }
    List<Proof> proofs = worst == null ? List.of() : List.of(worst.proof());
    List<Rational> solution =
        worst == null
            ? MixedSolver.anySolution(definition, Budget.of(budget.remaining().plus(GRACE)))
                .orElseThrow()
            : definition.best(worst.solutions());
    return bounds.isUnbounded()
        ? new PointBound(
            Status.UNBOUNDED_GAP,
            List.of("the gap is infinite, as the witness proves"),
            proofs,
            solution)
        : new PointBound(Status.OK, List.of(), proofs, solution)
            .remarking(
                bounds.isExact(report.hasAll())
                    ? ""
                    : "the model's gap may be higher: " + report.message());
  }
}
