package org.fdt.internal.classes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.fdt.Fdt;
import org.fdt.InstanceFiles;
import org.fdt.internal.formats.graph.Graph6Reader;
import org.fdt.model.Budget;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.SimpleGraph;
import org.fdt.spi.Formulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whether a formulation's question depends on the numbers of the vertices. */
class RelabellingTest {
  /** Seeded graphs on six vertices, each of which holds a triangle. */
  private static Stream<SimpleGraph> graphs() {
    Random random = new Random(1);
    return Stream.generate(
            () ->
                Graph6Reader.simple(
                    "E"
                        + (char) ('w' + random.nextInt(8))
                        + (char) ('?' + random.nextInt(64))
                        + (char) ('?' + 8 * random.nextInt(8))))
        .limit(100);
  }

  private static boolean changes(String builtIn, String... rules) {
    Formulation underRules =
        new Formulation() {
          @Override
          public String name() {
            return builtIn;
          }

          @Override
          public Optional<MixedInstance> model(SimpleGraph graph) {
            return Fdt.formulation(builtIn).model(graph).map(model -> model.over(List.of(rules)));
          }
        };
    return graphs()
        .anyMatch(
            graph ->
                Relabelling.thatChangesModel(underRules, graph, Budget.unlimited()).isPresent());
  }

  @ParameterizedTest
  @CsvSource({
    "vertex-cover, all, false",
    "vertex-cover, equal x, false",
    "dominating-set, own, false",
    "matching, metric x, false",
    "triangle-cover, equal x, false",
    "vertex-cover, zero x_0, true",
    "vertex-cover, x_0 - x_1 = 0, true",
    "vertex-cover, x_0 - 2 x_3 >= 0, true",
    "matching, directed-metric x, true"
  })
  void aQuestionChangesOnlyIfItSinglesOutSomeVertices(
      String builtIn, String rule, boolean changes) {
    assertThat(changes(builtIn, rule)).isEqualTo(changes);
  }

  /** Rows store it. */
  @Test
  void theDigestOfAModelIsPinned() {
    MixedModel model =
        InstanceFiles.fromLp("m", "max\n 2 a + 1\nst\n a + 0.5 y <= 1\nbin\n a\nend\n");
    assertThat(ModelDigest.of(model, List.of("all", "zero y")))
        .isEqualTo("14677f5b083d8c2b1a1f93c8fd6182dc");
  }

  @ParameterizedTest
  @CsvSource({"1, 1, false", "2, 1, true", "1, 3, false"})
  void aVertexMayHaveARoleOfItsOwnIfItIsAClass(int first, int second, boolean changes) {
    Formulation rooted = Fdt.formulation("bidirected-cut");
    assertThat(
            graphs()
                .map(graph -> graph.withMarks(List.of(first, second)))
                .anyMatch(
                    graph ->
                        Relabelling.thatChangesModel(rooted, graph, Budget.unlimited())
                            .isPresent()))
        .isEqualTo(changes);
  }
}
