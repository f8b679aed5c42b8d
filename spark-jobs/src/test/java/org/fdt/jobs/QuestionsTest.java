package org.fdt.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that are easily taken for another question than the one that they ask. */
class QuestionsTest {
  static final Path CASES = Cli.ROOT.resolve("spark-jobs/src/test/resources/questions");

  @TempDir Path temp;

  /** The models that Python builds are in that package's tests. */
  static Stream<Arguments> files() throws IOException {
    return CSVParser.parse(Files.readString(CASES.resolve("expected.csv")), CSVFormat.DEFAULT)
        .stream()
        .skip(1)
        .filter(line -> !line.get(0).endsWith(".py"))
        .map(line -> Arguments.of((Object[]) line.values()));
  }

  @ParameterizedTest
  @MethodSource("files")
  void aFileGetsItsGapOrARefusalWithItsCause(String file, String rule, String gap, String cause) {
    Cli.Outcome outcome =
        rule.isEmpty()
            ? Cli.run("gap", CASES.resolve(file))
            : Cli.run("gap", CASES.resolve(file), "--over", rule);
    if (gap.isEmpty() || (outcome.code() != 0 && !cause.isEmpty())) {
      assertThat(outcome.expect(2).err()).contains(cause);
    } else {
      assertThat(outcome.expect(0).out()).containsPattern("Gap        " + gap + "\\s");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "negated-maximum.lp, all, maximise over 5 variables and 5 rows; the reader reversed the sense",
    "negated-maximum.lp, literal, Ratio      IP/LP",
    "mixed-signs.lp, all, own costs are not among those of the gap",
    "negative-constant.lp, all, left the objective's constant -1 out",
    "negative-constant.lp, complemented, left the objective's constant -1 out",
    "metric-names.lp, metric x, found 6 places"
  })
  void theOutputSaysHowTheQuestionWasRead(String file, String rule, String words) {
    assertThat(Cli.run("gap", CASES.resolve(file), "--over", rule).expect(0).out()).contains(words);
  }

  @Test
  void solveGivesAFactorOnlyForTheModelAsItIsWritten() {
    assertThat(Cli.run("solve", CASES.resolve("negative-constant.lp")).expect(2).err())
        .contains("constant -1");
    assertThat(Cli.run("solve", CASES.resolve("maximised.lp")).expect(0).out())
        .contains("Factor     3/2");
    for (String method : List.of("fdt", "guided-dive")) {
      assertThat(
              Cli.run("solve", CASES.resolve("negated-maximum.lp"), "--method", method)
                  .expect(0)
                  .out())
          .contains("LP value   -2.5", "Best cost  -2")
          .doesNotContain("Factor");
      assertThat(
              Cli.run("solve", CASES.resolve("negative-constant.lp"), "--method", method)
                  .expect(0)
                  .out())
          .contains("Best cost  1")
          .doesNotContain("Factor");
    }
  }

  @Test
  void aStudyAsksWhatTheCommandAsks() throws IOException {
    Path config =
        Cli.write(
            temp.resolve("study.conf"),
            """
            experiments {
              points { family = extreme-points, path = "%1$s/{maximised,negated-maximum}.lp", methods = [exact] }
              signs { family = files, path = "%1$s/mixed-signs.lp", methods = [exact, guided-dive] }
              flipped { family = extreme-points, path = "%1$s/maximised.lp", over = complemented, methods = [exact] }
              own { family = random-vc, vertices = 4, edges = 6, count = 1, over = own, methods = [gap] }
            }
            """
                .formatted(CASES));
    Path study = temp.resolve("study");
    String[] parts = Cli.sweep(config, study).expect(1).out().split("== \\w+ ==\n");
    assertThat(parts[1])
        .startsWith("The gap of maximised.lp is 3/2")
        .contains("negated-maximum.lp is 5/4");
    assertThat(parts[3])
        .startsWith("The gap of maximised.lp is 4/3")
        .contains("that of the complemented model");
    assertThat(parts[4]).contains("the largest gap is 3/2", "own costs");
    assertThat(
            Duck.query(
                study,
                "SELECT status, gap_bound FROM RESULTS WHERE experiment = 'signs' ORDER BY method"))
        .containsExactly("invalid_input null", "ok null");
    Cli.run("verify", study).expect(0);
  }

  @Test
  void aProofMustBeAboutTheQuestionThatGapAnswers() throws Exception {
    Path model = CASES.resolve("maximised.lp");
    Path flipped = temp.resolve("flipped.json");
    Path own = temp.resolve("own.json");
    Cli.run("gap", model, "--over", "complemented", "--certificate", flipped).expect(0);
    Cli.run("gap", model, "--certificate", own).expect(0);
    Cli.run("verify", flipped, "--model", model, "--over", "complemented").expect(0);
    Cli.run("verify", own, "--model", model, "--over", "complemented").expect(3);
    Cli.run("verify", own, "--model", CASES.resolve("mixed-signs.lp")).expect(2);
    Map<Path, String> costs =
        Map.of(
            own,
            "LP/IP over all costs on 3 variables",
            flipped,
            "IP/LP over all costs on a complemented model, with 1 - ab",
            CASES.resolve("no-costs.json"),
            "over no costs at all",
            CASES.resolve("hidden-rule.json"),
            "ab >= 0");
    for (Path proof : costs.keySet()) {
      Cli.run("verify", proof, "--model", model).expect(proof.equals(own) ? 0 : 3);
      assertThat(Cli.run("verify", proof).expect(0).out()).contains(costs.get(proof));
      assertThat(new Child(Cli.ROOT, Map.of(), "scripts/check-certificate", proof).expect(0))
          .contains(costs.get(proof));
    }
  }

  @Test
  void serveRefusesAKeyThatItDoesNotKnow() throws Exception {
    try (Child serve = Child.fdt(Map.of(), "serve")) {
      serve
          .process()
          .getOutputStream()
          .write(
              """
              {"id":1,"command":"gap","model":{"name":"configs/tsp6.lp"},"ovr":["metric x"]}
              {"id":2,"command":"gap","model":{"name":"configs/tsp6.lp","txt":""}}
              """
                  .getBytes(UTF_8));
      serve.process().getOutputStream().close();
      assertThat(serve.expect(0))
          .containsPattern("\"id\":1,\"error\":.\"code\":2.*ovr.*over")
          .containsPattern("\"id\":2,\"error\":.*txt")
          .doesNotContain("accepted");
    }
  }

  @Test
  void aLongFileIsNotReadPastTheTimeLimit() throws IOException {
    Path model =
        Cli.write(
            temp.resolve("long.lp"),
            "min\n a\nst\n"
                + " a + b + c + d + e >= 1\n".repeat(400_000)
                + "bin\n a b c d e\nend\n");
    assertThat(Cli.run("gap", model, "--time-limit", "1ms").expect(1).err())
        .contains("time limit was reached while", "being read");
  }
}
