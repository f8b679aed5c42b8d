package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --against}, {@code --lift} and the command {@code lift}, on files and in studies. */
class RelaxationCommandsTest {
  private static final Path MATCHING = Cli.ROOT.resolve("configs/matching5.lp");
  private static final Path TRIANGLE = Cli.ROOT.resolve("configs/triangle.lp");
  private static final Path DEGREES = Cli.ROOT.resolve("configs/degrees6.lp");

  @TempDir Path temp;

  private Path strongTriangle(String bound) throws IOException {
    return Cli.write(
        temp.resolve("second/strong.lp"),
        "Minimize\nc\nst\nc + b + a - t = 0\nt >= "
            + bound
            + "\na + b >= 1\nb + c >= 1\na + c >= 1\nEnd\n");
  }

  @Test
  void aComparisonSaysWhatItHasProved() throws Exception {
    Path strong = strongTriangle("1.75");
    Path certificate = temp.resolve("certificate");
    Path proof = temp.resolve("proof");
    assertThat(
            Cli.run(
                    "gap",
                    TRIANGLE,
                    "--against",
                    strong,
                    "--certificate",
                    certificate,
                    "--proof",
                    proof)
                .expect(0)
                .out())
        .contains(
            "Against    strong.lp",
            "second LP/first LP",
            "Gap        7/6",
            "Missing    4 a + 4 b + 4 c >= 7")
        .doesNotContain("integer", "IP", "at least as strong");
    for (Path file : List.of(certificate, proof)) {
      assertThat(Cli.run("verify", file, "--model", TRIANGLE, "--against", strong).expect(0).out())
          .contains("7/6", "against a second model");
      Cli.run("verify", file, "--model", TRIANGLE).expect(3);
      Cli.run("verify", file, "--model", TRIANGLE, "--against", TRIANGLE).expect(3);
      assertThat(new Child(Cli.ROOT, Map.of(), "scripts/check-certificate", file).expect(0))
          .contains("7/6, as second LP/first LP");
    }
    assertThat(Cli.run("gap", TRIANGLE, "--against", strong, "--json").out())
        .contains(
            "\"lift\":0,\"against\":\"strong.lp\"",
            "\"point\":{\"a\":\"1/2\",\"b\":\"1/2\",\"c\":\"1/2\"}");
    assertThat(Cli.run("solve", TRIANGLE, "--against", strong).expect(0).out())
        .contains("Best cost  1.75", "Factor     7/6");
    assertThat(Cli.run("solve", TRIANGLE, "--against", strong, "--method", "fdt").expect(2).err())
        .contains("two relaxations are compared");
  }

  @Test
  void eachOptionForCutsIsAboutItsOwnModel() {
    assertThat(
            Cli.run(
                    "gap",
                    DEGREES,
                    "--against",
                    DEGREES,
                    "--against-cuts",
                    "x >= 2",
                    "--over",
                    "metric x")
                .expect(0)
                .out())
        .contains("Gap        infinite");
    assertThat(
            Cli.run("gap", DEGREES, "--against", DEGREES, "--cuts", "x >= 2", "--over", "metric x")
                .expect(0)
                .out())
        .contains("Gap        1\n", "The first relaxation is at least as strong");
    assertThat(Cli.run("gap", DEGREES, "--against-cuts", "x >= 2").expect(2).err())
        .contains("needs --against");
    assertThat(Cli.run("gap", DEGREES, "--against", TRIANGLE).expect(2).err())
        .contains("lacks the variable");
    assertThat(Cli.run("gap", DEGREES, "--against", TRIANGLE, "--worst", TRIANGLE).expect(2).err())
        .contains("named twice");
  }

  @Test
  void aWrittenLiftIsTheLift() throws IOException {
    Path lifted = temp.resolve("lifted.lp");
    Path proof = temp.resolve("proof");
    assertThat(Cli.run("lift", MATCHING, "--rounds", 2, "--out", lifted).expect(0).out())
        .contains("175 variables");
    assertThat(Cli.run("gap", MATCHING, "--lift", 2, "--proof", proof, "--json").expect(0).out())
        .contains(
            "\"gap_exact\":\"15/14\"",
            "\"lift\":2,\"against\":null",
            "\"symmetries\":\"120\"",
            "10 variables and 5 rows");
    Cli.run("verify", proof, "--model", MATCHING, "--lift", 2).expect(0);
    Cli.run("verify", proof, "--model", lifted).expect(0);
    Cli.run("verify", proof, "--model", MATCHING, "--lift", 1).expect(3);
    assertThat(Cli.run("verify", proof, "--lift", 2).expect(2).err())
        .contains("--lift needs --model");
    assertThat(
            Cli.run("lift", DEGREES, "--cuts", "x >= 2", "--rounds", 9, "--out", lifted)
                .expect(2)
                .err())
        .contains("would have 30,826 variables");
    assertThat(Cli.run("strengthen", MATCHING, "--lift", 1).expect(0).out())
        .contains("gap 1 after 1 round");
  }

  @Test
  void aStudyFindsTheSmallestGraphs() throws IOException {
    Path study = temp.resolve("study");
    Path config =
        Cli.write(
            temp.resolve("study.conf"),
            """
            experiments {
              lifted { family = graphs, vertices = [3, 4], formulation = vertex-cover, lift = 1, methods = [gap] }
              compared { family = graphs, vertices = [2, 3, 4], formulation = independent-set, against-command = [python3, "CLIQUES"], methods = [gap, exact] }
              stronger { family = graphs, vertices = [3], formulation = vertex-cover, over = [own], against = dominating-set, methods = [gap] }
              hunt = ${experiments.compared} { family = search, vertices = null, sizes = [5], chains = 1, steps = 600 }
              random { family = random-vc, vertices = 5, edges = 10, count = 1, lift = 1, methods = [gap] }
            }
            """
                .replace("CLIQUES", Cli.ROOT + "/configs/cliques.py"));
    assertThat(Cli.sweep(config, study).expect(0).out())
        .contains(
            "lifted by 1 round of Sherali-Adams",
            "the ratio of two LP values, against \"dominating-set\"");
    assertThat(
            Duck.query(
                study,
                "SELECT experiment, size, arg_max(model_gap_exact, gap_bound),"
                    + " arg_min(model_gap_exact, gap_bound) FROM RESULTS WHERE model_gap_status ="
                    + " 'exact' GROUP BY ALL ORDER BY ALL"))
        .containsExactly(
            "compared 2 1 1",
            "compared 3 3/2 1",
            "compared 4 2 1",
            "hunt 5 5/2 5/2",
            "lifted 3 1 1",
            "lifted 4 9/8 1",
            "random 5 6/5 6/5",
            "stronger 3 1 2/3");
    assertThat(Cli.run("verify", study).expect(1).out())
        .contains("cliques.py], which only --run-commands runs");
    assertThat(Cli.run("verify", study, "--run-commands").expect(0).out()).contains("all agree");
    assertThat(Cli.sweep(config, study, "--set", "experiments.lifted.lift=2").expect(2).err())
        .contains("lift");
    assertThat(
            Cli.sweep(config, study, "--set", "experiments.stronger.against=vertex-cover")
                .expect(2)
                .err())
        .contains("against");
  }

  @Test
  void aStudyOfFilesKeepsItsSecondModel() throws IOException {
    Path study = temp.resolve("study");
    Path strong = strongTriangle("1.75");
    Path free =
        Cli.write(temp.resolve("free.lp"), "Minimize\na + b + c\nst\na + b + c <= 3\nEnd\n");
    Path high =
        Cli.write(
            temp.resolve("high.lp"),
            "Minimize\na + b + c\nst\na = 2\nb = 2\nc = 2\nGeneral\na b c\nEnd\n");
    Path config =
        Cli.write(
            temp.resolve("study.conf"),
            """
            experiments {
              whole { family = files, path = "%1$s", against = "%2$s", methods = [gap] }
              points { family = extreme-points, path = "%1$s", against = "%2$s", methods = [exact] }
              below { family = extreme-points, path = "%4$s", against = "%1$s", methods = [exact] }
              orbits = ${experiments.points} { symmetry = true }
              zero { family = files, path = "%1$s", against = "%3$s", methods = [gap, exact] }
            }
            """
                .formatted(TRIANGLE, strong, free, high));
    assertThat(Cli.sweep(config, study).expect(0).out())
        .contains(
            "== points ==\nThe gap of triangle.lp is 7/6",
            "== orbits ==\nThe gap of triangle.lp is 7/6",
            "The gap of high.lp is 1/4");
    assertThat(
            Duck.query(
                study,
                "SELECT experiment, model_gap_exact FROM RESULTS WHERE model_gap_status = 'exact'"
                    + " ORDER BY ALL"))
        .containsExactly("whole 7/6", "zero 0");
    strongTriangle("2");
    assertThat(Cli.sweep(config, study).expect(2).err()).contains("against");
    Files.delete(strong);
    assertThat(Cli.run("verify", study).expect(0).out()).contains("all agree");
  }
}
