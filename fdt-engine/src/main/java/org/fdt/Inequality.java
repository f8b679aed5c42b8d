package org.fdt;

import org.fdt.certificate.Proof;
import org.fdt.internal.cuts.Cut;
import org.fdt.internal.cuts.StrongestCut;
import org.fdt.internal.point.WorstPoint;
import org.fdt.internal.question.Question;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/** An inequality that every solution of a model obeys, and that the model's worst point breaks. */
public final class Inequality {
  private final Cut cut;
  private final Question question;
  private final Proof certificate;
  private final boolean isStrongest;

  private Inequality(Cut cut, Question question, Proof certificate, boolean isStrongest) {
    this.cut = cut;
    this.question = question;
    this.certificate = certificate;
    this.isStrongest = isStrongest;
  }

  /**
   * The strongest that can be found within the budget, at a point that shows a gap.
   *
   * @param question its model has the point in its relaxation, and has the solutions of the model
   *     that the point is worst in
   */
  static Inequality at(WorstPoint worst, Question question, Budget budget) {
    Cut start = Cut.of(question.definition(), worst);
    return StrongestCut.from(start, worst.solutions(), budget)
        .map(
            found ->
                new Inequality(found.cut(), question, found.certificate(), found.isStrongest()))
        .orElseGet(
            () -> new Inequality(start, question, worst.proof(), question.definition().isOwn()));
  }

  /** The same with another certificate. */
  Inequality provedBy(Proof other) {
    return new Inequality(cut, question, other, isStrongest);
  }

  Cut cut() {
    return cut;
  }

  /** The inequality on the user's variables, in the least whole numbers. It has just one bound. */
  public Row row() {
    return cut.asWritten("missing", question.complement());
  }

  /** How far the worst point is beyond the bound. */
  public Rational violation() {
    Rational difference = Rational.dot(cut.coefficients(), cut.point()).subtract(cut.bound());
    return difference.max(difference.negate());
  }

  /**
   * Whether it is proved that no coefficient can be improved, within the rules for costs. In a
   * maximised model, that leaves aside the variables that are 0 in every solution.
   */
  public boolean isStrongest() {
    return isStrongest;
  }

  /** The proof that every solution obeys it. */
  public Proof certificate() {
    return certificate;
  }

  /** The inequality in the model's own names, such as {@code a + b + c >= 2}. */
  @Override
  public String toString() {
    return row().toString(question.problem().names());
  }
}
