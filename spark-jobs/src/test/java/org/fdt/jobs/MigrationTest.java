package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The studies that commit adc9ed4 has stored. */
class MigrationTest {
  private static final String OLD_ROWS =
      "SELECT experiment, instance, method, certificate, run_id FROM read_parquet(RESULTS,"
          + " union_by_name = true) WHERE format_version = 1 ORDER BY ALL";

  @TempDir Path temp;
  private Path study;
  private List<String> stored;
  private WarmCli cli;

  @BeforeEach
  void start() throws IOException {
    cli = new WarmCli(temp);
  }

  @AfterEach
  void stop() throws IOException {
    cli.close();
  }

  private void unpack(String name) throws IOException {
    try (var zip =
        FileSystems.newFileSystem(
            Cli.ROOT.resolve("spark-jobs/src/test/resources/adc9ed4/" + name + ".zip"))) {
      for (Path file : Files.walk(zip.getPath("/")).filter(Files::isRegularFile).toList()) {
        Path copy = Path.of(temp + file.toString());
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    study = temp.resolve("study");
    stored = Duck.query(study, OLD_ROWS);
  }

  /** Runs a command where the study's relative paths start. */
  private String fdt(int code, Object... arguments) throws Exception {
    return cli.expect(code, arguments);
  }

  private String sweep(int code, String... settings) throws Exception {
    Stream<String> set =
        Stream.of(settings).flatMap(one -> Stream.of("--set", "experiments." + one));
    return fdt(
        code, Stream.concat(Stream.of("sweep", "study.conf", "--out", "study"), set).toArray());
  }

  private String verified() throws Exception {
    assertThat(Duck.query(study, OLD_ROWS)).isEqualTo(stored);
    String out = fdt(0, "verify", "study", "--run-commands");
    assertThat(out).contains("all agree with their instances").doesNotContain("unconfirmed");
    return out;
  }

  @Test
  void aStudyOfEveryFamilyOpensWholeAndGrows() throws Exception {
    unpack("released");
    assertThat(verified()).contains("Checked 72 rows").doesNotContain("incomplete");
    assertThat(Cli.run("aggregate", study).expect(0).out())
        .contains(
            "that of the complemented model",
            "The gap of tsp-6.lp is 10/9",
            "A sweep compares them");
    Cli.run("report", study).expect(0);
    assertThat(sweep(2))
        .contains("experiment flipped has no over", "the line over = [complemented].");
    assertThat(sweep(0, "flipped.over=[complemented]", "program.vertices=[3, 4, 5]"))
        .contains("21 of 93 rows to solve", "21 graphs on 5 vertices, the largest gap is 3/2")
        .doesNotContain("literal", "A sweep compares them");
    assertThat(verified()).contains("Checked 93 rows");
  }

  @Test
  void rowsOfAFormerDefaultKeepTheirQuestionAndGetNoRowsOfAnother() throws Exception {
    unpack("questions");
    verified();
    String[] parts = Cli.run("aggregate", study).expect(0).out().split("== \\w+ ==\n");
    assertThat(parts[3]).contains("the largest gap is 1", "even if its objective is negated");
    assertThat(parts[6])
        .contains("The gap of maximised.lp is 4/3", "that of the complemented model");
    List<String> lines = new ArrayList<>();
    for (String needed :
        List.of(
            "signs.over=[complemented]",
            "negated.over=[all, literal]",
            "integers.over=[complemented, literal]",
            "points.over=[all, literal]",
            "flipped.over=[complemented]",
            "names.over=[\"metric x\", literal]",
            "program.over=[all, literal]")) {
      String[] words = needed.split("\\.over=");
      assertThat(sweep(2, lines.toArray(String[]::new)))
          .contains("experiment " + words[0], "the line over = " + words[1] + ".");
      lines.add(needed);
    }
    assertThat(sweep(0, lines.toArray(String[]::new)))
        .contains(": 0 of " + stored.size() + " rows");
    verified();
  }

  @Test
  void anUnfinishedListOfOrbitsGoesOn() throws Exception {
    unpack("orbits");
    assertThat(fdt(0, "verify", "study")).contains("unfinished");
    assertThat(sweep(0))
        .contains("The gap of tours.lp is 8/7", "after round 2")
        .doesNotContain("after round 0", "after round 1");
    assertThat(verified()).contains("complete, with 13 instances");
  }

  /** The list passes its check only if the stored parts mean what they did. */
  @Test
  void aHalfListedConeGoesOn() throws Exception {
    unpack("parts");
    assertThat(sweep(0))
        .contains("The gap of tours.lp is 20/17", "has 462 instances, and is finished")
        .doesNotContain("after round 0");
  }
}
