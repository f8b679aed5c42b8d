package org.fdt.internal.problems.tsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import org.fdt.BruteForce;
import org.fdt.RandomProblems;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.internal.point.columns.Pricing;
import org.fdt.model.Budget;
import org.fdt.model.GraphProblem;
import org.fdt.model.ProblemType;
import org.fdt.model.Rational;
import org.junit.jupiter.api.Test;

/** Both ways of pricing tours against brute force. */
class TourPricingTest {
  @Test
  void eachFindsATourJustWhenThereIsACheaperOne() {
    for (int seed = 0; seed < 120; seed++) {
      Random random = new Random(seed);
      GraphProblem graph =
          (seed % 8 == 0 ? RandomProblems.prism(random) : RandomProblems.graph(random))
              .as(ProblemType.TSP);
      List<List<Rational>> tours = BruteForce.solutions(graph);
      try (Pricing listing = new EvenSubgraphPricing(new Skeleton(graph), Budget.unlimited());
          ScipTourPricing scip = new ScipTourPricing(new Skeleton(graph), Budget.unlimited())) {
        for (int round = 0; round < 3; round++) {
          List<Rational> costs = RandomProblems.costs(graph.variables(), random);
          double[] prices = Fractions.toDoubles(costs);
          Rational least =
              tours.stream()
                  .map(z -> Rational.dot(costs, z))
                  .min(Comparator.naturalOrder())
                  .orElseThrow();
          for (BiFunction<double[], Double, Optional<List<Rational>>> pricing :
              List.<BiFunction<double[], Double, Optional<List<Rational>>>>of(
                  listing::cheaperThan, scip::cheaperThan, scip::solve)) {
            assertThat(pricing.apply(prices, least.doubleValue() - 0.5))
                .as("seed %d", seed)
                .isEmpty();
            List<Rational> tour = pricing.apply(prices, least.doubleValue() + 0.5).orElseThrow();
            assertThat(tours).contains(tour);
            assertThat(Rational.dot(costs, tour)).isEqualTo(least);
          }
        }
      }
    }
  }
}
