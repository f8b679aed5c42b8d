package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fdt.Fdt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built artifacts, as users get them. */
class InstallIT {
  @TempDir Path temp;

  @Test
  void theArchiveRunsAnywhereThroughASymlink() throws Exception {
    Path home = Files.createDirectories(temp.resolve("my tools"));
    new Child(
            home,
            Map.of(),
            "tar",
            "xzf",
            Cli.ROOT.resolve("spark-jobs/target/fdt-" + Fdt.version() + ".tar.gz"),
            "--strip-components=1")
        .expect(0);
    Path work = Files.createDirectories(temp.resolve("my work"));
    Path link = Files.createSymbolicLink(work.resolve("fdt"), Path.of("../my tools/scripts/fdt"));
    Map<String, String> natives = Map.of("FDT_NATIVE_DIR", temp.resolve("native").toString());
    assertThat(
            new Child(work, natives, link, "sweep", home.resolve("configs/smoke.conf")).expect(0))
        .contains("7/6")
        .doesNotContain("Building", "INFO", "WARN", "could not be drawn");
    assertThat(Duck.rows(work.resolve("out/smoke"))).hasSize(68);
    assertThat(
            new Child(
                    work, natives, link, "solve", Cli.write(work.resolve("k3"), "a b\nb c\na c\n"))
                .expect(0))
        .contains("4/3");
    assertThat(
            new Child(
                    work,
                    Map.of(),
                    home.resolve("scripts/check-certificate"),
                    home.resolve("docs/worst-point.json"),
                    "--time-limit",
                    "1h")
                .expect(0))
        .contains("exactly 20/17");
    try (Stream<Path> files = Files.walk(temp.resolve("native"))) {
      assertThat(files.filter(file -> file.endsWith(System.mapLibraryName("jniortools"))))
          .hasSize(1);
    }
  }

  @Test
  void theLauncherSaysWhenJavaIsMissingOrOld() throws Exception {
    Map<String, String> javaHome = Map.of("JAVA_HOME", temp.toString());
    assertThat(new Child(Cli.ROOT, javaHome, "scripts/fdt", "--version").expect(5))
        .contains("Java was not found");
    assertThat(
            Cli.write(
                    temp.resolve("bin/java"),
                    "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n")
                .toFile()
                .setExecutable(true))
        .isTrue();
    assertThat(new Child(Cli.ROOT, javaHome, "scripts/fdt", "--version").expect(5))
        .contains("is Java 8", "needs 17");
  }

  @Test
  void theJarGivesTheSameRowsOnSpark35() throws Exception {
    Map<String, String> old =
        Map.of("FDT_SPARK_HOME", Cli.ROOT.resolve("target/spark-3.5").toString());
    Path study = temp.resolve("old");
    for (List<?> command :
        List.of(
            List.of("sweep", Cli.SMOKE, "--out", study),
            List.of("verify", study),
            List.of("compare", study, study))) {
      Stream<Object> submit =
          Stream.of("scripts/spark-submit", "--master", "local[2]", "spark-jobs/target/fdt.jar");
      assertThat(
              new Child(Cli.ROOT, old, Stream.concat(submit, command.stream()).toArray()).expect(0))
          .doesNotContain("could not be drawn");
    }
    assertThat(Files.readString(study.resolve("report/index.html"))).contains("3.5.");
    Cli.sweep(Cli.SMOKE, temp.resolve("new")).expect(0);
    assertThat(Duck.rows(study)).isEqualTo(Duck.rows(temp.resolve("new")));
  }

  @Test
  void aChainShowsItsProgressOnSpark35() throws Exception {
    try (Child sweep =
        new Child(
            Cli.ROOT,
            Map.of("FDT_SPARK_HOME", Cli.ROOT.resolve("target/spark-3.5").toString()),
            "scripts/spark-submit",
            "--master",
            "local[2]",
            "spark-jobs/target/fdt.jar",
            "sweep",
            Cli.endlessSearch(temp),
            "--out",
            temp.resolve("study"))) {
      sweep.await(() -> Cli.ENDLESS_PROGRESS.matcher(sweep.output()).find());
    }
    assertThat(Cli.run("verify", temp.resolve("study")).out()).contains("Checked 3 rows");
  }

  @Test
  void theEngineHasSourcesAndJavadoc() {
    Stream.of("", "-sources", "-javadoc")
        .forEach(
            kind ->
                assertThat(
                        Cli.ROOT.resolve(
                            "fdt-engine/target/fdt-engine-" + Fdt.version() + kind + ".jar"))
                    .isNotEmptyFile());
  }
}
