package org.fdt.internal.gap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.internal.lp.exact.MixedRelaxation;
import org.fdt.internal.point.columns.Decomposer;
import org.fdt.internal.point.projection.Projection;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.internal.polyhedra.Orbit;
import org.fdt.internal.polyhedra.Polyhedron;
import org.fdt.internal.polyhedra.Symmetries;
import org.fdt.internal.question.CostedRanges;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.rules.ConeRows;
import org.fdt.model.Budget;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * A polyhedron that holds a model's projection and has the same gap, for a projection whose own
 * facets are far too many. It starts from the rows that have no auxiliary. A vertex that is within
 * the bound so far may stay, even if it is outside the projection. At any other, the worst costs go
 * to the model's LP. Either its optimum is as bad and raises the bound, or its value gives a row
 * that cuts the vertex off.
 *
 * <p>It owes nothing to other threads, so it is the same in every run.
 */
public final class Enclosure {
  /**
   * Worst costs are sought at a point that is so much above the vertex in each coordinate. Among
   * the vertex's own, those are the ones of a strongest inequality.
   */
  private static final Rational NUDGE = Rational.of(1, 10_000);

  private final GapDefinition definition;
  private final Projection projection;
  private final Prover prover;
  private final EnumerationLimits limits;
  private final Budget budget;
  private final MixedRelaxation relaxation;
  private final Decomposer decomposer;
  private final Polyhedron.Separation exact;
  private final Symmetries symmetries;
  private final Symmetries.Namer namer;
  private final List<Row> rows;
  private final Set<Orbit> settled = new HashSet<>();
  private Rational bound;
  private boolean isAttained;

  /** Is given the points of the model that may be its worst. */
  public interface Prover {
    /**
     * The gap at a point, if it has proved that.
     *
     * @param target if not null, a gap of at most this is of no interest
     */
    Optional<Rational> gapAt(List<Rational> point, @Nullable Rational target);
  }

  /**
   * Prepares the work.
   *
   * @param bound what the gap is known to be at least
   * @param prover may throw to end the work
   * @throws EnumerationLimits.OutOfRoom if a rule has too many cuts
   */
  public Enclosure(
      GapDefinition definition,
      Rational bound,
      Prover prover,
      boolean usesSymmetry,
      EnumerationLimits limits,
      Budget budget) {
    this.definition = definition;
    this.bound = bound;
    this.prover = prover;
    this.limits = limits;
    this.budget = budget;
    projection = new Projection(definition);
    MixedModel model = ExtremePoints.writtenOut(definition.model(), limits);
    relaxation = new MixedRelaxation(model);
    decomposer = new Decomposer(definition);
    exact = projection.separation(model, budget);
    rows = new ArrayList<>(projection.ownRows(model));
    IntStream.of(definition.costed())
        .filter(i -> CostedRanges.mayBeNegative(model.variable(i)))
        .forEach(i -> rows.add(projection.project(Row.named("").plus(1, i).atLeast(0))));
    symmetries =
        ModelSymmetries.ofWhole(definition, projection.paddedRows(rows), usesSymmetry, limits)
            .symmetries();
    namer = symmetries.new Namer(limits.checkpoint());
  }

  /**
   * Cuts until every vertex is within the bound, or has gone to the prover.
   *
   * @return the polyhedron's rows, on the projection's variables. There are none if the model's
   *     relaxation is empty.
   * @throws EnumerationLimits.OutOfRoom if memory runs out
   */
  public Optional<List<Row>> tighten() {
    // No cost is negative. So with this first row, no direction improves any costs.
    Row first = optimumRow(ConeRows.widest(definition.cone(), definition.variables())).orElse(null);
    if (first == null) {
      return Optional.empty();
    }
    rows.addAll(images(first));
    rows.addAll(
        new Polyhedron(projection.variables(), rows)
            .missingRows((vector, isDirection) -> isDirection ? List.of() : cuts(vector), limits));
    return Optional.of(rows);
  }

  /** The vertices of the finished polyhedron. */
  Census census() {
    return settled.stream()
        .filter(orbit -> isInside(projection.project(orbit.point())))
        .map(
            orbit ->
                Census.of(
                    orbit,
                    symmetries.order(),
                    definition.isFractional(orbit.point().subList(0, definition.variables()))))
        .reduce(Census.NONE, Census::plus);
  }

  private boolean isInside(List<Rational> vertex) {
    return rows.stream().allMatch(row -> holds(row, vertex));
  }

  /** Rows that cut a vertex off, unless it is settled. */
  private List<Row> cuts(List<Rational> vertex) {
    List<Rational> point = projection.padded(vertex);
    Orbit orbit = namer.orbitOf(Row.vector(point).coefficients(definition.solved().variables()));
    Optional<Row> cut =
        settled.contains(orbit) || isWithin(point) ? Optional.empty() : cut(vertex, point);
    if (cut.isEmpty() && settled.add(orbit)) {
      limits.requireRoom(2 * orbit.bytes() * settled.size());
    }
    return cut.map(this::images).orElse(List.of());
  }

  private boolean isWithin(List<Rational> point) {
    return decomposer.provesWithin(point, bound, false, budget);
  }

  private Optional<Row> cut(List<Rational> vertex, List<Rational> point) {
    Rational before = bound;
    Optional<Row> byCosts =
        worstCosts(point).flatMap(this::optimumRow).filter(row -> !holds(row, vertex));
    if (byCosts.isPresent() || (!bound.equals(before) && isWithin(point))) {
      return byCosts;
    }
    // Floating point has not told, so the vertex is tested exactly.
    Optional<Row> broken = exact.broken(vertex, false).stream().findFirst();
    if (broken.isEmpty()) {
      prove(projection.lift(vertex, budget));
    }
    return broken;
  }

  private Optional<List<Rational>> worstCosts(List<Rational> point) {
    List<Rational> near = point.stream().map(NUDGE::add).toList();
    try {
      double[] costs = decomposer.estimate(near, 0, budget).costs();
      double most = Arrays.stream(costs).reduce(Double.MIN_NORMAL, Math::max);
      return Fractions.guess(Arrays.stream(costs).map(cost -> cost / most).toArray());
    } catch (IllConditioned e) {
      return Optional.empty();
    }
  }

  /**
   * The row that no point of the model beats the optimum for some costs, unless there is no point.
   */
  private Optional<Row> optimumRow(List<Rational> costs) {
    List<Rational> signed = Fractions.toLeastIntegers(definition.toMinimize(costs));
    MixedRelaxation.Optimum optimum = relaxation.proved(signed, budget);
    optimum.ifOptimal().ifPresent(this::prove);
    return optimum
        .ifOptimal()
        .map(
            point ->
                projection.project(
                    Row.dense("", signed).between(Rational.dot(signed, point), null)));
  }

  private void prove(List<Rational> point) {
    Optional<Rational> gap = prover.gapAt(point, isAttained ? bound : null);
    bound = gap.map(bound::max).orElse(bound);
    isAttained |= gap.isPresent();
  }

  private List<Row> images(Row row) {
    return symmetries.images(projection.padded(row), limits.checkpoint()).stream()
        .map(projection::project)
        .toList();
  }

  private static boolean holds(Row row, List<Rational> point) {
    return row.admits(row.valueAt(point));
  }
}
