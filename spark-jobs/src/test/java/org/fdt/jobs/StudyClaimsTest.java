package org.fdt.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a study may say of the models that a user's program writes. */
class StudyClaimsTest {
  /**
   * Vertex cover. Its costs depend on the labels, and its question does not. The module adds rows.
   */
  private static final String PROGRAM =
      """
      import os, sys
      sys.dont_write_bytecode = True
      import module
      for line in sys.stdin:
          with open(os.path.join(os.path.dirname(__file__), "asked"), "a") as log:
              log.write(line)
          n, bits = ord(line[0]) - 63, "".join(f"{ord(c) - 63:06b}" for c in line.strip()[1:])
          pairs = [(u, v) for v in range(n) for u in range(v)]
          edges = [edge for edge, bit in zip(pairs, bits) if bit == "1"]
          print("min", " + ".join(f"{v + 1} x_{v}" for v in range(n)), "st", sep="\\n")
          print(*[f"x_{u} + x_{v} >= 1" for u, v in edges], *module.rows(line.strip(), edges), sep="\\n")
          print("bin", *[f"x_{v}" for v in range(n)], "end", sep="\\n", flush=True)
      """;

  @TempDir Path temp;
  private Path study;

  @BeforeEach
  void writeTheProgram() throws IOException {
    study = temp.resolve("study");
    Cli.write(temp.resolve("program.py"), PROGRAM);
    rows("[]");
  }

  private void rows(String expression) throws IOException {
    Cli.write(
        temp.resolve("module.py"), "def rows(graph6, edges):\n    return " + expression + "\n");
  }

  private Cli.Outcome sweep(String settings) throws IOException {
    return Cli.sweep(
        Cli.config(
            temp,
            "family = graphs, command = [python3, \"%s\"], methods = [gap], %s"
                .formatted(temp.resolve("program.py"), settings)),
        study);
  }

  @Test
  void aChangedModuleIsFoundBeforeAnyRowIsAdded() throws IOException {
    assertThat(sweep("vertices = [4]").expect(0).out())
        .contains("the largest gap is 3/2", "Nothing failed");
    rows("['x_0 + x_1 + x_2 + x_3 >= 2']");
    assertThat(sweep("vertices = [4, 5]").expect(2).err()).contains("no longer writes the models");
    assertThat(Duck.rows(study)).hasSize(6);

    Files.delete(temp.resolve("asked"));
    assertThat(study.resolve("report/index.html"))
        .content()
        .contains("stale")
        .doesNotContain("the largest gap is");
    assertThat(Cli.run("aggregate", study).expect(0).out())
        .contains("stale")
        .doesNotContain("the largest gap is", "Nothing failed");
    assertThat(Cli.run("status", study).expect(0).out()).contains(": stale");
    assertThat(temp.resolve("asked")).doesNotExist();
    assertThat(Cli.run("verify", study, "--run-commands").expect(3).out()).contains("6 false");

    rows("[]");
    assertThat(sweep("vertices = [4, 5]").expect(0).out())
        .contains("21 graphs on 5 vertices, the largest gap is 8/5");
    Cli.run("verify", study, "--run-commands").expect(0);
  }

  @Test
  void aChangedDataFileOrVariableIsFoundToo() throws Exception {
    Path data = Cli.write(temp.resolve("least.txt"), "0");
    rows(
        "['x_0 + x_1 + x_2 >= ' + __import__('os').environ.get('LEAST', open('"
            + data
            + "').read())]");
    sweep("vertices = [3]").expect(0);
    assertThat(
            Child.fdt(Map.of("LEAST", "2"), "sweep", temp.resolve("study.conf"), "--out", study)
                .expect(2))
        .contains("no longer writes the models");
    sweep("vertices = [3]").expect(0);
    Cli.write(data, "2");
    assertThat(sweep("vertices = [3]").expect(2).err()).contains("no longer writes the models");
  }

  @Test
  void aChangeToOneGraphOutsideTheSampleIsFoundBeforeItsSizeIsComplete() throws IOException {
    sweep("vertices = [6]").expect(0);
    String graph = Duck.query(study, "SELECT graph6 FROM RESULTS WHERE ordinal = 100").get(0);
    rows(
        "['x_0 >= 1'] * (graph6.encode().hex() == '"
            + HexFormat.of().formatHex(graph.getBytes(UTF_8))
            + "')");
    assertThat(sweep("vertices = [3, 6]").expect(2).err())
        .contains("2 of 114 rows to solve", "g6-100");
    assertThat(Cli.run("aggregate", study).expect(0).out()).doesNotContain("the largest gap is");
  }

  @Test
  void aModelThatDependsOnTheLabelsHasNoLargestGapWithoutTheUsersWord() throws IOException {
    rows("['x_0 + x_1 >= 1']");
    assertThat(sweep("vertices = [5]").expect(0).out())
        .contains(
            "the gap reaches", "depends on how the vertices are numbered", "labels = irrelevant")
        .doesNotContain("the largest gap is", " yes ");
    assertThat(Cli.run("aggregate", study).expect(0).out()).doesNotContain("the largest gap is");
    assertThat(Cli.run("verify", study, "--run-commands").expect(0).out())
        .contains("one labelling only");
    assertThat(sweep("vertices = [5], labels = irrelevant").expect(0).out())
        .contains("the largest gap is")
        .doesNotContain("numbered");
    Cli.run("verify", study, "--run-commands").expect(0);
    assertThat(sweep("vertices = [5], labels = no").expect(2).err()).contains("labels must be");
  }

  @ParameterizedTest
  @CsvSource({"max-cut, own, true", "matching, equal x, true", "vertex-cover, zero x_0, false"})
  void aBuiltInFormulationVouchesForItselfUnlessARuleNamesAVertex(
      String formulation, String rule, boolean isLargest) throws IOException {
    Path config =
        Cli.config(
            temp,
            "family = graphs, vertices = [5], formulation = %s, over = \"%s\", methods = [gap]"
                .formatted(formulation, rule));
    assertThat(Cli.sweep(config, study).expect(0).out().contains("the largest gap is"))
        .isEqualTo(isLargest);
  }

  @Test
  void theGapAtAPointIsNotTakenForTheModels() throws IOException {
    Path model =
        Cli.write(
            temp.resolve("m.lp"),
            "min\n a + b + 5 c\nst\n a + b >= 1\n b + c >= 1\n a + c >= 1\nbin\n a b c\nend\n");
    String out =
        Cli.sweep(
                Cli.config(
                    temp, "family = files, path = \"%s\", methods = [exact, gap]".formatted(model)),
                study)
            .expect(0)
            .out();
    assertThat(out.strip().lines().skip(1).limit(2))
        .containsExactly(
            "Over the experiment's 1 model, the largest gap is 4/3 (1.3333), at m.lp.",
            "The largest exact gap at a point is 1, at m.lp. That is about one point of each model,"
                + " and a whole model's gap may be higher.");
  }

  @Test
  void theRulesMayChangeOnlyWhereNoStoredQuestionDoes() throws IOException {
    sweep("vertices = [3]").expect(0);
    assertThat(sweep("vertices = [3, 4], over = all").expect(0).err()).contains("6 of 8 rows");
    assertThat(sweep("vertices = [3, 4], over = own").expect(2).err())
        .contains("another question", "the line over = [all]");
    Cli.run("verify", study, "--run-commands").expect(0);
  }
}
