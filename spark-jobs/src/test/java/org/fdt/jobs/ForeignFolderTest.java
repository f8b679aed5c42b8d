package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fdt.jobs.store.RunRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A command leaves alone the files that it has not written. */
class ForeignFolderTest {
  @TempDir Path temp;

  private static List<Path> all(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "staging/thesis.tex",
        "report/index.html",
        "tables/summary.csv",
        "locks/mine",
        "functions/f.py",
        ".notes",
        "study.json"
      })
  void aFolderThatIsNoStudyIsRefusedAndNotTouched(String name) throws IOException {
    Path folder = temp.resolve("project");
    Path mine = Cli.write(folder.resolve(name), "{\"mine\": 1}");
    List<Path> before = all(folder);
    assertThat(Cli.sweep(Cli.graphs(temp, 1, "dive"), folder).expect(2).err())
        .contains(name.split("/")[0]);
    for (String command : List.of("aggregate", "report", "status", "verify")) {
      Cli.run(command, folder).expect(2);
    }
    assertThat(all(folder)).isEqualTo(before);
    assertThat(mine).hasContent("{\"mine\": 1}");
  }

  @Test
  void whatAKilledFirstSweepHasLeftIsNoObstacle() throws IOException {
    Path study = temp.resolve("study");
    Path left = Cli.write(study.resolve("staging/" + RunRecord.newId() + "-half"), "");
    Cli.sweep(Cli.graphs(temp, 1, "dive"), study).expect(0);
    assertThat(left).doesNotExist();
  }

  @Test
  void aUsersFilesWithinAStudyStay() throws IOException {
    Path study = temp.resolve("study");
    Cli.sweep(Cli.graphs(temp, 1, "dive"), study).expect(0);
    List<Path> mine =
        Stream.of("staging/notes.txt", "report/2026-plot.svg", "tables/mine.csv", "worst/mine.lp")
            .map(study::resolve)
            .toList();
    for (Path file : mine) {
      Cli.write(file, "mine");
    }
    Cli.sweep(Cli.graphs(temp, 2, "dive"), study).expect(0);
    Cli.run("report", study).expect(0);
    assertThat(mine).allSatisfy(file -> assertThat(file).hasContent("mine"));
  }

  @Test
  void anInputIsNotEmptiedThroughAHardLink() throws IOException {
    Path model = Files.copy(Cli.ROOT.resolve("configs/triangle.lp"), temp.resolve("m.lp"));
    Cli.run("gap", model, "--worst", Files.createLink(temp.resolve("link.lp"), model)).expect(2);
    assertThat(model).hasSameTextualContentAs(Cli.ROOT.resolve("configs/triangle.lp"));
  }
}
