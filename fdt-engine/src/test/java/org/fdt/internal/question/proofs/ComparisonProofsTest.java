package org.fdt.internal.question.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.Fdt;
import org.fdt.Gap;
import org.fdt.Inequality;
import org.fdt.InstanceFiles;
import org.fdt.MixedBruteForce;
import org.fdt.PublicData;
import org.fdt.RandomMixedModels;
import org.fdt.RandomPairs;
import org.fdt.TourModels;
import org.fdt.Trials;
import org.fdt.certificate.GapProof;
import org.fdt.certificate.Proof;
import org.fdt.internal.lp.cutrules.FlowForm;
import org.fdt.internal.question.Question;
import org.fdt.internal.question.proofs.Judgement.Kind;
import org.fdt.internal.question.rules.CutRules;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Certificates and proofs of both sides for comparisons and lifts, before both checkers. */
class ComparisonProofsTest {
  private static final String TRIANGLE = "a + b >= 1\na + c >= 1\nb + c >= 1\nBinary\na b c\nEnd";

  @TempDir Path temp;

  /** The certificates of a gap and of its missing inequality. */
  private static Stream<String> certificates(Gap gap) {
    return Stream.concat(
            gap.proof().stream(),
            gap.missingInequality(Duration.ofMinutes(1)).map(Inequality::certificate).stream())
        .map(Proof::toJson);
  }

  /** The verdicts, on which both checkers must agree. */
  private List<Kind> verdicts(List<String> certificates) throws Exception {
    List<Kind> python =
        PythonChecker.check(Files.write(temp.resolve("lines"), certificates)).outcomes();
    for (int i = 0; i < certificates.size(); i++) {
      assertThat(Judgement.of(certificates.get(i), null, proof -> "", Budget.unlimited()).kind())
          .as(certificates.get(i))
          .isEqualTo(python.get(i));
    }
    return python;
  }

  private void assertAllAreProved(Stream<Instance> questions) throws Exception {
    List<String> proofs = new ArrayList<>();
    List<String> certificates = new ArrayList<>();
    for (Instance question : questions.toList()) {
      Gap gap = Fdt.gap(question);
      certificates(gap).forEach(certificates::add);
      if (gap.proof().isPresent()) {
        GapProofs.of(question, true, temp).ifPresent(proofs::add);
      }
    }
    assertThat(verdicts(certificates)).containsOnly(Kind.PROVED);
    GapProofs.assertProvedAndTight(proofs, temp);
  }

  @ParameterizedTest
  @EnumSource
  void anySenseAndAnyRules(RandomMixedModels kind) throws Exception {
    assertAllAreProved(
        IntStream.range(0, Trials.of(20))
            .mapToObj(seed -> RandomPairs.draw(kind, seed))
            .filter(RandomPairs::isValid)
            .map(RandomPairs::instance));
  }

  @Test
  void cutsAndAuxiliariesOnEitherSide() throws Exception {
    MixedModel tours = TourModels.of(4, true);
    MixedInstance degrees =
        tours.withRows(tours.rows().stream().filter(Row::isEquation).toList(), List.of()).over();
    MixedInstance cuts = degrees.withCuts("directed x >= 1");
    MixedInstance flows = FlowForm.of(CutRules.applied(cuts)).over();
    assertAllAreProved(
        Stream.of(
            cuts.against(flows),
            flows.against(cuts),
            cuts.against(cuts),
            cuts.against(degrees),
            degrees.against(cuts),
            cuts.over(List.of("own")).against(cuts),
            Fdt.lift(degrees.against(cuts), 1)));
  }

  @Test
  void lifts() throws Exception {
    assertAllAreProved(
        Stream.of("cover-6", "matching-5")
            .flatMap(
                name ->
                    Stream.of(1, 2)
                        .map(
                            rounds ->
                                Fdt.lift(
                                    PublicData.instance("relaxations/" + name + ".lp"), rounds))));
  }

  private static MixedInstance triangle(String more) {
    return InstanceFiles.fromLp("triangle", "Minimize\na + b + c\nst\n" + more + TRIANGLE).over();
  }

  @Test
  void aProofIsAboutItsOwnSecondModel() throws IOException {
    MixedInstance question = triangle("").against(triangle("a + b + c >= 2\n"));
    String compared = Fdt.gap(question).proof().orElseThrow().toJson();
    String alone =
        Fdt.gap(triangle("").over(List.of("equal a", "a - b >= 0"))).proof().orElseThrow().toJson();
    BiFunction<String, Instance, String> reason =
        (json, about) ->
            Judgement.of(json, Question.of(about), proof -> "holds", Budget.unlimited()).reason();
    assertThat(reason.apply(compared, question)).isEqualTo("holds");
    assertThat(reason.apply(compared, triangle(""))).contains("a comparison with a second model");
    assertThat(reason.apply(compared, triangle("").against(triangle("a + b + c >= 3\n"))))
        .contains("another second model");
    assertThat(reason.apply(alone, question)).contains("no comparison");
    assertThat(reason.apply(Fdt.gap(triangle("")).proof().orElseThrow().toJson(), question))
        .contains("another problem");
  }

  /** A damaged proof may still be one, of other models. Brute force then confirms its theorem. */
  @Test
  void whateverSurvivesDamageIsTrue() throws Exception {
    String proof =
        GapProofs.of(triangle("").against(triangle("a + b + c >= 1.75\n")), true, temp)
            .orElseThrow();
    List<String> texts =
        proof
            .lines()
            .flatMap(
                line ->
                    Damage.of(List.of(line), Set.of()).keySet().stream()
                        .map(damaged -> proof.replace(line, damaged)))
            .toList();
    Set<List<Object>> theorems = new HashSet<>();
    for (String text : GapProofs.acceptedByBoth(texts, temp)) {
      GapProof first = GapProofs.first(text);
      if (theorems.add(
          List.of(first.problem(), first.solved(), first.derivation().cone(), first.gap()))) {
        assertThat(
                RandomPairs.ratio(
                    first.problem(),
                    first.solved(),
                    MixedBruteForce.rows(first.derivation().cone(), 3)))
            .as(text)
            .contains(first.gap());
      }
    }
    assertThat(theorems).hasSizeGreaterThan(5);
  }

  @Test
  void aRatioOfOneNeedsItsCosts() throws Exception {
    String proof =
        GapProofs.of(
                triangle("a + b + c >= 2\n").over(List.of("own")).against(triangle("")), true, temp)
            .orElseThrow();
    String free =
        GapProofs.of(triangle("").against(triangle("")), true, temp)
            .orElseThrow()
            .replaceFirst(
                "\"worstCosts\":.*?,\"solutions\"",
                "\"worstCosts\":[],\"tree\":[{\"bound\":[]}],\"solutions\"");
    assertThat(GapProofs.first(proof).gap()).isEqualTo(Rational.of(3, 4));
    GapProofs.assertBothSay(Kind.FALSE, List.of(GapProofs.moved(proof, "1/4"), free), temp);
  }

  @Test
  void bothCheckersJudgeDamagedCertificatesAlike() throws Exception {
    MixedInstance edges = TourModels.of(3, false).withRows(List.of(), List.of()).over();
    MixedInstance question = edges.withCuts("x >= 1").against(edges.withCuts("x >= 3/2"));
    List<String> whole =
        Stream.of(question, question.over(List.of("own")))
            .map(Fdt::gap)
            .flatMap(ComparisonProofsTest::certificates)
            .toList();
    assertThat(whole).anyMatch(json -> json.split("cutRows").length == 3);
    assertThat(verdicts(List.copyOf(Damage.of(whole, Set.of()).keySet())))
        .contains(Kind.PROVED, Kind.FALSE, Kind.REFUSED);
  }
}
