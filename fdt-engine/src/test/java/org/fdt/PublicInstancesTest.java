package org.fdt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import org.fdt.model.Rational;
import org.fdt.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every public file against its published values. */
class PublicInstancesTest {
  private static void assertWithin(Result result, String lp, String optimum) {
    assertThat(result.status().isAnswer()).as(result.message()).isTrue();
    if (lp != null) {
      assertThat(result.lpValue().orElseThrow().doubleValue())
          .isCloseTo(Double.parseDouble(lp), within(0.011));
    }
    assertThat(result.bestCost().orElseThrow()).isGreaterThanOrEqualTo(Rational.parse(optimum));
    assertThat(result.lpValue().orElseThrow()).isLessThanOrEqualTo(Rational.parse(optimum));
  }

  @Test
  void miplibModelsHaveTheirLpValues() throws IOException {
    for (String[] row : PublicData.table("miplib/optima.csv")) {
      if (!Set.of("flugpl", "egout").contains(row[0])) {
        Result result = Fdt.solve(PublicData.instance("miplib/" + row[0] + ".mps"), "fdt");
        assertWithin(result, row[2], row[1]);
        assertThat(result.factor().isPresent() || result.witness().isPresent()).isTrue();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "miplib/flugpl.mps, STM1",
    "miplib/egout.mps, in the objective",
    "lp/exmip1.lp, both signs",
    "lp/exmip1.mps, both signs"
  })
  void modelsThatAreNoBinaryProgramAreRefusedByTheTree(String file, String reason) {
    Path path = PublicData.path(file);
    Result result = Fdt.solve(InstanceFiles.read(path).get(0), "fdt");
    assertThat(result.status()).isEqualTo(Status.INVALID_INPUT);
    assertThat(result.message()).contains(reason);
  }

  @Test
  void lpFilesAreSolvedInTheirOwnSense() {
    assertThat(Fdt.solve(PublicData.instance("lp/MANN_a9.clq.lp"), "fdt").bestCost().orElseThrow())
        .isBetween(Rational.ONE, Rational.of(16));
    assertThat(Fdt.solve(PublicData.instance("lp/stein27_inf.lp"), "fdt").status())
        .isEqualTo(Status.INFEASIBLE);
    assertThat(Fdt.solve(PublicData.instance("lp/block_milp.lp"), "fdt").status())
        .isEqualTo(Status.OK);
  }

  @Test
  void tsplibInstancesHaveTheirLpValues() throws IOException {
    for (String[] row : PublicData.table("tsplib/values.csv")) {
      Result result = Fdt.solve(PublicData.instance("tsplib/" + row[0] + ".tsp"), "fdt");
      assertThat(result.lpValue()).contains(Rational.parse(row[2]));
      assertThat(result.bestCost().orElseThrow())
          .isBetween(
              Rational.parse(row[2]),
              Rational.parse(row[2]).multiply(result.factor().orElseThrow()));
    }
  }

  @Test
  void setCoversAreCertified() throws IOException {
    for (String[] row : PublicData.table("set-cover/optima.csv")) {
      Result result = Fdt.solve(PublicData.instance("set-cover/" + row[0] + ".txt"), "fdt");
      assertWithin(result, null, row[1]);
      assertThat(result.factor()).isPresent();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dimacs/hamming6-4.clq",
        "dimacs/myciel3.col",
        "dimacs/queen9_9.col",
        "tsplib/10001_hard.tsp",
        "tsplib/gr24_hard.tsp"
      })
  void filesWithoutListedValuesAreCertified(String file) {
    assertThat(Fdt.solve(PublicData.instance(file), "fdt").factor().orElseThrow())
        .isBetween(Rational.ONE, Rational.TWO);
  }

  @Test
  void divesCoverEveryFourthPaceGraph() throws IOException {
    DoubleSummaryStatistics excess = new DoubleSummaryStatistics();
    List<String[]> graphs = PublicData.table("pace2019/optima.csv");
    for (int i = 0; i < graphs.size(); i += 4) {
      String[] row = graphs.get(i);
      boolean isSmall = row[0].startsWith("small");
      Result result =
          Fdt.solve(PublicData.instance("pace2019/" + row[0]), isSmall ? "guided-dive" : "dive");
      assertWithin(result, null, row[2]);
      if (isSmall) {
        excess.accept(
            result.bestCost().orElseThrow().doubleValue() / Double.parseDouble(row[2]) - 1);
      }
    }
    assertThat(excess.getCount()).isGreaterThan(5);
    assertThat(excess.getAverage()).isLessThan(0.02);
    assertThat(excess.getMax()).isLessThan(0.05);
  }
}
