package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Proof;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command {@code gap}, and {@code solve} at the points of a list. */
class GapCommandTest {
  static final String PENTAGON = "p td 5 5\n1 2\n2 3\n3 4\n4 5\n5 1\n";
  static final String TRIANGLE_INE = "begin\n3 4 integer\n-1 1 1 0\n-1 0 1 1\n-1 1 0 1\nend\n";
  static final String TRIANGLE_EXT =
      "V-representation\nbegin\n***** 4 rational\n1 1 1 0\n0 1 0 0\n1 1/2 1/2 1/2\nend\n";
  static final String UNBOUNDED = "Minimize\n a + b\nSubject To\n 2 a + b = 1\nBinary\n a b\nEnd\n";
  static final String EMPTY = "Minimize\n a + b\nSubject To\n a + b >= 3\nBinary\n a b\nEnd\n";

  @TempDir Path temp;

  private static JsonObject json(Cli.Outcome outcome) {
    return JsonParser.parseString(outcome.expect(0).out()).getAsJsonObject();
  }

  @Test
  void symmetryCanBeTurnedOffAndHasNoPartInOwnCosts() throws IOException {
    Path model = Cli.write(temp.resolve("c5.gr"), PENTAGON);
    assertThat(Cli.run("gap", model).out()).contains("2 orbits under the model's 10 symmetries");
    assertThat(Cli.run("gap", model, "--symmetry", "off").expect(0).out()).doesNotContain("orbit");
    assertThat(Cli.run("gap", model, "--symmetry", "off", "--json").out())
        .contains("\"symmetries\":\"1\",\"orbits\":6");
    assertThat(Cli.run("gap", model, "--over", "own", "--json").out())
        .contains("\"symmetries\":null,\"orbits\":null");
    assertThat(Cli.run("gap", model, "--symmetry", "no").expect(2).err()).contains("on or off");
  }

  @Test
  void theAnswerItsProofAndItsWorstFileAgree() throws IOException {
    Path model = Cli.write(temp.resolve("c5.gr"), PENTAGON);
    Path proof = temp.resolve("proof.json");
    Path worst = temp.resolve("worst.lp");
    assertThat(json(Cli.run("gap", model, "--json", "--certificate", proof, "--worst", worst)))
        .isEqualTo(
            JsonParser.parseString(
                """
                {status: exact, gap: 1.2, gap_exact: "6/5", extreme_points: 6, fractional_points: 1,
                 point: {"1": "1/2", "2": "1/2", "3": "1/2", "4": "1/2", "5": "1/2"},
                 worst_costs: {"1": "1", "2": "1", "3": "1", "4": "1", "5": "1"},
                 complemented: [], message: null, instance: "c5.gr",
                 read_as: "pace: minimise a cover of 5 vertices and 5 edges",
                 sense: minimize, over: [], cuts: [], lift: 0, against: null, against_cuts: [], costed: ["1", "2", "3", "4", "5"], symmetries: "10", orbits: 2, auxiliaries: 0, warning: null,
                 inequality: {terms: {"1": "1", "2": "1", "3": "1", "4": "1", "5": "1"}, relation: ">=", bound: "3",
                              violation: "1/2", strongest: true}}
                """));
    assertThat(Cli.run("verify", proof, "--model", model).expect(0).out()).contains("exactly 6/5");
    assertThat(Cli.run("solve", worst, "--method", "exact").expect(0).out())
        .contains("LP value   2.5", "Best cost  3");
    assertThat(Cli.run("gap", model).expect(0).out())
        .contains("c5.gr: exact", "Gap        6/5 (1.2)", "6 extreme points (1 fractional)")
        .contains(
            "Missing    (1) + (2) + (3) + (4) + (5) >= 3", "gives 5/2, and so breaks it by 1/2");
    Cli.run("gap", model, "--inequality", proof).expect(0);
    assertThat(Cli.run("verify", proof, "--model", model).expect(0).out())
        .contains("every solution has (1) + (2) + (3) + (4) + (5) >= 3");
  }

  @Test
  void aComplementedModelIsAnsweredInItsOwnVariables() throws IOException {
    Path model =
        Cli.write(
            temp.resolve("set.lp"),
            "Maximize\n a + b + c + d\nSubject To\n a + b <= 1\n b + c <= 1\n a + c <= 1\n"
                + "Binary\n a b c d\nEnd\n");
    JsonObject json = json(Cli.run("gap", model, "--json", "--over", "complemented"));
    assertThat(json.get("gap_exact").getAsString()).isEqualTo("4/3");
    assertThat(json.getAsJsonObject("point").get("d").getAsString()).isEqualTo("1");
    assertThat(json.getAsJsonArray("complemented")).hasSize(4);
    assertThat(Cli.run("gap", model, "--over", "complemented").out())
        .contains("complemented model", "1 on 1 - a", "Missing    a + b + c <= 1", "gives 3/2");
  }

  @Test
  void anInfiniteGapHasAWitnessAndAnInfeasibleModelNothing() throws IOException {
    Path proof = temp.resolve("proof.json");
    JsonObject infinite =
        json(
            Cli.run(
                "gap",
                Cli.write(temp.resolve("u.lp"), UNBOUNDED),
                "--json",
                "--certificate",
                proof));
    assertThat(infinite.get("status").getAsString()).isEqualTo("unbounded_gap");
    assertThat(infinite.get("gap").isJsonNull()).isTrue();
    assertThat(infinite.get("worst_costs").toString()).isEqualTo("{\"a\":\"0\",\"b\":\"1\"}");
    assertThat(Cli.run("verify", proof).expect(0).out()).contains("infinite");
    Cli.Outcome none =
        Cli.run("gap", Cli.write(temp.resolve("e.lp"), EMPTY), "--worst", temp.resolve("w.lp"));
    assertThat(none.expect(0).out()).contains("infeasible");
    assertThat(none.err()).contains("was not written");
  }

  @Test
  void eachProofIsOnTheLineOfItsModel() throws IOException {
    Path graphs = Cli.write(temp.resolve("three.g6"), "B?\nBw\nC~\n");
    Path proofs = temp.resolve("proofs.json");
    Cli.run("gap", graphs, "--certificate", proofs).expect(0);
    assertThat(Files.readAllLines(proofs))
        .map(line -> line.isEmpty() ? "none" : "" + ((Certificate) Proof.fromJson(line)).factor())
        .containsExactly("none", "4/3", "3/2");
    assertThat(Cli.run("verify", proofs, "--model", graphs).expect(0).out())
        .contains(":2: proved", ":3: proved");

    Cli.write(proofs, Files.readString(proofs).stripLeading());
    assertThat(Cli.run("verify", proofs, "--model", graphs).expect(3).out()).contains(":1: false");
  }

  @Test
  void aRunWithNothingToWriteLeavesNoEarlierFile() throws IOException {
    Path model = Cli.write(temp.resolve("e.lp"), EMPTY);
    for (String other : List.of("--worst", "--solution")) {
      Path proof = Cli.write(temp.resolve("proof.json"), "old");
      Path second = Cli.write(temp.resolve("second"), "old");
      String command = other.equals("--worst") ? "gap" : "solve";
      Cli.run(command, temp.resolve("absent.lp"), "--certificate", proof, other, second).expect(2);
      assertThat(proof).hasContent("old");
      Cli.run(command, model, "--certificate", proof, other, second).expect(0);
      assertThat(List.of(proof, second)).noneMatch(Files::exists);
    }
  }

  @Test
  void badUsageIsRefusedBeforeAnyWork() throws IOException {
    Path model = Cli.write(temp.resolve("c5.gr"), PENTAGON);
    assertThat(Cli.run("gap", model, "--worst", model).expect(2).err()).contains("named twice");
    assertThat(model).hasContent(PENTAGON);
    Path graph = Cli.write(temp.resolve("g.txt"), "a b 1\nb c 1\na c 1\n");
    assertThat(Cli.run("gap", graph).expect(2).err()).contains("family search");
  }

  @Test
  void solveTakesAListAndSaysThatItsGapIsTheLists() throws IOException {
    Path model = Cli.write(temp.resolve("k3.ine"), TRIANGLE_INE);
    Path list = Cli.write(temp.resolve("k3.ext"), TRIANGLE_EXT);
    assertThat(Cli.run("solve", model, "--point", list, "--method", "exact").expect(0).out())
        .contains("k3.ext#1: ok", "k3.ext#2: ok")
        .contains("list's 2 points the largest exact gap at a point is 4/3", "not the model's gap");
    assertThat(Cli.run("solve", model, "--point", list, "--json").expect(0).out().lines())
        .hasSize(2);
    assertThat(Cli.run("gap", list).expect(2).err()).contains("needs its model");
  }
}
