package org.fdt.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fdt.spi.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Studies whose input files change, go missing, move, or are not those of the plan. */
class InputFilesTest {
  private static final String TRIANGLE = "p td 5 5\n1 2\n2 3\n3 1\n4 5\n5 1\n";
  private static final String PATH = "p td 5 4\n1 2\n2 3\n3 4\n4 5\n";

  @TempDir Path temp;

  private Path study() {
    return temp.resolve("home/out/study");
  }

  private Path input(String name, String text) throws IOException {
    return Cli.write(temp.resolve("home/my in").resolve(name), text);
  }

  private Path config(String family, String more) throws IOException {
    return Cli.config(
        temp,
        "family = %s, methods = [exact], path = \"%s\"\n%s"
            .formatted(family, temp.resolve("home/my in"), more));
  }

  private void editPlan(UnaryOperator<String> change) throws IOException {
    String before = Files.readString(study().resolve("study.json"));
    assertThat(change.apply(before)).isNotEqualTo(before);
    Files.writeString(study().resolve("study.json"), change.apply(before));
  }

  @ParameterizedTest
  @ValueSource(strings = {"files", "extreme-points"})
  void aChangeThatKeepsSizeAndDateIsRefused(String family) throws IOException {
    Path file = input("g.gr", GapCommandTest.PENTAGON);
    FileTime date = Files.getLastModifiedTime(file);
    Cli.sweep(config(family, ""), study()).expect(0);

    assertThat(TRIANGLE).hasSameSizeAs(GapCommandTest.PENTAGON);
    Files.setLastModifiedTime(input("g.gr", TRIANGLE), date);
    assertThat(Cli.sweep(config(family, ""), study()).expect(2).err())
        .contains("g.gr", "has changed");
    Cli.run("verify", study()).expect(2);
    Cli.run("report", study()).expect(0);
    assertThat(study().resolve("report/index.html"))
        .content()
        .contains("has changed")
        .doesNotContain("The gap of g.gr");

    input("g.gr", GapCommandTest.PENTAGON);
    Cli.run("verify", study()).expect(0);
    Cli.sweep(config(family, ""), study()).expect(0);
  }

  @Test
  void aChangeToFewerPartsIsRefused() throws IOException {
    input("g.gr", GapCommandTest.PENTAGON);
    Path config = config("extreme-points", "parts = 32");
    Cli.sweep(config, study()).expect(0);
    input("g.gr", "p td 2 1\n1 2\n");
    assertThat(Cli.sweep(config, study()).expect(2).err()).contains("g.gr", "has changed");
    assertThat(Cli.run("verify", study()).expect(2).out())
        .contains("the content of g.gr has changed");
  }

  @Test
  void aModelWithoutRowsIsWatchedToo() throws IOException {
    Path file = input("g.gr", PATH);
    input("other.gr", PATH);
    Path config = config("extreme-points", "");
    assertThat(Cli.sweep(config, study()).expect(0).out()).contains("The gap of g.gr is 1.");
    input("g.gr", TRIANGLE);
    Cli.sweep(config, study()).expect(2);
    assertThat(Cli.run("verify", study()).expect(2).out()).contains("1 missing or changed input");
    Files.delete(file);
    Cli.run("verify", study()).expect(2);
  }

  @Test
  void aFileWithoutAnAnswerMayBeMended() throws IOException {
    input("g.gr", "p td 5 5\n1 2\n");
    Path config = config("extreme-points", "parts = 4");
    Cli.sweep(config, study()).expect(1);
    input("g.gr", GapCommandTest.PENTAGON);
    assertThat(Cli.sweep(config, study()).expect(0).out()).contains("The gap of g.gr is 6/5");
    Cli.run("verify", study()).expect(0);
  }

  @Test
  void aStudyMovesWithItsInputsAndAMissingOneAffectsOnlyItsExperiment() throws IOException {
    input("g.gr", TRIANGLE);
    Cli.write(temp.resolve("home/lists/k3.ine"), GapCommandTest.TRIANGLE_INE);
    Cli.write(temp.resolve("home/lists/k3.ext"), GapCommandTest.TRIANGLE_EXT);
    Path relative = Path.of("").toAbsolutePath().relativize(temp.resolve("home/lists"));
    Cli.sweep(
            config("extreme-points", ""),
            study(),
            "--set",
            "experiments.list={family = files, methods = exact, path = \"" + relative + "/*.ext\"}")
        .expect(0);

    // The copy is judged by its own inputs, whatever becomes of the first ones.
    Path sent = temp.resolve("some where/else");
    Cli.copy(temp.resolve("home"), sent);
    input("g.gr", PATH);
    Files.move(temp.resolve("home/lists"), temp.resolve("gone"));
    assertThat(Cli.run("verify", sent.resolve("out/study")).expect(0).out())
        .contains("e, size 5: complete", "list, size 3: complete")
        .doesNotContain("not checked");
    assertThat(Cli.run("aggregate", sent.resolve("out/study")).expect(0).out())
        .contains("The gap of g.gr is 4/3");

    Files.delete(sent.resolve("lists/k3.ine"));
    assertThat(Cli.run("verify", sent.resolve("out/study")).expect(2).out())
        .contains("e, size 5: complete", "list, size 3: unconfirmed");
  }

  @Test
  void aStudyThatRecordsNoPlaceMovesToo() throws IOException {
    input("g.gr", TRIANGLE);
    Cli.sweep(config("extreme-points", ""), study()).expect(0);
    editPlan(plan -> plan.replaceFirst(",\"place\":\\{[^}]*}", ""));
    Path moved = Files.move(temp.resolve("home"), temp.resolve("moved"));
    assertThat(Cli.run("verify", moved.resolve("out/study")).expect(0).out())
        .contains("e, size 5: complete");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aRetiredBlockCannotStandInForAPlannedOne(int count) throws IOException {
    input("g.gr", TRIANGLE);
    Path other = Cli.write(temp.resolve("other/g.gr"), GapCommandTest.PENTAGON);
    Cli.sweep(config("files", ""), study()).expect(0);
    String plan = Files.readString(study().resolve("study.json"));
    for (String content : List.of(TRIANGLE, GapCommandTest.PENTAGON)) {
      String retired =
          "\"retired\":[{\"block\":{\"key\":\"g.gr\",\"detail\":\"0 %s\"},\"count\":%s,\"fingerprint\":\"%s\"}]"
              .formatted(other.toUri(), count, Seeds.fingerprint(content.getBytes(UTF_8)));
      editPlan(any -> plan.replace("\"retired\":[]", retired));
      assertThat(Cli.run("verify", study()).expect(3).out()).contains("its retired block g.gr");
    }
  }

  /**
   * Studies from before decimals were read as fractions have the meaning of the literal reading.
   */
  @Test
  void anOlderStudyKeepsItsLiteralDecimals() throws IOException {
    input(
        "thirds.lp",
        "min\n a + b + c + d\nst\n# a + # b + # c + # d >= 1\nbin\n a b c d\nend\n"
            .replace("#", "0.333333333333"));
    Cli.sweep(config("files", "format = \"auto+literal\""), study()).expect(0);
    Cli.toFormat1(study(), "+literal");
    Cli.run("verify", study()).expect(0);
    assertThat(Cli.sweep(config("files", ""), study()).expect(0).err())
        .contains("keeps decimals = literal");
    assertThat(Duck.query(study(), "SELECT best_cost FROM RESULTS")).containsExactly("4.0");

    Path fresh = temp.resolve("fresh");
    Cli.sweep(config("files", ""), fresh).expect(0);
    assertThat(Duck.query(fresh, "SELECT best_cost, message LIKE '%for 1/3%' FROM RESULTS"))
        .containsExactly("3.0 true");
    assertThat(Cli.sweep(config("files", "format = \"auto+literal\""), fresh).expect(2).err())
        .contains("decimals");
  }
}
