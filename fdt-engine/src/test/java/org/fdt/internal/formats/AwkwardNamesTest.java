package org.fdt.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.fdt.internal.question.files.ParsedFile;
import org.fdt.model.InvalidInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files whose names or sections are easily misread. A tilde is a line end. */
class AwkwardNamesTest {
  private static final String GUROBI = "\\ LP format - for model browsing. Use MPS format.~";

  private static ParsedFile read(String flat) {
    return Read.text(flat.replace("GUROBI", GUROBI).replace('~', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
              min~ a + 3 f_0-1~st~ f_0-1 + a >= 1~bin~ a~end | :2: "f_0-1" may be a name
              GUROBImin~ x + x-1~st~ x + x-1 >= 1~end | "x-1" may be a name
              GUROBImin~ 2nd + a~st~ 2nd + a >= 1~end | "2nd" may be a name
              min~ 2nd + a~st~ 2nd + a >= 1~bin~ 2nd a~end | if "2nd" is a name
              min~ x + x~st~ x + x >= 1~bin~ x x~end | "x" stands twice
              GUROBImin~ x + x~st~ x + x >= 1~end | "x" stands twice
              ROWS~ N c~COLUMNS~ x c 1~ x c 1~BOUNDS~ BV b x~ BV b x~ENDATA | binary twice
              (0, 1), 5~(1, 2), 6~(2, 0), 7 | --format
          Minimize multi-objectives~ a: Priority=0~ x~st~ x >= 1~end | several objectives
              ROWS~ N a 0 1 1e-06 0~ N b 0 1 1e-06 0~COLUMNS~ x a 1~ENDATA | several objectives
              min~ x~st~ x >= 1~Binaries~ x~Scenario 0~Scenario 1~Minimize~ x 3~End | has scenarios
              ROWS~ N c~COLUMNS~ x c 1~SCENARIOS 2~ NAME 0~ENDATA | has scenarios
          """)
  void isRefusedWithItsCause(String flat, String cause) {
    assertThatThrownBy(() -> read(flat))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
              min~ x + y~st~ x-y >= 0~ 2x-1 >= 0~bin~ x y~end | x;y
              Minimize~  st + a~Subject To~ st + a >= 1~Binaries~ st a~End | st;a
              min~ 2/3 a + b~st~ a + 1/3 b >= 1/3~bin~ a b~end | a;b
              (0, 1)~(1, 2)~(2, 0) | 0;1;2
              [(0, 1),~ (1, 2),~ (2, 0)] | 0;1;2
              (0, 1) # a~{1, 2}~(2, 0) | 0;1;2
          [0, 1]~[1, 2]~[2, 0] | 0;1;2
              (0, 1, {})~(1, 2, {})~(2, 0, {}) | 0;1;2
              ((0, 0), (0, 1))~((0, 1), (1, 1)) | (0, 0);(0, 1);(1, 1)
              (0, 0) (0, 1)~(0, 1) (1, 1) | (0, 0);(0, 1);(1, 1)
          """)
  void hasTheVariablesThatAreMeant(String flat, String names) {
    assertThat(read(flat).variables()).containsExactly(names.split(";"));
  }

  @ParameterizedTest
  @CsvSource({"1 1 3, true", "1 1 2, false"})
  void weightsThatAreNoMetricAreNamed(String weights, boolean hasShortcut) {
    String summary =
        read("TYPE: TSP~DIMENSION: 3~EDGE_WEIGHT_TYPE: EXPLICIT~EDGE_WEIGHT_FORMAT:"
                + " UPPER_ROW~EDGE_WEIGHT_SECTION~"
                + weights
                + "~EOF")
            .summary();
    assertThat(
            summary.contains(
                "2-3 is longer than the way through 1, so the shortest paths are used"))
        .isEqualTo(hasShortcut);
  }
}
