package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Verification of stored studies, true and false. The study is the one kept from format 1. */
class VerifyTest {
  private static final Path FORMAT_1 = Cli.ROOT.resolve("spark-jobs/src/test/resources/format-1");
  private static final String POINT = "instance = 'cv8-35607124' AND method = 'exact'";

  @TempDir Path study;
  private Path answers;

  @BeforeEach
  void copyTheStoredStudy() throws IOException {
    Cli.copy(FORMAT_1, study);
    answers = Duck.resultFiles(study).get(0);
  }

  @Test
  void aStudyOfFormatOneOpensWhole() {
    List<String> rows = Duck.rows(study);
    assertThat(Cli.run("verify", study).expect(0).out()).contains("Checked 27 rows");
    assertThat(Cli.run("aggregate", study).expect(0).out())
        .contains("The largest exact gap at a point is 8/7");
    Cli.run("report", study).expect(0);
    assertThat(Cli.run("show", study, "cv8-35607124").expect(0).out())
        .contains("\"factor\":\"8/7\"", "worstCosts");
    assertThat(Cli.sweep(study.resolve("study.conf"), study).expect(1).err())
        .contains("0 of 27 rows");
    assertThat(Duck.rows(study)).isEqualTo(rows);
  }

  @Test
  void aDrawingThatIsRefusedLeavesAnEarlierOne() throws IOException {
    Path drawing = Cli.write(study.resolve("drawing.svg"), "earlier");
    Cli.run("show", study, "tap4-0", "--svg", drawing).expect(2);
    assertThat(drawing).hasContent("earlier");
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    Cli.write(study.resolve("study.json"), "{\"format_version\": 3, \"experiments\": 7}");
    assertThat(Cli.sweep(study.resolve("study.conf"), study).expect(2).err())
        .contains("format version 3", "newer");
    assertThat(study.resolve("locks")).doesNotExist();
    Stream.of("verify", "aggregate", "report", "status")
        .forEach(
            command ->
                assertThat(Cli.run(command, study).expect(2).err()).contains("format version 3"));
  }

  static Stream<Arguments> damage() {
    return Stream.of(
        Arguments.of(
            POINT,
            "certificate = regexp_replace(certificate, '\"weight\":\"', '\"weight\":\"1')",
            "weights sum"),
        Arguments.of(
            POINT,
            "certificate = regexp_replace(certificate, '\"solution\":\\[.,.,.,.',"
                + " '\"solution\":[0,0,0,0')",
            "breaks the cut"),
        Arguments.of(
            POINT,
            "certificate = regexp_replace(certificate, '(solution[^]]*)[12]]', '\\10]')",
            "required edge"),
        Arguments.of(
            POINT,
            "certificate = replace(certificate, '\"factor\":\"8/7', '\"factor\":\"9/8')",
            "the factor allows"),
        Arguments.of(
            POINT, "certificate = regexp_replace(certificate, '1/2', '1/3')", "the point breaks"),
        Arguments.of(
            POINT,
            "certificate = regexp_replace(certificate, '\"terms\":.*\\}\\]', '\"terms\":[]')",
            "no terms"),
        Arguments.of(
            POINT,
            "certificate = replace(certificate, '\"worstCosts\":[\"', '\"worstCosts\":[\"99')",
            "costs less than"),
        Arguments.of(POINT, "gap_bound = 1.1", "its gap_bound is 1.1"),
        Arguments.of(POINT, "problem = 'binary'", "its problem is binary"),
        Arguments.of(POINT, "target = '2'", "its target is 2"),
        Arguments.of(POINT, "counterexample = true", "its counterexample is true"),
        Arguments.of(
            POINT,
            "certificate = replace(certificate, '\"factor\"', '\"note\":1,\"factor\"')",
            "unknown key \"note\""),
        Arguments.of("method = 'dive'", "ordinal = ordinal + 3", "no such instance"),
        Arguments.of(POINT, "certificate = NULL", "its gap_bound_exact"),
        Arguments.of(
            POINT,
            "certificate = (SELECT certificate FROM t WHERE instance = 'cv8-36507214' AND method ="
                + " 'exact')",
            "another problem"),
        Arguments.of("instance = 'tap4-0'", "instance = 'tap4-1'", "are those of tap4-0"),
        Arguments.of("instance = 'tap4-0'", "lp_value = lp_value / 2", "its lp_value"),
        Arguments.of("method = 'dive'", "solution = solution[2:]", "its solution breaks row"),
        Arguments.of("method = 'dive'", "status = 'infeasible'", "a new search does not confirm"));
  }

  @ParameterizedTest
  @MethodSource("damage")
  void aFalseRowExitsWithThree(String where, String change, String reason) {
    Duck.edit(answers, "UPDATE t SET " + change + " WHERE " + where);
    assertThat(Cli.run("verify", study, "--master", "local[1]").expect(3).out()).contains(reason);
  }

  @Test
  void aColumnThatAFileLacksReadsAsNull() {
    Duck.edit(
        answers,
        "ALTER TABLE t DROP draws; ALTER TABLE t DROP witness; ALTER TABLE t DROP problem");
    assertThat(Cli.run("verify", study).expect(0).out()).contains("Checked 27 rows");
    assertThat(Cli.sweep(study.resolve("study.conf"), study).expect(1).out())
        .contains("The largest exact gap at a point is 8/7");
    Duck.edit(answers, "ALTER TABLE t DROP ordinal");
    assertThat(Cli.run("verify", study).expect(3).out()).contains("damaged", "no column ordinal");
  }

  @Test
  void aRepeatedRowIsFound() throws IOException {
    Files.copy(answers, answers.resolveSibling("copy.parquet"));
    assertThat(Cli.run("verify", study).expect(3).out()).contains("24 repeated");
  }

  @Test
  void aDamagedFileIsNamedAndOnlyItsRowsAreRecomputed() throws IOException {
    byte[] whole = Files.readAllBytes(answers);
    byte[] flipped = whole.clone();
    flipped[whole.length / 3] ^= 0x55;
    for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, whole.length / 2), new byte[0])) {
      Files.write(answers, damaged);
      assertThat(Cli.run("verify", study).expect(3).out())
          .contains(answers.getFileName() + " is damaged");
    }
    assertThat(Cli.sweep(study.resolve("study.conf"), study).expect(2).err())
        .contains(answers.getFileName().toString());
    Files.delete(answers);
    assertThat(Cli.run("verify", study).expect(0).out()).contains("lacks 24 rows");
    assertThat(Cli.sweep(study.resolve("study.conf"), study).expect(1).err())
        .contains("24 of 27 rows");
    Cli.run("verify", study).expect(0);
  }
}
