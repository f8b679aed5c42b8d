package org.fdt.internal.classes.formulations;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.model.GraphKind;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Row;
import org.fdt.model.SimpleGraph;
import org.fdt.spi.Formulation;

/**
 * The cheapest set of vertices that meets every directed cycle. The cycles without a chord imply
 * the rows of all others.
 */
public final class FeedbackVertexSet implements Formulation {
  /** The paths that it tries may have so many vertices in all. */
  private static final int MOST_LENGTH = 20_000_000;

  @Override
  public String name() {
    return "feedback-vertex-set";
  }

  @Override
  public Set<GraphKind> kinds() {
    return EnumSet.of(GraphKind.DIGRAPH, GraphKind.TOURNAMENT);
  }

  @Override
  public Optional<MixedInstance> model(SimpleGraph graph) {
    MixedModel.Builder model = MixedModel.minimize(name());
    List<List<Integer>> paths = new ArrayList<>();
    IntStream.range(0, graph.vertices())
        .forEach(v -> paths.add(List.of(model.binary("x_" + v, 1))));
    // Each path starts at its least vertex, and only its last vertex may have an arc back, to the
    // first.
    for (int p = 0; p < paths.size(); p++) {
      List<Integer> path = paths.get(p);
      int first = path.get(0);
      int last = path.get(path.size() - 1);
      if (graph.hasEdge(last, first)) {
        Row.Builder cycle = Row.named("cycle_" + p);
        path.forEach(v -> cycle.plus(1, v));
        model.add(cycle.atLeast(1));
      } else if ((long) paths.size() * path.size() > MOST_LENGTH) {
        throw new InvalidInputException(
            "the digraph has too many paths for its cycles to be listed");
      } else {
        graph.neighbours(last).stream()
            .filter(
                next ->
                    next > first
                        && path.stream()
                            .noneMatch(
                                v ->
                                    (v != last && graph.hasEdge(v, next))
                                        || (v != first && graph.hasEdge(next, v))))
            .forEach(next -> paths.add(Stream.concat(path.stream(), Stream.of(next)).toList()));
      }
    }
    return Optional.of(model.build().over("all"));
  }
}
