package org.fdt.internal.problems.tsp;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.internal.lp.Solver;
import org.fdt.internal.lp.Sparse;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.internal.point.columns.Pricing;
import org.fdt.internal.symmetry.Components;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Model;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * Prices tours on a large {@link Skeleton} with SCIP, once a {@link CycleWalk} has found none. A
 * link is single or closed or neither, the single ones give even degrees, and cuts are added while
 * the cheapest such choice is not connected. Connecting it anyway often gives a tour that is cheap
 * enough.
 */
final class ScipTourPricing implements Pricing {
  private final Skeleton skeleton;
  private final CycleWalk walk;
  private final Solver scip;
  private final int links;

  /**
   * Variable {@code link} says that the link is single, and {@code links + link} that it is closed.
   */
  ScipTourPricing(Skeleton skeleton, Budget budget) {
    this.skeleton = skeleton;
    walk = new CycleWalk(skeleton, budget);
    links = skeleton.links();
    Model model = new Model("tour");
    IntStream.range(0, 2 * links).forEach(i -> model.binary("link " + i, 0));
    for (int link = 0; link < links; link++) {
      Row.Builder use = Row.named("use").plus(1, link).plus(1, links + link);
      model.add(skeleton.isBreakable(link) ? use.atMost(1) : use.exactly(1));
    }
    for (int node = 0; node < skeleton.nodes; node++) {
      int own = node;
      int[] incident = crossing(other -> other == own);
      Row.Builder parity = Row.named("parity");
      IntStream.of(incident).forEach(link -> parity.plus(1, link));
      for (int pair = 0; pair < incident.length / 2; pair++) {
        parity.plus(-2, model.binary("pair " + pair + " at " + node, 0));
      }
      model.add(parity.exactly(0));
    }
    scip = Solver.integer(false, budget).load((BinaryProgram) model.build().problem());
    for (int node = 0; node < skeleton.nodes && skeleton.nodes > 1; node++) {
      int own = node;
      addCut(other -> other == own);
    }
  }

  private int[] crossing(IntPredicate inside) {
    return IntStream.range(0, links)
        .filter(link -> inside.test(skeleton.from[link]) != inside.test(skeleton.to[link]))
        .toArray();
  }

  private void addCut(IntPredicate inside) {
    Sparse terms = new Sparse();
    for (int link : crossing(inside)) {
      terms.add(link, 1).add(links + link, 2);
    }
    scip.addRow(2, Double.POSITIVE_INFINITY, terms);
  }

  @Override
  public Optional<List<Rational>> cheaperThan(double[] prices, double limit) {
    skeleton.price(prices);
    return walk.cheaperThan(limit).or(() -> solve(prices, limit));
  }

  /** The same by SCIP alone, once the skeleton has these prices. */
  Optional<List<Rational>> solve(double[] prices, double limit) {
    for (int link = 0; link < links; link++) {
      scip.setCost(link, skeleton.singleCost[link]);
      scip.setCost(links + link, skeleton.closingCost[link]);
    }
    while (true) {
      double[] values = scip.minimize().orElseThrow(() -> new IllConditioned("SCIP finds no tour"));
      boolean[] single = new boolean[links];
      Components chosen = new Components(skeleton.nodes);
      double least = skeleton.baseCost();
      for (int link = 0; link < links; link++) {
        single[link] = values[link] > 0.5;
        if (single[link] || values[links + link] > 0.5) {
          least += single[link] ? skeleton.singleCost[link] : skeleton.closingCost[link];
          chosen.join(skeleton.from[link], skeleton.to[link]);
        }
      }
      List<Rational> tour = skeleton.tour(single);
      if (Sparse.of(Fractions.toDoubles(tour)).dot(prices) < limit) {
        return Optional.of(tour);
      }
      if (least >= limit || chosen.count() == 1) {
        return Optional.empty();
      }
      IntStream.range(0, skeleton.nodes)
          .filter(node -> chosen.find(node) == node)
          .forEach(leader -> addCut(node -> chosen.find(node) == leader));
    }
  }

  @Override
  public void close() {
    scip.close();
  }
}
