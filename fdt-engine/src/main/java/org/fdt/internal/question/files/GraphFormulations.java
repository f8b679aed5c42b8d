package org.fdt.internal.question.files;

import java.util.ArrayList;
import java.util.List;
import org.fdt.internal.formats.content.Content;
import org.fdt.internal.formats.content.Graph;
import org.fdt.model.MixedModel;
import org.fdt.model.Row;
import org.fdt.model.SimpleGraph;

/** Models of problems on a graph with weights on its vertices. */
public final class GraphFormulations {
  private GraphFormulations() {}

  /** Each edge has a chosen end. So a loop forces its vertex. */
  public static MixedModel vertexCover(Graph graph) {
    List<String> labels = graph.labels();
    return Content.Linear.covering(
            labels,
            graph.weights(),
            graph.edges().stream()
                .map(
                    edge ->
                        Row.named(labels.get(edge.u()) + "-" + labels.get(edge.v()))
                            .plus(1, edge.u())
                            .plus(edge.u() == edge.v() ? 0 : 1, edge.v())))
        .model();
  }

  /** Each vertex is chosen, or has a neighbour that is. */
  public static MixedModel dominatingSet(Graph graph) {
    List<Row.Builder> neighbourhoods = new ArrayList<>();
    graph
        .labels()
        .forEach(label -> neighbourhoods.add(Row.named(label).plus(1, neighbourhoods.size())));
    for (SimpleGraph.Edge edge : graph.edges()) {
      if (edge.u() != edge.v()) {
        neighbourhoods.get(edge.u()).plus(1, edge.v());
        neighbourhoods.get(edge.v()).plus(1, edge.u());
      }
    }
    return Content.Linear.covering(graph.labels(), graph.weights(), neighbourhoods.stream())
        .model();
  }
}
