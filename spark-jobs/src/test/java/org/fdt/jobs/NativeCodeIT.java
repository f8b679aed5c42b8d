package org.fdt.jobs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps on a machine that restricts native code, each in a process of its own. */
class NativeCodeIT {
  @TempDir Path temp;

  @Test
  void aSolverThatCannotLoadSaysWhatToDo() throws Exception {
    Map<String, String> unusable =
        Map.of("FDT_NATIVE_DIR", Cli.write(temp.resolve("file"), "").resolve("below").toString());
    assertThat(
            Child.fdt(unusable, "sweep", Cli.graphs(temp, 2, "fdt"), "--out", temp.resolve("study"))
                .expect(5))
        .contains("cannot load the native solver", "spark.executorEnv.FDT_NATIVE_DIR");
    assertThat(Duck.resultFiles(temp.resolve("study"))).isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void allNativeCodeIsLoadedFromTheChosenFolder() throws Exception {
    Path study = temp.resolve("study");
    Path chosen = temp.resolve("native");
    try (Child sweep =
        Child.fdt(
            Map.of("FDT_NATIVE_DIR", chosen.toString()),
            "sweep",
            Cli.graphs(temp, 5000, "slow, fdt"),
            "--out",
            study)) {
      sweep.await(() -> !Duck.resultFiles(study).isEmpty());
      assertThat(Files.readAllLines(Path.of("/proc/" + sweep.process().pid() + "/maps")))
          .filteredOn(line -> line.matches(".*(zstd-jni|ortools.*\\.so|snappy.*so|lz4-java.*so).*"))
          .filteredOn(line -> !line.endsWith(".jar"))
          .anyMatch(line -> line.contains("zstd"))
          .allMatch(line -> line.contains(chosen.toString()));
    }
  }

  @Test
  void anUnusableTemporaryFolderIsAClearError() throws Exception {
    Map<String, String> unusable =
        Map.of(
            "JAVA_TOOL_OPTIONS",
            "-DZstdTempFolder=" + Cli.write(temp.resolve("file"), "").resolve("below"));
    assertThat(
            Child.fdt(unusable, "sweep", Cli.graphs(temp, 2, "fdt"), "--out", temp.resolve("study"))
                .expect(5))
        .contains("a library cannot be loaded")
        .doesNotContain("\tat ");
  }

  @Test
  void aSolveThatScipCutsShortIsRedoneWithMoreMemory() throws Exception {
    // Past 64 variables, pricing is SCIP's.
    String edges =
        IntStream.range(0, 67)
            .mapToObj(v -> v + " " + (v + 1) % 67 + "\n" + v + " " + (v + 2) % 67 + "\n")
            .collect(joining());
    Path config =
        Cli.config(
            temp,
            "family = files, methods = [exact], path = \""
                + Cli.write(temp.resolve("g.txt"), edges)
                + "\"");

    Path study = temp.resolve("study");
    Child.fdt(Map.of("FDT_SCIP_MIB", "3"), "sweep", config, "--out", study).expect(1);
    assertThat(Duck.query(study, "SELECT status, message FROM RESULTS"))
        .singleElement()
        .asString()
        .startsWith("failed")
        .contains("out of memory: SCIP needs more than the 3 MiB");
    Cli.sweep(config, study, "--retry").expect(0);
    assertThat(Duck.query(study, "SELECT status, gap_is_tight FROM RESULTS"))
        .containsExactly("ok true");
  }
}
