package org.fdt.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A problem on a multigraph whose relaxation is the cut LP: each edge has a value from 0 to 2, each
 * required edge at least 1, and each cut at least 2. The type says which integer points are
 * solutions.
 */
public sealed class GraphProblem implements Problem permits TwoEcGraph {
  private final ProblemType type;
  private final int vertices;
  private final int[] from;
  private final int[] to;
  private final BitSet required;
  private final List<String> labels;

  GraphProblem(
      ProblemType type, int vertices, int[] from, int[] to, BitSet required, List<String> labels) {
    this.type = type;
    this.vertices = vertices;
    this.from = from;
    this.to = to;
    this.required = required;
    this.labels = labels;
  }

  private static GraphProblem of(
      ProblemType type, int vertices, int[] from, int[] to, BitSet required, List<String> labels) {
    return type == ProblemType.TWO_EC
        ? new TwoEcGraph(vertices, from, to, required, labels)
        : new GraphProblem(type, vertices, from, to, required, labels);
  }

  /**
   * Another problem on the same graph.
   *
   * @throws InvalidInputException if the type is not that of a problem on a graph
   */
  public GraphProblem as(ProblemType other) {
    if (!other.isOnGraph()) {
      throw new InvalidInputException(other.label() + " is not a problem on a graph");
    }
    return of(other, vertices, from, to, required, labels);
  }

  @Override
  public ProblemType type() {
    return type;
  }

  /** The same graph with a name for each vertex. Names take no part in equality. */
  public GraphProblem withLabels(List<String> names) {
    if (names.size() != vertices) {
      throw new InvalidInputException(names.size() + " names for " + vertices + " vertices");
    }
    return of(type, vertices, from, to, required, List.copyOf(names));
  }

  public int vertices() {
    return vertices;
  }

  public String label(int vertex) {
    return labels.isEmpty() ? Integer.toString(vertex) : labels.get(vertex);
  }

  /** The number of edges. */
  @Override
  public int variables() {
    return from.length;
  }

  public int from(int edge) {
    return from[edge];
  }

  public int to(int edge) {
    return to[edge];
  }

  @Override
  public boolean isRequired(int edge) {
    return required.get(edge);
  }

  public boolean hasRequiredEdges() {
    return !required.isEmpty();
  }

  @Override
  public String name(int edge) {
    return label(from[edge]) + "-" + label(to[edge]);
  }

  @Override
  public boolean isContinuous(int edge) {
    return false;
  }

  @Override
  public GraphProblem restrictTo(int[] kept) {
    int[] keptFrom = new int[kept.length];
    int[] keptTo = new int[kept.length];
    BitSet keptRequired = new BitSet();
    for (int i = 0; i < kept.length; i++) {
      keptFrom[i] = from[kept[i]];
      keptTo[i] = to[kept[i]];
      keptRequired.set(i, required.get(kept[i]));
    }
    return of(type, vertices, keptFrom, keptTo, keptRequired, labels);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GraphProblem that
        && type == that.type
        && vertices == that.vertices
        && Arrays.equals(from, that.from)
        && Arrays.equals(to, that.to)
        && required.equals(that.required);
  }

  @Override
  public int hashCode() {
    return Objects.hash(vertices, Arrays.hashCode(from), Arrays.hashCode(to), required);
  }
}
