package org.fdt.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fdt.internal.lp.RandomLps.CLOSE;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdt.Trials;
import org.fdt.model.Budget;
import org.fdt.model.MixedModel;
import org.junit.jupiter.api.Test;

class TableauTest {
  @Test
  void agreesWithGlopAsRowsAndColumnsAreAdded() {
    for (int seed = 0; seed < Trials.of(60); seed++) {
      Random random = new Random(seed);
      Tableau tableau = new Tableau(0, 0);
      List<Double> capacities = new ArrayList<>(List.of(5.0));
      Sparse profits = new Sparse();
      int columns = 0;
      try (Solver glop = Solver.primal(Budget.unlimited())) {
        // Every column is in this row, so the maximum is finite.
        tableau.addRow(5, new Sparse());
        glop.addRow(Double.NEGATIVE_INFINITY, 5, new Sparse());
        // That is enough to outgrow the tableau's first arrays both ways.
        for (int step = 0; step < 50; step++) {
          if (columns == 0 || random.nextBoolean()) {
            double profit = random.nextInt(-1, 5);
            Sparse entries = entries(1, capacities.size(), random).add(0, 1);
            tableau.addColumn(profit, entries);
            glop.addColumn(0, Double.POSITIVE_INFINITY, -profit, entries);
            profits.add(columns++, profit);
          } else {
            double capacity = random.nextInt(4);
            Sparse terms = entries(0, columns, random);
            tableau.addRow(capacity, terms);
            glop.addRow(Double.NEGATIVE_INFINITY, capacity, terms);
            capacities.add(capacity);
          }
          double expected = profits.dot(glop.minimize().orElseThrow());
          assertThat(tableau.solve(Budget.unlimited())).as("seed %d", seed).isTrue();
          assertThat(tableau.value()).as("seed %d", seed).isCloseTo(expected, CLOSE);
          assertThat(profits.dot(tableau.primal())).isCloseTo(expected, CLOSE);
          assertThat(
                  Sparse.of(capacities.stream().mapToDouble(one -> one).toArray())
                      .dot(tableau.duals()))
              .isCloseTo(expected, CLOSE);
        }
      }
    }
  }

  private static Sparse entries(int from, int to, Random random) {
    Sparse entries = new Sparse();
    IntStream.range(from, to).forEach(i -> entries.add(i, random.nextInt(-1, 3)));
    return entries;
  }

  @Test
  void doesNotCycle() {
    Tableau tableau = of(RandomLps.cycling());
    assertThat(tableau.solve(Budget.unlimited())).isTrue();
    assertThat(tableau.value()).isCloseTo(0.05, CLOSE);
  }

  @Test
  void givesUpOnAnUnboundedLp() {
    assertThat(of(RandomLps.unbounded()).solve(Budget.unlimited())).isFalse();
  }

  private static Tableau of(MixedModel model) {
    Tableau tableau = new Tableau(model.rows().size(), model.variables());
    model.costs().forEach(cost -> tableau.addColumn(-cost.doubleValue(), new Sparse()));
    model.rows().forEach(row -> tableau.addRow(row.upper().doubleValue(), Sparse.of(row)));
    return tableau;
  }
}
