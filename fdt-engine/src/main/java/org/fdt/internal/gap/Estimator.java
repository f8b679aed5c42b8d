package org.fdt.internal.gap;

import java.util.List;
import java.util.Optional;
import org.fdt.internal.lp.exact.MixedRelaxation;
import org.fdt.internal.point.branchandbound.TreeSearch;
import org.fdt.internal.point.columns.Decomposer;
import org.fdt.internal.point.projection.ProjectedSearch;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Finds LP optima of a mixed model and estimates the gaps there, in its projection if that is
 * faster. One thread may use it.
 */
final class Estimator {
  private final GapDefinition definition;
  private final Decomposer decomposer;
  private final MixedRelaxation relaxation;
  private final @Nullable ProjectedSearch projected;

  Estimator(GapDefinition whole) {
    projected = ProjectedSearch.of(whole).orElse(null);
    definition = projected == null ? whole : projected.definition();
    TreeSearch search = projected == null ? new TreeSearch(whole) : projected.search();
    relaxation = search.relaxationOf(definition);
    decomposer = new Decomposer(definition, search);
  }

  /** What its points and costs are of. */
  GapDefinition definition() {
    return definition;
  }

  Optional<List<Rational>> optimum(List<Rational> costs, Budget budget) {
    return relaxation.optimum(definition.toMinimize(costs), budget).ifOptimal();
  }

  Decomposer.Estimate estimate(List<Rational> point, double goal, Budget budget) {
    return decomposer.estimate(point, goal, budget);
  }

  /** A point or costs of the whole model, in its own variables. */
  List<Rational> fromWhole(List<Rational> vector) {
    return projected == null ? vector : projected.project(vector);
  }

  /** One of its optima, as a point of the whole model. */
  List<Rational> toWhole(List<Rational> point, Budget budget) {
    return projected == null ? point : projected.lift(point, budget).orElseThrow();
  }
}
