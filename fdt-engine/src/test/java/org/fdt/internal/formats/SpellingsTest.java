package org.fdt.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fdt.Trials;
import org.fdt.internal.formats.text.Text;
import org.fdt.internal.question.files.ParsedFile;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Row;
import org.junit.jupiter.api.Test;

/** Whatever the spelling, a file is read as what was written or is refused. */
class SpellingsTest {
  private static final int SEEDS = Trials.of(150);

  private final List<String> faults = new ArrayList<>();

  /** For each format, the numbers of files that were read and refused. */
  private final Map<String, int[]> tally = new TreeMap<>();

  /** Returns whether the file was read. */
  private boolean check(
      String text, String option, Object expected, Function<Instance, Object> view) {
    String outcome = outcome(text, option, view);
    boolean isRefused = outcome.matches("f:\\d+: [^\n]+");
    if (!isRefused && !outcome.equals(expected.toString())) {
      faults.add("misread as " + option + ":\n" + text + "gives\n" + outcome);
    }
    return !isRefused;
  }

  private static String outcome(String text, String option, Function<Instance, Object> view) {
    try {
      return view.apply(Read.as(option, text).question().meant()).toString();
    } catch (InvalidInputException e) {
      return e.getMessage();
    }
  }

  private void checkDetected(
      String text, String option, Object expected, Function<Instance, Object> view) {
    int[] counts = tally.computeIfAbsent(option, absent -> new int[2]);
    counts[check(text, "", expected, view) ? 0 : 1]++;
    for (byte[] saved :
        List.of(
            text.replace("\n", "\r\n").getBytes(UTF_16),
            ("\uFEFF" + text.replace('\n', '\r')).getBytes(UTF_8))) {
      if (!outcome(Text.decode("f", saved), "", view).equals(outcome(text, "", view))) {
        faults.add("read otherwise in another encoding:\n" + text);
      }
    }
  }

  @Test
  void noGraphIsReadAsAnother() {
    for (int seed = 0; seed < SEEDS; seed++) {
      for (GraphSpellings.Spelling file : new GraphSpellings(new Random(seed * 7919L)).all()) {
        checkDetected(file.text(), file.option(), file.edges(), Read::edges);
        if (!check(file.text(), file.option(), file.edges(), Read::edges)) {
          faults.add(
              file.text()
                  + "as "
                  + file.option()
                  + ": "
                  + outcome(file.text(), file.option(), Read::edges));
        }
      }
    }
    assertThat(faults.stream().limit(10)).isEmpty();
    // A line of counts above pairs could always be an edge.
    tally.remove("edge-list+counts");
    assertMostAreRead(0.75);
  }

  @Test
  void noModelIsReadAsAnother() {
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      for (ModelSpellings.Spelling file : new ModelSpellings(new Random(seed * 7919L)).all()) {
        Object expected = view(file.model());
        checkDetected(file.text(), file.option(), expected, SpellingsTest::view);
        check(file.text(), file.option(), expected, SpellingsTest::view);
      }
    }
    assertThat(faults.stream().limit(10)).isEmpty();
    assertMostAreRead(0.5);
  }

  @Test
  void noSetSystemAdjacencyListOrMatrixIsReadAsAnotherProblem() {
    for (int seed = 0; seed < SEEDS; seed++) {
      for (OtherSpellings.Spelling file : new OtherSpellings(new Random(seed * 7919L)).all()) {
        ParsedFile read;
        try {
          read = Read.text(file.text());
        } catch (InvalidInputException e) {
          assertThat(e).as(file.text()).hasMessageContaining("--format");
          continue;
        }
        if (!file.sets().equals(sets(read.question().meant(), file.first()))) {
          faults.add(file.kind() + " read as " + read.summary() + ":\n" + file.text());
        }
      }
    }
    assertThat(faults.stream().limit(10)).isEmpty();
  }

  /** The sets of a covering program's rows; none for another problem. */
  private static Set<Set<Integer>> sets(Instance instance, int first) {
    return (instance.problem() instanceof BinaryProgram program ? program.rows() : List.<Row>of())
        .stream()
            .map(
                row ->
                    IntStream.range(0, row.size())
                        .mapToObj(
                            k -> Integer.parseInt(instance.problem().name(row.variable(k))) - first)
                        .collect(toSet()))
            .collect(toSet());
  }

  /** Refusing everything must not pass. */
  private void assertMostAreRead(double share) {
    tally.forEach(
        (option, counts) -> {
          System.out.println(option + ": " + counts[0] + " read, " + counts[1] + " refused");
          assertThat((double) counts[0] / (counts[0] + counts[1])).as(option).isGreaterThan(share);
        });
  }

  private static Object view(Instance model) {
    List<String> names = IntStream.range(0, model.size()).mapToObj(model.problem()::name).toList();
    return List.of(names, model.costs(), model.problem().hashCode());
  }
}
