package org.fdt.jobs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.jobs.io.LineFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies of extreme points up to symmetry, whose instances are found in rounds. */
class OrbitStudyTest {
  @TempDir Path temp;

  /** The subtour model, as a config of its orbits over metric costs. */
  static Path tours(Path folder, int cities) throws IOException {
    IntFunction<String> cut =
        side ->
            IntStream.range(0, cities * cities)
                .filter(
                    k ->
                        k / cities < k % cities
                            && (side >> k / cities & 1) != (side >> k % cities & 1))
                .mapToObj(k -> "x_" + k / cities + "_" + k % cities)
                .collect(joining(" + "));
    StringBuilder text = new StringBuilder("Minimize\n 0 x_0_1\nSubject To\n");
    Set<String> edges = new TreeSet<>();
    for (int side = 1; side < 1 << cities - 1; side++) {
      boolean isCity = Integer.bitCount(side) == 1 || Integer.bitCount(side) == cities - 1;
      text.append(" " + cut.apply(side) + (isCity ? " = 2\n" : " >= 2\n"));
      edges.addAll(List.of(cut.apply(side).split(" \\+ ")));
    }
    Cli.write(
        folder.resolve("in/tours.lp"), text + "Binary\n " + String.join(" ", edges) + "\nEnd\n");
    return config(folder, "over = [\"metric x\"]");
  }

  private static Path config(Path folder, String more) throws IOException {
    return Cli.config(
        folder,
        "family = extreme-points, path = \"%s\", symmetry = true, methods = [exact], %s"
            .formatted(folder.resolve("in"), more));
  }

  private static void copyWithoutRows(Path from, Path to) throws IOException {
    Cli.copy(from.resolve("explored"), to.resolve("explored"));
    Files.writeString(to.resolve("study.json"), "{\"format_version\":2,\"experiments\":[]}");
  }

  private static Path explored(Path study, String file) throws IOException {
    try (Stream<Path> homes = Files.list(study.resolve("explored"))) {
      return homes.findFirst().orElseThrow().resolve(file);
    }
  }

  @Test
  void eachOrbitIsARowWithItsSizeAndTheStudyMayMove() throws IOException {
    Path config = tours(temp, 8);
    Path study = temp.resolve("study");
    assertThat(Cli.sweep(config, study).expect(0).out())
        .contains("The gap of tours.lp is 8/7", "orbits of extreme points");
    // The total is that of the plain list, and the tours are 7!/2.
    assertThat(
            Duck.query(
                study,
                "SELECT count(*), sum(orbit_size)::BIGINT, any_value(orbit_size_exact) FILTER"
                    + " (gap_bound = 1) FROM RESULTS"))
        .containsExactly("13 221760 2520");
    assertThat(Cli.sweep(config, study).expect(0).err()).contains("0 of 13 rows");
    assertThat(Cli.sweep(config, study, "--set", "experiments.e.symmetry=false").expect(2).err())
        .contains("symmetry");
    Path moved = Files.move(study, Files.createDirectory(temp.resolve("far")).resolve("moved"));
    assertThat(Cli.run("verify", moved).expect(0).out()).contains("complete, with 13 instances");
    assertThat(Cli.sweep(config, moved).expect(0).err()).contains("0 of 13 rows");
    for (Path file : Duck.resultFiles(moved)) {
      Duck.edit(file, "UPDATE t SET orbit_size_exact = '7'");
    }
    assertThat(Cli.run("verify", moved).expect(3).out()).contains("its orbit_size_exact is 7");
  }

  @Test
  void aShortListIsALowerBoundAndIsFalseIfItClaimsToBeFinished() throws IOException {
    Path config = tours(temp, 8);
    Path calm = temp.resolve("calm");
    Cli.sweep(config, calm).expect(0);
    Path study = temp.resolve("study");
    copyWithoutRows(calm, study);
    String firstRound =
        "{\"shards\":[[1]],\"open_files\":0,\"open\":%s,\"expanded\":0,\"check\":0}";
    Files.writeString(explored(study, "rounds.json"), firstRound.formatted(0));
    Cli.sweep(config, study).expect(0);
    assertThat(Cli.run("verify", study).expect(3).out())
        .contains("it lacks the neighbour")
        .doesNotContain("complete, with");

    Files.writeString(explored(study, "rounds.json"), firstRound.formatted(1));
    Cli.run("aggregate", study).expect(0);
    Cli.Outcome stopped = Cli.sweep(config, study, "--budget", "1ms").expect(0);
    assertThat(stopped.out())
        .contains("The gap of tours.lp is at least", "is unfinished for tours.lp")
        .doesNotContain("Nothing failed");
    assertThat(stopped.err()).contains("not all instances have been found");
    assertThat(Cli.run("status", study).expect(0).out())
        .contains("incomplete", "Time left: unknown");
    assertThat(Cli.run("verify", study).expect(0).out())
        .contains("unfinished")
        .doesNotContain("complete, with");

    Cli.sweep(config, study, "--master", "local[5]").expect(0);
    assertThat(Duck.rows(study)).isEqualTo(Duck.rows(calm));
    assertThat(Cli.run("status", study).expect(0).out()).contains(": complete");
  }

  @Test
  void verifyFindsANodeThatIsRepeatedOrIsNoExtremePoint() throws IOException {
    Path config = tours(temp, 6);
    Path calm = temp.resolve("calm");
    Cli.sweep(config, calm).expect(0);
    Map<String, byte[]> forgeries =
        Map.of(
            "of which 1 differ", Files.readAllBytes(explored(calm, "0.0.nodes.gz")),
            "is no extreme point", LineFiles.encode(List.of("2/5 ".repeat(15))).toByteArray());
    for (Map.Entry<String, byte[]> forgery : forgeries.entrySet()) {
      Path study = Files.createDirectory(temp.resolve(forgery.getKey()));
      copyWithoutRows(calm, study);
      Files.write(explored(study, "1.0.nodes.gz"), forgery.getValue());
      Cli.sweep(config, study).expect(0);
      assertThat(Cli.run("verify", study).expect(3).out()).contains(forgery.getKey());
    }
  }

  @Test
  void everyKindOfModelGetsTheVerdictOfThePlainList() throws IOException {
    String binary = "\nBinary\n a b c\nEnd\n";
    Cli.write(
        temp.resolve("in/cover.lp"),
        "Minimize\n a + b + c\nSubject To\n a + b >= 1\n b + c >= 1\n a + c >= 1" + binary);
    Cli.write(
        temp.resolve("in/pack.lp"),
        "Maximize\n a + b + c\nSubject To\n a + b <= 1\n b + c <= 1\n a + c <= 1" + binary);
    Cli.write(
        temp.resolve("in/free.lp"),
        "Minimize\n a + b + c\nSubject To\n 2 a + 2 b + 2 c <= 3" + binary);
    Cli.write(
        temp.resolve("in/empty.lp"), "Minimize\n a + b + c\nSubject To\n a + b + c >= 4" + binary);
    Cli.write(
        temp.resolve("in/infinite.lp"),
        "Minimize\n a + b + c\nSubject To\n 2 a + 2 b + c = 1" + binary);
    Cli.write(temp.resolve("in/malformed.lp"), "Minimize\n a +\n");
    Path config = config(temp, "over = all");
    Cli.sweep(config, temp.resolve("orbits")).expect(1);
    Cli.sweep(config, temp.resolve("points"), "--set", "experiments.e.symmetry=false").expect(1);
    String query = "SELECT file, status, gap FROM '" + temp + "/%s/tables/gaps.csv' ORDER BY file";
    assertThat(Duck.query(query.formatted("orbits")))
        .hasSize(6)
        .isEqualTo(Duck.query(query.formatted("points")));
    Cli.run("verify", temp.resolve("orbits")).expect(0);
    assertThat(Cli.sweep(config(temp, "parts = 2"), temp.resolve("parts")).expect(2).err())
        .contains("does not go with symmetry");
  }

  /** Far more nodes are open than a round takes, and each node's neighbours come in parts. */
  @Test
  void aFamilyOfOnesOwnIsExploredInPartsAndWorstFirst() throws IOException {
    Path study = temp.resolve("study");
    Cli.sweep(Cli.config(temp, "family = tree-of-cycles, methods = [exact]"), study).expect(0);
    assertThat(Duck.query(study, "SELECT count(*), count(DISTINCT instance) FROM RESULTS"))
        .containsExactly(TreeOfCycles.NODES + " " + TreeOfCycles.NODES);
    // Of the root's children, the one triangle has its own children found first.
    assertThat(
            Duck.query(
                study,
                "SELECT DISTINCT (split_part(instance, '@', 1)::INT - 1) // %s FROM RESULTS WHERE block LIKE '%%+4.%%'"
                    .formatted(TreeOfCycles.CHILDREN)))
        .contains("" + TreeOfCycles.TRIANGLE)
        .hasSizeLessThan(TreeOfCycles.CHILDREN);
    Cli.run("verify", study).expect(0);
  }
}
