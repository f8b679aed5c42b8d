package org.fdt.internal.question.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.fdt.Fdt;
import org.fdt.Gap;
import org.fdt.InstanceFiles;
import org.fdt.Options;
import org.fdt.PlantedModels;
import org.fdt.PublicData;
import org.fdt.RandomMixedModels;
import org.fdt.RandomNetwork;
import org.fdt.TourModels;
import org.fdt.Trials;
import org.fdt.certificate.GapProof;
import org.fdt.internal.question.proofs.Judgement.Kind;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each exact gap gets a proof that both checkers accept, and that proves no other value. */
class GapProofTest {
  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(strings = {"models", "formulations", "networks"})
  void theReferenceModelsAreProved(String folder) throws Exception {
    List<String> proofs = new ArrayList<>();
    for (CSVRecord line :
        CSVFormat.DEFAULT
            .builder()
            .setHeader()
            .get()
            .parse(Files.newBufferedReader(PublicData.path(folder + "/gaps.csv")))) {
      Instance model =
          InstanceFiles.readModel(PublicData.path(folder + "/" + line.get("model") + ".lp"))
              .over(line.isMapped("over") ? line.get("over") : "all")
              .withCuts(
                  Stream.of((line.isMapped("cuts") ? line.get("cuts") : "").split(";"))
                      .filter(rule -> !rule.isBlank())
                      .toList());
      proofs.add(GapProofs.of(model, true, temp).orElseThrow());
      assertThat(GapProofs.first(proofs.get(proofs.size() - 1)).gap())
          .isEqualTo(Rational.parse(line.get("gap")));
    }
    GapProofs.assertBothSay(Kind.PROVED, proofs, temp);
  }

  /**
   * The counts are those of Cook, Hougardy and Petrich, and the number of extreme points on six
   * cities.
   */
  @ParameterizedTest
  @CsvSource({"8, true, 13", "6, false, 120"})
  void eachFurtherLineIsOneOrbit(int cities, boolean usesSymmetry, int orbits) throws Exception {
    String proof =
        GapProofs.of(TourModels.of(cities, false).over("metric x"), usesSymmetry, temp)
            .orElseThrow();
    assertThat(proof.lines()).hasSize(1 + orbits);
    assertThat(GapProofs.first(proof).solutions()).doesNotHaveDuplicates();
    GapProofs.assertProvedAndTight(List.of(proof), temp);
  }

  @ParameterizedTest
  @EnumSource
  void anySenseAndAnyRules(RandomMixedModels kind) throws Exception {
    List<String> proofs = new ArrayList<>();
    for (int seed = 0; seed < Trials.of(30); seed++) {
      Instance model = kind.draw(new Random(31L * seed * seed + seed)).instance();
      try {
        Fdt.cone(model);
      } catch (InvalidInputException e) {
        continue;
      }
      GapProofs.of(model, true, temp).ifPresent(proofs::add);
    }
    GapProofs.assertProvedAndTight(proofs, temp);
  }

  /** A disguised model's symmetries map its rows to rows that are only implied. */
  @Test
  void symmetriesOfAnyKind() throws Exception {
    List<String> proofs = new ArrayList<>();
    for (int seed = 0; seed < Trials.of(50); seed++) {
      Random random = new Random(seed);
      MixedInstance drawn = PlantedModels.draw(random);
      GapProofs.of(
              PlantedModels.disguised(drawn.model(), random).over().over(drawn.rules()), true, temp)
          .ifPresent(proofs::add);
    }
    proofs.add(
        GapProofs.of(TourModels.of(5, true).over("directed-metric x"), true, temp).orElseThrow());
    List<GapProof> firsts = proofs.stream().map(GapProofs::first).toList();
    assertThat(firsts)
        .anyMatch(first -> !first.rules().isEmpty())
        .anyMatch(first -> first.symmetries().stream().anyMatch(one -> !one.reversed().isEmpty()));
    GapProofs.assertProvedAndTight(proofs, temp);
  }

  @Test
  void cutsAndAuxiliaries() throws Exception {
    List<String> proofs = new ArrayList<>();
    for (int seed = 0; seed < Trials.of(13); seed++) {
      RandomNetwork network = new RandomNetwork(new Random(seed * 7919L));
      for (Instance model :
          List.of(
              network.withRule(), network.withFlows(1), network.withRule().over(List.of("own")))) {
        GapProofs.of(model, seed % 5 > 0, temp).ifPresent(proofs::add);
      }
    }
    GapProofs.assertProvedAndTight(proofs, temp);
  }

  @ParameterizedTest
  @ValueSource(strings = {"all", "own"})
  void bothOptimaMayBeZero(String rule) throws Exception {
    List<String> proofs = new ArrayList<>();
    for (MixedModel.Builder model :
        List.of(MixedModel.minimize("zero"), MixedModel.maximize("zero"))) {
      model.add(
          Row.named("").plus(1, model.binary("a", 2)).plus(1, model.binary("b", 3)).atMost(0));
      proofs.add(GapProofs.of(model.build().over(rule), true, temp).orElseThrow());
    }
    GapProofs.assertProvedAndTight(proofs, temp);
  }

  @Test
  void anUnfinishedProofLeavesNoFile() throws IOException {
    Gap gap = Fdt.gap(TourModels.of(9, false).over("metric x"));
    Thread.currentThread().interrupt();
    assertThat(gap.writeProof(temp.resolve("proof"), Options.defaults(), orbits -> {}))
        .contains("the work was interrupted");
    assertThat(Thread.interrupted()).isTrue();
    assertThat(
            gap.writeProof(
                temp.resolve("proof"),
                Options.defaults().withTimeLimit(Duration.ZERO),
                orbits -> {}))
        .contains("the time limit was reached");
    assertThat(temp).isEmptyDirectory();
  }
}
