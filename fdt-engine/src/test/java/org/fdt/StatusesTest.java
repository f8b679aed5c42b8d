package org.fdt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fdt.certificate.Checker;
import org.fdt.certificate.Proof;
import org.fdt.certificate.Witness;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.Model;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.fdt.model.Status;
import org.fdt.model.TwoEcGraph;
import org.fdt.spi.Answer;
import org.junit.jupiter.api.Test;

/** A status that says something of the instance is proved, whatever the method says. */
class StatusesTest {
  private static final Instance TRIANGLE =
      Instance.withCosts(
          "triangle",
          new TwoEcGraph(3, new int[] {0, 1, 2}, new int[] {1, 2, 0}, new BitSet()),
          Collections.nCopies(3, Rational.ONE));

  private static Result solve(Instance instance, Answer answer) {
    return Fdt.solve(instance, new Says(answer), Options.defaults());
  }

  @Test
  void aWitnessWithoutASolutionIsNoInfiniteGap() {
    // The point at 1/2 is a dead end, and so is the whole program. Each limit ends a run elsewhere.
    Model odd = new Model("odd");
    IntStream.range(0, 3).forEach(v -> odd.binary("x" + v, 1));
    IntStream.range(0, 3)
        .forEach(v -> odd.add(Row.named("pair").plus(1, v).plus(1, (v + 1) % 3).exactly(1)));
    for (String method : List.of("fdt", "dom-to-ip")) {
      List<Result> results =
          IntStream.range(0, 40)
              .mapToObj(
                  steps -> Fdt.solve(odd.build(), method, Options.defaults().withWorkLimit(steps)))
              .toList();
      assertThat(results.stream().map(Result::status).distinct())
          .containsExactly(Status.TIMEOUT, Status.INFEASIBLE);
      assertThat(results)
          .allMatch(result -> result.witness().isEmpty())
          .anyMatch(result -> result.message().contains("whether there is any integer solution"));
    }
  }

  @Test
  void givingUpSaysNothingOfTheInstance() {
    Answer gaveUp = new Answer.GaveUp("tired");
    for (Instance solvable :
        List.of(
            TRIANGLE,
            Generated.instances("carr-vempala", "cycle-vertices=8").get(0),
            Generated.instances("random-tap", "levels=3", "count=1").get(0))) {
      assertThat(solve(solvable, gaveUp).status()).isEqualTo(Status.FAILED);
    }
    Instance apart =
        Instance.withCosts(
            "apart", TRIANGLE.problem().restrictTo(new int[] {0}), List.of(Rational.ONE));
    assertThat(solve(apart, gaveUp).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aDeadEndOnAGraphIsAFailure() {
    List<Rational> ones = Collections.nCopies(3, Rational.ONE);
    Result result = solve(TRIANGLE, new Answer.DeadEnd(ones, new Answer.Solved(ones)));
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.solution()).isEmpty();
  }

  @Test
  void aWitnessGivesItsProblemAndPointOnTheSupport() {
    Model model = new Model("parity");
    model.add(
        Row.named("r").plus(2, model.binary("a", 0)).plus(1, model.binary("b", 1)).exactly(1));
    Witness whole = (Witness) Fdt.solve(model.build(), "fdt").witness().orElseThrow();
    Witness witness = whole.onSupport();
    assertThat(witness.point()).containsExactly(Rational.of(1, 2));
    assertThat(Checker.hasSolution(witness.problem(), Budget.unlimited())).isFalse();
    assertThat(whole.solution()).isEqualTo(List.of(Rational.ZERO, Rational.ONE));
    assertThat(Proof.fromJson(witness.toJson())).isEqualTo(witness);
    assertThat(
            Checker.check(new Witness(witness.problem(), witness.point(), List.of("nothing"), null))
                .isProved())
        .isFalse();
  }
}
