package org.fdt.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.fdt.Trials;
import org.fdt.internal.formats.text.Text;
import org.fdt.internal.question.files.ParsedFile;
import org.fdt.internal.question.files.PointFile;
import org.fdt.internal.question.files.UserRules;
import org.fdt.internal.question.files.VertexList;
import org.fdt.model.InvalidInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Seeded mutations of each parser's files. {@code -Dfdt.fuzz.seconds=300} goes on with further
 * seeds for that long, for each parser that {@code -Dfdt.fuzz.parsers} matches.
 */
class FileFuzzTest {
  private static final int SEEDS = Trials.of(375);
  private static final ParsedFile TRIANGLE = Read.text("p td 3 3\n1 2\n2 3\n1 3\n");
  private static final List<String> JUNK =
      List.of(
          ("|\n"
               + "|\n\n"
               + "| |\t|\r"
               + "|\0|\uFEFF|\u2028|\u0661|é|,|;|:|\"|'|-|+|.|/|*|$|#|"
               + " #|%|\\|\\*|(|)|[|]|{|}|~|~~|?|<=|>=|=|0|1|9|-1|1/0|1e400|1e-400|1e999999999|1D5|NaN|inf|99999|2147483647|99999999999999999999|\n"
               + "End\n"
               + "|\n"
               + "ENDATA\n"
               + "|\n"
               + "EOF\n"
               + "|\n"
               + "end\n"
               + "|\n"
               + "RANGES\n"
               + "|\n"
               + "Bounds\n"
               + "| free|\n"
               + "sep=;\n"
               + "| {'weight': 1}|\n"
               + "linearity 1 9\n"
               + "|\n"
               + "maximize 0 1\n")
              .split("\\|", -1));

  private static List<String> samples(String parser) {
    List<String> samples = new ArrayList<>();
    for (int seed = 0; seed < 40; seed++) {
      for (Format format : Format.values()) {
        if (format != Format.EXT && format != Format.GRAPH6 && format.label().matches(parser)) {
          samples.add(format.label() + "\n" + Samples.of(format, new Random(seed)).text());
        }
      }
      new GraphSpellings(new Random(seed * 7919L))
          .all().stream()
              .filter(file -> file.option().matches("(" + parser + ")(\\+.*)?"))
              .forEach(file -> samples.add(file.option() + "\n" + file.text()));
      new ModelSpellings(new Random(seed * 7919L))
          .all().stream()
              .filter(file -> file.option().matches(parser))
              .forEach(file -> samples.add(file.option() + "\n" + file.text()));
    }
    List.of(
            "point\n"
                + "solution status: optimal\n"
                + "objective value: 1.5\n"
                + "1 0.5 (obj:1)\n"
                + "2 0.499999999999999 (obj:1)\n"
                + "3 0.5 (obj:1)\n",
            "point\n"
                + "Model status\n"
                + "Optimal\n"
                + "# Columns 3\n"
                + "1 0.3333333333333\n"
                + "2 0.6666666666667\n"
                + "3 1\n"
                + "# Rows 0\n",
            "ext\n"
                + "V-representation\n"
                + "begin\n"
                + "***** 4 rational\n"
                + "1 1 1 0\n"
                + "*lrs\n"
                + "k3\n"
                + "begin\n"
                + "***** 4 rational\n"
                + "V#1 R#0\n"
                + "1 1 1 0\n"
                + "1 1 0 1\n"
                + "end\n",
            "point\n1 1/2\n2 0.5\n# a remark\n3 5e-1\n",
            "ext\nV-representation\nbegin\n3 4 rational\n1 1/2 1/2 1/2\n1 1 1 0\n0 1 0 0\nend\n",
            "tsplib\n"
                + "DIMENSION: 3\n"
                + "EDGE_WEIGHT_TYPE: GEO\n"
                + "NODE_COORD_SECTION\n"
                + "1 0 0 A\n"
                + "2 3.1 0\n"
                + "3 3 4\n"
                + "EOF\n",
            "lp\n"
                + "min\n"
                + " z\n"
                + "st\n"
                + " z - y - 2 a = 1\n"
                + " -1 <= y + b <= -1\n"
                + "bounds\n"
                + " y free\n"
                + "bin\n"
                + " a b\n"
                + "end\n",
            "mps\n"
                + "ROWS\n"
                + " N  c\n"
                + " E  a b\n"
                + "COLUMNS\n"
                + "    x y       a b                  1   c                    2\n"
                + "RANGES\n"
                + "    r         a b                 -2\n"
                + "BOUNDS\n"
                + " BV b         x y\n"
                + "ENDATA\n")
        .stream()
        .filter(sample -> sample.lines().findFirst().orElseThrow().matches(parser))
        .forEach(sample -> samples.addAll(Collections.nCopies(10, sample)));
    return samples;
  }

  private static byte[] mutant(String sample, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
      int at = random.nextInt(text.length());
      int from = random.nextInt(sample.length());
      String junk = JUNK.get(random.nextInt(JUNK.size()));
      String piece =
          sample.substring(from, Math.min(sample.length(), from + 1 + random.nextInt(30)));
      switch (random.nextInt(12)) {
        case 0 -> text.setLength(at);
        case 1, 2 -> text.insert(at, piece);
        case 3 -> text.delete(at, at + random.nextInt(30));
        case 4, 5 -> text.setCharAt(at, (char) ('0' + random.nextInt(10)));
        // Long runs find the patterns that overflow the stack, or take quadratic time.
        case 6 ->
            text.insert(
                at,
                (random.nextBoolean() ? junk : piece).repeat(random.nextInt(40) == 0 ? 20_000 : 3));
        default -> text.replace(at, at + random.nextInt(3), junk);
      }
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    if (bytes.length > 0 && random.nextInt(10) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return bytes;
  }

  private static Consumer<String> reader(String option) {
    return switch (option) {
      case "point" -> text -> PointFile.apply(TRIANGLE, "f", text, FormatOption.AUTO);
      case "ext" -> text -> new VertexList(TRIANGLE, "f", "f", text, FormatOption.AUTO).get(0);
      default ->
          text -> {
            ProblemFile file = Read.file(text, option);
            ParsedFile.of(file, file.count() - 1, new UserRules(List.of(), List.of())).summary();
          };
    };
  }

  private static boolean isRead(Consumer<String> reader, byte[] content) {
    try {
      reader.accept(Text.decode("f", content));
      return true;
    } catch (InvalidInputException e) {
      assertThat(e.getMessage()).matches("f(:\\d+)?: [^\n]+");
      return false;
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mps",
        "lp",
        "ine",
        "ext",
        "point",
        "pace|dimacs",
        "hitting-set|dominating-set",
        "metis",
        "matrix-market",
        "graph6|sparse6",
        ".*edge-list",
        "set-cover|rail",
        "tsplib",
        "subtour-points",
        "tap"
      })
  void everyMutantIsReadOrRefusedInOneLine(String parser) {
    boolean isChosen = parser.matches(System.getProperty("fdt.fuzz.parsers", ".*"));
    long end =
        System.nanoTime()
            + Duration.ofSeconds(isChosen ? Long.getLong("fdt.fuzz.seconds", 0) : 0).toNanos();
    List<String> samples = samples(parser);
    int read = 0;
    int seed = 0;
    for (; seed < SEEDS || System.nanoTime() < end; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      String[] sample = samples.get(random.nextInt(samples.size())).split("\n", 2);
      byte[] content = mutant(sample[1], random);
      Consumer<String> reader = reader(random.nextInt(3) == 0 ? "" : sample[0]);
      String place = parser + ", seed " + seed;
      // The watch is there for a hang, which would otherwise stop the build without its seed.
      read +=
          assertTimeoutPreemptively(
              Duration.ofSeconds(60),
              () -> {
                try {
                  return isRead(reader, content) ? 1 : 0;
                } catch (RuntimeException | Error e) {
                  throw new AssertionError(place, e);
                }
              },
              place);
    }
    System.out.println(parser + ": " + read + " of " + seed + " mutants were read");
    assertThat(read).isBetween(1, seed - 1);
  }
}
