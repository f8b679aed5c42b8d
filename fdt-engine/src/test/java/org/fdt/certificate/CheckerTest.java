package org.fdt.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.BruteForce;
import org.fdt.RandomProblems;
import org.fdt.Trials;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Problem;
import org.fdt.model.ProblemType;
import org.fdt.model.Rational;
import org.fdt.model.TwoEcGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checker rejects each kind of damage, and its searches agree with brute force. */
class CheckerTest {
  private static final String TRIANGLE =
      """
      { "format": "fdt-certificate/1",
        "problem": { "type": "2ec", "vertices": 3, "edges": [[0,1],[1,2],[0,2]], "required": [2] },
        "point": ["1", "1", "1"], "factor": "1",
        "terms": [ { "weight": "1", "solution": [1, 1, 1] } ],
        "worstCosts": ["1", "1", "1"] }
      """;

  @Test
  void acceptsACertificateWrittenByHand() {
    assertThat(Checker.check(Proof.fromJson(TRIANGLE)).isProved()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "weight": "1"                                 | "weight": "99/100"              | sum to 99/100
          "weight": "1"                                 | "weight": "-1"                  | not positive
          [1, 1, 1]                                     | [1, 0, 1]                       | breaks the cut
          [1, 1, 1]                                     | [1, "3/2", 1]                   | not an integer
          [1, 1, 1]                                     | [1, 1]                          | 2 values for 3
          [1, 1, 1]                                     | [2, 2, 0]                       | required edge
          "factor": "1"                                 | "factor": "0.99999999999999999999" | the factor allows
          "factor": "1"                                 | "factor": "2"                   | costs less than
          "point": ["1", "1", "1"]                      | "point": ["1", "1/2", "1"]      | the point breaks the cut
          [ { "weight": "1", "solution": [1, 1, 1] } ]  | []                              | no terms
          "worstCosts": ["1", "1", "1"]                 | "worstCosts": ["9", "1", "1"]   | costs less than
          "worstCosts": ["1", "1", "1"]                 | "worstCosts": ["0", "0", "0"]   | costs nothing
          "worstCosts": ["1", "1", "1"]                 | "worstCosts": ["-1", "1", "1"]  | cannot have
          """)
  void rejectsDamage(String original, String damaged, String reason) {
    assertThat(Checker.check(Proof.fromJson(TRIANGLE.replace(original, damaged))))
        .isInstanceOfSatisfying(
            Verdict.Rejected.class, rejected -> assertThat(rejected.reason()).contains(reason));
  }

  @ParameterizedTest
  @CsvSource({
    "certificate/1, certificate/2",
    "'[0,2]', '[0,7]'",
    "'[2]', '[5]'",
    "\"point\", \"spot\"",
    "2ec, 3ec",
    "} ], }"
  })
  void unreadableTextIsNotCalledFalse(String original, String damaged) {
    assertThatThrownBy(() -> Proof.fromJson(TRIANGLE.replace(original, damaged)))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void theSearchesFindExactlyTheCheapestSolution() {
    for (int seed = 0; seed < Trials.of(300); seed++) {
      Random random = new Random(seed);
      ProblemType type = ProblemType.values()[seed % ProblemType.values().length];
      Problem problem =
          type.isOnGraph()
              ? RandomProblems.graph(random).as(type)
              : RandomProblems.program(random, false).problem();
      List<Rational> costs =
          IntStream.range(0, problem.variables())
              .mapToObj(i -> Rational.of(problem.isContinuous(i) ? 0 : random.nextInt(10)))
              .toList();
      Predicate<Rational> beaten =
          bound -> Rules.of(problem.type()).hasCheaper(problem, costs, bound, Clock.unlimited());
      Optional<Rational> least = BruteForce.cheapest(problem, costs);
      assertThat(beaten.test(least.orElse(Rational.of(1000)))).as("seed %d", seed).isFalse();
      assertThat(Checker.hasSolution(problem, Budget.unlimited())).isEqualTo(least.isPresent());
      least.ifPresent(cost -> assertThat(beaten.test(cost.add(Rational.of(1, 1000)))).isTrue());
    }
  }

  @Test
  void cutsAreJudgedAsByListingThemAll() {
    Set<Boolean> verdicts = new HashSet<>();
    for (int seed = 0; seed < 2000; seed++) {
      Random random = new Random(seed);
      TwoEcGraph graph = RandomProblems.graph(random);
      int steps = 1 + seed % 3;
      List<Rational> vector =
          Stream.generate(() -> Rational.of(Math.min(2 * steps, random.nextInt(3 * steps)), steps))
              .limit(graph.variables())
              .toList();
      boolean admitted = BruteForce.admits(graph, vector);
      verdicts.add(admitted);
      assertThat(
              (steps == 1
                      ? Checker.solutionFault(graph, vector)
                      : Checker.pointFault(graph, vector))
                  .isEmpty())
          .isEqualTo(admitted);
    }
    assertThat(verdicts).hasSize(2);
  }
}
