package org.fdt.internal.question.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fdt.Fdt;
import org.fdt.Options;
import org.fdt.RandomMixedModels;
import org.fdt.RandomProblems;
import org.fdt.certificate.Derivation;
import org.fdt.certificate.LowerBound;
import org.fdt.certificate.Proof;
import org.fdt.model.Instance;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.ProblemType;
import org.fdt.model.Rational;
import org.fdt.model.TwoEcGraph;

/** Seeded true proofs, small enough for brute force, of every type and format. */
final class TrueProofs {
  private TrueProofs() {}

  /** That many certificates of each type, and as many witnesses. */
  static List<String> each(int count) {
    List<String> proofs = new ArrayList<>();
    for (ProblemType type : List.of(ProblemType.BINARY, ProblemType.TWO_EC, ProblemType.TSP)) {
      IntStream.iterate(0, seed -> seed + 1)
          .mapToObj(
              seed ->
                  Fdt.solve(
                      instance(type, new Random(seed), seed),
                      seed % 4 == 3 && !type.isOnGraph() ? "fdt" : "exact"))
          .flatMap(result -> result.certificate().stream())
          .limit(count)
          .forEach(certificate -> proofs.add(certificate.toJson()));
    }
    List<Proof> witnesses =
        IntStream.iterate(0, seed -> seed + 1)
            .mapToObj(seed -> Fdt.solve(RandomProblems.program(new Random(seed), false), "fdt"))
            .flatMap(result -> result.witness().stream())
            .limit(count)
            .toList();
    witnesses.forEach(witness -> proofs.add(witness.toJson()));
    proofs.add(
        witnesses
            .get(0)
            .toJson()
            .replace("witness/2", "witness/1")
            .replaceFirst(",\"solution\":.*", "}"));
    return proofs;
  }

  /** That many certificates of the second format, of each sort of claim in each sense. */
  static List<String> mixed(int count) {
    Map<String, List<String>> bySort = new TreeMap<>();
    for (int seed = 0;
        bySort.size() < 14 || bySort.values().stream().anyMatch(some -> some.size() < count);
        seed++) {
      assertThat(seed).as("seeds tried for %s", bySort.keySet()).isLessThan(3000 * count);
      MixedInstance instance =
          RandomMixedModels.values()[seed % 4].draw(new Random(31L * seed * seed)).instance();
      Options options = Options.defaults().withTarget(seed % 7 == 0 ? Rational.of(9) : null);
      for (Proof proof : Fdt.solve(instance, "exact", options).proofs()) {
        Derivation steps = proof.derivation();
        if (steps == null) {
          continue;
        }
        String sort =
            proof.isInfinite()
                ? "infinite"
                : proof.worstCosts() == null
                    ? "upper"
                    : steps.tree().size() < 3
                        ? null
                        : steps.lpBound() != null
                            ? "own"
                            : steps.multipliers().isEmpty()
                                ? "plain"
                                : steps.multipliers().get(0).path() == null ? "rule" : "path";
        add(bySort, sort, proof, count);
        if ("plain".equals(sort)) {
          add(
              bySort,
              "lower",
              new LowerBound(
                  (MixedModel) proof.problem(),
                  proof.point(),
                  proof.factor(),
                  proof.solutions().get(0),
                  proof.worstCosts(),
                  steps),
              count);
        }
      }
    }
    return bySort.values().stream().flatMap(List::stream).toList();
  }

  private static void add(Map<String, List<String>> bySort, String sort, Proof proof, int count) {
    List<String> known =
        sort == null
            ? null
            : bySort.computeIfAbsent(
                sort + proof.problem().maximizes(), absent -> new ArrayList<>());
    if (known != null && known.size() < count) {
      known.add(proof.toJson());
    }
  }

  private static Instance instance(ProblemType type, Random random, int seed) {
    if (!type.isOnGraph()) {
      return RandomProblems.program(random, false);
    }
    TwoEcGraph graph = seed == 0 ? RandomProblems.prism(random) : RandomProblems.graph(random);
    return Instance.atPoint(
        "graph",
        graph.as(type),
        seed == 0 ? RandomProblems.nearPrismPoint(random) : RandomProblems.point(graph, random));
  }
}
