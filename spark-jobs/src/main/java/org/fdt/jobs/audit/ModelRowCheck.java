package org.fdt.jobs.audit;

import java.time.Duration;
import java.util.Optional;
import org.fdt.Fdt;
import org.fdt.Gap;
import org.fdt.Options;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Proof;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.FalseRow;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.subject.Subject;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.Status;

/** Checks what a row says of a whole model. Each step throws {@link FalseRow} if that is false. */
final class ModelRowCheck {
  private ModelRowCheck() {}

  /** Checks the lower bound, given the row's proofs, which hold. */
  static void agreesWithItsProof(
      ResultRow row, Optional<Certificate> certificate, Optional<Proof> witness) {
    Gap.Kind kind = row.modelStatus().orElse(null);
    Optional<Certificate> tight = certificate.filter(Certificate::isTight);
    FalseRow.unless(
        !row.has(Column.WORST_LP)
            || (kind != null && (certificate.isPresent() ? tight : witness).isPresent()),
        "it has a worst_lp without worst costs");
    if (kind == null) {
      row.require(Column.MODEL_GAP_STATUS, null);
      row.require(Column.MODEL_GAP_EXACT, null);
      return;
    }
    boolean isFinite = kind == Gap.Kind.EXACT || kind == Gap.Kind.LOWER_BOUND;
    row.require(Column.STATUS, isFinite ? Status.OK.label() : kind.label());
    // No gap is below 1, so that bound needs only the row's solution. A ratio of two LPs may be 0.
    boolean mayBeZero =
        certificate.map(Proof::isComparison).orElse("0".equals(row.get(Column.MODEL_GAP_EXACT)));
    Rational floor = mayBeZero ? Rational.ZERO : Rational.ONE;
    Rational bound = tight.map(Certificate::factor).orElse(floor).max(floor);
    row.require(Column.MODEL_GAP_EXACT, isFinite ? bound.toString() : null);
  }

  /**
   * Checks the upper bound of an exact gap. No certificate holds that, so the model is settled
   * again.
   *
   * @throws Budget.Exhausted if that cannot be done in time
   */
  static void hasNoWorsePoint(ResultRow row, Subject subject, Duration limit) {
    if (!row.modelStatus().equals(Optional.of(Gap.Kind.EXACT))) {
      return;
    }
    Gap again =
        Fdt.solve(
                subject.question().orElseThrow(),
                Subject.WHOLE_MODEL_METHOD,
                Options.defaults().withTimeLimit(limit))
            .modelGap()
            .orElseThrow(Budget.Exhausted::new);
    Rational stated = Rational.parse(row.text(Column.MODEL_GAP_EXACT));
    FalseRow.unless(
        again.value().filter(found -> found.compareTo(stated) <= 0).isPresent(),
        "it says that the model's gap is %s, and that is %s"
            .formatted(
                stated, again.value().map(found -> "at least " + found).orElse("not finite")));
    if (again.status() != Gap.Kind.EXACT) {
      throw new Budget.Exhausted();
    }
  }
}
