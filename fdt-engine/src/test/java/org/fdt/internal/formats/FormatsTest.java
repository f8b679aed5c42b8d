package org.fdt.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.fdt.Fdt;
import org.fdt.Result;
import org.fdt.Trials;
import org.fdt.internal.formats.Samples.Sample;
import org.fdt.internal.formats.text.Text;
import org.fdt.internal.question.Question;
import org.fdt.internal.question.files.ParsedFile;
import org.fdt.internal.question.files.UserRules;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each format, written and read back: clean, as people save it, cut short and mutated. */
class FormatsTest {
  private static ProblemFile file(byte[] content) throws IOException {
    return new ProblemFile(
        "f",
        "f",
        Text.decode("f", Text.bytes("f", new ByteArrayInputStream(content))),
        FormatOption.AUTO);
  }

  private static Instance read(String text) throws IOException {
    return Read.all(file(text.getBytes(UTF_8))).get(0);
  }

  private static byte[] gzip(byte[] content, int times) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      for (int i = 0; i < times; i++) {
        out.write(content);
      }
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"EXT", "GRAPH6"})
  void isDetectedAndReadHoweverItIsSaved(Format format) throws IOException {
    for (int seed = 0; seed < Trials.of(15); seed++) {
      Sample sample = Samples.of(format, new Random(seed));
      String text = sample.text();
      String comment =
          format == Format.MPS ? "* café\n" : format == Format.LP ? "\\ café\n" : "# café\n";
      for (byte[] saved :
          List.of(
              text.getBytes(UTF_8),
              ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8),
              text.getBytes(StandardCharsets.UTF_16),
              ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
              ("\uFEFF" + text).getBytes(Charset.forName("UTF-32LE")),
              text.replace(" ", "\t").strip().getBytes(UTF_8),
              ("\n" + text.replace("\n", " \n\n")).getBytes(UTF_8),
              (comment + text).getBytes(StandardCharsets.ISO_8859_1),
              text.toLowerCase(Locale.ROOT).getBytes(UTF_8),
              gzip(text.getBytes(UTF_8), 1))) {
        ProblemFile file = file(saved);
        assertThat(file.read(0).format()).as(text).isEqualTo(format);
        assertThat(
                ParsedFile.of(file, 0, new UserRules(List.of("complemented"), List.of()))
                    .question()
                    .meant()
                    .problem())
            .as(text)
            .isEqualTo(sample.problem());
        assertThat(
                ParsedFile.of(file, 0, new UserRules(List.of("complemented"), List.of()))
                    .question()
                    .meant()
                    .costs())
            .as(text)
            .isEqualTo(sample.costs());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"EDGE_LIST", "WEIGHTED_EDGE_LIST", "SUBTOUR_POINTS", "EXT", "GRAPH6"})
  void aFileThatLostLinesIsNeverSilentlyASmallerModel(Format format) {
    for (int seed = 0; seed < 20; seed++) {
      String text = Samples.of(format, new Random(seed)).text().replace("EOF\n", "").strip();
      for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
        String cut = text.substring(0, end + 1);
        try {
          // The start of a METIS file can be a whole edge list.
          ParsedFile reading = Read.as(format == Format.METIS ? "metis" : "", cut);
          assertThat(reading.summary()).as(cut).startsWith("dimacs").contains("cut in half");
        } catch (InvalidInputException e) {
          assertThat(e).as(cut).hasMessageMatching("f:\\d+: .*");
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"EXT", "GRAPH6"})
  @Timeout(120)
  void aMutatedFileGivesAResultOrACleanRefusal(Format format) throws IOException {
    List<String> junk =
        List.of(
            "",
            " ",
            "\n",
            "-",
            "0",
            "-1",
            "9",
            "2000000000",
            "1e400",
            "1e-9",
            "1e25",
            "/",
            "NaN",
            "inf",
            ":",
            "<=",
            "é",
            "\0",
            ",");
    for (int seed = 0; seed < Trials.of(150); seed++) {
      Random random = new Random(seed);
      StringBuilder text = new StringBuilder(Samples.of(format, random).text());
      for (int edits = 1 + random.nextInt(2); edits > 0 && text.length() > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(4), junk.get(random.nextInt(junk.size())));
      }
      try {
        Result result = Fdt.solve(read(text.toString()), "fdt");
        assertThat(result.status().isAnswer() || result.message().contains("ill-conditioned"))
            .as("%s%n%s", result.message(), text)
            .isTrue();
      } catch (InvalidInputException e) {
        assertThat(e.getMessage())
            .as(text.toString())
            .matches(
                "f:\\d+: [^\n"
                    + "]+|f: [^\n"
                    + "]+( no binary program|both signs.*|can be negative.*|no lower bound|bounds"
                    + " it from above)");
      }
    }
  }

  @Test
  void sizesPastTheLimitsAreRefusedBeforeAllocating() throws IOException {
    for (String header :
        List.of(
            "p td 2000000000 1\n1 2\n",
            "p tap 2000000000 1\n",
            "TYPE: TSP\nDIMENSION: 2000000000\n",
            "2000000000 5\n1 1 1 1 1\n1 1\n")) {
      assertThatThrownBy(() -> read(header))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("limits");
    }
    byte[] bomb = gzip(new byte[1 << 20], 300);
    assertThatThrownBy(() -> file(bomb))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("over the limit");
  }

  @Test
  void readsRangesBoundsAndContinuousVariablesAlikeInMpsAndLp() throws IOException {
    Instance mps =
        Read.text(
                """
                NAME          FIXED
                ROWS
                 N  COST
                 E  LIM
                COLUMNS
                    a         COST               2.5   LIM                  1
                    y         LIM                 -1
                RHS
                    RHS       LIM                  1   COST                -7
                RANGES
                    RNG       LIM                 -2
                BOUNDS
                 BV BND       a
                 MI BND       y
                 UP BND       y                   -1
                ENDATA
                """)
            .question();
    Instance lp =
        Read.text(
                "min\n"
                    + " 2.5 a + 7\n"
                    + "st\n"
                    + " LIM: -1 <= a - y <= 1\n"
                    + "bounds\n"
                    + " -inf <= y <= -1\n"
                    + "binaries\n"
                    + " a\n"
                    + "end")
            .question();
    assertThat(Question.of(mps).meant().problem()).isEqualTo(Question.of(lp).meant().problem());
    for (Instance instance : List.of(mps, lp)) {
      Result result = Fdt.solve(instance, "fdt");
      assertThat(result.bestCost()).contains(Rational.of(7));
      assertThat(instance.describe(result.solution().orElseThrow())).containsExactly("y=-1");
    }
  }

  @ParameterizedTest
  @CsvSource({"EUC_2D, 14", "CEIL_2D, 15", "ATT, 5"})
  void roundsDistancesAsTsplibDefines(String type, int distance) throws IOException {
    assertThat(
            read("DIMENSION: 2\nEDGE_WEIGHT_TYPE: " + type + "\nNODE_COORD_SECTION\n1 0 0\n2 10 10")
                .costs())
        .containsExactly(Rational.of(distance));
  }

  @Test
  void aPointIsReadByNameAndRefusedOutsideTheRelaxation() throws IOException {
    String triangle = "p td 3 4\n1 2\n2 3\n1 3\n2 1\n";
    assertThat(Fdt.solve(Read.atPoint(triangle, "1 1\n2 0.5\n3 1/2\n"), "exact").factor())
        .contains(Rational.ONE);
    assertThatThrownBy(() -> Read.atPoint(triangle, "1 1\n2 1/2\n"))
        .hasMessageContaining("breaks row 2-3");
    assertThatThrownBy(() -> Read.atPoint("a b 1\nb c 1\na c 1\n", "a-b 1\nc-b 1\n"))
        .hasMessageContaining("breaks the cut");
  }

  @Test
  void anEdgeListMayComeFromASpreadsheet() throws IOException {
    Instance clean = read("1 2 1.5\n2 3 2\n3 1 4\n");
    for (String saved :
        List.of(
            "source ,target ,weight\n1 ,2 ,1.5\n2,3 ,2\n3, 1, 4\n",
            "1;2;1.5;\n;;;\n2;3;2;\n3;1;4;\n;;;\n")) {
      assertThat(read(saved).problem()).isEqualTo(clean.problem());
      assertThat(read(saved).costs()).isEqualTo(clean.costs());
    }
  }

  @Test
  void utf16WithoutItsMarkIsRefusedByName() {
    assertThatThrownBy(() -> file("1 2\n2 3\n".getBytes(StandardCharsets.UTF_16LE)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("UTF-16");
  }
}
