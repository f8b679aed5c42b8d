package org.fdt.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdt.Lrs;
import org.fdt.Peers;
import org.fdt.RandomModels;
import org.fdt.internal.formats.model.LpWriter;
import org.fdt.internal.gap.ExtremePoints;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.internal.question.Question;
import org.fdt.internal.question.files.ParsedFile;
import org.fdt.internal.question.files.UserRules;
import org.fdt.internal.question.files.VertexList;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Model;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of cdd and lrs, and the LP files that we write. */
class PolyhedronFilesTest {
  private static final String PAIR = "begin\n1 3 integer\n-1 1 1\nend\n";

  private static Instance read(String text) {
    return ParsedFile.ofOneModel(
            Read.file(text, ""), new UserRules(List.of("complemented"), List.of()))
        .question()
        .meant();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lrs", "cddexec_gmp --rep"})
  void theListsOfBothToolsAreRead(String tool) throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      Instance model = RandomModels.SET_COVER.draw(new Random(seed));
      BinaryProgram program = (BinaryProgram) model.problem();
      String ine = Lrs.ine(program, false);
      String text = Peers.run(ine, tool.split(" "));
      assertThat(VertexList.isOne(text)).isTrue();
      VertexList list = Read.list(ine, text);
      assertThat(
              IntStream.range(0, list.count())
                  .mapToObj(i -> list.get(i).question().meant().point().orElseThrow()))
          .containsExactlyInAnyOrderElementsOf(Lrs.vertices(program, false));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "printcobasis\n", "printcobasis\nincidence\nprintslack\n"})
  void allThatLrsPrintsIsReadAfterItRestarts(String options) throws IOException {
    Random random = new Random(1);
    Model model = new Model("");
    IntStream.range(0, 7).forEach(i -> model.binary("x" + i, 1));
    for (int r = 0; r < 6; r++) {
      Row.Builder row = Row.named("");
      IntStream.range(0, 7).forEach(i -> row.plus(random.nextInt(30_000, 99_999), i));
      model.add(row.atLeast(random.nextInt(100_000, 200_000)));
    }
    BinaryProgram program = (BinaryProgram) model.build().problem();
    String ine = Lrs.ine(program, true);
    String text = Peers.run(ine + options, "lrs");
    assertThat(text).containsPattern("(?s)begin.*\n 1 .*begin");
    VertexList list = Read.list(ine, text);
    assertThat(text).contains("vertices=" + list.count() + " ");
    assertThat(
            IntStream.range(0, list.count())
                .mapToObj(i -> list.get(i).question().meant().point().orElseThrow()))
        .containsExactlyInAnyOrderElementsOf(
            new ExtremePoints(
                    RandomModels.definition(program),
                    new EnumerationLimits(() -> {}, Long.MAX_VALUE))
                .all());
  }

  @Test
  void equationsAndTheObjectiveAreReadOnEitherSideOfTheMatrix() {
    String matrix = "begin\n2 3 real\n-1 1\n1\n* a comment\n2.5E-01 -1/2 0\nend\n";
    Model expected = new Model("");
    expected.binary("x1", 2);
    expected.binary("x2", -3);
    expected.maximize();
    expected.addConstant(Rational.of(7));
    expected.add(Row.named("").plus(1, 0).plus(1, 1).exactly(1));
    expected.add(Row.named("").plus(Rational.of(-1, 2), 0).between(Rational.of(-1, 4), null));
    for (String text :
        List.of(
            "Minimize the cost\nlinearity 1 1\n" + matrix + "maximize 7 2 -3\nprintcobasis 1\n",
            "project\n" + matrix + "equality 1 1\nmaximize\n 7 2 -3\n")) {
      Instance model = read(text);
      assertThat(model.problem()).isEqualTo(RandomModels.program(expected).problem());
      Question read = Read.text(text).question();
      assertThat(read.valueAt(read.complement().apply(List.of(Rational.ZERO, Rational.ZERO))))
          .contains(Rational.of(9));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "linearity 1 2;PAIR|f:1: there is no row 2",
        "linearity 1 1 2;PAIR|f:1: the line has more equations",
        "PAIRproject 1 1|f:5: the option project",
        "PAIRminimize 0 1|the file ends where the rest of a row",
        "PAIRPAIR|f:5: the file holds a second matrix",
        "begin;2 3 integer;-1 1 1;end|f:4: the matrix ends after 1 of its 2 rows",
        "begin;1 3 integer;-1 1 1 1;end|f:3: there is more after",
        "begin;1 3 integer;-1 2000000000000000 1;end|f:3: the coefficient \"2000000000000000\"",
        "Minimize;2e15 a;End|f:2: the coefficient \"2e15\"",
        "V-representation;PAIR|needs its model"
      })
  void aMalformedModelIsRefused(String text, String message) {
    assertThatThrownBy(() -> read(text.replace(";", "\n").replace("PAIR", PAIR)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "***** 3 rational;1 1 0;1 0 1|l:5: the file ends where \"end\"",
        "***** 3 rational;1 1 0;1 0;end|l:6: expected one of the 3 numbers",
        "***** 3 rational;1 1 0;oops;1 0 1;end|l:5: expected one of the 3 numbers",
        "1 3 rational;2 1 1;end|l:4: a row starts with 1",
        "1 3 rational;0 1 0;end|holds no point",
        "1 4 rational;1 1 0 0;end|have 3 coordinates, and f has 2 variables",
        "1 3 real;1 0.3333333 0.6666666;end|l:4: the point is outside the relaxation",
        "1 3 real;1 0.3333333 0.6666666;end|write 1/3"
      })
  void aMalformedListIsRefused(String matrix, String message) {
    String text = "V-representation\nbegin\n" + matrix.replace(";", "\n");
    assertThatThrownBy(() -> Read.list(PAIR, text).get(0))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anyNamesAndFractionsSurviveInAnLpFile() {
    List<String> names =
        List.of("1", "x1", "end", "a b", "a_b", "x[-1]", "é\\*\n", "inf", ".5", "ok");
    Model model = new Model("");
    Row.Builder thirds = Row.named("Bounds");
    Row.Builder whole = Row.named("");
    for (String name : names) {
      int variable = model.binary(name, 1);
      thirds.plus(Rational.of(1, 3), variable);
      whole.plus(1, variable);
    }
    model.add(thirds.between(Rational.ONE, Rational.TWO));
    model.add(Row.named("cost").plus(Rational.of(1, 8), 0).exactly(0));
    Instance original = model.build();
    String text = LpWriter.text(original.model(), "two\nlines");
    BinaryProgram read = (BinaryProgram) read(text).problem();
    assertThat(read.variables()).isEqualTo(names.size());
    assertThat(List.of(read.name(1), read.name(4), read.name(9)))
        .containsExactly("x1", "a_b", "ok");
    assertThat(text).contains("\\ " + read.name(0) + " is 1\n");
    assertThat(read.rows())
        .containsExactly(
            whole.atLeast(3), whole.atMost(6), ((BinaryProgram) original.problem()).rows().get(1));
  }
}
