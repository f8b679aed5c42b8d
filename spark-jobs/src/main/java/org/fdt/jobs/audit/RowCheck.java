package org.fdt.jobs.audit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Checker;
import org.fdt.certificate.Proof;
import org.fdt.certificate.Verdict;
import org.fdt.certificate.Witness;
import org.fdt.jobs.config.Experiment;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.FalseRow;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.subject.Subject;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;
import org.fdt.model.Status;

/**
 * Decides whether a row's proofs are true, are what its columns say, and are about its instance.
 * Each step throws {@link FalseRow} if the row is false, and has the time limit to itself.
 */
final class RowCheck {
  private final ResultRow row;
  private final Duration limit;
  private final Optional<Certificate> certificate;
  private final Optional<Proof> witness;
  private final List<String> undecided = new ArrayList<>();

  /**
   * Checks all that can be checked without the instance.
   *
   * @throws Budget.Exhausted if a proof cannot even be read in time
   */
  RowCheck(ResultRow row, Duration limit) {
    this.row = row;
    this.limit = limit;
    certificate = proved(Column.CERTIFICATE).map(Certificate.class::cast);
    witness = proved(Column.WITNESS);
    Status status = row.status();
    FalseRow.unless(
        row.isUnprovedGap() || row.statusLabel().equals(row.text(Column.STATUS)),
        "its status is unknown");
    Optional<Rational> factor = certificate.map(Certificate::factor);
    row.require(Column.GAP_BOUND_EXACT, factor.map(Rational::toString).orElse(null));
    row.require(Column.GAP_BOUND, factor.map(Rational::doubleValue).orElse(null));
    row.requireIfStored(Column.GAP_IS_TIGHT, certificate.filter(Certificate::isTight).isPresent());
    FalseRow.unless(
        certificate.isEmpty() || (status == Status.OK && !row.isSkipped()),
        "it has a certificate, but is not ok");
    FalseRow.unless(
        status != Status.OK || row.has(Column.SOLUTION) != row.isSkipped(),
        row.isSkipped() ? "it is skipped, and has a solution" : "it is ok without a solution");
    FalseRow.unless(
        row.has(Column.SOLUTION) || !row.has(Column.BEST_COST),
        "it has a best cost without a solution");
    FalseRow.unless(
        witness.isPresent() || (status != Status.UNBOUNDED_GAP && !row.isUnprovedGap()),
        "it claims an infinite gap without a witness");
    ModelRowCheck.agreesWithItsProof(row, certificate, witness);
  }

  int proofs() {
    return (certificate.isPresent() ? 1 : 0) + (witness.isPresent() ? 1 : 0);
  }

  /** What a limit kept from being decided, if anything. */
  Optional<String> undecided() {
    return undecided.stream().findFirst();
  }

  /** Whether the row speaks of an infinite gap, and has no solution to complete the proof. */
  boolean lacksSolution() {
    return witness.isPresent() && !row.has(Column.SOLUTION);
  }

  private Optional<Proof> proved(Column column) {
    if (!row.has(column)) {
      return Optional.empty();
    }
    Budget budget = Budget.of(limit);
    Proof proof;
    try {
      proof = Proof.fromJson(row.text(column), budget);
    } catch (InvalidInputException e) {
      throw new FalseRow("its " + column.label() + " cannot be read: " + e.getMessage());
    }
    FalseRow.unless(
        column == Column.CERTIFICATE ? proof instanceof Certificate : proof.isInfinite(),
        "its " + column.label() + " is of another format");
    Verdict verdict = decide(proof, budget);
    if (verdict instanceof Verdict.Rejected rejected) {
      throw new FalseRow(rejected.reason());
    }
    if (verdict instanceof Verdict.Undecided open) {
      undecided.add(open.reason());
    }
    return Optional.of(proof);
  }

  /** A witness of format 1 states only its support, so its unit costs wait for the instance. */
  static Verdict decide(Proof proof, Budget budget) {
    return Checker.decide(
        proof instanceof Witness partial && partial.solution() == null
            ? partial.onSupport()
            : proof,
        budget);
  }

  /** Checks the columns that the experiment fixes. */
  void belongsTo(Experiment experiment, long seed) {
    Rational target = experiment.target();
    row.requireIfStored(Column.FAMILY, experiment.family());
    row.requireIfStored(Column.SEED, seed);
    row.requireIfStored(Column.TARGET, target == null ? null : target.toString());
    row.requireIfStored(
        Column.COUNTEREXAMPLE,
        target != null && certificate.filter(found -> found.refutes(target)).isPresent());
  }

  /**
   * Checks the row against its instance, built anew.
   *
   * @throws Budget.Exhausted if time runs out
   */
  void belongsTo(Subject subject) {
    isAbout(subject);
    ModelRowCheck.hasNoWorsePoint(row, subject, limit);
  }

  /** The same, but a whole model is not settled again. */
  void isAbout(Subject subject) {
    FalseRow.unless(
        row.isSkipped() == subject.question().isEmpty(),
        "its graph is "
            + (subject.question().isEmpty() ? "outside" : "in")
            + " the formulation's class");
    subject
        .columns()
        .forEach(
            (column, value) -> {
              if (column == Column.SIZE || column == Column.GRAPH6 || row.has(column)) {
                row.require(column, value);
              }
            });
    List<Proof> proofs = Stream.<Proof>concat(certificate.stream(), witness.stream()).toList();
    subject
        .question()
        .ifPresent(asked -> new QuestionCheck(row, asked, Budget.of(limit)).require(proofs));
    if (row.has(Column.COST_RATIO)) {
      double ratio = row.number(Column.BEST_COST) / row.number(Column.LP_VALUE);
      FalseRow.unless(
          Double.isFinite(ratio)
              && Math.abs(row.number(Column.COST_RATIO) - ratio) <= 1e-12 * Math.abs(ratio),
          "its cost_ratio is not best_cost / lp_value");
    }
  }
}
