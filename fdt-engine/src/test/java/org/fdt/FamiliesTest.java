package org.fdt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.TwoEcGraph;
import org.fdt.spi.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The families' counts, names and randomness. */
class FamiliesTest {
  @ParameterizedTest
  @CsvSource({"8, 4, 3", "10, 60, 8", "12, 900, 98", "14, 14448, 987", "16, 253080, 14599"})
  void carrVempalaPointsHaveTheKnownCounts(int k, int labelled, int distinct) {
    assertThat(names(Generated.blocks("carr-vempala", 1, "cycle-vertices=" + k, "points=labelled")))
        .hasSize(labelled);
    assertThat(names(Generated.blocks("carr-vempala", 1, "cycle-vertices=" + k))).hasSize(distinct);
  }

  private static Set<String> names(List<Instances> blocks) {
    List<String> names =
        blocks.stream()
            .flatMap(block -> IntStream.range(0, block.count()).mapToObj(block::name))
            .toList();
    Set<String> distinct = new HashSet<>(names);
    assertThat(distinct.size()).isEqualTo(names.size());
    return distinct;
  }

  @Test
  void sampledPointsAreAmongTheEnumeratedOnes() {
    Set<Problem> all =
        Generated.instances("carr-vempala", "cycle-vertices=10", "points=labelled").stream()
            .map(Instance::problem)
            .collect(Collectors.toSet());
    assertThat(Generated.instances("random-carr-vempala", "cycle-vertices=10", "count=50"))
        .allMatch(
            point ->
                all.contains(point.problem())
                    && BruteForce.admits(
                        (TwoEcGraph) point.problem(), point.point().orElseThrow()));
  }

  @Test
  void anInstanceDependsOnTheSeedAndItsNameAlone() {
    BiFunction<Long, String[], List<Rational>> costs =
        (seed, settings) -> {
          List<Instances> blocks = Generated.blocks("random-tap", seed, settings);
          return blocks.get(blocks.size() - 1).get(2, Budget.unlimited()).costs();
        };
    String[] small = {"levels=4", "count=3"};
    assertThat(costs.apply(1L, small))
        .isEqualTo(costs.apply(1L, new String[] {"levels=3,4", "count=50"}))
        .isNotEqualTo(costs.apply(2L, small));
  }

  @ParameterizedTest
  @CsvSource({
    "carr-vempala, cycle-vertices=100, from 4 to 24",
    "carr-vempala, cycle-vertices=9, even",
    "random-tap, levels=40, from 3 to 11",
    "random-carr-vempala, cycle-vertices=62, from 8 to 60"
  })
  void sizesPastTheLimitsAreRefused(String family, String size, String reason) {
    assertThatThrownBy(() -> Generated.blocks(family, 1, size, "count=1"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(reason);
  }
}
