package org.fdt.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The 2-edge-connected spanning multigraph problem (2EC). A solution takes each edge 0, 1 or 2
 * times, crosses every cut at least twice, and takes each required edge at least once. The
 * relaxation asks the same of real values.
 */
public final class TwoEcGraph implements Problem {
  private final int vertices;
  private final int[] from;
  private final int[] to;
  private final BitSet required;
  private final List<String> labels;

  /** A graph whose edge e joins {@code from[e]} and {@code to[e]}. Vertices are named from 0. */
  public TwoEcGraph(int vertices, int[] from, int[] to, BitSet required) {
    this(vertices, from.clone(), to.clone(), (BitSet) required.clone(), List.of());
    if (vertices < 2) {
      throw new InvalidInputException("a 2EC graph needs at least 2 vertices, not " + vertices);
    }
    if (from.length != to.length || required.length() > from.length) {
      throw new InvalidInputException("the edges' ends and the required edges do not match");
    }
    for (int e = 0; e < from.length; e++) {
      if (from[e] == to[e]
          || Math.min(from[e], to[e]) < 0
          || Math.max(from[e], to[e]) >= vertices) {
        throw new InvalidInputException("edge " + name(e) + " does not join two vertices");
      }
    }
  }

  private TwoEcGraph(int vertices, int[] from, int[] to, BitSet required, List<String> labels) {
    this.vertices = vertices;
    this.from = from;
    this.to = to;
    this.required = required;
    this.labels = labels;
  }

  /** The same graph with a name for each vertex. Names take no part in equality. */
  public TwoEcGraph withLabels(List<String> names) {
    if (names.size() != vertices) {
      throw new InvalidInputException(names.size() + " names for " + vertices + " vertices");
    }
    return new TwoEcGraph(vertices, from, to, required, List.copyOf(names));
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

  public boolean isRequired(int edge) {
    return required.get(edge);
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
  public TwoEcGraph restrictTo(int[] kept) {
    int[] keptFrom = new int[kept.length];
    int[] keptTo = new int[kept.length];
    BitSet keptRequired = new BitSet();
    for (int i = 0; i < kept.length; i++) {
      keptFrom[i] = from[kept[i]];
      keptTo[i] = to[kept[i]];
      keptRequired.set(i, required.get(kept[i]));
    }
    return new TwoEcGraph(vertices, keptFrom, keptTo, keptRequired, labels);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TwoEcGraph that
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
