package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a scheduler's signals do to rows. */
class SuspensionTest {
  /** More than a limit of 2 s with the watchdog's allowance, or with a program's time to start. */
  private static final long PAUSE_MILLIS = 9000;

  private static final String MODEL =
      "printf 'Minimize\\n x\\nSubject To\\n x >= 1\\nBinary\\n x\\nEnd\\n'";

  @TempDir Path temp;

  /** Waits until the process has stopped itself, and lets it go on after a pause. */
  private static void resume(Child child) throws Exception {
    long id = child.process().pid();
    child.await(() -> Files.readString(Path.of("/proc/" + id + "/stat")).contains(") T "));
    Thread.sleep(PAUSE_MILLIS);
    UnrulyMethods.signal("CONT", id);
  }

  private Path programs(String script) throws Exception {
    Cli.write(temp.resolve("model.sh"), script.formatted(temp.resolve("once"), MODEL));
    return Cli.config(
        temp,
        "family = graphs, vertices = [3], methods = [gap], time-limit = 2s, command = [sh, \"%s\"]"
            .formatted(temp.resolve("model.sh")));
  }

  @Test
  void timeThatWasNotRunCountsNeitherTowardsALimitNorInARow() throws Exception {
    Path study = temp.resolve("study");
    // Spark would give up on an executor that has been silent for this long.
    Map<String, String> impatient =
        Map.of(
            "JAVA_TOOL_OPTIONS", "-Dspark.network.timeout=5s -Dspark.network.timeoutInterval=1s");
    try (Child sweep =
        Child.fdt(
            impatient,
            "sweep",
            Cli.graphs(temp, 40, "suspended, slow"),
            "--out",
            study,
            "--master",
            "local[2]",
            "--set",
            "experiments.e.time-limit=2s",
            "--verbose")) {
      resume(sweep);
      assertThat(sweep.expect(0)).doesNotContain("no recent heartbeats");
    }
    assertThat(
            Duck.query(
                study,
                "SELECT status, count(*), max(millis) < %d FROM RESULTS GROUP BY 1"
                    .formatted(PAUSE_MILLIS)))
        .containsExactly("ok 80 true");
  }

  @Test
  void aUsersProgramIsNotLateForIt() throws Exception {
    Path config =
        programs(
            """
            while read graph; do
              if mkdir %s; then
                kill -s STOP $PPID
                sleep 1
                while grep -q ') T ' /proc/$PPID/stat; do sleep 0.1; done
                sleep 0.5
              fi
              %s
            done
            """);
    try (Child sweep = Child.fdt(Map.of(), "sweep", config, "--out", temp.resolve("study"))) {
      resume(sweep);
      sweep.expect(0);
    }
    assertThat(Duck.query(temp.resolve("study"), "SELECT status, count(*) FROM RESULTS GROUP BY 1"))
        .containsExactly("ok 2");
  }

  @Test
  void aProgramThatIsEndedByTermIsAskedAgain() throws Exception {
    Path config = programs("while read graph; do mkdir %s && kill -s TERM $$; %s; done\n");
    Cli.sweep(config, temp.resolve("study")).expect(0);
    assertThat(temp.resolve("once")).exists();
    assertThat(Duck.query(temp.resolve("study"), "SELECT status, count(*) FROM RESULTS GROUP BY 1"))
        .containsExactly("ok 2");
  }
}
