package org.fdt.jobs.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.fdt.jobs.Cli;
import org.fdt.jobs.io.HadoopStorage;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Configs and optima, as people write them. */
class ConfigReaderTest {
  private static final String TAP =
      "name = t\n"
          + "experiments {\n"
          + "  e {\n"
          + "    family = random-tap\n"
          + "    levels = [3]\n"
          + "    count = 2\n"
          + "    methods = [fdt]\n"
          + "  }\n"
          + "}\n";

  @TempDir Path temp;

  private StudyConfig read(byte[] content, String... overrides) throws IOException {
    return ConfigReader.read(
        new HadoopStorage(new Configuration()),
        Files.write(temp.resolve("s.conf"), content).toString(),
        List.of(overrides));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          count =    | cuont =       | s.conf:6: unknown key "cuont"; did you mean "count"
          name =     | nmae =        | s.conf:1: unknown key "nmae"; did you mean "name"
          family =   | famly =       | s.conf:4: unknown key "famly"; did you mean "family"
          random-tap | random-top    | s.conf:4: unknown family "random-top"; did you mean "random-tap"
          [fdt]      | [fdt, exakt]  | s.conf:7: unknown method "exakt"; did you mean "exact"
          [fdt]      | []            | s.conf:7: methods needs at least one
          [3]        | [3.5]         | s.conf:5: levels must be a whole number
          count = 2  | ''            | s.conf:3: count needs a value
          name = t   | seed = x      | s.conf:1: seed must be a whole number
          name = t   | time-limit=0  | s.conf:1: "0" is not a time
          name = t   | buckets=[2,1] | s.conf:1: buckets must be two or more edges in rising order
          name = t   | name = "../x" | s.conf:1: name must be fit
          [3]        | [3            | s.conf:6:
          """)
  void aMistakeIsRefusedWithItsLine(String original, String wrong, String message) {
    assertThatThrownBy(() -> read(TAP.replace(original, wrong).getBytes(UTF_8)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void howAConfigIsSavedMakesNoDifference() throws IOException {
    StudyConfig clean = read(TAP.getBytes(UTF_8));
    assertThat(read(TAP.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16))).isEqualTo(clean);
    assertThat(
            read(("\uFEFF" + TAP.replace("fdt", "FDT").replace("  ", "\t")).getBytes(UTF_8))
                .experiments())
        .isEqualTo(clean.experiments());
    Cli.write(temp.resolve("base.conf"), TAP);
    assertThat(read("include \"base.conf\"".getBytes(UTF_8))).isEqualTo(clean);
  }

  @Test
  void overridesWinAndAreCheckedToo() throws IOException {
    Experiment experiment =
        read(
                TAP.getBytes(UTF_8),
                "experiments.e.levels=[4, 5]",
                "time-limit=2m",
                "experiments.e.target=1.2")
            .experiments()
            .get(0);
    assertThat(experiment.parameters()).containsEntry("levels", List.of("4", "5"));
    assertThat(experiment.timeLimitMillis()).isEqualTo(120_000);
    assertThat(experiment.target()).isEqualTo(Rational.of(6, 5));
    assertThatThrownBy(() -> read(TAP.getBytes(UTF_8), "sede=1"))
        .hasMessageStartingWith("--set sede: unknown key");
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "smoke", "carr-vempala-18", "carr-vempala-20"})
  void theShippedConfigsAreValid(String name) {
    assertThat(
            ConfigReader.read(
                    new HadoopStorage(new Configuration()),
                    Cli.ROOT.resolve("configs/" + name + ".conf").toString(),
                    List.of())
                .name())
        .isEqualTo(name);
  }

  @Test
  void optimaAreMatchedByNameThenByTheEndOfThePath() {
    Optima optima =
        new Optima(
            Optima.parse(
                "o.csv",
                "File;n; Optimum\nsmall/a.gr;1;2,5\n\nb;1;3\nx/c.gr;1;4\ny/c.gr;1;5\nd.gr;1;\n"));
    assertThat(
            Stream.of("a.gr", "deep/b.txt.gz", "y/c.gr", "c.gr", "large/a.gr", "d.gr")
                .map(name -> optima.of(name).orElse(null)))
        .containsExactly(2.5, 3.0, 5.0, null, null, null);
    assertThatThrownBy(() -> Optima.parse("o.csv", "name,optimum\na,1\nb,many\n"))
        .hasMessageContaining("o.csv:3:");
    assertThatThrownBy(() -> Optima.parse("o.csv", "name,best\na,1\n"))
        .hasMessageContaining("one named optimum");
    assertThatThrownBy(() -> Optima.parse("o.csv", "")).hasMessageEndingWith("the file has no row");
    assertThat(Optima.parse("o.csv", "optimum,name\n2,a\n")).isEqualTo(Map.of("a", 2.0));
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 3000, 100_000})
  void aDeepConfigIsRefusedInOneLine(int depth) {
    for (String deep :
        List.of(
            "a = " + "[".repeat(depth) + "]".repeat(depth),
            "a {".repeat(depth) + "}".repeat(depth),
            "a.".repeat(depth) + "a = 1")) {
      assertThatThrownBy(() -> read(deep.getBytes(UTF_8)))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageEndingWith("s.conf: the config is nested deeper than the limit of 50 levels");
    }
  }
}
