package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models as they are written, with rules for their costs, in the commands and in studies. */
class MixedModelsTest {
  /** At most one vertex of each edge of a triangle. LP/IP is 3/2, and the complement has 4/3. */
  private static final String PACKING =
      "Maximize\n"
          + " a + b + c\n"
          + "Subject To\n"
          + " a + b <= 1\n"
          + " b + c <= 1\n"
          + " a + c <= 1\n"
          + "Binary\n"
          + " a b c\n"
          + "End\n";

  /** General integers. With a cost on k alone, the gap is 2/(3/2). */
  private static final String GENERAL =
      "Minimize\n k\nSubject To\n 2 k - u >= 3\n 2 k + u <= 9\nGeneral\n k u\nEnd\n";

  private static final String INFINITE =
      "Maximize\n a + s\nSubject To\n 2 a + s <= 1\nBinary\n a\nEnd\n";
  private static final String NO_SOLUTION =
      "Minimize\n k\nSubject To\n 2 k = 3\nGeneral\n k\nEnd\n";

  @TempDir Path temp;

  private Path input(String name, String text) throws IOException {
    return Cli.write(temp.resolve("in").resolve(name), text);
  }

  private static JsonObject json(Object... arguments) {
    return JsonParser.parseString(Cli.run(arguments).expect(0).out()).getAsJsonObject();
  }

  @Test
  void aModelIsComplementedOnlyWhenThatIsAskedFor() throws IOException {
    Path model = input("p.lp", PACKING);
    assertThat(json("gap", model, "--json").toString())
        .contains("\"gap_exact\":\"3/2\"", "\"warning\":null");
    assertThat(json("gap", model, "--json", "--over", "complemented").toString())
        .contains(
            "\"gap_exact\":\"4/3\"",
            "\"sense\":\"minimize\",\"over\":[\"complemented\"]",
            "not the ratio of the two maxima");
    assertThat(Cli.run("gap", model, "--over", "complemented", "--over", "zero a").expect(2).err())
        .contains("does not go with");
    assertThat(json("gap", model, "--json", "--over", "all").toString())
        .contains(
            "\"gap_exact\":\"3/2\"",
            "\"complemented\":[]",
            "\"sense\":\"maximize\",\"over\":[\"all\"]");
    assertThat(Cli.run("gap", model, "--over", "all").out())
        .contains("LP/IP")
        .doesNotContain("complement");
  }

  @Test
  void aModelWithNoBinaryFormIsTakenOverAllCosts() throws IOException {
    Path model = input("g.lp", GENERAL);
    assertThat(json("gap", model, "--json").toString())
        .contains("\"over\":[],\"cuts\":[]", "\"costed\":[\"k\",\"u\"]");
    assertThat(json("gap", model, "--json", "--over", "complemented").get("gap_exact"))
        .isEqualTo(json("gap", model, "--json", "--over", "all").get("gap_exact"));
    assertThat(Cli.run("gap", model).out()).contains("add --over objective");
    assertThat(Cli.run("gap", model, "--over", "objective").out())
        .contains("4/3", "Costs on   k\n")
        .doesNotContain("add --over");
    assertThat(json("gap", model, "--json", "--over", "own").toString())
        .contains("\"gap_exact\":\"4/3\",\"extreme_points\":1,");
  }

  @Test
  void onlyAVariableThatNoOtherRowUsesIsAConstant() throws IOException {
    for (String fixing : List.of(" s = 1\n", "Bounds\n s = 1\n")) {
      String model = "Minimize\n k + s\nSubject To\n %s\n" + fixing + "General\n k\nEnd\n";
      Path used = input("used.lp", model.formatted("2 k - s >= 2"));
      assertThat(Cli.run("gap", used, "--over", "own").expect(0).out()).contains("Gap        6/5");
      Path unused = input("unused.lp", model.formatted("2 k >= 3"));
      assertThat(Cli.run("gap", unused, "--over", "own").expect(2).err())
          .contains("without a constant");
      assertThat(Cli.run("gap", unused, "--over", "all").expect(0).out())
          .contains("Gap        4/3", "Costs on   k\n");
    }
  }

  @Test
  void twoOptimaOfZeroAreNamed() throws IOException {
    Path model = input("z.lp", "Minimize\n k\nSubject To\n 2 k + 2 u >= 1\nGeneral\n k u\nEnd\n");
    assertThat(Cli.run("gap", model, "--over", "own").expect(0).out())
        .contains("Gap        1\n", "both optima are 0");
  }

  @Test
  void aCertificateIsHeldToItsModelAndItsRules() throws IOException {
    Path model = input("p.lp", PACKING);
    Path rules = input("rules.txt", "# a is dear\n\na >= 2 b\r\na >= 2 c\n");
    Path proof = temp.resolve("proof.json");
    JsonObject answer = json("gap", model, "--over", "@" + rules, "--json", "--certificate", proof);
    assertThat(answer.get("gap_exact").getAsString()).isEqualTo("1");
    assertThat(answer.get("over").toString()).contains("a >= 2 c");
    assertThat(proof).content().startsWith("{\"format\":\"fdt-certificate/2\"");
    Cli.run("verify", proof, "--model", model).expect(3);
    Cli.run("verify", proof, "--model", model, "--over", "@" + rules).expect(0);
    assertThat(Cli.run("verify", proof, "--model", model, "--over", "all").expect(3).out())
        .contains("other rules");
    assertThat(Cli.run("verify", proof, "--model", input("q.lp", INFINITE)).expect(3).out())
        .contains("another problem");
    Cli.run("verify", proof, "--over", "all").expect(2);
    assertThat(Cli.run("gap", model, "--over", "@" + rules, "--worst", rules).expect(2).err())
        .contains("would be overwritten");
  }

  @Test
  void theFirstFormatIsWrittenWhereItCanHoldTheClaim() {
    Path model = Cli.ROOT.resolve("configs/triangle.lp");
    Path proof = temp.resolve("proof.json");
    Cli.run("gap", model, "--over", "all", "--certificate", proof).expect(0);
    assertThat(proof).content().contains("fdt-certificate/1");
    Cli.run("verify", proof, "--model", model, "--over", "all").expect(0);
    Cli.run("verify", proof, "--model", model, "--over", "a = b").expect(3);
  }

  @Test
  void solveTakesAPointAndWritesASolutionAndFdtSaysWhyItCannot() throws IOException {
    Path model = input("g.lp", GENERAL);
    Path solution = temp.resolve("best.sol");
    assertThat(
            json("solve", model, "--over", "objective", "--json", "--solution", solution)
                .toString())
        .contains(
            "\"method\":\"exact\"",
            "\"gap_bound_exact\":\"4/3\",\"gap_is_tight\":true,\"lp_value\":1.5,\"best_cost\":2.0");
    assertThat(solution).content().contains("k 2\n");
    assertThat(
            Cli.run("solve", model, "--over", "objective", "--point", input("x.txt", "k 7/4\n"))
                .expect(0)
                .out())
        .contains("8/7 (1.1429), the exact gap");
    assertThat(Cli.run("solve", model, "--point", input("x.txt", "k 1\n")).expect(2).err())
        .contains("outside the relaxation");
    for (String method : List.of("fdt", "dive", "guided-dive")) {
      assertThat(Cli.run("solve", model, "--method", method).expect(2).err())
          .contains("only on 0/1 programs", "\"k\" is a general integer");
    }
  }

  private Path config(String family, String more) throws IOException {
    return Cli.config(
        temp,
        "family = %s, path = \"%s\", methods = [exact], %s"
            .formatted(family, temp.resolve("in"), more));
  }

  @Test
  void aSweepOfExtremePointsGivesEachModelsGapAndKeepsItsRules() throws IOException {
    input("p.lp", PACKING);
    input("g.lp", GENERAL);
    input("i.lp", INFINITE);
    input("n.lp", NO_SOLUTION);
    Path study = temp.resolve("study");
    Path rules = Cli.write(temp.resolve("rules"), "objective\n");
    Path config = config("extreme-points", "parts = 2, over = [\"@" + rules + "\"]");
    assertThat(Cli.sweep(config, study).expect(0).out()).contains("costs that obey \"objective\"");
    assertThat(
            Duck.query(
                "SELECT file, status, gap FROM '%s/tables/gaps.csv' ORDER BY file"
                    .formatted(study)))
        .containsExactly(
            "g.lp exact 4/3", "i.lp unbounded_gap null", "n.lp infeasible null", "p.lp exact 3/2");
    Duck.assertSound(study);
    Cli.run("verify", study).expect(0);
    assertThat(Cli.run("show", study, "p.lp#1.1").expect(0).out()).contains("fdt-certificate/2");
    Cli.write(rules, "all\n");
    Cli.run("verify", study).expect(0);
    assertThat(Cli.sweep(config, study).expect(2).err()).contains("over", "objective");
    assertThat(
            Cli.sweep(config("extreme-points", "over = own"), temp.resolve("own")).expect(2).err())
        .contains("cannot hold own");
    assertThat(Cli.sweep(config("files", "over = [metrik]"), temp.resolve("typo")).expect(2).err())
        .contains("unknown rule");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          SET certificate = replace(certificate, '"arcs":[]', '"arcs":[[0,0,1]]') | other rules
          SET certificate = replace(certificate, '"b"', '"d"') | another problem
          SET solution = ['a', 'b'] | its solution breaks row
          SET lp_value = 2, cost_ratio = NULL | its lp_value
          SET status = 'infeasible', certificate = NULL, gap_bound = NULL, gap_bound_exact = NULL, gap_is_tight = false | it says infeasible
          SET witness = certificate | its witness is of another format
          """)
  void verifyFindsAnEditedRow(String edit, String reason) throws IOException {
    input("p.lp", PACKING);
    Path study = temp.resolve("study");
    Cli.sweep(config("files", "over = own"), study).expect(0);
    for (Path file : Duck.resultFiles(study)) {
      Duck.edit(file, "UPDATE t " + edit);
    }
    assertThat(Cli.run("verify", study).expect(3).out()).contains(reason);
  }

  /** An experiment from before the key over has no entry for it in its meaning. */
  @Test
  void anOlderStudyGoesOnRefusingWhatItRefused() throws IOException {
    input("g.lp", GENERAL);
    Path study = temp.resolve("study");
    // A row that refuses the model comes from a rule that does not fit it.
    Cli.sweep(config("extreme-points", "over = \"zero y\""), study).expect(1);
    Cli.toFormat1(study, "\"over\":[\"zero y\"],", "\"over\":\"zero y\",");
    input("h.lp", GENERAL);
    Cli.sweep(config("extreme-points", ""), study).expect(1);
    assertThat(Duck.query(study, "SELECT instance, status FROM RESULTS ORDER BY 1"))
        .containsExactly("g.lp invalid_input", "h.lp invalid_input");
    Cli.run("verify", study).expect(0);

    Cli.sweep(config("extreme-points", ""), temp.resolve("new")).expect(0);
  }
}
