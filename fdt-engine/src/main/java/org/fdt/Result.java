package org.fdt;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Proof;
import org.fdt.internal.gap.GapMethod;
import org.fdt.internal.point.PointBound;
import org.fdt.internal.point.Run;
import org.fdt.internal.question.Question;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.fdt.model.Status;
import org.jspecify.annotations.Nullable;

/** The outcome of one run, whichever the method. Whatever it holds has passed the checker. */
public final class Result {
  private final PointBound bound;
  private final @Nullable Gap modelGap;
  private final @Nullable Rational lpValue;
  private final @Nullable Rational bestCost;
  private final @Nullable List<Rational> solution;
  private final long lpSolves;
  private final Duration time;

  Result(Run run, PointBound bound) {
    Question question = run.question();
    this.bound = bound;
    modelGap =
        bound.status().isAnswer() && run.answer().orElse(null) instanceof GapMethod.Settled settled
            ? new Gap(question, settled.report())
            : null;
    lpValue =
        run.foundPoint().map(question.complement()::apply).flatMap(question::valueAt).orElse(null);
    solution = Optional.ofNullable(bound.solution()).map(question.complement()::apply).orElse(null);
    bestCost = Optional.ofNullable(solution).flatMap(question::valueAt).orElse(null);
    lpSolves = run.budget().lpSolves();
    time = run.budget().spent();
  }

  public Status status() {
    return bound.status();
  }

  /** Why the status is not {@code OK}, or a remark on the result; empty if there is none. */
  public String message() {
    return bound.message();
  }

  /** The decomposition, for methods that give one. */
  public Optional<Certificate> certificate() {
    return bound.certificate();
  }

  /** The proof that the model's gap is infinite. It may stand beside a factor at the point. */
  public Optional<Proof> witness() {
    return bound.witness();
  }

  /** The certificate, and the witness or a weaker lower bound, as far as there are any. */
  public List<Proof> proofs() {
    return bound.proofs();
  }

  /**
   * What the method {@code gap} has proved of the whole model. The rest of its result is about the
   * worst point.
   */
  public Optional<Gap> modelGap() {
    return Optional.ofNullable(modelGap);
  }

  /** The proved factor at the point. */
  public Optional<Rational> factor() {
    return bound.factor();
  }

  /** Whether the factor is proved to be the exact gap at the point. */
  public boolean isTight() {
    return certificate().filter(Certificate::isTight).isPresent();
  }

  /**
   * The user's objective at the point, for instances with costs. That the point is optimal rests on
   * GLOP.
   */
  public Optional<Rational> lpValue() {
    return Optional.ofNullable(lpValue);
  }

  /** The user's objective at the best solution, for instances with costs. */
  public Optional<Rational> bestCost() {
    return Optional.ofNullable(bestCost);
  }

  /**
   * The best solution, with a value for each variable of the instance's problem. {@link
   * Instance#describe} names them. Without costs, it is one with the fewest variables or edges.
   */
  public Optional<List<Rational>> solution() {
    return Optional.ofNullable(solution);
  }

  public long lpSolves() {
    return lpSolves;
  }

  /** The time that the method and its certification took. */
  public Duration time() {
    return time;
  }
}
