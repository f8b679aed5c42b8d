package org.fdt;

import java.util.Optional;
import java.util.stream.IntStream;
import org.fdt.certificate.MixedCertificate;
import org.fdt.internal.cuts.Cut;
import org.fdt.internal.cuts.StrongestCut;
import org.fdt.internal.gap.WorstPoint;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/** An inequality that every solution of a model obeys, and that the model's worst point breaks. */
public final class Inequality {
  private final Cut cut;
  private final @Nullable Instance written;
  private final @Nullable MixedCertificate certificate;
  private final boolean isStrongest;

  private Inequality(
      Cut cut,
      @Nullable Instance written,
      @Nullable MixedCertificate certificate,
      boolean isStrongest) {
    this.cut = cut;
    this.written = written;
    this.certificate = certificate;
    this.isStrongest = isStrongest;
  }

  /**
   * The strongest that can be found within the budget, if the point breaks any.
   *
   * @param definition its model has the point in its relaxation, and has the solutions of the model
   *     that the point is worst in
   */
  static Optional<Inequality> at(
      WorstPoint worst, GapDefinition definition, @Nullable Instance written, Budget budget) {
    MixedCertificate plain = worst.mixed();
    return worst
        .cut(definition)
        .map(
            start ->
                StrongestCut.from(start, worst.solutions(definition.model()), budget)
                    .map(
                        found ->
                            new Inequality(
                                found.cut(), written, found.certificate(), found.isStrongest()))
                    .orElseGet(() -> new Inequality(start, written, plain, definition.isOwn())));
  }

  /** The same with another certificate. */
  Inequality provedBy(MixedCertificate other) {
    return new Inequality(cut, written, other, isStrongest);
  }

  Cut cut() {
    return cut;
  }

  /** The inequality on the user's variables, in the least whole numbers. It has just one bound. */
  public Row row() {
    Row row = cut.row("missing");
    return written == null ? row : Cut.asWritten(row, written);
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

  /**
   * The proof that every solution obeys it. If there is none, the inequality is that of the worst
   * costs, and {@link Gap#proof} proves it.
   */
  public Optional<MixedCertificate> certificate() {
    return Optional.ofNullable(certificate);
  }

  /** The inequality in the model's own names, such as {@code a + b + c >= 2}. */
  @Override
  public String toString() {
    return row()
        .toString(
            written == null
                ? cut.definition().model().names()
                : IntStream.range(0, cut.point().size()).mapToObj(written::variableName).toList());
  }
}
