package org.fdt.internal.point.projection;

import java.util.List;
import java.util.Optional;
import org.fdt.internal.point.branchandbound.TreeSearch;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.Budget;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;

/**
 * Branch and bound in a model's projection, whose rows are found as they are broken, as in
 * Benders's decomposition. With a flow for each terminal, its LPs are many times smaller than the
 * model's. It proves nothing. One thread may use it.
 */
public final class ProjectedSearch {
  /** With fewer, the whole LP is as fast. */
  private static final int FEWEST_AUXILIARIES = 100;

  private final Projection projection;
  private final List<AuxiliaryBlock> blocks;
  private final GapDefinition definition;
  private final TreeSearch search;

  private ProjectedSearch(Projection projection, MixedModel model, List<AuxiliaryBlock> blocks) {
    this.projection = projection;
    this.blocks = blocks;
    definition = projection.under(projection.keptRows(model));
    search = new TreeSearch(definition, new ProjectionRows(blocks));
  }

  /**
   * That of a model, if it pays: most of its variables are auxiliaries, and no block has most of
   * those.
   */
  public static Optional<ProjectedSearch> of(GapDefinition whole) {
    int auxiliaries = whole.auxiliaries().cardinality();
    if (auxiliaries <= whole.variables() / 2
        || auxiliaries < FEWEST_AUXILIARIES
        || !whole.model().cuts().isEmpty()
        || whole.isComparison()) {
      return Optional.empty();
    }
    Projection projection = new Projection(whole);
    List<AuxiliaryBlock> blocks = projection.blocks(whole.model());
    return blocks.stream().allMatch(block -> block.auxiliaries() <= auxiliaries / 2)
        ? Optional.of(new ProjectedSearch(projection, whole.model(), blocks))
        : Optional.empty();
  }

  /** The gap on the kept variables. Its model lacks the rows that the search finds. */
  public GapDefinition definition() {
    return definition;
  }

  public TreeSearch search() {
    return search;
  }

  public List<Rational> project(List<Rational> point) {
    return projection.project(point);
  }

  /** A vector with values for the auxiliaries, if it is in the projection. */
  public Optional<List<Rational>> lift(List<Rational> point, Budget budget) {
    List<Rational> whole = projection.padded(point);
    return Optional.of(whole)
        .filter(any -> blocks.stream().allMatch(block -> block.complete(point, whole, budget)));
  }
}
