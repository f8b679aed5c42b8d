package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What each release made, against the built jar. The tests are skipped without those files. */
class ReleasedIT {
  @TempDir Path temp;

  private static List<Path> releasesWith(String part) throws IOException {
    Path root = Path.of(System.getProperty("fdt.released"));
    assumeTrue(Files.isDirectory(root), "the releases' files are absent");
    try (Stream<Path> folders = Files.list(root)) {
      List<Path> releases = folders.filter(folder -> Files.exists(folder.resolve(part))).toList();
      assertThat(releases).isNotEmpty();
      return releases;
    }
  }

  /** Runs a command in this JVM, which spares it the start of Spark's classes. */
  private static String here(Object... arguments) {
    Cli.Outcome outcome = Cli.run(arguments).expect(0);
    return outcome.out() + outcome.err();
  }

  private static String fdt(Object... arguments) throws Exception {
    return new Child(
            Cli.ROOT,
            Map.of(),
            Stream.concat(Stream.of("scripts/fdt"), Stream.of(arguments)).toArray())
        .expect(0);
  }

  @Test
  void itsStudyOpensVerifiesAndGrows() throws Exception {
    for (Path release : releasesWith("study")) {
      Path study = temp.resolve(release.getFileName().toString());
      Cli.copy(release.resolve("study"), study);
      List<String> rows = Duck.rows(study);
      assertThat(fdt("verify", study))
          .contains("Checked " + rows.size() + " rows", ": complete")
          .doesNotContain("incomplete");
      assertThat(here("aggregate", study)).contains("The largest exact gap");
      here("report", study);
      assertThat(here("sweep", release.resolve("study.conf"), "--out", study))
          .contains(": 0 of " + rows.size() + " rows");
      assertThat(Duck.rows(study)).isEqualTo(rows);
      here(
          "sweep",
          release.resolve("study.conf"),
          "--out",
          study,
          "--set",
          "experiments.cv.cycle-vertices=[8, 10, 12]",
          "--set",
          "experiments.tours={family = carr-vempala, cycle-vertices = 8, problem = tsp, methods ="
              + " exact}");
      assertThat(Duck.rows(study))
          .containsAll(rows)
          .hasSizeGreaterThan(rows.size() + 98)
          .doesNotHaveDuplicates();
      assertThat(here("verify", study))
          .contains("cv, size 12: complete", "tours, size 8: complete");
    }
  }

  @Test
  void itsProofsHold() throws Exception {
    for (Path release : releasesWith("proofs")) {
      try (Stream<Path> proofs = Files.list(release.resolve("proofs"))) {
        assertThat(proofs)
            .isNotEmpty()
            .allSatisfy(proof -> assertThat(here("verify", proof)).contains(": proved: "));
      }
    }
  }

  @Test
  void itsProgramRunsUnchanged() throws Exception {
    for (Path release : releasesWith("Program.java")) {
      Path java = Path.of(System.getProperty("java.home"), "bin", "java");
      assertThat(
              new Child(
                      temp,
                      Map.of(),
                      java,
                      "-cp",
                      Cli.ROOT.resolve("spark-jobs/target/fdt.jar"),
                      release.resolve("Program.java"))
                  .expect(0))
          .isEqualTo(Files.readString(release.resolve("expected.txt")));
    }
  }
}
