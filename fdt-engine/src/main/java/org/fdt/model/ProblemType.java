package org.fdt.model;

import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of {@link Problem}. */
public enum ProblemType {
  /** A {@link BinaryProgram}. */
  BINARY("binary", false),
  /** The 2-edge-connected spanning multigraph problem: a {@link TwoEcGraph}. */
  TWO_EC("2ec", true),
  /**
   * The metric travelling salesman problem, on a {@link GraphProblem}. A solution is a tour: one of
   * 2EC in which every degree is even.
   */
  TSP("tsp", true),
  /** A {@link MixedModel}. */
  MIXED("mixed", false);

  private final String label;
  private final boolean onGraph;

  ProblemType(String label, boolean onGraph) {
    this.label = label;
    this.onGraph = onGraph;
  }

  /** The name in certificates, configs and the {@code problem} column. */
  public String label() {
    return label;
  }

  /** Whether the problem is a {@link GraphProblem}. */
  public boolean isOnGraph() {
    return onGraph;
  }

  /** The type with this label, if there is one. */
  public static Optional<ProblemType> labelled(String label) {
    return Stream.of(values()).filter(type -> type.label.equals(label)).findFirst();
  }
}
