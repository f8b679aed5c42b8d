package org.fdt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdt.internal.formats.FormatOption;
import org.fdt.internal.formats.ProblemFile;
import org.fdt.internal.formats.content.Graph;
import org.fdt.internal.formats.graph.Graph6Reader;
import org.fdt.model.InvalidInputException;
import org.fdt.model.SimpleGraph;
import org.fdt.spi.Instances;
import org.fdt.spi.Seeds;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The family graphs lists what nauty lists, and graph6 is nauty's. */
class ConnectedGraphsTest {
  private static String lines(List<SimpleGraph> graphs) {
    return graphs.stream().map(graph -> graph.toGraph6() + "\n").collect(joining());
  }

  /** The counts are sequence A001349 of the OEIS. */
  @ParameterizedTest
  @CsvSource({"1, 1", "2, 1", "3, 2", "4, 6", "5, 21", "6, 112", "7, 853", "8, 11117", "9, 261080"})
  void theCountsAreThePublishedOnes(int vertices, int count) {
    List<Instances> blocks =
        Generated.blocks("graphs", 1, "vertices=" + vertices, "formulation=matching");
    assertThat(
            blocks.stream()
                .flatMap(block -> IntStream.range(0, block.count()).mapToObj(block::name))
                .distinct()
                .count())
        .isEqualTo(count);
    assertThat(blocks.stream().mapToInt(Instances::count).sum()).isEqualTo(count);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9})
  void theGraphsAreThoseOfGeng(int vertices) throws IOException {
    String theirs = Peers.run("", "nauty-geng", "-cq", "" + vertices);
    List<String> expected = Peers.run(theirs, "nauty-labelg", "-q").lines().sorted().toList();
    assertThat(expected).isNotEmpty();
    assertThat(
            Peers.run(lines(Generated.graphs(vertices)), "nauty-labelg", "-q")
                .lines()
                .sorted()
                .toList())
        .isEqualTo(expected);
  }

  /** Stored rows name their graphs by place. */
  @ParameterizedTest
  @CsvSource({"7, 26992e4cc6b00d4e", "9, 41d3623f47630c07"})
  void theOrderNeverChanges(int vertices, String digest) {
    assertThat(Seeds.fingerprint(lines(Generated.graphs(vertices)).getBytes(UTF_8)))
        .startsWith(digest);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 62, 63, 64, 130})
  void graph6IsReadBackByUsAndByJgrapht(int vertices) {
    Random random = new Random(vertices);
    List<SimpleGraph.Edge> edges = new ArrayList<>();
    for (int u = 0; u < vertices; u++) {
      for (int v = u + 1; v < vertices; v++) {
        if (random.nextInt(3) == 0) {
          edges.add(new SimpleGraph.Edge(u, v));
        }
      }
    }
    SimpleGraph graph = SimpleGraph.of(vertices, edges);
    assertThat(graph.edges()).isEqualTo(edges);
    assertThat(Graph6Reader.simple(graph.toGraph6())).isEqualTo(graph);
    Graph read =
        (Graph)
            new ProblemFile("g", "g", graph.toGraph6(), FormatOption.parse("graph6"))
                .read(0)
                .content();
    assertThat(read.labels()).hasSize(vertices);
    assertThat(read.edges().stream().map(edge -> new SimpleGraph.Edge(edge.u(), edge.v())))
        .containsExactlyElementsOf(edges);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "?", "D", "Dq", "DqKK", "DqL", "D q", "~", "~??", "~~~~", ":Fa@x^", "é"})
  void otherTextIsNoGraph6(String text) {
    assertThatThrownBy(() -> Graph6Reader.simple(text)).isInstanceOf(InvalidInputException.class);
  }
}
