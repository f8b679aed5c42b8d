package org.fdt.internal.problems.formulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.fdt.Fdt;
import org.fdt.InstanceFiles;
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
  private static final SimpleGraph PAW = SimpleGraph.fromGraph6("C{");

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
    return Relabelling.thatChangesModel(underRules, PAW, Budget.unlimited()).isPresent();
  }

  @ParameterizedTest
  @CsvSource({
    "vertex-cover, all",
    "vertex-cover, equal x",
    "dominating-set, own",
    "matching, metric x",
    "triangle-cover, equal x"
  })
  void anInvariantQuestionPasses(String builtIn, String rule) {
    assertThat(changes(builtIn, rule)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "vertex-cover, zero x_0",
    "vertex-cover, x_0 - x_1 = 0",
    "vertex-cover, x_0 - 2 x_3 >= 0",
    "matching, directed-metric x"
  })
  void aQuestionThatNamesAVertexFails(String builtIn, String rule) {
    assertThat(changes(builtIn, rule)).isTrue();
  }

  /** Rows store it. */
  @Test
  void theDigestOfAModelIsPinned() {
    MixedModel model =
        InstanceFiles.fromLp("m", "max\n 2 a + 1\nst\n a + 0.5 y <= 1\nbin\n a\nend\n");
    assertThat(ModelDigest.of(model, List.of("all", "zero y")))
        .isEqualTo("14677f5b083d8c2b1a1f93c8fd6182dc");
  }
}
