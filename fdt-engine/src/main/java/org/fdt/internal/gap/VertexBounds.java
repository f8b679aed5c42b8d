package org.fdt.internal.gap;

import java.util.List;
import java.util.Optional;
import org.fdt.internal.lp.Tolerance;
import org.fdt.internal.point.PointBound;
import org.fdt.internal.point.columns.Decomposer;
import org.fdt.internal.point.columns.PointProver;
import org.fdt.internal.point.projection.Projection;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.internal.polyhedra.Symmetries;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Shows of listed points that they are no worse than the worst so far, or makes them the worst. Any
 * thread may use it.
 */
final class VertexBounds {

  private final Projection projection;
  private final GapOracle oracle;
  private final BestBound best;
  private final ThreadLocal<Decomposer> decomposers;
  private volatile List<int[]> moves = List.of();

  /** Of the points that were left above the bound, the one whose upper bound is weakest. */
  private @Nullable PointBound doubtful;

  private Census census = Census.NONE;

  VertexBounds(Projection projection, GapOracle oracle, BestBound best) {
    this.projection = projection;
    this.oracle = oracle;
    this.best = best;
    decomposers = ThreadLocal.withInitial(this::decomposer);
  }

  /**
   * The projection whose extreme points are to be listed. The other methods take its points.
   *
   * @throws EnumerationLimits.OutOfRoom if its rows are too many
   */
  GapDefinition describe(EnumerationLimits limits, Budget budget) {
    return projection.describe(
        () -> ExtremePoints.writtenOut(oracle.question().definition().model(), limits),
        limits,
        budget);
  }

  /** A point of the whole model, in that projection. */
  List<Rational> project(List<Rational> point) {
    return projection.project(point);
  }

  BestBound best() {
    return best;
  }

  /** Counts some points as settled. */
  synchronized void count(Census settled) {
    census = census.plus(settled);
  }

  synchronized Census census() {
    return census;
  }

  boolean isFractional(List<Rational> point) {
    return projection.definition().isFractional(point);
  }

  /** Whether the point is its own decomposition, with the factor 1. */
  boolean isSolution(List<Rational> point) {
    return projection.definition().isSolution(point);
  }

  /**
   * Lets the projection's symmetries make new solutions. It must come before any point is settled.
   */
  void use(Symmetries symmetries) {
    // They say nothing of a second model's own variables.
    moves = projection.definition().isComparison() ? List.of() : symmetries.smallMoves();
  }

  private Decomposer decomposer() {
    Decomposer decomposer = new Decomposer(projection.definition());
    decomposer.useSymmetries(moves);
    return decomposer;
  }

  /** Fills this thread's pool. */
  void startFrom(List<List<Rational>> solutions) {
    solutions.forEach(decomposers.get()::offer);
  }

  /**
   * A factor that is at most the bound, from this thread's pool of solutions. It aims at the goal,
   * or just above it.
   */
  Optional<Rational> factorWithin(
      List<Rational> point, Rational bound, double goal, Budget budget) {
    return decomposers.get().factorWithin(point, bound, goal * (1 + Tolerance.EQUAL), budget);
  }

  /**
   * Whether that pool shows the gap to be below the bound or, unless it must be strict, equal to
   * it.
   */
  boolean isWithin(List<Rational> point, Rational bound, boolean isStrict, Budget budget) {
    return decomposers.get().provesWithin(point, bound, isStrict, budget);
  }

  /**
   * Finds the gap at a point that may become the worst. Its certificate owes nothing to the pool.
   */
  PointBound prove(List<Rational> listed, int rank, Budget budget) {
    List<Rational> point = projection.lift(listed, budget);
    return take(oracle.at(point, null, budget), point, rank, budget);
  }

  /** Whether an {@link Enclosure} is to take the place of the projection. */
  boolean needsEnclosure() {
    return projection.isUnwieldy();
  }

  /** Settles the vertices of one, unless the answer is decided on the way. */
  void enclose(boolean usesSymmetry, EnumerationLimits limits, Budget budget) {
    GapDefinition whole = oracle.question().definition();
    // The fast path of a binary program would have the checker search among all those rows.
    Enclosure.Prover prover =
        (point, target) -> {
          PointBound found = take(PointProver.at(whole, point, target, budget), point, 0, budget);
          if (best.isDecided()) {
            throw new Budget.Exhausted();
          }
          return found.factor().filter(found::isExactly);
        };
    Enclosure enclosure = new Enclosure(whole, whole.floor(), prover, usesSymmetry, limits, budget);
    enclosure.tighten().ifPresentOrElse(rows -> count(enclosure.census()), best::setInfeasible);
  }

  private PointBound take(PointBound found, List<Rational> point, int rank, Budget budget) {
    best.add(found, found.worst(oracle.problem(), point).orElse(null), rank);
    if (!found.isAtMost(best.bound()) && !best.isDecided()) {
      budget.check();
      doubt(found);
    }
    return found;
  }

  private synchronized void doubt(PointBound found) {
    Rational upper = found.factor().orElse(null);
    if (doubtful == null || upper == null || doubtful.isAtMost(upper)) {
      doubtful = found;
    }
  }

  /**
   * What is proved.
   *
   * @param isFinished whether every extreme point has been dealt with
   * @param progress how far the work is otherwise
   */
  synchronized GapReport report(boolean isFinished, String progress) {
    Rational weakest = doubtful == null ? null : doubtful.factor().orElse(null);
    return best.report(
        weakest == null ? GapBounds.NONE : GapBounds.at(weakest, false),
        isFinished && (doubtful == null || weakest != null),
        census,
        isFinished && doubtful != null
            ? "the gap at some extreme point could not be proved: " + doubtful.message()
            : progress);
  }
}
