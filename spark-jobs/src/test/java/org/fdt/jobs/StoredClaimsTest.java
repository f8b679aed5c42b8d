package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rows and files whose claims take more than one proof to decide. */
class StoredClaimsTest {
  private static final Path CASES = Cli.ROOT.resolve("fdt-engine/src/test/resources/proofs");

  /** What format 1 stored for the model below. */
  private static final String WITNESS_OF_FORMAT_1 =
      """
      {"format":"fdt-witness/1","problem":{"type":"binary","variables":["b"],"continuous":[],\
      "rows":[{"terms":[[0,"2"]],"lower":"1","upper":"1"}]},"point":["1/2"],"unitCosts":["a","c"]}\
      """;

  @TempDir Path temp;
  private Path study;
  private Path model;
  private Path config;

  @BeforeEach
  void writeAModelWithAnInfiniteGap() throws IOException {
    study = temp.resolve("study");
    model =
        Cli.write(
            temp.resolve("odd.lp"),
            "min\n a + b + 9 c\nst\n 2 a + 2 b + c = 1\nbin\n a b c\nend\n");
    config = Cli.config(temp, "family = files, methods = [fdt], path = \"" + model + "\"");
  }

  private void update(String change) throws IOException {
    for (Path file : Duck.resultFiles(study)) {
      Duck.edit(file, "UPDATE t SET " + change);
    }
  }

  @Test
  void aWitnessOfFormatOneIsCheckedAgainstItsModel() throws IOException {
    Path file = Cli.write(temp.resolve("witness.json"), WITNESS_OF_FORMAT_1);
    assertThat(Cli.run("verify", file).expect(2).err()).contains("--model");
    Cli.run("verify", file, "--model", model).expect(0);
    Cli.run("verify", CASES.resolve("witness-of-nothing.json"), "--model", model).expect(3);

    Cli.sweep(config, study).expect(0);
    update("witness = '" + WITNESS_OF_FORMAT_1 + "'");
    Cli.run("verify", study).expect(0);
    Cli.write(file, Cli.run("show", study, "odd.lp").expect(0).out());
    assertThat(Cli.run("verify", file).expect(0).out()).contains("the gap is infinite");
    update("witness = replace(witness, '\"c\"', '\"nothing\"')");
    assertThat(Cli.run("verify", study).expect(3).out()).contains("wrong costs");
  }

  @Test
  void anInfiniteGapThatWasStoredWithoutASolutionIsNamedAndRedone() throws IOException {
    Cli.sweep(config, study).expect(0);
    update(
        "witness = '"
            + WITNESS_OF_FORMAT_1
            + "', solution = NULL, best_cost = NULL, cost_ratio = NULL");
    assertThat(Cli.run("verify", study).expect(1).out()).contains("unproved: e odd.lp fdt");
    assertThat(Cli.sweep(config, study).expect(1).out())
        .contains("1 timeout")
        .doesNotContain("is proved");
    assertThat(Cli.sweep(config, study, "--retry").expect(0).out())
        .contains("An infinite gap is proved in 1 row");
    assertThat(Cli.run("verify", study).expect(0).out()).contains("Checked 1 row");
  }

  @Test
  void aFileExitsWithItsGravestVerdict() throws IOException {
    assertThat(Cli.run("verify", CASES.resolve("false-then-torn.jsonl")).expect(3).out())
        .contains("jsonl:1: false", "jsonl:2: refused");
    assertThat(Cli.run("verify", CASES.resolve("unknown-key.json")).expect(2).err())
        .contains("\"Upper\"");
    assertThat(
            Cli.run("verify", CASES.resolve("slow-check.json"), "--time-limit", "2s")
                .expect(1)
                .out())
        .contains("upper bound proved, lower bound undecided");
  }

  @Test
  void theTimeLimitHoldsInAStudyToo() throws IOException {
    Path points = Cli.write(temp.resolve("k13.txt"), "1/6 ".repeat(78) + "\n");
    Cli.sweep(
            Cli.config(temp, "family = files, methods = [christofides], path = \"" + points + "\""),
            study)
        .expect(0);
    update(
        "gap_bound = 1, gap_bound_exact = '1', gap_is_tight = true, certificate = '"
            + Files.readString(CASES.resolve("slow-check.json"))
            + "'");
    assertThat(Cli.run("verify", study, "--time-limit", "2s").expect(1).out())
        .contains("undecided: e k13.txt#1 christofides: upper bound proved, lower bound undecided");
  }

  @Test
  void variablesThatLookAlikeAreToldApart() throws IOException {
    Cli.sweep(Cli.config(temp, "family = parallel, methods = [fdt, dive]"), study).expect(0);
    assertThat(Cli.run("verify", study).expect(0).out()).contains("Checked 240 rows");
    update("lp_value = lp_value - 1, cost_ratio = NULL WHERE method = 'fdt' AND size < 60");
    assertThat(Cli.run("verify", study).expect(3).out()).contains("119 false");
  }
}
