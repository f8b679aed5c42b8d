package org.fdt.model;

import java.util.List;

/**
 * The costs that a gap ranges over. They are not negative, and obey all the parts below.
 *
 * @param costed the variables that carry costs, in rising order. Every other variable costs 0.
 * @param rules sums of costs that are not negative. Their bounds are not read.
 * @param arcs a directed graph, in which no arc costs more than a path between its ends
 */
public record CostCone(List<Integer> costed, List<Row> rules, List<Arc> arcs) {
  /**
   * An arc that has a variable's cost or, in a {@link CutRule}, its value. The vertices are
   * numbered from 0.
   */
  public record Arc(int variable, int from, int to) {}

  public CostCone {
    costed = List.copyOf(costed);
    rules = List.copyOf(rules);
    arcs = List.copyOf(arcs);
  }

  /** Whether it holds all non-negative costs on the variables that carry any. */
  public boolean isOrthant() {
    return rules.isEmpty() && arcs.isEmpty();
  }
}
