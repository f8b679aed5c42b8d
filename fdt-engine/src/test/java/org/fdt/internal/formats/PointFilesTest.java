package org.fdt.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fdt.Fdt;
import org.fdt.Peers;
import org.fdt.model.InvalidInputException;
import org.fdt.model.ProblemType;
import org.fdt.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Points as solvers and their authors write them. */
class PointFilesTest {
  private static final String TRIPLES =
      "Minimize\n"
          + " a + b + c + d + u\n"
          + "Subject To\n"
          + " r1: a + b + c >= 1\n"
          + " r2: a + b + d >= 1\n"
          + " r3: a + c + d >= 1\n"
          + " r4: b + c + d >= 1\n";
  private static final String MODEL = TRIPLES + "Binary\n a b c d u\nEnd\n";

  @TempDir Path temp;

  private static void assertIsTheOptimum(String point) {
    assertThat(Read.atPoint(MODEL, point).point().orElseThrow())
        .as(point)
        .map(String::valueOf)
        .containsExactly("1/3", "1/3", "1/3", "1/3", "0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "highspy | m = highspy.Highs(); m.readModel(lp); m.run(); m.writeSolution(out, 0)",
        "highspy | m = highspy.Highs(); m.readModel(lp); m.run(); m.writeSolution(out, 4)",
        "pyscipopt | m = pyscipopt.Model(); m.readProblem(lp); m.optimize(); m.writeBestSol(out)"
      })
  void aSolversOwnFileIsRead(String module, String script) throws IOException {
    Path relaxation = Files.writeString(temp.resolve("relaxation.lp"), TRIPLES + "End\n");
    Peers.python(module, "lp, out = sys.argv[1:]\n" + script, relaxation, temp.resolve("sol"));
    assertIsTheOptimum(Files.readString(temp.resolve("sol")));
  }

  @Test
  void aSolversNoiseIsRemovedAndARoundedFractionRestored() {
    assertIsTheOptimum(
        """
        solution status: optimal solution found
        objective value: 1.33333333333333
        a 0.333333333333329 \t(obj:1)
        b 0.333333333333333 \t(obj:1)
        c 0.333333333333341 \t(obj:1)
        d 0.333333333333333 \t(obj:1)
        u -1.2e-16 \t(obj:1)
        """);
    assertIsTheOptimum(
        "# Objective value = 1.3\na 0.333333333333\nb 3.3333333333333331e-01\nc 1/3\nd 1/3\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solution status: infeasible~no solution available | holds no solution",
        "Model status~Infeasible~# Primal solution values~None~# Dual solution values~# Columns 1~a"
            + " 1 | holds no solution",
        "Model status~Optimal~# Columns 5~a 1~b 1 | ends after 2 of its 5 columns",
        "objective value: 1~z 1 (obj:1) | p:2: \"z\" is not the name",
        "objective value: 1~a 1 (obj:1) | breaks row r4",
        "Columns~ Index Status Lower | six digits"
      })
  void aFileWithoutAPointIsRefused(String flat, String cause) {
    assertThatThrownBy(() -> Read.atPoint(MODEL, flat.replace('~', '\n')))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aListOfSubtourPointsMayHaveComments() {
    String text =
        """
        c Two points on six cities: a tour, and the prism.
        1/1 0/1 0/1 0/1 1/1 1/1 0/1 0/1 0/1 1/1 0/1 0/1 1/1 0/1 1/1
        c
        1/2 1/2 1/1 0/1 0/1 1/2 0/1 1/1 0/1 0/1 0/1 1/1 1/2 1/2 1/2
        """;
    assertThat(Read.all(Read.file(text, "")))
        .map(point -> Fdt.solve(point.as(ProblemType.TSP), "exact").factor().orElseThrow())
        .containsExactly(Rational.ONE, Rational.of(10, 9));
  }
}
