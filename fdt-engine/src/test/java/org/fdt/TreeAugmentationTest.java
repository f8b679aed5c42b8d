package org.fdt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fdt.certificate.Certificate;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.fdt.model.Status;
import org.fdt.model.TreeAugmentation;
import org.junit.jupiter.api.Test;

/** FDT and Frederickson-JáJá on random trees. */
class TreeAugmentationTest {
  private static final List<Instance> TREES =
      Generated.instances("random-tap", "levels=3,4,5,6", "count=25");

  @Test
  void fredericksonJajaLeavesNoBridgeAndCostsAtMostTwiceTheLp() {
    for (Instance instance : TREES) {
      Result result = Fdt.solve(instance, "frederickson-jaja");
      assertThat(result.bestCost().orElseThrow())
          .isBetween(
              result.lpValue().orElseThrow(),
              result.lpValue().orElseThrow().multiply(Rational.TWO));
      TreeAugmentation tree = instance.tree().orElseThrow();
      List<Rational> chosen = result.solution().orElseThrow();
      for (int cut = 1; cut < tree.vertices(); cut++) {
        int top = cut;
        IntPredicate below =
            v -> IntStream.iterate(v, u -> u > 0, tree::parent).anyMatch(u -> u == top);
        assertThat(
                IntStream.range(0, chosen.size())
                    .filter(i -> chosen.get(i).signum() > 0)
                    .mapToObj(tree.links()::get))
            .anyMatch(link -> below.test(link.u()) != below.test(link.v()));
      }
    }
  }

  @Test
  void everyInstanceIsFractionalAndMostFactorsAreFourThirds() {
    List<Certificate> certificates =
        TREES.stream()
            .map(instance -> Fdt.solve(instance, "fdt").certificate().orElseThrow())
            .toList();
    assertThat(certificates)
        .allMatch(
            certificate -> certificate.point().stream().anyMatch(value -> !value.isInteger()));
    assertThat(
            certificates.stream()
                .filter(certificate -> certificate.factor().equals(Rational.of(4, 3))))
        .hasSizeGreaterThan(85);
  }

  @Test
  void aMethodForAnotherProblemIsInvalidInput() {
    assertThat(Fdt.solve(TREES.get(0), "christofides").status()).isEqualTo(Status.INVALID_INPUT);
  }
}
