package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fdt.InstanceFiles;
import org.fdt.model.MixedModel;
import org.fdt.model.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command {@code strengthen}. */
class StrengthenCommandTest {
  private static final Path TOURS = Cli.ROOT.resolve("configs/tsp6.lp");
  private static final Path MATCHING = Cli.ROOT.resolve("configs/matching.lp");

  @TempDir Path temp;

  private static JsonObject json(Object... arguments) {
    return JsonParser.parseString(Cli.run(arguments).expect(0).out()).getAsJsonObject();
  }

  @Test
  void aModelIsTakenAsWrittenOverAllCosts() {
    assertThat(json("strengthen", MATCHING, "--json"))
        .isEqualTo(
            JsonParser.parseString(
                """
                {status: exact, gap: 1.0, gap_exact: "1", left_out: null, message: null,
                 steps: [{status: exact, gap: 1.5, gap_exact: "3/2", terms: {ab: "1", bc: "1", ac: "1"},
                          relation: "<=", bound: "1", violation: "1/2", strongest: true, copies: 1}],
                 instance: "matching.lp", read_as: "lp: maximise over 3 variables and 3 rows",
                 sense: maximize, over: [], cuts: [], lift: 0, against: null, against_cuts: [], costed: [ab, bc, ac]}
                """));
  }

  @Test
  void eachAddedRowOfTheWrittenModelHasTheCertificateOnItsLine() throws IOException {
    Path out = temp.resolve("strong.lp");
    Path proofs = temp.resolve("cuts.json");
    assertThat(
            Cli.run(
                    "strengthen",
                    TOURS,
                    "--over",
                    "metric x",
                    "--out",
                    out,
                    "--certificate",
                    proofs)
                .expect(0)
                .out())
        .contains("gap 1 after 1 round", "10/9", ">= 10", "added as 60 rows");
    assertThat(json("gap", out, "--over", "metric x", "--json").get("gap_exact").getAsString())
        .isEqualTo("1");
    MixedModel strong = InstanceFiles.readModel(out);
    List<Row> added =
        strong.rows().subList(InstanceFiles.readModel(TOURS).rows().size(), strong.rows().size());
    assertThat(
            Cli.run("verify", proofs, "--model", TOURS, "--over", "metric x")
                .expect(0)
                .out()
                .lines())
        .map(line -> line.replaceAll(".*: proved: .*; every solution has ", ""))
        .hasSize(60)
        .isEqualTo(added.stream().map(row -> row.toString(strong.names())).toList());
  }

  @Test
  void theWrittenModelHasNamesThatSolversTakeAndTheObjectiveInProportion() throws IOException {
    Path model =
        Cli.write(
            temp.resolve("names.lp"),
            """
            Minimize
             cost: 0.333333333333333 e1 + e2 + y[1,-2]
            Subject To
             e1 + e2 >= 1
             e2 + y[1,-2] >= 1
             e1 + y[1,-2] >= 1
            Binary
             e1 e2 y[1,-2]
            End
            """);
    Path out = temp.resolve("strong.lp");
    Cli.run("strengthen", model, "--over", "equal e", "--out", out).expect(0);
    assertThat(InstanceFiles.readModel(out).names()).containsExactly("xe1", "xe2", "y_1,_2_");
    assertThat(InstanceFiles.readModel(out).costs())
        .map(String::valueOf)
        .containsExactly("1", "3", "3");
    assertThat(Cli.run("gap", out, "--over", "equal xe").expect(0).out())
        .contains("Gap        1\n");

    Cli.run("strengthen", Cli.write(temp.resolve("c5.gr"), GapCommandTest.PENTAGON), "--out", out)
        .expect(0);
    assertThat(out)
        .content()
        .contains("x5 is 5", "cut1_1: + 1 x1 + 1 x2 + 1 x3 + 1 x4 + 1 x5 >= 3");
  }

  @Test
  void theWrittenModelKeepsTheObjectivesConstant() throws IOException {
    Path out = temp.resolve("strong.lp");
    for (String sense : List.of("Minimize", "Maximize")) {
      Path model =
          Cli.write(
              temp.resolve("m.lp"),
              sense + "\n a + b + 7\nSubject To\n 2 a + b = 1\nBinary\n a b\nEnd\n");
      Cli.run("strengthen", model, "--out", out).expect(0);
      assertThat(Cli.run("solve", out).expect(0).out()).contains("Best cost  8");
    }
  }

  @Test
  void theRoundsCanBeLimitedAndSymmetryTurnedOff() {
    assertThat(
            Cli.run("strengthen", TOURS, "--over", "metric x", "--rounds", "2", "--symmetry", "off")
                .expect(0)
                .out())
        .contains(
            "gap 10/9 after 2 rounds", "added as 1 row", "The limit on the rounds was reached.");
    assertThat(json("strengthen", MATCHING, "--rounds", "0", "--json").getAsJsonArray("steps"))
        .isEmpty();
  }

  @Test
  void aLowerBoundIsNeverCalledTheGap() {
    String text =
        Cli.run("strengthen", Cli.publicData("miplib/stein45.mps"), "--time-limit", "4s").out();
    assertThat(text)
        .contains("the gap may be higher", "The time limit was reached.")
        .doesNotContain("Gap  ");
  }

  @Test
  void anInfiniteGapIsCutOffAndAnInfeasibleModelIsLeftAlone() throws IOException {
    assertThat(
            Cli.run("strengthen", Cli.write(temp.resolve("u.lp"), GapCommandTest.UNBOUNDED))
                .expect(0)
                .out())
        .contains("Gap        infinite", "Round 1    b >= 1", "Gap        1\n");
    Path proofs = Cli.write(temp.resolve("cuts.json"), "old");
    Cli.Outcome none =
        Cli.run(
            "strengthen",
            Cli.write(temp.resolve("e.lp"), GapCommandTest.EMPTY),
            "--certificate",
            proofs);
    assertThat(none.expect(0).out()).contains("The model has no integer solution.");
    assertThat(none.err()).contains("was not written");
    assertThat(proofs).doesNotExist();
  }

  @Test
  void badUsageIsRefusedBeforeAnyFileIsTouched() throws IOException {
    Path out = Cli.write(temp.resolve("strong.lp"), "old");
    Path two = Cli.write(temp.resolve("two.g6"), "Bw\nC~\n");
    Path large = Cli.write(temp.resolve("large.gr"), "p td 100001 1\n1 2\n");
    Map<List<Object>, String> refusals =
        Map.of(
            List.of(MATCHING, "--rounds", "-1"), "rounds cannot be -1",
            List.of(MATCHING, "--over", "metric y"), "matches no variable",
            List.of(MATCHING, "--certificate", out), "named twice",
            List.of(two), "holds 2 models",
            List.of(large), "the limit is 100000");
    refusals.forEach(
        (arguments, cause) ->
            assertThat(
                    Cli.run(
                            Stream.concat(Stream.of("strengthen", "--out", out), arguments.stream())
                                .toArray())
                        .expect(2)
                        .err())
                .contains(cause));
    assertThat(out).hasContent("old");
  }
}
