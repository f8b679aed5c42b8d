package org.fdt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.fdt.internal.point.Run;
import org.fdt.internal.problems.Domains;
import org.fdt.internal.question.Question;
import org.fdt.model.Instance;
import org.fdt.model.Model;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.fdt.model.TwoEcGraph;
import org.junit.jupiter.api.Test;

/** What a study from an earlier release relies on. */
class CompatibilityTest {

  /** The first number that a method drew on each of these in version 1.0.0. */
  @Test
  void aMethodsRandomStreamIsThatOfTheRelease() {
    Model model = new Model("mixed");
    int x = model.binary("x", Rational.parse("-123456789012345678901234567890/7"));
    int y = model.continuous("y", Rational.of(-1, 3), null);
    model.add(
        Row.named("r")
            .plus(Rational.parse("-9223372036854775808"), x)
            .plus(-5_000_000_000L, y)
            .atMost(4));
    BitSet required = new BitSet();
    required.set(1);
    TwoEcGraph graph = new TwoEcGraph(3, new int[] {0, 1, 2}, new int[] {1, 2, 0}, required);
    Instance point = Instance.atPoint("point", graph, Collections.nCopies(3, Rational.ONE));
    assertThat(Stream.of(model.build(), point).map(CompatibilityTest::firstDraw))
        .containsExactly(-3173877928966464982L, -1144154853957343218L);
  }

  private static long firstDraw(Instance instance) {
    Question question = Question.of(instance.over(List.of("complemented")));
    return new Run(question, Domains.of(question), Fdt.method("dive"), Options.defaults().run)
        .random()
        .nextLong();
  }
}
