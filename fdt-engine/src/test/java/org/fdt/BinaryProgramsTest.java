package org.fdt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Checker;
import org.fdt.certificate.Proof;
import org.fdt.certificate.Witness;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Instance;
import org.fdt.model.Model;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.fdt.model.Status;
import org.fdt.spi.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every method for binary programs against brute force. */
class BinaryProgramsTest {
  private static final int TRIALS = Trials.of(166);

  @ParameterizedTest
  @ValueSource(strings = {"fdt", "dive", "dom-to-ip", "exact", "guided-dive"})
  void everyClaimHoldsOnSmallPrograms(String method) {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int seed = 0; seed < TRIALS; seed++) {
      Instance instance = RandomProblems.program(new Random(seed), seed % 4 == 0);
      Result result = Fdt.solve(instance, method);
      seen.add(result.status());
      assertThat(result.status().isAnswer()).as("seed %d: %s", seed, result.message()).isTrue();
      Optional<Rational> optimum = BruteForce.cheapest(instance.problem(), instance.costs());
      assertThat(result.status() == Status.INFEASIBLE)
          .as("seed %d", seed)
          .isEqualTo(optimum.isEmpty());
      optimum.ifPresent(least -> checkSolution(instance, result));
      result.witness().ifPresent(witness -> checkWitness(instance, (Witness) witness));
      result
          .certificate()
          .ifPresent(
              certificate -> {
                double gap = BruteForce.gap(certificate.problem(), certificate.point());
                assertThat(certificate.factor().doubleValue()).isGreaterThan(gap - 1e-7);
                assertThat(Checker.check(Proof.fromJson(certificate.toJson())).isProved()).isTrue();
                if (method.equals("exact") && gap > 0) {
                  assertThat(certificate.isTight()).isTrue();
                  assertThat(certificate.factor().doubleValue()).isCloseTo(gap, within(1e-7));
                }
              });
    }
    assertThat(seen).contains(Status.OK, Status.INFEASIBLE);
    assertThat(seen.contains(Status.UNBOUNDED_GAP)).isEqualTo(!method.equals("guided-dive"));
  }

  private static void checkSolution(Instance instance, Result result) {
    Problem problem = instance.problem();
    List<Rational> solution = result.solution().orElseThrow();
    assertThat(BruteForce.solutions(problem))
        .contains(
            IntStream.range(0, solution.size())
                .mapToObj(i -> problem.isContinuous(i) ? Rational.ZERO : solution.get(i))
                .toList());
    assertThat(((BinaryProgram) problem).rows()).allMatch(row -> row.admits(row.valueAt(solution)));
  }

  private static void checkWitness(Instance instance, Witness witness) {
    Problem problem = instance.problem();
    List<Rational> costs =
        IntStream.range(0, problem.variables())
            .mapToObj(i -> Rational.of(witness.unitCosts().contains(problem.name(i)) ? 1 : 0))
            .toList();
    assertThat(BruteForce.cheapest(problem, costs).orElseThrow()).isGreaterThan(Rational.ZERO);
    assertThat(Fdt.solve(Instance.withCosts("witness", problem, costs), "guided-dive").lpValue())
        .contains(Rational.ZERO);
  }

  @Test
  void everyPumpSolutionIsFeasible() {
    int found = 0;
    int feasible = 0;
    for (int seed = 0; seed < 150; seed++) {
      Instance instance = RandomProblems.program(new Random(seed), false);
      if (!BruteForce.solutions(instance.problem()).isEmpty()) {
        feasible++;
        Result result = Fdt.solve(instance, "feasibility-pump");
        assertThat(result.status()).isIn(Status.OK, Status.FAILED);
        if (result.status() == Status.OK) {
          checkSolution(instance, result);
          found++;
        }
      }
    }
    assertThat(found).isGreaterThan(feasible * 9 / 10);
  }

  @Test
  void reportsAMaximumInTheUsersOwnTerms() {
    Model triangle = new Model("stable set");
    IntStream.range(0, 3).forEach(i -> triangle.binary("v" + i, 2));
    IntStream.range(0, 3)
        .forEach(i -> triangle.add(Row.named("edge").plus(1, i).plus(1, (i + 1) % 3).atMost(1)));
    triangle.maximize();
    triangle.addConstant(Rational.of(10));
    Instance instance = triangle.build();
    Result result = Fdt.solve(instance, "exact");
    assertThat(result.lpValue()).contains(Rational.of(13));
    assertThat(result.bestCost()).contains(Rational.of(12));
    assertThat(result.factor()).contains(Rational.of(3, 2));
    Result heuristic = Fdt.solve(instance, "fdt");
    assertThat(heuristic.bestCost()).contains(Rational.of(12));
    assertThat(heuristic.factor()).isEmpty();
    assertThat(instance.describe(heuristic.solution().orElseThrow())).hasSize(1);
    assertThat(Fdt.gap(instance).value()).contains(Rational.of(3, 2));
    assertThat(instance.describe(result.solution().orElseThrow()))
        .singleElement()
        .asString()
        .startsWith("v");
  }

  @Test
  void coversOfCompleteGraphsHaveTheKnownGap() {
    for (int n = 3; n <= 9; n++) {
      Instance complete =
          Generated.instances("random-vc", "vertices=" + n, "edges=" + n * (n - 1) / 2, "count=1")
              .get(0);
      assertThat(Fdt.solve(complete, "exact").factor()).contains(Rational.of(2L * (n - 1), n));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"dive", "guided-dive", "feasibility-pump"})
  void theSeedDecidesTheAnswer(String method) {
    Instance graph = Generated.instances("random-vc", "vertices=40", "edges=200", "count=1").get(0);
    LongFunction<List<Rational>> solve =
        seed ->
            Fdt.solve(graph, method, Options.defaults().withSeed(seed)).solution().orElseThrow();
    assertThat(solve.apply(5)).isEqualTo(solve.apply(5));
    assertThat(LongStream.range(0, 6).mapToObj(solve).distinct()).hasSizeGreaterThan(1);
  }

  @Test
  void aRunWithNoTimeForItsPointIsATimeout() {
    Instance graph =
        Generated.instances("random-vc", "vertices=400", "edges=3000", "count=1").get(0);
    assertThat(Fdt.solve(graph, "fdt", Options.defaults().withWorkLimit(0)).status())
        .isEqualTo(Status.TIMEOUT);
  }

  @Test
  void aMethodsFalseAnswerIsNeverOk() {
    Instance graph = Generated.instances("random-vc", "vertices=3", "edges=3", "count=1").get(0);
    Certificate honest = Fdt.solve(graph, "fdt").certificate().orElseThrow();
    for (Answer lie :
        List.of(
            new Answer.Decomposed(honest.withFactor(Rational.ONE), List.of()),
            new Answer.Solved(Collections.nCopies(3, Rational.ZERO)),
            new Answer.DeadEnd(honest.point(), null),
            new Answer.Checked() {})) {
      Result result = Fdt.solve(graph, new Says(lie), Options.defaults());
      assertThat(result.status()).isEqualTo(Status.FAILED);
      assertThat(result.factor()).isEmpty();
    }
  }

  @Test
  void aWideSupportNeedsNoSquareTableau() {
    // A dense table of this size squared would be 14 GB.
    Model triangles = new Model("triangles");
    for (int v = 0; v < 30_000; v++) {
      triangles.binary("v" + v, 1);
      triangles.add(Row.named("edge").plus(1, v).plus(1, v - v % 3 + (v + 1) % 3).atLeast(1));
    }
    Instance instance = triangles.build().withPoint(Collections.nCopies(30_000, Rational.of(1, 2)));
    // Only a master LP that was solved gives a factor.
    Result result = Fdt.solve(instance, "exact", Options.defaults().withWorkLimit(5));
    assertThat(result.factor()).as(result.message()).contains(Rational.TWO);
    assertThat(result.message()).contains("the factor is an upper bound");
  }
}
