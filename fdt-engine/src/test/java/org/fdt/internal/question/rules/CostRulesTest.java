package org.fdt.internal.question.rules;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fdt.Fdt;
import org.fdt.Trials;
import org.fdt.internal.formats.FormatOption;
import org.fdt.internal.formats.ProblemFile;
import org.fdt.internal.question.Question;
import org.fdt.internal.question.files.ParsedFile;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the rules of {@code --over} mean, and how bad input is refused. */
class CostRulesTest {
  private static MixedModel named(String... names) {
    MixedModel.Builder model = MixedModel.minimize("m");
    Stream.of(names).forEach(name -> model.binary(name, 1));
    return model.build();
  }

  private static MixedModel read(String text) {
    return ParsedFile.written(
            "m", new ProblemFile("m", "m", text.replace('~', '\n'), FormatOption.AUTO).read(0))
        .model();
  }

  private static boolean allows(MixedInstance instance, long... costs) {
    return ConeRows.holds(Fdt.cone(instance), LongStream.of(costs).mapToObj(Rational::of).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x_%s_%s",
        "x[%s,%s]",
        "x(%s,%s)",
        "x(%s_%s)",
        "x_(%s,_%s)",
        "x%s_%s",
        "x[a_%s,a_%s]",
        "x_('%s',_'%s')"
      })
  void theUsualToolsNamesHaveTwoIndices(String form) {
    MixedInstance metric =
        named(form.formatted(1, 2), form.formatted(2, 10), form.formatted(10, 1), "xy_1_2")
            .over("metric x");
    assertThat(allows(metric, 1, 2, 3, 99)).isTrue();
    assertThat(allows(metric, 1, 2, 4, 0)).isFalse();
  }

  @Test
  void aNameIsMatchedWithWhatMayFollowIt() {
    MixedModel model = named("x", "x3", "x_1", "x[1]", "x(1)", "xy", "X1", "ax");
    assertThat(Fdt.cone(model.over("zero x")).costed()).containsExactly(5, 6, 7);
  }

  @Test
  void aSiteAndAClientOfOneNumberAreDifferentPoints() {
    MixedModel model = named("x_1_1", "x_1_2", "x_2_1", "x_2_2");
    assertThat(allows(model.over("bipartite-metric x"), 3, 1, 1, 1)).isTrue();
    assertThat(allows(model.over("bipartite-metric x"), 4, 1, 1, 1)).isFalse();
    // In a metric, a point is at no distance from itself.
    assertThat(Fdt.cone(model.over("metric x")).costed()).containsExactly(1, 2);
  }

  @Test
  void anArcWithNoReverseStaysFree() {
    MixedInstance symmetric = named("x_1_2", "x_2_1", "x_1_3").over("symmetric x");
    assertThat(allows(symmetric, 2, 2, 9)).isTrue();
    assertThat(allows(symmetric, 2, 1, 9)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 a - x[u-v] >= 0",
        "2a>=x[u-v]",
        "x[u-v] <= 2*a",
        "0 =< a - 1/2 x[u-v]",
        "-0.5 x[u-v] + a => 0.0",
        "a + a + 1 >= x[u-v] + 1 1"
      })
  void aRowMayBeWrittenInManyWays(String rule) {
    MixedInstance instance = named("a", "x[u-v]", "1").over(rule);
    assertThat(allows(instance, 1, 2, 5)).isTrue();
    assertThat(allows(instance, 1, 3, 5)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          min~ a~st~ a + b >= 1~bin~ a b~end | metric x | the rule "metric x" matches no variable
          min~ a~st~ a + b >= 1~bin~ a b~end | a - c >= 0 | names "c", which matches no variable
          min~ a~st~ a + b >= 1~bin~ a b~end | a - b >= 1 | has a constant
          min~ a~st~ a + b >= 1~bin~ a b~end | a b >= 0 | needs + or - before "b"
          min~ a~st~ a + b >= 1~bin~ a b~end | 0 <= a <= b | more than one relation
          min~ a~st~ a + b >= 1~bin~ a b~end | metrik a | unknown rule "metrik a"
          min~ a~st~ a + b >= 1~bin~ a b~end | symmetric a | "a" has 0
          min~ a~st~ a + b >= 1~bin~ a b~end | a + b <= 0 | only zero costs
          min~ a~st~ a + b >= 1~bin~ a b~end | objective;zero a | only zero costs
          min~ a~st~ a + b >= 1~bin~ a b~end | a >= 2 b;b >= a | only zero costs
          min~ a~st~ a + b >= 1~bin~ a b~end | own;a = b | break the rule "a = b"
          min~ a - b~st~ a + b >= 1~bin~ a b~end | own | "b" costs -1
          min~ a + 3~st~ a + b >= 1~bin~ a b~end | own | without a constant
          min~ a + s~st~ a + s >= 0~bounds~ s free~bin~ a~end | all | "s" carries a cost and can be negative
          min~ a~st~ a + k >= 0~bounds~ k >= -1~gen~ k~bin~ a~end | all | "k" carries a cost and can be negative
          max~ a + s~st~ a - s <= 0~bin~ a~end | all | the maximum is unbounded: the variable "s"
          min~ a~st~ a + k >= 1~bounds~ k free~gen~ k~bin~ a~end | objective | "k" has no lower bound
          """)
  void badInputGetsOneLineThatNamesTheCause(String model, String rules, String cause) {
    assertThatThrownBy(() -> Fdt.gap(read(model).over(rules.split(";"))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause)
        .hasMessageNotContaining("\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          min~ a + s~st~ s - a >= 0~ 2 a >= 1~bounds~ s free~bin~ a~end | all | 2
          min~ a~st~ 2 a + k >= 0~ k <= -1~bounds~ k >= -1~gen~ k~bin~ a~end | objective | 2
          max~ k + s~st~ 2 k <= 3~ s - k >= 0~gen~ k~end | s <= 0 | 3/2
          max~ k~st~ 2 k <= 3~ 2 k >= 3~gen~ k~end | all |
          min~ z~st~ z - 2 k - s = 0~ 2 k + s >= 1~ 2 s <= 1~bounds~ z free~gen~ k~end | own | 2
          min~ e~st~ e - a - b = 0~ 2 a + 2 b >= 1~bin~ a b~end | own | 2
          """)
  void whatTheRowsOrTheRulesMakeHarmlessIsTaken(String model, String rule, String gap) {
    assertThat(Fdt.gap(read(model).over(rule)).value())
        .isEqualTo(Optional.ofNullable(gap).map(Rational::parse));
  }

  @Test
  void onlyAVariableThatStandsForTheObjectiveOrItsConstantLosesItsCost() {
    MixedModel whole =
        Question.of(
                read("min~ z + 4 one~st~ z - 2 a - 3 s = 0~ one = 1~bounds~ z free~bin~ a~end")
                    .over())
            .definition()
            .model();
    assertThat(whole.costs()).map(String::valueOf).containsExactly("0", "0", "2", "3");
    assertThat(whole.constant()).isEqualTo(Rational.of(4));
    MixedModel part = read("min~ x + y~st~ x - a - b = 0~ y - c = 0~bin~ a b c~end");
    assertThat(Fdt.cone(part.over("objective")).costed()).containsExactly(0, 1);
  }

  @Test
  void anyTextIsARuleOrIsRefused() {
    MixedModel model = named("a", "x_1_2", "x_2_1", "1");
    List<String> pieces =
        List.of(
            "a", "x_1_2", "x", "1", "0", "2/0", "1e999", ".", "*", "+", "-", " ", " ", ">=", "<",
            "=", "metric ", "zero ", "own", "[", "\n", "@");
    int taken = 0;
    for (int seed = 0; seed < Trials.of(5000); seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      String rule =
          random.ints(random.nextInt(7), 0, pieces.size()).mapToObj(pieces::get).collect(joining());
      try {
        taken += Fdt.cone(model.over(rule)).costed().isEmpty() ? 0 : 1;
      } catch (InvalidInputException e) {
        assertThat(e).hasMessageNotContaining("\n");
      }
    }
    assertThat(taken).isPositive();
  }
}
