package org.fdt.internal.search;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fdt.internal.search.SearchTest.chain;
import static org.fdt.internal.search.SearchTest.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.Generated;
import org.fdt.certificate.Checker;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.fdt.spi.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Chains that work up through smaller sizes, and those of earlier studies, which do not. */
class GrowingChainsTest {
  @Test
  void aGrowingChainFindsTheTreeThatPlainChainsMiss() {
    Instances chains = Generated.blocks("search", 1, "problem=tap", "sizes=17").get(0);
    assertThat(
            IntStream.range(0, chains.count())
                .mapToObj(i -> exact(chains.get(i, Budget.unlimited())).factor())
                .anyMatch(Rational.of(256, 177)::equals))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({"2ec, 10", "2ec, 11", "tsp, 9", "tap, 7"})
  void aGrownStateIsAPointOfTheLargerSize(String problem, int size) {
    List<Candidate> scored = new ArrayList<>();
    Candidate small = chain(problem, size, 20_000, scored).best();
    Random random = new Random(1);
    for (int by : List.of(1, 2)) {
      List<Instance> grown =
          Stream.generate(() -> small.grown(by, random))
              .limit(500)
              .flatMap(Optional::stream)
              .filter(Candidate::isFeasible)
              .map(one -> one.toInstance("grown"))
              .toList();
      assertThat(grown)
          .isNotEmpty()
          .allMatch(
              one ->
                  one.size() == size + by
                      && Checker.pointFault(one.problem(), one.point().orElseThrow()).isEmpty());
    }
  }

  @Test
  void aLongerChainStartsAsAShorterOneDoes() {
    List<Candidate> shorter = new ArrayList<>();
    List<Candidate> longer = new ArrayList<>();
    // The first ends at the full size of a growing round, which runs from step 980 to step 1,960.
    chain("2ec", 14, 1900, shorter);
    chain("2ec", 14, 3500, longer);
    assertThat(longer.stream().map(Candidate::key))
        .hasSizeGreaterThan(shorter.size())
        .startsWith(shorter.stream().map(Candidate::key).toArray(Long[]::new));
  }

  /** The hashes are those of the certificates that the release 9e995a5 gives. */
  @ParameterizedTest
  @CsvSource({
    "tap, 6, 100000, -983458102",
    "2ec, 13, 2000, 2144816005",
    "tsp, 11, 3000, 1315124959",
    "2ec, 16, 700, -542278982"
  })
  void aChainThatDoesNotGrowIsThatOfEarlierStudies(String problem, int size, int steps, int hash) {
    List<Instance> found =
        Generated.instances(
            "search",
            "problem=" + problem,
            "sizes=" + size,
            "chains=3",
            "steps=" + steps,
            "grow=false");
    assertThat(found.stream().map(one -> exact(one).toJson()).collect(joining()).hashCode())
        .isEqualTo(hash);
  }
}
