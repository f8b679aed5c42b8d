package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands say how they read a file. */
class ReadingsTest {
  private static final String TITLED = "left,right\n1,2\n2,3\n3,1\n";
  private static final String GUESS = "the reader read \"left,right\" as the columns' titles";

  /** The path and the triangle, which are all that geng -c 3 prints. */
  private static final String GRAPHS = "BW\nBw\n";

  @TempDir Path temp;

  @Test
  void solveAndGapSayItInOneLine() throws IOException {
    Path file = Cli.write(temp.resolve("t.csv"), TITLED);
    String line = "edge-list: minimise a cover of 3 vertices and 3 edges; " + GUESS;
    assertThat(Cli.run("solve", file).expect(0).out()).contains(line + "\n");
    assertThat(Cli.run("gap", file).expect(0).out()).contains(line + "\n");
    Cli.Outcome json = Cli.run("solve", file, "--json").expect(0);
    assertThat(json.err()).contains(line);
    assertThat(json.out()).hasLineCount(1).contains("the reader read");
    assertThat(Cli.run("solve", file, "--format", "edge-list+no-header").expect(0).out())
        .contains("a cover of 5 vertices and 4 edges\n");
  }

  @Test
  void aSweepKeepsTheGuessInTheRow() throws IOException {
    Cli.write(temp.resolve("in/t.csv"), TITLED);
    Cli.write(temp.resolve("in/all.g6"), GRAPHS);
    Cli.write(temp.resolve("roads.csv"), "from,to,km\na,b,1\nb,c,1\nc,a,1\n");
    Path config =
        Cli.write(
            temp.resolve("study.conf"),
            """
            experiments.a { family = files, path = "DIR/in", methods = exact }
            experiments.b { family = extreme-points, path = "DIR/in/t.csv", methods = exact }
            experiments.c { family = files, path = "DIR/roads.csv", problem = tsp, methods = exact }
            """
                .replace("DIR", temp.toString()));
    Path study = temp.resolve("study");
    Cli.sweep(config, study).expect(0);
    assertThat(
            Duck.query(study, "SELECT instance, gap_bound_exact, message FROM RESULTS ORDER BY 1"))
        .containsExactly(
            "all.g6#1 1 null",
            "all.g6#2 4/3 null",
            "roads.csv 1 the reader took the column \"km\" for the costs",
            "t.csv 4/3 " + GUESS,
            "t.csv#1 4/3 " + GUESS);
    Cli.run("verify", study).expect(0);
  }

  @Test
  void gapSettlesEachGraphOfAList() throws IOException {
    Path file = Cli.write(temp.resolve("all.g6"), GRAPHS);
    Path proofs = temp.resolve("proofs.json");
    assertThat(Cli.run("gap", file, "--json", "--certificate", proofs).expect(0).out().lines())
        .satisfiesExactly(
            path -> assertThat(path).contains("all.g6#1", "\"gap_exact\":\"1\""),
            triangle -> assertThat(triangle).contains("all.g6#2", "\"gap_exact\":\"4/3\""));
    assertThat(Files.readAllLines(proofs)).hasSize(2);
    assertThat(Cli.run("gap", file, "--worst", temp.resolve("w.lp")).expect(2).err())
        .contains("has 2 models");
  }
}
