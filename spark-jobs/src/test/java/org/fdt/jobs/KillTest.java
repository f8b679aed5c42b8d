package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps in processes of their own, which are signalled. */
class KillTest {
  @TempDir Path temp;

  @Test
  void aSweepSurvivesCtrlCAndKillAndKeepsOthersOut() throws Exception {
    Path study = temp.resolve("study");
    Path config = Cli.graphs(temp, 480, "slow, fdt");
    try (Child first =
        Child.fdt(Map.of(), "sweep", config, "--out", study, "--master", "local[2]")) {
      first.await(() -> first.output().contains("rows/s"));
      assertThat(Cli.sweep(config, study).expect(4).err())
          .contains("process " + first.process().pid());
      assertThat(Cli.run("status", study).expect(0).out()).contains("running");
      // The JVM treats TERM as it does Ctrl-C, which a background process would ignore.
      first.process().destroy();
      assertThat(first.expect(143)).contains("interrupted").doesNotContain("\tat ");
    }
    int interrupted = Duck.rows(study).size();
    int files = Duck.resultFiles(study).size();
    assertThat(interrupted).isBetween(1, 959);
    Path scratch = Files.createDirectory(temp.resolve("scratch"));
    try (Child second =
        Child.fdt(
            Map.of("JAVA_TOOL_OPTIONS", "-Djava.io.tmpdir=" + scratch),
            "sweep",
            config,
            "--out",
            study,
            "--master",
            "local[2]")) {
      second.await(
          () -> {
            Duck.assertSound(study);
            return Duck.resultFiles(study).size() > files;
          });
    }
    assertThat(Duck.rows(study).size()).isBetween(interrupted + 1, 959);
    assertThat(scratch).isDirectoryNotContaining("glob:**.so");
    Cli.sweep(config, study, "--master", "local[8]").expect(0);
    Cli.sweep(config, temp.resolve("calm"), "--master", "local[32]").expect(0);
    assertThat(Duck.rows(study)).hasSize(960).isEqualTo(Duck.rows(temp.resolve("calm")));
  }

  @Test
  void aLongChainShowsProgressAndAKillLosesNoChainThatHasEnded() throws Exception {
    Path study = temp.resolve("study");
    try (Child sweep =
        Child.fdt(
            Map.of(), "sweep", Cli.endlessSearch(temp), "--out", study, "--master", "local[2]")) {
      sweep.await(() -> Cli.ENDLESS_PROGRESS.matcher(sweep.output()).find());
    }
    assertThat(Cli.run("status", study, "--json").expect(0).out())
        .contains("\"planned\":4,\"done\":3");
  }
}
