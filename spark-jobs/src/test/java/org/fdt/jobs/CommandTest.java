package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's program as a formulation, well behaved and otherwise. */
class CommandTest {
  /** Dominating set, with variables numbered from 1. It logs its process, and may misbehave. */
  private static final String SCRIPT =
      """
      import os, subprocess, sys, time
      def log(pid):
          with open(sys.argv[1], "a") as file:
              print(pid, file=file)
      def leave_a_child():
          log(subprocess.Popen(["sleep", "600"]).pid)
      log(os.getpid())
      for line in sys.stdin:
          n = ord(line[0]) - 63
          bits = "".join(f"{ord(c) - 63:06b}" for c in line.strip()[1:])
          pairs = [(u, v) for v in range(n) for u in range(v)]
          edges = [pair for pair, bit in zip(pairs, bits) if bit == "1"]
          near = [sorted({v}.union(*(e for e in edges if v in e))) for v in range(n)]
          least = 1
      FAULTS
          print("Minimize", " + ".join(f"x{v + 1}" for v in range(n)), "Subject To", sep="\\n")
          for around in near:
              print(" + ".join(f"x{v + 1}" for v in around), ">=", least)
          print("Binary", *(f"x{v + 1}" for v in range(n)), "End", sep="\\n", flush=True)
      """;

  @TempDir Path temp;
  private Path study;

  @BeforeEach
  void needPython() throws IOException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "python3"))),
        "python3 is not installed");
    study = temp.resolve("study");
  }

  private Path config(String settings, String faults) throws IOException {
    Path script =
        Cli.write(temp.resolve("my model.py"), SCRIPT.replace("FAULTS", faults.indent(4)));
    return Cli.config(
        temp,
        "%s, methods = [gap], command = [python3, \"%s\", \"%s\"]"
            .formatted(settings, script, temp.resolve("pids")));
  }

  private List<String> started() throws IOException {
    return Files.exists(temp.resolve("pids"))
        ? Files.readAllLines(temp.resolve("pids"))
        : List.of();
  }

  /**
   * A process that has ended and has no parent to collect it keeps its number, but has no command.
   */
  private boolean areAllGone() throws IOException {
    return started().stream()
        .map(Long::valueOf)
        .flatMap(pid -> ProcessHandle.of(pid).stream())
        .allMatch(process -> process.info().command().isEmpty());
  }

  @Test
  void aScriptGivesTheKnownTableAndIsSeldomStarted() throws IOException {
    Cli.sweep(config("family = graphs, vertices = [6, 7, 8]", ""), study).expect(0);
    assertThat(
            Duck.query(
                "SELECT size, gap, attained_by, gap_one, is_largest FROM '"
                    + study
                    + "/tables/model_sizes.parquet'"))
        .containsExactly("6 5/3 1 63 true", "7 5/3 2 336 true", "8 7/4 1 2546 true");
    // Each core starts it once for the rows, and once to compare them with their models.
    assertThat(started()).hasSizeBetween(2, 2 * Runtime.getRuntime().availableProcessors());
    assertThat(areAllGone()).isTrue();
    assertThat(study.resolve("report/1-e-graph-6.svg"))
        .content()
        .doesNotContain("x1 =")
        .containsPattern("(?s)(>1/5 <tspan[^>]*>\\[1].*){6}");
  }

  @Test
  void eachFaultCostsOneRowAndLeavesNoProcess() throws IOException {
    Path config =
        config(
            "family = graphs, vertices = [5], time-limit = 1s",
            """
            degrees = "".join(sorted(str(len(around) - 1) for around in near))
            if degrees == "44444":
                leave_a_child()
                raise ValueError("no cliques, please")
            if degrees == "22222":
                leave_a_child()
                print("thinking", file=sys.stderr)
                time.sleep(600)
            if degrees == "11114":
                print("Restricted licence")
                time.sleep(600)
            if degrees == "11222":
                print("Minimize\\n x +\\nSubject To\\n x >= >= 1\\nEnd")
                continue
            if degrees == "33444":
                sys.stdout.write("skip\\nskip\\n")
                continue
            if degrees == "33334":
                os.close(1)
                time.sleep(600)
            if degrees == "11123":
                print("skip")
                continue
            """);
    assertThat(Cli.sweep(config, study).expect(1).out())
        .contains(
            "A larger one is not ruled out", "skips 1 graph", "graph D~{", "no cliques, please")
        .doesNotContain("largest gap");
    assertThat(areAllGone()).isTrue();
    assertThat(
            Duck.query(
                study,
                "SELECT status, count(graph6), min(size) FROM RESULTS GROUP BY status ORDER BY"
                    + " status"))
        .containsExactly(
            "failed 2 5", "invalid_input 3 5", "ok 14 5", "skipped 1 5", "timeout 1 5");
    assertThat(String.join("\n", Duck.query(study, "SELECT message FROM RESULTS")))
        .contains(
            "exit code 1",
            "ValueError: no cliques, please",
            "within the time limit; its error output ends:\nthinking",
            "starts with \"Restricted licence\"",
            "output:",
            "goes on after the line skip",
            "closed its output");
    assertThat(
            Cli.sweep(
                    config(
                        "family = graphs, vertices = [5]",
                        "if sorted(map(len, near)) == [2, 2, 2, 3, 4]:\n"
                            + "    print('skip')\n"
                            + "    continue"),
                    study,
                    "--retry")
                .expect(0)
                .out())
        .contains("Over the experiment's 20 graphs on 5 vertices, the largest gap is");
    Cli.run("verify", study, "--run-commands").expect(0);
  }

  @Test
  void endlessOutputIsCutOff() throws IOException {
    Path config =
        config(
            "family = graphs, vertices = [2]",
            "print('Minimize')\nwhile True:\n    sys.stdout.write('x' * 65536)");
    assertThat(Cli.sweep(config, study).expect(1).out()).contains("invalid_input", "over 64 MiB");
    assertThat(areAllGone()).isTrue();
  }

  @Test
  void aScriptThatAnswersOnlyOnceIsStartedAgain() throws IOException {
    Path script =
        Cli.write(
            temp.resolve("once.sh"),
            "read graph; printf 'max\\r"
                + "\\n"
                + " x\\r"
                + "\\n"
                + "st\\r"
                + "\\n"
                + " 2 x <= 3\\r"
                + "\\n"
                + "general\\r"
                + "\\n"
                + " x\\r"
                + "\\n"
                + "end'\n");
    Cli.sweep(
            Cli.config(
                temp,
                "family = graphs, vertices = [5], methods = [gap], command = [sh, \""
                    + script
                    + "\"]"),
            study)
        .expect(0);
    assertThat(Duck.query(study, "SELECT model_gap_exact FROM RESULTS"))
        .hasSize(21)
        .containsOnly("3/2");
  }

  @Test
  void aProgramThatDoesNotExistIsNamed() throws IOException {
    assertThat(
            Cli.sweep(
                    Cli.config(
                        temp,
                        "family = graphs, vertices = [3], methods = [gap], command ="
                            + " [no-such-program]"),
                    study)
                .expect(1)
                .out())
        .contains("no-such-program", "2 failed");
  }

  @Test
  void openingAStudyRunsNothing() throws IOException {
    Path config = config("family = graphs, vertices = [5]", "");
    Files.writeString(
        config,
        Files.readString(config)
            + "experiments.hunt = ${experiments.e} { family = search, vertices = null, sizes = [6],"
            + " chains = 1, steps = 300 }\n");
    Cli.sweep(config, study).expect(0);
    Files.delete(temp.resolve("pids"));
    assertThat(Cli.run("verify", study).expect(1).out())
        .contains("only --run-commands runs", "0 false")
        .doesNotContain(": complete");
    Files.delete(study.resolve("tables/summary.json"));
    Cli.run("report", study).expect(0);
    Cli.run("aggregate", study).expect(0);
    Cli.run("show", study, "g5-3").expect(0);
    Cli.run("show", study, "chain6-0").expect(0);
    Cli.run("status", study).expect(0);
    Cli.run("compare", study, study).expect(0);
    // A sweep of another config runs only that config's commands, even where stored rows are
    // missing.
    Duck.resultFiles(study)
        .forEach(file -> Duck.edit(file, "DELETE FROM t WHERE instance = 'g5-0'"));
    Cli.sweep(
            Cli.write(
                temp.resolve("other.conf"),
                "experiments.other { family = graphs, vertices = [3], formulation = matching,"
                    + " methods = [gap] }"),
            study,
            "--retry")
        .expect(0);
    assertThat(started()).isEmpty();
    Cli.run("verify", study, "--run-commands").expect(0);
    assertThat(started()).isNotEmpty();
    assertThat(areAllGone()).isTrue();
    Duck.resultFiles(study)
        .forEach(file -> Duck.edit(file, "UPDATE t SET graph6 = 'D~{' WHERE instance = 'g5-3'"));
    assertThat(Cli.run("verify", study).expect(3).out()).contains("its graph6 is D~{");
  }

  @Test
  void anEditThatChangesAStoredModelIsRefused() throws IOException {
    Cli.sweep(config("family = graphs, vertices = [4]", ""), study).expect(0);

    Cli.sweep(config("family = graphs, vertices = [4]", "# Only a comment."), study).expect(0);
    assertThat(
            Cli.sweep(config("family = graphs, vertices = [4, 5]", "least = 2"), study)
                .expect(2)
                .err())
        .contains("no longer writes the models of its stored rows");
    assertThat(Duck.rows(study)).hasSize(6);
    Cli.run("verify", study, "--run-commands").expect(3);
  }

  /** There are five connected cubic graphs on eight vertices, and none on five. */
  @Test
  void aSearchKeepsToTheClass() throws IOException {
    String cubic = "if any(len(around) != 4 for around in near):\n    print('skip')\n    continue";
    Cli.sweep(config("family = search, sizes = [5, 8], chains = 1, steps = 6000", cubic), study)
        .expect(1);
    Cli.sweep(config("family = graphs, vertices = [8]", cubic), temp.resolve("all")).expect(0);
    assertThat(Duck.query(temp.resolve("all"), "SELECT count(*) FROM RESULTS WHERE status = 'ok'"))
        .containsExactly("5");
    assertThat(
            Duck.query(
                study, "SELECT coalesce(model_gap_exact, message) FROM RESULTS ORDER BY size"))
        .satisfiesExactly(
            row -> assertThat(row).contains("met no connected graph on 5 vertices"),
            row ->
                assertThat(
                        Duck.query(
                            temp.resolve("all"),
                            "SELECT arg_max(model_gap_exact, gap_bound) FROM RESULTS"))
                    .containsExactly(row));
  }

  @Test
  void aSearchAsksOnceAboutAGraph() throws IOException {
    Path config =
        config(
            "family = search, sizes = [5, 6], chains = 3, steps = 2500, labels = irrelevant",
            "with open(sys.argv[1] + '.asked', 'a') as file:\n    file.write(line)");
    Cli.sweep(config, study).expect(0);
    List<String> asked = Files.readAllLines(temp.resolve("pids.asked"));
    // In the end the six rows are compared with their models.
    assertThat(asked.subList(0, asked.size() - 6)).hasSizeGreaterThan(500).doesNotHaveDuplicates();
    assertThat(areAllGone()).isTrue();
  }

  @Test
  void theShippedScriptFindsWhatTheBuiltInFormulationFinds() throws IOException {
    Path config =
        Cli.write(
            temp.resolve("both.conf"),
            """
            experiments.built { family = search, kind = digraph, sizes = [7], chains = 2, steps = 3000, formulation = directed-tsp, methods = [gap] }
            experiments.script = ${experiments.built} { formulation = null, command = [python3, "%s"] }
            """
                .formatted(Cli.ROOT.resolve("configs/tours.py")));
    assertThat(Cli.sweep(config, study).expect(0).out()).doesNotContain("depends on");
    assertThat(
            Duck.query(
                study,
                "SELECT count(*), model_gap_exact FROM RESULTS GROUP BY graph6, model_gap_exact"))
        .containsExactly("2 4/3", "2 4/3");
  }

  @Test
  void marksTellTheTestOfLabelsWhichVerticesDiffer() throws IOException {
    String rooted = "near[0] = [0]";
    assertThat(Cli.sweep(config("family = graphs, vertices = [4]", rooted), study).expect(0).out())
        .contains("name them with marks")
        .doesNotContain("largest gap is");
    assertThat(
            Cli.sweep(
                    config("family = graphs, vertices = [4], marks = [1]", rooted),
                    temp.resolve("marked"))
                .expect(0)
                .out())
        .contains("11 graphs on 4 vertices, the largest gap is");
  }

  @Test
  void aKilledSweepTakesItsProgramsWithIt() throws Exception {
    Path config = config("family = graphs, vertices = [3]", "leave_a_child()\ntime.sleep(600)");
    try (Child sweep =
        Child.fdt(Map.of(), "sweep", config, "--out", study, "--master", "local[1]")) {
      sweep.await(() -> started().size() == 2);
      assertThat(areAllGone()).isFalse();
    }
    for (int waits = 0; waits < 200 && !areAllGone(); waits++) {
      Thread.sleep(50);
    }
    assertThat(areAllGone()).isTrue();
  }
}
