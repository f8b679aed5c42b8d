package org.fdt.internal.point.branchandbound;

import java.time.Duration;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.internal.lp.RowSource;
import org.fdt.internal.lp.Solver;
import org.fdt.internal.lp.Sparse;
import org.fdt.internal.lp.exact.MixedRelaxation;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.Budget;
import org.fdt.model.MixedModel;

/**
 * Asks SCIP for a model's solutions, where plain branching is too slow. Its word proves nothing.
 */
record ScipSearch(GapDefinition definition, MixedRelaxation relaxation, RowSource source) {

  /** A solution that SCIP has found as time ran out may take this long to be made exact. */
  private static final Duration GRACE = Duration.ofMillis(500);

  /**
   * A solution that seems to cost at most so much, if it finds one.
   *
   * @param isThorough whether to go on to the cheapest, for as long as there is time
   */
  Optional<Solution> cheaperThan(
      double[] costs, double most, BitSet barred, boolean isThorough, Budget budget) {
    MixedModel model = definition.model();

    try (Solver scip =
        (isThorough ? Solver.anytime(budget) : Solver.integer(true, budget)).load(model)) {
      scip.setCosts(costs);
      barred.stream().forEach(i -> scip.setBounds(i, 0, 0));
      if (Double.isFinite(most)) {
        scip.addRow(Double.NEGATIVE_INFINITY, most, Sparse.of(costs));
      }
      for (Set<Integer> known = new HashSet<>(); ; ) {
        double[] near = scip.minimize().orElse(null);
        if (near == null) {
          return Optional.empty();
        }
        List<Integer> broken = source.broken(near, budget).stream().filter(known::add).toList();
        if (broken.isEmpty()) {
          return relaxation
              .solution(near, costs, Budget.of(budget.remaining().plus(GRACE)))
              .map(values -> Solution.of(definition, values));
        }
        broken.forEach(row -> scip.addRow(source.row(row)));
      }
    } catch (IllConditioned e) {
      return Optional.empty();
    }
  }
}
