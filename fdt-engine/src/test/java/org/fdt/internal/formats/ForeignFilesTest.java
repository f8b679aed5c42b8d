package org.fdt.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fdt.Fdt;
import org.fdt.Result;
import org.fdt.internal.question.files.ParsedFile;
import org.fdt.internal.question.files.SolutionFile;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that are not read, or not unasked. In the tables, ~ is a line's end. */
class ForeignFilesTest {
  private static final String FANO = "1 2 4~1 3 7~1 5 6~2 3 5~2 6 7~3 4 6~4 5 7";

  private static ParsedFile read(String option, String flat) {
    return Read.as(option, flat.replace('~', '\n') + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "OPB | * #variable= 2 #constraint= 1~min: +1 x1 +1 x2 ;~+1 x1 +1 x2 >= 1 ;",
        "OPB | +1 x1 +2 x2 >= 1 ;~+1 x1 -1 x3 = 0 ;",
        "DOT | graph G {~a -- b;~b -- c;~}",
        "DOT | /* a path */~strict digraph {~a -> b~}",
        "DOT | graph { a -- b }",
        "MathProg | /* cover */~var a binary;~var b binary;~minimize c: a + b;~s.t. r: a + b >="
            + " 1;~end;",
        "MathProg | set V;~var x{V} >= 0;~minimize c: sum{v in V} x[v];",
        "MathProg | param n := 3;~var x {1..n}, binary;",
        "ZIMPL | var x binary;~minimize c: x;~subto r: x >= 1;",
        "PORTA | DIM = 2~~INEQUALITIES_SECTION~x1 + x2 >= 1~END",
        "PORTA | DIM = 2~CONV_SECTION~0 1~1 0~END",
        "SteinLib | 33D32945 STP File, STP Format Version 1.0~SECTION Graph~Nodes 2~Edges 1~E 1 2"
            + " 3~END~EOF",
        "SteinLib | SECTION Graph~Nodes 2~Edges 1~E 1 2 3~END~EOF",
        "the CNF | c two clauses~p cnf 3 2~1 2 0~2 3 0",
        "WCNF | p wcnf 2 2 9~9 1 2 0~1 -1 0",
        "WCNF | c new style~h 1 2 0~1 -1 0~1 -2 0",
        "WCNF | 3 1 2 0~h -1 -2 0",
        "Pajek | *Vertices 3~*Edges 2~1 2~2 3",
        "Pajek | *Network n~*vertices 2~1 \"a\"~2 \"b\"~*arcs~1 2 1",
        "GML | graph [~  node [~    id 0~  ]~]",
        "GML | Creator \"someone\"~graph~[~  directed 0~]",
        "GraphML | <?xml version='1.0'?>~<graphml>~</graphml>",
        "JSON | {\"nodes\": [1, 2], \"links\": []}",
        "lp_solve | max: 3 x + 2 y;~c1: x + y <= 1;~bin x, y;"
      })
  void aForeignFormatIsNamed(String name, String flat) {
    assertThatThrownBy(() -> read("", flat))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("seems to be", name, "format");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "7 7~" + FANO + " | list of sets",
        FANO + " | list of sets",
        "1 2 3 4~2 3 4 5 | list of sets",
        "2 1 2~2 2 3~2 3 1 | list of sets",
        "1: 2 5~2: 1 3~3: 2 4~4: 3 5~5: 1 4 | adjacency list",
        "a -> b, c~b -> a~c -> a | adjacency list",
        "2 6~1 3~2 4~3 5~4 6~1 5 | adjacency list",
        "0 1 1~1 0 1~1 1 0 | adjacency",
        "0 1.5 2~1.5 0 4~2 4 0 | distance",
        ",a,b,c~a,0,1,1~b,1,0,1~c,1,1,0 | adjacency",
        "0 1 1 0 0 1~1 0 1 0 0 0~1 1 0 1 0 0~0 0 1 0 1 0~0 0 0 1 0 1~1 0 0 0 1 0 | adjacency",
        "1 1 1 1 1 0~0 1 1 1 1 1 | incidence",
        "1 0.5 0.25~2 0.75 0.5~3 0.1 0.9 | 3 pieces"
      })
  void anImplausibleTableIsRefusedWithTheOption(String flat, String other) {
    assertThatThrownBy(() -> read("", flat))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(other, "--format");
  }

  @Test
  void lpSolvesFormatIsNamedHoweverLongTheObjectiveIs() {
    aForeignFormatIsNamed("lp_solve", "max: " + "+3 x ".repeat(20_000) + ";~c1: x <= 1;");
  }

  @Test
  void theOptionHasItReadEitherWay() {
    for (ParsedFile sets :
        List.of(read("hitting-set", "7 7~" + FANO), read("hitting-set+no-header", FANO))) {
      assertThat(Fdt.gap(sets.question()).value()).contains(Rational.of(9, 7));
    }
    assertThat(Read.edges(read("weighted-edge-list", FANO).question().meant())).hasSize(7);
  }

  @Test
  void aRecordOfOurOwnSearchNeedsNoOption() throws IOException {
    Path record = Path.of(System.getProperty("fdt.root"), "docs/records/2ec-10.txt");
    assertThat(
            Read.edges(read("", Files.readAllLines(record).get(0) + "~" + FANO).question().meant()))
        .hasSize(7);
  }

  @Test
  void aHeaderOfPaceStatesTheProblemWhateverTheOption() {
    ParsedFile square = read("pace", "p ds 4 4~1 2~2 3~3 4~4 1");
    Result result = Fdt.solve(square.question(), "exact");
    assertThat(result.lpValue()).contains(Rational.of(4, 3));
    assertThat(SolutionFile.text(square, result.solution().orElseThrow()))
        .matches("2\n[1-4]\n[1-4]\n");
  }
}
