package org.fdt.internal.question.proofs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.fdt.Lrs;
import org.fdt.MixedBruteForce;
import org.fdt.TourModels;
import org.fdt.Trials;
import org.fdt.certificate.GapProof;
import org.fdt.internal.question.proofs.Judgement.Kind;
import org.fdt.model.Budget;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Forged, damaged and mutated proofs of whole gaps, before both checkers. */
class DamagedGapProofsTest {
  /**
   * The most of x and y with x + y ≤ 2 has the gap 1. The corner at y is the image of that at x.
   */
  private static final String CORNERS =
      compact(
          """
          {"format":"fdt-gap/1","gap":1,
           "problem":{"sense":"maximize","variables":["x","y"],"continuous":[],"lower":[0,0],"upper":[null,null],
                      "rows":[{"terms":[[0,1],[1,1]],"upper":"2"}]},
           "cone":{"costed":[0,1]},"point":[],"worstCosts":[],"tree":[{"bound":[]}],"solutions":[[],[[0,"2"]]],
           "rows":[{"terms":[[0,1]],"lower":0,"multipliers":[]},{"terms":[[1,1]],"lower":0,"multipliers":[]},
                   {"terms":[[0,-1],[1,-1]],"lower":"-2","multipliers":[[0,-1]]}],
           "symmetries":[{"variables":[1,0]}]};
          {"point":[],"terms":[{"weight":1,"solution":0}],"tight":[0,1],
           "neighbours":[{"point":[[0,"2"]]}],"stabiliser":[[0]]};
          {"point":[[0,"2"]],"terms":[{"weight":1,"solution":1}],"tight":[1,2],
           "neighbours":[{"point":[]},{"point":[[1,"2"]],"product":[0]}]};
          """);

  /** With x + y ≤ 3/2, the corner at y has the gap 3/2, whatever is done to x. */
  private static final String LOWER =
      CORNERS.replace("\"2\"", "\"3/2\"").replace("\"-2\"", "\"-3/2\"");

  /**
   * Vertex cover on a triangle has the gap 4/3. This claims 1, and hides the half-integral point.
   */
  private static final String TRIANGLE =
      compact(
          """
          {"format":"fdt-gap/1","gap":1,
           "problem":{"sense":"minimize","variables":["a","b","c"],"lower":[0,0,0],"upper":[null,null,null],
                      "rows":[{"terms":[[0,1],[1,1]],"lower":1},{"terms":[[0,1],[2,1]],"lower":1},{"terms":[[1,1],[2,1]],"lower":1}]},
           "cone":{"costed":[0,1,2]},"point":[[0,1],[1,1]],"worstCosts":[],"tree":[{"bound":[]}],"solutions":[[[0,1],[1,1]]],
           "rows":[{"terms":[[2,1]],"lower":0,"multipliers":[]},{"terms":[[0,1],[2,1]],"lower":1,"multipliers":[[1,1]]},
                   {"terms":[[1,1],[2,1]],"lower":1,"multipliers":[[2,1]]},
                   {"terms":[[0,1],[1,1],[2,1]],"lower":"3/2","multipliers":[[0,"1/2"],[1,"1/2"],[2,"1/2"]]}],
           "symmetries":[{"variables":[1,2,0]}]};
          {"point":[[0,1],[1,1]],"terms":[{"weight":1,"solution":0}],"tight":[0,1,2],
           "neighbours":[{"point":[[0,1],[2,1]],"product":[0]},{"point":[[1,1],[2,1]],"product":[0,0]}]};
          """);

  @TempDir Path temp;

  private static String compact(String text) {
    return text.replaceAll("\\s", "").replace(";", "\n");
  }

  /** Each claims a gap that its model does not have, and only the named check is in its way. */
  @Test
  void eachCheckStopsAFalseTheorem() throws Exception {
    GapProofs.assertBothSay(Kind.PROVED, List.of(CORNERS), temp);
    String forgeries =
        """
        TRIANGLE; no neighbour is named along 1 of its edges
        TRIANGLE; "neighbours":[ -> "neighbours":[{"point":[[0,"1/2"],[1,"1/2"],[2,"1/2"]]},; an orbit that is not listed
        TRIANGLE; "lower":"3/2" -> "lower":2; "tight":[0,1,2] -> "tight":[0,1,2,3]; do not show that the model implies it
        TRIANGLE; "tight":[0,1,2] -> "tight":[0,1,2,3]; row 3 is not tight
        TRIANGLE; "tree":[{"bound":[]}] -> "tree":[{"bound":[]}],"lpBound":[]; no two rules tie the cost of a
        CORNERS; "upper":"2"} -> "upper":"2"},{"terms":[[1,2]],"upper":3}; does not keep the row
        CORNERS; [null,null] -> [null,"3/2"]; does not keep the row
        CORNERS; "upper":"2"}] -> "upper":"2"}],CUTS; do not imply all the cuts
        CORNERS; "upper":"2"}] -> "upper":"2"}],CUTS; "tree" -> "cutRows":[{"rule":0,"set":[0]}],"tree"; does not keep the row
        CORNERS; "gap":1 -> "gap":2; the point has the value 0
        CORNERS; "gap":1 -> "gap":2; "point":[],"worstCosts":[] -> "point":[[0,2]],"worstCosts":[[0,1]]; multipliers of node 0
        CORNERS; "gap":1 -> "gap":2; "point":[],"worstCosts":[],"tree":[{"bound":[]}] -> "point":[[0,4]],"worstCosts":[[0,1]],"tree":[{"bound":[[0,-1]]}]; the worst point breaks row 0
        LOWER; solution 1 has x = 3/2, not an integer
        LOWER; ONE; the factor allows
        LOWER; ONE; "weight":1,"solution":1 -> "weight":2,"solution":1; the weights sum to 2
        LOWER; ONE; "weight":1,"solution":1 -> "weight":-1,"solution":0},{"weight":2,"solution":1; is not positive
        LOWER; "continuous":[] -> "continuous":[0]; does not keep the integer variables
        LOWER; ONE; "costed":[0,1] -> "costed":[1]; does not keep the variables that carry costs
        LOWER; ONE; "costed":[0,1] -> "costed":[0,1],"rules":[[[0,-1]]]; "tight":[1,2] -> "multipliers":[{"weight":1,"rule":0}],"tight":[1,2]; does not keep the rules
        LOWER; ONE; "costed":[0,1] -> "costed":[0,1],"arcs":[[0,0,0]]; [1,0]} -> [1,0],"places":[0]}; "tight":[1,2] -> "multipliers":[{"weight":1,"arc":0,"path":[]}],"tight":[1,2]; does not keep the metrics
        LOWER; ONE; "costed":[0,1] -> "costed":[0,1],"arcs":[[0,0,1],[1,2,3]]; [1,0]} -> [1,0],"places":[2,3,0,1]}; "tight":[1,2] -> "multipliers":[{"weight":1,"arc":0,"path":[]}],"tight":[1,2]; a path does not join
        """
            .replace("ONE", "[[],[[0,\"3/2\"]]] -> [[],[[0,1]]]")
            .replace(
                "CUTS",
                compact(
                    "\"cuts\":[{\"places\":[\"s\",\"t\"],\"arcs\":[[0,0,1]],\"from\":[0],\"to\":[1],\"demand\":\"1/3\",\"variable\":1}]"));
    List<String> texts = new ArrayList<>();
    for (String forgery : forgeries.lines().toList()) {
      List<String> parts = List.of(forgery.split("; "));
      String text =
          Map.of("TRIANGLE", TRIANGLE, "CORNERS", CORNERS, "LOWER", LOWER).get(parts.get(0));
      for (String edit : parts.subList(1, parts.size() - 1)) {
        assertThat(text).as(forgery).containsOnlyOnce(edit.split(" -> ")[0]);
        text = text.replace(edit.split(" -> ")[0], edit.split(" -> ")[1]);
      }
      assertThat(GapProofs.inJava(text).reason()).as(forgery).contains(parts.get(parts.size() - 1));
      texts.add(text);
    }
    // Without its row the model is unbounded, and both edges at its one vertex improve for ever.
    texts.add(
        CORNERS
            .lines()
            .limit(2)
            .collect(Collectors.joining("\n"))
            .replace(",\"upper\":\"2\"", "")
            .replace(",{\"terms\":[[0,-1],[1,-1]],\"lower\":\"-2\",\"multipliers\":[[0,-1]]}", "")
            .replace("{\"point\":[[0,\"2\"]]}", ""));
    assertThat(GapProofs.inJava(texts.get(texts.size() - 1)).reason())
        .contains("along 2 of its edges");
    texts.add(CORNERS.replace("\"tight\":[1,2]", "\"tight\":[1,2],\"stabiliser\":[[0]]"));
    GapProofs.assertBothSay(Kind.FALSE, texts, temp);
  }

  /** Every edge of the subtour polytope improves some costs. */
  @Test
  void aLostOrbitOrEdgeIsNoticed() throws Exception {
    List<String> texts = new ArrayList<>();
    String proof =
        GapProofs.of(TourModels.of(5, true).over("directed-metric x"), true, temp).orElseThrow();
    proof.lines().skip(1).forEach(line -> texts.add(proof.replace(line + "\n", "")));
    texts.add(proof.lines().findFirst().orElseThrow());
    String plain =
        GapProofs.of(TourModels.of(4, true).over("directed-metric x"), false, temp).orElseThrow();
    Matcher edge = Pattern.compile(",\\{\"point\":[^{}]*}").matcher(plain);
    edge.results()
        .forEach(
            found -> texts.add(plain.substring(0, found.start()) + plain.substring(found.end())));
    assertThat(texts).hasSizeGreaterThan(50);
    GapProofs.assertBothSay(Kind.FALSE, texts, temp);
  }

  /**
   * A damaged proof may still be one, of its own model or of another. Brute force then confirms its
   * theorem.
   */
  @Test
  void whateverSurvivesDamageIsTrue() throws Exception {
    List<String> texts = new ArrayList<>();
    for (String proof : smallProofs()) {
      for (String line : proof.lines().toList()) {
        Damage.of(List.of(line), Set.of())
            .keySet()
            .forEach(damaged -> texts.add(proof.replace(line, damaged)));
      }
    }
    Collections.shuffle(texts, new Random(1));
    Set<List<Object>> theorems = new HashSet<>();
    for (String text :
        GapProofs.acceptedByBoth(texts.subList(0, Math.min(texts.size(), Trials.of(2500))), temp)) {
      GapProof first = GapProofs.first(text);
      MixedModel model = first.problem();
      if (theorems.add(List.of(model, first.derivation().cone(), first.gap()))) {
        List<List<Rational>> vertices =
            Lrs.of(model.variables(), MixedBruteForce.relaxation(model)).vertices();
        assertThat(
                new MixedBruteForce(model)
                    .gap(
                        MixedBruteForce.rows(first.derivation().cone(), model.variables()),
                        vertices)
                    .map(Rational.ONE::max))
            .as(text)
            .contains(first.gap());
      }
    }
    assertThat(theorems).hasSizeGreaterThan(5);
  }

  private List<String> smallProofs() throws IOException {
    List<String> proofs = new ArrayList<>();
    for (MixedModel.Builder model :
        List.of(MixedModel.minimize("cover"), MixedModel.maximize("matching"))) {
      List.of("x_0_1", "x_1_2", "x_0_2").forEach(name -> model.binary(name, 1));
      for (int v = 0; v < 3; v++) {
        Row.Builder pair = Row.named("").plus(1, v).plus(1, (v + 1) % 3);
        model.add(proofs.isEmpty() ? pair.atLeast(1) : pair.atMost(1));
      }
      proofs.add(
          GapProofs.of(model.build().over(proofs.isEmpty() ? "metric x" : "equal x"), true, temp)
              .orElseThrow());
    }
    return proofs;
  }

  /** {@code -Dfdt.fuzz.seconds=600} goes on with further seeds for that long. */
  @Test
  void everyMutantGetsTheSameAnswerFromBoth() throws Exception {
    List<String> proofs = new ArrayList<>(smallProofs());
    proofs.add(
        GapProofs.of(
                TourModels.of(4, false)
                    .withRows(List.of(), List.of())
                    .over("metric x")
                    .withCuts("x >= 1"),
                true,
                temp)
            .orElseThrow());
    long end =
        System.nanoTime() + Duration.ofSeconds(Long.getLong("fdt.fuzz.seconds", 0)).toNanos();
    for (int from = 0; from < Trials.of(2000) || System.nanoTime() < end; from += 2000) {
      List<String> mutants =
          IntStream.range(from, from + 2000)
              .mapToObj(seed -> new String(ProofFuzzTest.mutant(proofs, seed), UTF_8))
              .toList();
      assertThat(GapProofs.acceptedByBoth(mutants, temp)).hasSizeBetween(1, 500);
    }
  }

  @Test
  void whatIsPastALimitIsRefused() throws Exception {
    GapProofs.assertBothSay(
        Kind.REFUSED,
        List.of(
            CORNERS + "[".repeat(100_000),
            CORNERS.replace("\"gap\":1", "\"gap\":\"" + "1".repeat(20_001) + '"'),
            CORNERS.replace("\"gap\":1", "\"gap\":\"1e999\""),
            CORNERS.replace("fdt-gap/1", "fdt-gap/2"),
            CORNERS + "{\"point\":[],\"terms\":[],\"remark\":1}"),
        temp);
    Path endless = temp.resolve("endless.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(endless))) {
      out.write(CORNERS.getBytes(UTF_8));
      for (int megabyte = 0; megabyte <= 256; megabyte++) {
        out.write(new byte[1 << 20]);
      }
    }
    assertThat(GapProofs.inJava(Files.readAllBytes(endless), null, Budget.unlimited()).reason())
        .contains("over the limit of 256 MiB");
    assertThat(PythonChecker.checkGaps(List.of(endless))).containsExactly(Kind.REFUSED);
  }
}
