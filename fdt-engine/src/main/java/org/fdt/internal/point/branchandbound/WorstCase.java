package org.fdt.internal.point.branchandbound;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Derivation;
import org.fdt.certificate.Derivation.Multiplier;
import org.fdt.certificate.LowerBound;
import org.fdt.certificate.Term;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.internal.point.PointBound;
import org.fdt.internal.point.WorstPoint;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * The claim that under some costs no solution comes nearer to a point than a factor.
 *
 * @param costs whole numbers, which let the proof round its bounds
 * @param factor null if it is infinite
 */
public record WorstCase(
    GapDefinition definition,
    List<Rational> point,
    List<Rational> costs,
    @Nullable Rational factor) {
  /** The claim for costs in any scale. If a minimum's factor is infinite, the optimum must be 1. */
  public static WorstCase of(
      GapDefinition definition,
      List<Rational> point,
      List<Rational> costs,
      @Nullable Rational factor) {
    boolean mayShrink = factor != null || definition.model().maximizes();
    return new WorstCase(
        definition,
        point,
        mayShrink ? Fractions.toLeastIntegers(costs) : Fractions.toIntegers(costs),
        factor);
  }

  /** What no solution is below, under the costs to minimise. */
  public Rational least() {
    boolean maximizes = definition.model().maximizes();
    Rational bound = WorstPoint.bound(maximizes, Rational.dot(costs, point), factor);
    return maximizes ? bound.negate() : bound;
  }

  /** The best solution that floating point finds, if it refutes the claim. */
  public Optional<Solution> refutation(TreeSearch search, Budget budget) {
    return search.refutation(definition.toMinimize(costs), least(), budget);
  }

  /** Proves or refutes the claim. */
  public Trial decide(TreeSearch search, Budget budget) {
    return search.prove(definition.toMinimize(costs), least(), budget);
  }

  /** The certificate of this lower bound alone. */
  public PointBound alone(Solution solution, Trial trial, @Nullable LpBound lpBound) {
    Derivation derivation = trial.derivation(definition, List.of(), lpBound);
    return PointBound.checked(
        definition,
        new LowerBound(definition.problem(), point, factor, solution.values(), costs, derivation));
  }

  /** The certificate of the exact gap, given a decomposition with the same factor. */
  public PointBound with(
      List<Term> terms, List<Multiplier> multipliers, Trial trial, @Nullable LpBound lpBound) {
    Derivation derivation = trial.derivation(definition, multipliers, lpBound);
    return PointBound.checked(
        definition,
        new Certificate(
            definition.problem(), point, requireNonNull(factor), terms, costs, derivation));
  }
}
