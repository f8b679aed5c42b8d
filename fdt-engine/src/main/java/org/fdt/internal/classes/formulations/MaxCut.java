package org.fdt.internal.classes.formulations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Row;
import org.fdt.model.SimpleGraph;
import org.fdt.spi.Formulation;

/**
 * The most valuable set of edges that is a cut, under the cycle inequalities. Those are too many to
 * write, and follow from the triangle inequalities of a chordal graph that holds all the edges. So
 * the vertices are eliminated one by one, and pairs that cost nothing join their neighbours.
 */
public final class MaxCut implements Formulation {
  @Override
  public String name() {
    return "max-cut";
  }

  @Override
  public Optional<MixedInstance> model(SimpleGraph graph) {
    MixedModel.Builder model = MixedModel.maximize(name());
    List<SortedMap<Integer, Integer>> pairs = new ArrayList<>();
    IntStream.range(0, graph.vertices()).forEach(v -> pairs.add(new TreeMap<>()));
    for (SimpleGraph.Edge edge : graph.edges()) {
      join(pairs, edge.u(), edge.v(), model.binary("x_" + edge.u() + "_" + edge.v(), 1));
    }
    List<Integer> left = new ArrayList<>(IntStream.range(0, graph.vertices()).boxed().toList());
    while (!left.isEmpty()) {
      Integer w = Collections.min(left, Comparator.comparing(v -> pairs.get(v).size()));
      left.remove(w);
      SortedMap<Integer, Integer> around = pairs.get(w);
      for (Map.Entry<Integer, Integer> first : around.entrySet()) {
        int u = first.getKey();
        pairs.get(u).remove(w);
        for (Map.Entry<Integer, Integer> second : around.tailMap(u + 1).entrySet()) {
          int v = second.getKey();
          Integer known = pairs.get(u).get(v);
          int uv = known != null ? known : model.binary("y_" + u + "_" + v, 0);
          join(pairs, u, v, uv);
          triangle(
              model, "triangle_" + u + "_" + v + "_" + w, uv, first.getValue(), second.getValue());
        }
      }
    }
    return Optional.of(model.build().over("objective"));
  }

  private static void join(List<SortedMap<Integer, Integer>> pairs, int u, int v, int variable) {
    pairs.get(u).put(v, variable);
    pairs.get(v).put(u, variable);
  }

  /** A cut holds two sides of a triangle, or none. */
  private static void triangle(MixedModel.Builder model, String name, int a, int b, int c) {
    model.add(Row.named(name).plus(1, a).plus(1, b).plus(1, c).atMost(2));
    model.add(Row.named(name + "a").plus(1, a).plus(-1, b).plus(-1, c).atMost(0));
    model.add(Row.named(name + "b").plus(-1, a).plus(1, b).plus(-1, c).atMost(0));
    model.add(Row.named(name + "c").plus(-1, a).plus(-1, b).plus(1, c).atMost(0));
  }
}
