package org.fdt;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.MixedCertificate;
import org.fdt.certificate.Witness;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.fdt.model.Status;

/** The outcome of one run. Whatever it holds has passed the checker. */
public final class Result {
  private final Status status;
  private final Evidence findings;
  private final long lpSolves;
  private final Duration time;

  Result(Status status, Evidence findings, long lpSolves, Duration time) {
    this.status = status;
    this.findings = findings;
    this.lpSolves = lpSolves;
    this.time = time;
  }

  public Status status() {
    return status;
  }

  /** Why the status is not {@code OK}, or a remark on the result; empty if there is none. */
  public String message() {
    return String.join("; ", findings.remarks);
  }

  /** The decomposition, for methods that give one. */
  public Optional<Certificate> certificate() {
    return Optional.ofNullable(findings.certificate);
  }

  /**
   * The proof of the factor or of an infinite gap, where no {@link Certificate} or {@link Witness}
   * can hold it. Only the result of a {@link org.fdt.model.MixedInstance} can have one.
   */
  public Optional<MixedCertificate> mixedCertificate() {
    return Optional.ofNullable(findings.mixed);
  }

  /**
   * What the method {@code gap} has proved of the whole model. The rest of its result is about the
   * worst point.
   */
  public Optional<Gap> modelGap() {
    return Optional.ofNullable(findings.modelGap);
  }

  /** The proved factor at the point. */
  public Optional<Rational> factor() {
    return certificate()
        .map(Certificate::factor)
        .or(() -> mixedCertificate().map(MixedCertificate::factor));
  }

  /** Whether the factor is proved to be the exact gap at the point. */
  public boolean isTight() {
    return certificate().filter(Certificate::isTight).isPresent()
        || mixedCertificate().filter(MixedCertificate::isTight).isPresent();
  }

  /** The proof that the program's gap is infinite. It may stand beside a factor at the point. */
  public Optional<Witness> witness() {
    return Optional.ofNullable(findings.witness);
  }

  /**
   * The user's objective at the point, for instances with costs. That the point is optimal rests on
   * GLOP.
   */
  public Optional<Rational> lpValue() {
    return Optional.ofNullable(findings.lpValue);
  }

  /** The user's objective at the best solution, for instances with costs. */
  public Optional<Rational> bestCost() {
    return Optional.ofNullable(findings.bestCost);
  }

  /**
   * The best solution, with a value for each variable of the instance's problem. {@link
   * Instance#describe} names them. Without costs, it is one with the fewest variables or edges.
   */
  public Optional<List<Rational>> solution() {
    return Optional.ofNullable(findings.solution);
  }

  public long lpSolves() {
    return lpSolves;
  }

  /** The time that the method and its certification took. */
  public Duration time() {
    return time;
  }

  /** The same with the solution in other variables. It is called before anyone sees the result. */
  Result withSolutionIn(UnaryOperator<List<Rational>> change) {
    findings.solution = solution().map(change).orElse(null);
    return this;
  }

  /** What remains of a result on a complemented program, as one on the model as it is written. */
  Result withoutProofs() {
    if (findings.certificate == null && findings.witness == null) {
      return this;
    }
    findings.certificate = null;
    findings.witness = null;
    findings.remarks.clear();
    findings.remarks.add(
        "the method has worked on a complemented model, so it proves nothing of this model's gap;"
            + " use the method exact");
    return new Result(
        status == Status.UNBOUNDED_GAP ? Status.OK : status, findings, lpSolves, time);
  }
}
