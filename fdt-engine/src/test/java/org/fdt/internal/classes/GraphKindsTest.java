package org.fdt.internal.classes;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.Generated;
import org.fdt.Peers;
import org.fdt.internal.formats.graph.Graph6Reader;
import org.fdt.model.InvalidInputException;
import org.fdt.model.SimpleGraph;
import org.fdt.spi.Seeds;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The graphs of every kind are those of nauty's generators, and digraph6 is nauty's. */
class GraphKindsTest {
  private static List<SimpleGraph> graphs(String kind, String marks, int vertices) {
    String formulation =
        kind.equals("digraph") || kind.equals("tournament") ? "directed-tsp" : "matching";
    return Generated.graphs(
        Stream.of(
                "kind=" + kind,
                "vertices=" + vertices,
                "formulation=" + formulation,
                "marks=" + marks.replace(' ', ','))
            .filter(setting -> !setting.endsWith("="))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "graph, 2, 5, 98",
    "graph, 3, 6, 1087",
    "graph, 3, 7, 17578",
    "graph, 1 3, 6, 2812",
    "bipartite, 4, 8, 150",
    "bipartite, 4, 10, 1824",
    "digraph, '', 3, 13",
    "digraph, '', 5, 9364",
    "tournament, '', 6, 56",
    "tournament, '', 8, 6880",
    "tournament, '', 9, 191536"
  })
  void theCountsAreTheKnownOnes(String kind, String marks, int vertices, int count) {
    assertThat(graphs(kind, marks, vertices)).hasSize(count);
  }

  /**
   * The sizes with several parts are the digraphs on 5 vertices with a mark, the set systems on 12,
   * and the tournaments on 9.
   */
  @ParameterizedTest
  @CsvSource({
    "graph, 1, 1",
    "graph, 2, 2",
    "graph, 5, 5",
    "graph, 2, 5",
    "graph, 3, 7",
    "graph, 1 3, 6",
    "graph, 2 1 2, 6",
    "bipartite, 1, 2",
    "bipartite, 4, 8",
    "bipartite, 4, 10",
    "bipartite, 7, 10",
    "bipartite, 2, 14",
    "bipartite, 6, 12",
    "bipartite, 1 3, 8",
    "digraph, '', 1",
    "digraph, '', 2",
    "digraph, '', 5",
    "digraph, 1 1, 4",
    "digraph, 2, 5",
    "tournament, '', 2",
    "tournament, '', 8",
    "tournament, '', 9",
    "tournament, 2, 6"
  })
  void theGraphsAreThoseOfNauty(String kind, String marks, int vertices) throws IOException {
    List<SimpleGraph> ours = graphs(kind, marks, vertices);
    List<Integer> sizes = ours.get(0).marks();
    int marked = ours.get(0).marked();
    String theirs =
        switch (kind) {
          case "bipartite" ->
              Peers.run("", "nauty-genbg", "-cq", "" + marked, "" + (vertices - marked));
          case "tournament" -> Peers.run("", "nauty-gentourng", "-zq", "" + vertices);
          case "digraph" ->
              Peers.run(Peers.run("", "nauty-geng", "-cq", "" + vertices), "nauty-directg", "-q");
          default -> Peers.run("", "nauty-geng", "-cq", "" + vertices);
        };
    boolean isSided = kind.equals("bipartite");
    if (sizes.size() > (isSided ? 1 : 0)) {
      theirs = markedInEveryWay(theirs, sizes, isSided ? marked : vertices);
    }
    String classes =
        IntStream.range(0, sizes.size())
            .mapToObj(c -> Character.toString('a' + c).repeat(sizes.get(c)))
            .collect(joining());
    assertThat(
            canonical(ours.stream().map(graph -> graph + "\n").collect(joining()), classes)
                .toList())
        .isEqualTo(canonical(theirs, classes).distinct().toList());
  }

  private static Stream<String> canonical(String graphs, String classes) throws IOException {
    return Peers.run(graphs, "nauty-labelg", "-q", "-f" + classes + "z").lines().sorted();
  }

  /**
   * Each graph with every choice of the classes from among its first vertices, which are then put
   * in front.
   */
  private static String markedInEveryWay(String graphs, List<Integer> sizes, int candidates) {
    int[] colours =
        IntStream.range(0, sizes.size())
            .flatMap(c -> IntStream.generate(() -> c).limit(sizes.get(c)))
            .toArray();
    List<List<Integer>> choices = List.of(List.of());
    for (int place = 0; place < colours.length; place++) {
      boolean followsItsClass = place > 0 && colours[place] == colours[place - 1];
      choices =
          choices.stream()
              .flatMap(
                  chosen ->
                      IntStream.range(
                              followsItsClass ? chosen.get(chosen.size() - 1) : 0, candidates)
                          .filter(v -> !chosen.contains(v))
                          .mapToObj(v -> Stream.concat(chosen.stream(), Stream.of(v)).toList()))
              .toList();
    }
    StringBuilder all = new StringBuilder();
    for (SimpleGraph graph : graphs.lines().map(Graph6Reader::simple).toList()) {
      for (List<Integer> chosen : choices) {
        List<Integer> order =
            Stream.concat(chosen.stream(), IntStream.range(0, graph.vertices()).boxed())
                .distinct()
                .toList();
        all.append(
                graph.renumbered(
                    IntStream.range(0, order.size()).mapToObj(order::indexOf).toList()))
            .append('\n');
      }
    }
    return all.toString();
  }

  /** Stored rows name their graphs by part and place. */
  @ParameterizedTest
  @CsvSource({
    "graph, 1 3, 6, bc2329b9ceee",
    "bipartite, 6, 12, 62ed1945fbfe",
    "digraph, 2, 5, 76e4cfbcb222",
    "tournament, '', 9, e669b3d36333"
  })
  void theOrderNeverChanges(String kind, String marks, int vertices, String digest) {
    assertThat(
            Seeds.fingerprint(
                    graphs(kind, marks, vertices).toString().getBytes(StandardCharsets.UTF_8))
                .substring(0, 12))
        .isEqualTo(digest);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 62, 63, 70})
  void digraph6HasTheArcsThatNautyReads(int vertices) throws IOException {
    Random random = new Random(vertices);
    List<SimpleGraph.Edge> arcs =
        IntStream.range(0, vertices * vertices)
            .mapToObj(p -> new SimpleGraph.Edge(p / vertices, p % vertices))
            .filter(arc -> arc.u() != arc.v() && random.nextInt(3) == 0)
            .toList();
    SimpleGraph graph = SimpleGraph.directed(vertices, arcs);
    assertThat(Graph6Reader.simple(graph.toGraph6()).edges()).isEqualTo(arcs);
    assertThat(Peers.run(graph + "\n", "nauty-showg", "-eq").strip().split("\\s+"))
        .containsExactly(
            arcs.stream()
                .map(arc -> " " + arc.u() + " " + arc.v())
                .collect(joining("", vertices + " " + arcs.size(), ""))
                .split(" "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"&", "&?", "&DI?AO", "&DI?AO??", "&DI?AO@", "&@_", "&~~~~~~~~", "&~?~~"})
  void otherTextIsNoDigraph6(String text) {
    assertThatThrownBy(() -> Graph6Reader.simple(text)).isInstanceOf(InvalidInputException.class);
  }
}
