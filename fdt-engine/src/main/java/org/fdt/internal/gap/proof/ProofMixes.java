package org.fdt.internal.gap.proof;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Derivation;
import org.fdt.certificate.Term;
import org.fdt.internal.point.PointBound;
import org.fdt.internal.point.columns.Decomposer;
import org.fdt.internal.point.columns.PointProver;
import org.fdt.internal.point.projection.Projection;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.fdt.model.Status;

/** Decomposes the vertices of a proof within its gap. Any thread may use it. */
final class ProofMixes {
  private final Projection projection;
  private final boolean isEnclosed;
  private final GapDefinition definition;
  private final Rational gap;
  private final Budget budget;
  private final ThreadLocal<Decomposer> decomposers;

  /** A mix of solutions, with the multipliers that go with it. */
  record Mix(List<Term> terms, List<Derivation.Multiplier> multipliers) {}

  /**
   * Prepares the work. If the projection is unwieldy, the vertices are those of an enclosure, whose
   * integer points need not be solutions. Otherwise it has been described, and the solutions are
   * its own.
   */
  ProofMixes(GapDefinition whole, Projection projection, Rational gap, Budget budget) {
    this.projection = projection;
    isEnclosed = projection.isUnwieldy();
    this.gap = gap;
    this.budget = budget;
    definition = isEnclosed ? whole : projection.definition();
    decomposers = ThreadLocal.withInitial(() -> new Decomposer(definition));
  }

  /**
   * The mix at a vertex that has 0 for each auxiliary. The multipliers of a smaller factor also
   * serve for the gap, since nothing with a cost is negative.
   */
  Mix at(List<Rational> vertex) {
    List<Rational> point = projection.project(vertex);
    if (!isEnclosed && definition.isSolution(point)) {
      return new Mix(List.of(new Term(Rational.ONE, point)), List.of());
    }
    // A budget counts its steps, so threads that shared one would slow each other down.
    Budget own = Budget.of(budget.remaining());
    Certificate found =
        decomposers
            .get()
            .certify(isEnclosed ? projection.padded(point) : point, gap, own)
            .orElseGet(() -> exactly(point, own));
    return new Mix(found.terms(), merged(requireNonNull(found.derivation()).multipliers()));
  }

  private Certificate exactly(List<Rational> point, Budget own) {
    PointBound bound =
        (isEnclosed ? projection.completion(point, own) : Optional.of(point))
            .map(inside -> PointProver.at(definition, inside, gap, own))
            .orElse(PointBound.without(Status.FAILED, "its fractions cannot be guessed"));
    own.check();
    return bound
        .certificate()
        .filter(any -> bound.isAtMost(gap))
        .orElseThrow(
            () ->
                new NoProof(
                    "some extreme point could not be decomposed again: " + bound.message()));
  }

  /** One of its solutions, with values for all the model's variables. */
  Row whole(Row solution) {
    return isEnclosed
        ? solution
        : Row.vector(
            projection.liftSolution(
                solution.coefficients(definition.solved().variables()),
                Budget.of(budget.remaining())));
  }

  /** Many solutions take the same short cut. */
  private static List<Derivation.Multiplier> merged(List<Derivation.Multiplier> multipliers) {
    Map<Derivation.Multiplier, Rational> weights = new LinkedHashMap<>();
    multipliers.forEach(
        one ->
            weights.merge(
                new Derivation.Multiplier(Rational.ONE, one.index(), one.path()),
                one.weight(),
                Rational::add));
    return weights.entrySet().stream()
        .map(
            one ->
                new Derivation.Multiplier(
                    one.getValue(), one.getKey().index(), one.getKey().path()))
        .toList();
  }
}
