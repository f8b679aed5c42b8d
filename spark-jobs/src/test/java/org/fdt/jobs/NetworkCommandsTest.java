package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rules for cuts and auxiliary variables, in the commands and in studies. */
class NetworkCommandsTest {
  private static final Path DEGREES = Cli.ROOT.resolve("configs/degrees6.lp");
  private static final Path SITES = Cli.ROOT.resolve("configs/sites.lp");

  @TempDir Path temp;

  @Test
  void aCertificateIsHeldToItsRulesAndItsWorstFileNeedsNone() throws IOException {
    Path proof = temp.resolve("proof.json");
    Path worst = temp.resolve("worst.lp");
    Path rules = Cli.write(temp.resolve("rules.txt"), "\uFEFF# subtours\r\nx >= 2\r\n");
    assertThat(
            Cli.run(
                    "gap",
                    DEGREES,
                    "--cuts",
                    "@" + rules,
                    "--over",
                    "metric x",
                    "--json",
                    "--certificate",
                    proof,
                    "--worst",
                    worst)
                .expect(0)
                .out())
        .contains("\"gap_exact\":\"10/9\"", "\"cuts\":[\"x >= 2\"]");
    assertThat(
            Cli.run("verify", proof, "--model", DEGREES, "--over", "metric x", "--cuts", "x >= 2")
                .expect(0)
                .out())
        .contains("with 1 rule for cuts");
    Cli.run("verify", proof, "--model", DEGREES, "--over", "metric x").expect(3);
    Cli.run("verify", proof, "--model", DEGREES, "--over", "metric x", "--cuts", "x >= 1")
        .expect(3);
    assertThat(Cli.run("verify", proof, "--cuts", "x >= 2").expect(2).err())
        .contains("--cuts needs --model");
    assertThat(Cli.run("gap", worst, "--over", "own").expect(0).out()).contains("Gap        10/9");
    assertThat(Cli.run("gap", DEGREES, "--cuts", "@" + rules, "--worst", rules).expect(2).err())
        .contains("would be overwritten");
  }

  @Test
  void aPointMustObeyTheRulesAndAHeuristicSaysWhyItCannot() throws IOException {
    Path triangles =
        Cli.write(temp.resolve("point"), "x_1_2 1\nx_2_3 1\nx_1_3 1\nx_4_5 1\nx_5_6 1\nx_4_6 1\n");
    assertThat(Cli.run("solve", DEGREES, "--cuts", "x >= 2", "--point", triangles).expect(2).err())
        .contains("breaks the cut around {1, 2, 3}");
    Cli.Outcome heuristic = Cli.run("solve", DEGREES, "--cuts", "x >= 2", "--method", "fdt");
    assertThat(heuristic.code()).isNotZero();
    assertThat(heuristic.out() + heuristic.err())
        .contains("has rules for cuts; use the method exact");
  }

  @Test
  void aPointMayLeaveTheAuxiliariesOut() throws IOException {
    Path halves = Cli.write(temp.resolve("halves"), "a 1/2\nb 1/2\nc 1/2\n");
    assertThat(Cli.run("solve", SITES, "--point", halves, "--method", "exact").expect(0).out())
        .contains("4/3", "found values for the auxiliaries");
    assertThat(
            Cli.run(
                    "solve",
                    SITES,
                    "--point",
                    Cli.write(temp.resolve("low"), "a 1/2\nb 1/3\nc 1\n"))
                .expect(2)
                .err())
        .contains("outside the relaxation", "no values of the auxiliaries");
    Cli.run(
            "solve",
            SITES,
            "--point",
            Cli.write(temp.resolve("fixed"), "a 1/2\nb 1/2\nc 1/2\na1 0\n"))
        .expect(2);
  }

  @Test
  void aStudyKeepsItsRules() throws IOException {
    String model = "path = \"" + DEGREES + "\", over = [\"metric x\"], cuts = [\"x >= 2\"]";
    Path config =
        Cli.write(
            temp.resolve("study.conf"),
            """
            experiments {
              whole { family = files, %1$s, methods = [gap] }
              points { family = extreme-points, %1$s, methods = [exact] }
              orbits { family = extreme-points, %1$s, symmetry = true, methods = [exact] }
            }
            """
                .formatted(model));
    Path study = temp.resolve("study");
    Cli.sweep(config, study).expect(0);
    assertThat(
            Duck.query(
                study,
                "SELECT experiment, count(*), arg_max(gap_bound_exact, gap_bound) FROM RESULTS"
                    + " GROUP BY 1 ORDER BY 1"))
        .containsExactly("orbits 2 10/9", "points 60 10/9", "whole 1 10/9");
    Cli.run("verify", study).expect(0);
    Path forged = temp.resolve("forged");
    Cli.copy(study, forged);
    Duck.resultFiles(forged)
        .forEach(
            file ->
                Duck.edit(
                    file,
                    "UPDATE t SET solution = ['x_1_2', 'x_1_3', 'x_2_3', 'x_4_5', 'x_4_6',"
                        + " 'x_5_6']"));
    assertThat(Cli.run("verify", forged).expect(3).out()).contains("its solution breaks the cut");
    Cli.write(config, Files.readString(config).replace("x >= 2", "x >= 1"));
    assertThat(Cli.sweep(config, study).expect(2).err()).contains("cuts");
    Cli.write(config, Files.readString(config).replace("x >= 1", "x < 1"));
    assertThat(Cli.sweep(config, temp.resolve("new")).expect(2).err())
        .contains("unknown rule for cuts");
  }

  /** The cut relaxation of a spanning tree has the gap 2 - 2/n on a cycle. */
  @Test
  void aProgramWritesItsRulesBeforeItsModel() throws IOException {
    String script =
        """
        import sys
        for line in sys.stdin:
            n, bits = ord(line[0]) - 63, "".join(f"{ord(c) - 63:06b}" for c in line.strip()[1:])
            pairs = [(u, v) for v in range(n) for u in range(v)]
            x = [f"x_{u}_{v}" for (u, v), bit in zip(pairs, bits) if bit == "1"]
            print("cuts x >= 1", "Minimize", " + ".join(x), "Subject To", "Binary", *x, "End", sep="\\n", flush=True)
        """;
    Path program = Cli.write(temp.resolve("trees.py"), script);
    Path config =
        Cli.config(
            temp,
            "family = graphs, vertices = [5], command = [python3, \""
                + program
                + "\"], methods = [gap]");
    Path study = temp.resolve("study");
    assertThat(Cli.sweep(config, study).expect(0).out())
        .contains("21 graphs on 5 vertices, the largest gap is 8/5");
    Cli.run("verify", study, "--run-commands").expect(0);
    Cli.write(program, script.replace("x >= 1", "x >= 1 from 0 to 1"));
    Cli.sweep(config, study).expect(2);
    assertThat(Cli.sweep(config, temp.resolve("labelled")).out())
        .doesNotContain("the largest gap is");
  }
}
