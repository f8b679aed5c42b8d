package org.fdt.internal.problems.tap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fdt.internal.lp.Solver;
import org.fdt.internal.lp.Sparse;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.internal.point.Scope;
import org.fdt.model.Rational;
import org.fdt.model.TreeAugmentation;
import org.fdt.spi.Answer;
import org.fdt.spi.Attempt;
import org.fdt.spi.Method;

/**
 * Frederickson and JáJá's 2-approximation for tree augmentation. Each link is split at its ends'
 * lowest common ancestor into upward links of its full cost. Covering a tree by upward links has a
 * totally unimodular matrix, so the LP's vertex is integral, and it costs at most twice the LP
 * value.
 */
public final class FredericksonJajaMethod implements Method {
  private record UpLink(int bottom, int top) {}

  @Override
  public String name() {
    return "frederickson-jaja";
  }

  @Override
  public Answer solve(Attempt attempt) {
    TreeAugmentation tree =
        attempt.instance().tree().orElseThrow(() -> Scope.refusal(this, "tree augmentation"));
    List<TreeAugmentation.Link> links = tree.links();
    Map<UpLink, Integer> cheapest = new LinkedHashMap<>();
    for (int i = 0; i < links.size(); i++) {
      TreeAugmentation.Link link = links.get(i);
      for (int end : new int[] {link.u(), link.v()}) {
        cheapest.merge(
            new UpLink(end, tree.apex(link)),
            i,
            (old, next) -> link.cost().compareTo(links.get(old).cost()) < 0 ? next : old);
      }
    }
    double[] costs = Fractions.toCosts(attempt.instance().costs());
    try (Solver lp = Solver.dual(attempt.budget())) {
      for (int v = 1; v < tree.vertices(); v++) {
        lp.addRow(1, Double.POSITIVE_INFINITY, new Sparse());
      }
      cheapest.forEach(
          (upLink, link) -> {
            Sparse covered = new Sparse();
            for (int v = upLink.bottom; v != upLink.top; v = tree.parent(v)) {
              covered.add(v - 1, 1);
            }
            lp.addColumn(0, 1, costs[link], covered);
          });
      return lp.minimize()
          .map(values -> toLinks(values, List.copyOf(cheapest.values()), links.size()))
          .orElse(new Answer.GaveUp("some tree edge has no link"));
    }
  }

  private static Answer toLinks(double[] values, List<Integer> linkOf, int links) {
    List<Rational> solution = new ArrayList<>(Collections.nCopies(links, Rational.ZERO));
    for (int k = 0; k < values.length; k++) {
      if (values[k] > 0.5) {
        solution.set(linkOf.get(k), Rational.ONE);
      }
    }
    return new Answer.Solved(solution);
  }
}
