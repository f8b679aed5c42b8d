package org.fdt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdt.internal.formats.model.LpWriter;
import org.fdt.internal.question.Question;
import org.fdt.model.Instance;
import org.fdt.model.Model;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The file of {@code gap --worst}, in the solvers that people have. */
class WorstFilesTest {
  private static final List<String> NAMES =
      List.of(
          "inflow",
          "Infinity2",
          "nanny",
          "int",
          "INTS",
          "e1",
          "E",
          "ee",
          "e",
          "constant",
          "cost",
          "end",
          "st",
          "s.t.",
          "s.t",
          "bin",
          "free",
          "sos",
          "SOS1",
          "S1",
          "semi",
          "gen",
          "max",
          "subject",
          "to",
          "bound",
          "obj",
          "1",
          ".5",
          "x[1,-2]",
          "a b",
          "é",
          "a:b",
          "y(1)",
          "#",
          "_",
          "z".repeat(300),
          "z".repeat(2000));

  @TempDir static Path folder;

  /** The files, each with the gap that it states. Null stands for an infinite one. */
  private static final Map<Path, Rational> FILES = new LinkedHashMap<>();

  @BeforeAll
  static void writeThem() throws IOException {
    for (int i = 0; i < NAMES.size(); i++) {
      write(triangle(i));
    }
    for (int seed = 0; seed < 40; seed++) {
      write(RandomModels.NEGATIVE_COEFFICIENTS.draw(new Random(seed)));
      write(RandomModels.AUXILIARIES.draw(new Random(seed)));
    }
    assertThat(FILES).hasSizeGreaterThan(NAMES.size() + 10).containsValue(null);
  }

  /** Every other one is maximised, so that its worst objective has a constant. */
  private static Instance triangle(int first) {
    Model model = new Model("triangle");
    for (int v = 0; v < 3; v++) {
      String name = NAMES.get((first + v) % NAMES.size());
      model.binary(name, 1);
      Row.Builder edge = Row.named(name).plus(1, v).plus(1, (v + 1) % 3);
      model.add(first % 2 == 0 ? edge.atLeast(1) : edge.atMost(1));
    }
    if (first % 2 == 1) {
      model.maximize();
    }
    return model.build().over(List.of("complemented"));
  }

  private static void write(Instance model) throws IOException {
    Gap gap = Fdt.gap(model);
    if (gap.worstCosts().isPresent() && !gap.value().equals(Optional.of(Rational.ONE))) {
      String text =
          LpWriter.text(Question.of(model).underCosts(gap.worstCosts().get()), "the worst costs");
      FILES.put(
          Files.writeString(folder.resolve(FILES.size() + ".lp"), text), gap.value().orElse(null));
    }
  }

  private static void assertRatio(Path file, String optimum, String lpValue) throws IOException {
    Rational gap = FILES.get(file);
    assertThat(Double.parseDouble(optimum)).as(Files.readString(file)).isGreaterThan(0.5);
    assertThat(Double.parseDouble(lpValue) / Double.parseDouble(optimum))
        .as(Files.readString(file))
        .isCloseTo(gap == null ? 0 : 1 / gap.doubleValue(), within(1e-6));
  }

  private static String find(String pattern, String output) {
    Matcher value = Pattern.compile(pattern).matcher(output);
    assertThat(value.find()).as(output).isTrue();
    assertThat(output).doesNotContainPattern("(?i)warning|###");
    return value.group(1);
  }

  @Test
  void glpsolFindsTheRatio() throws IOException {
    for (Path file : FILES.keySet()) {
      assertRatio(file, byGlpsol(file, "--intopt"), byGlpsol(file, "--nomip"));
    }
  }

  /** Its report goes to a file of our own, since glpsol deletes whatever has that name. */
  static String byGlpsol(Path file, String mode) throws IOException {
    Path report = file.resolveSibling("report.txt");
    String log = Peers.run("", "glpsol", "--lp", "" + file, mode, "-o", "" + report);
    assertThat(report).as(log).exists();
    return find("Objective: +\\S+ = (\\S+)", log + Files.readString(report));
  }

  @Test
  void cbcFindsTheRatio() throws IOException {
    for (Path file : FILES.keySet()) {
      assertRatio(
          file,
          find("Objective value: +(\\S+)", Peers.run("", "cbc", "" + file, "solve")),
          find("Optimal objective (\\S+)", Peers.run("", "cbc", "" + file, "initialSolve")));
    }
  }

  @Test
  void highsFindsTheRatio() throws IOException {
    assertRatios(
        "highspy",
        """
        def value(path, relaxed):
            model = highspy.Highs()
            model.setOptionValue("output_flag", False)
            model.setOptionValue("solve_relaxation", relaxed)
            assert model.readModel(path) == highspy.HighsStatus.kOk
            model.run()
            return model.getObjectiveValue()
        """);
  }

  @Test
  void scipFindsTheRatio() throws IOException {
    assertRatios(
        "pyscipopt",
        """
        def value(path, relaxed):
            model = pyscipopt.Model()
            model.hideOutput()
            model.readProblem(path)
            for variable in model.getVars() if relaxed else []:
                model.chgVarType(variable, "C")
            model.optimize()
            return model.getObjVal()
        """);
  }

  private static void assertRatios(String module, String function) throws IOException {
    String loop =
        "for path in sys.argv[1:]:\n    print(value(path, False), value(path, True), flush=True)\n";
    Iterator<String> lines =
        Peers.python(module, function + loop, FILES.keySet().toArray()).lines().iterator();
    for (Path file : FILES.keySet()) {
      assertThat(lines.hasNext()).as(Files.readString(file)).isTrue();
      String[] values = lines.next().split(" ");
      assertRatio(file, values[0], values[1]);
    }
  }
}
