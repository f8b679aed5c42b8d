package org.fdt.internal.formats.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdt.Fdt;
import org.fdt.RandomProblems;
import org.fdt.certificate.Witness;
import org.fdt.model.Instance;
import org.fdt.model.ProblemType;
import org.fdt.model.TwoEcGraph;

/** Seeded true proofs, small enough for brute force, of every type and format. */
final class TrueProofs {
  private TrueProofs() {}

  /** That many certificates of each type, and as many witnesses. */
  static List<String> each(int count) {
    List<String> proofs = new ArrayList<>();
    for (ProblemType type : ProblemType.values()) {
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
    List<Witness> witnesses =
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
