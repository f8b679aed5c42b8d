package org.fdt.internal.polyhedra;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.fdt.model.Row;

/**
 * All the bounded edges at an orbit's vertex, up to the symmetries that fix it. A product is a list
 * of {@linkplain org.fdt.internal.symmetry.PermutationGroup#factors factors}.
 *
 * @param tight the numbers of the inequalities that are tight at the vertex, in a good order for
 *     listing its edges
 * @param stabiliser products that generate the symmetries that fix it
 */
public record Neighbourhood(List<Integer> tight, List<List<int[]>> stabiliser, List<Edge> edges) {

  /** An edge's far end as a vector, and the product that maps it to the vertex of its orbit. */
  public record Edge(Row end, Orbit orbit, List<int[]> product) {}

  /**
   * Lists them.
   *
   * @throws EnumerationLimits.OutOfRoom if memory runs out
   */
  public static Neighbourhood of(OrbitGraph graph, Orbit orbit, EnumerationLimits limits) {
    Symmetries.Namer namer = graph.symmetries().new Namer(limits.checkpoint());
    int[] tight = graph.view(orbit.vertex()).tight();
    List<Edge> edges = new ArrayList<>();
    for (Deque<ConePart> open = new ArrayDeque<>(List.of(ConePart.WHOLE)); !open.isEmpty(); ) {
      ConePart part = open.pop();
      VertexCone cone = new VertexCone(graph, namer, orbit, part, limits);
      cone.list(Integer.MAX_VALUE)
          .ifPresentOrElse(
              split -> open.addAll(split.parts()),
              () ->
                  graph
                      .follow(
                          orbit,
                          cone,
                          limits,
                          (own, ends) ->
                              ends.stream().map(end -> edge(graph, own, end.vertex())).toList())
                      .forEach(edges::addAll));
    }
    return new Neighbourhood(
        IntStream.of(tight).boxed().toList(),
        namer.stabiliser(List.of(orbit.vertex())).stream()
            .map(graph.symmetries()::factors)
            .toList(),
        edges);
  }

  private static Edge edge(OrbitGraph graph, Symmetries.Namer namer, Ray end) {
    List<int[]> product = new ArrayList<>();
    Orbit reached =
        namer.orbitOf(end, element -> product.addAll(graph.symmetries().factors(element)));
    return new Edge(Row.vector(end.point()), reached, product);
  }
}
