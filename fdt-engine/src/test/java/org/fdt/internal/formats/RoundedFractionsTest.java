package org.fdt.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.fdt.Fdt;
import org.fdt.internal.formats.model.LpWriter;
import org.fdt.internal.formats.text.Decimals;
import org.fdt.internal.question.files.ParsedFile;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Long decimals that tools write for fractions, and those that are meant as they stand. */
class RoundedFractionsTest {
  private static String model(String coefficient) {
    return "min\n p + q + r + s + t\nst\n mean: # p + # q + # r + # s + # t >= 1\nbin\n p q r s t\nend\n"
        .replace("#", coefficient);
  }

  private static Rational coefficient(ParsedFile reading) {
    return ((BinaryProgram) reading.question().meant().problem()).rows().get(0).coefficient(0);
  }

  @Test
  void thirdsReachOneUnlessTheLiteralReadingIsAskedFor() {
    String text = model("0.333333333333");
    ParsedFile reading = Read.text(text);
    assertThat(reading.summary()).contains("took 0.333333333333 for 1/3", "--format auto+literal");
    assertThat(Fdt.solve(reading.question(), "fdt").bestCost()).contains(Rational.of(3));
    for (String option : List.of("auto+literal", "lp+literal")) {
      ParsedFile literal = Read.as(option, text);
      assertThat(literal.summary()).contains("kept 0.333333333333 as written");
      assertThat(Fdt.solve(literal.question(), "exact").bestCost()).contains(Rational.of(4));
    }
  }

  @Test
  void aSimpleFractionIsReadBackFromEachToolsSpelling() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      Rational fraction = Rational.of(random.nextInt(-500, 500) | 1, random.nextInt(1, 100));
      double value = fraction.doubleValue();
      BigDecimal exact = new BigDecimal(value);
      for (String word :
          List.of(
              exact.round(new MathContext(12)).toPlainString(),
              String.format(Locale.ROOT, "%.12e", exact),
              exact.round(new MathContext(15)).toString(),
              exact.round(new MathContext(17)).toString(),
              Double.toString(value),
              Double.toString(Math.nextUp(value)))) {
        assertThat(coefficient(Read.text(model(word)))).as(word).isEqualTo(fraction);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.3333",
        "0.333333",
        "0.333333333334",
        "0.999999999999",
        "1.000000000001",
        "0.330000000000",
        "0.123456789012",
        "3.14159265358979",
        "0.7071067811865476",
        "0.000000000001",
        "1.00000000000000000001",
        "1234567.875"
      })
  void anyOtherDecimalStandsAsItIsWritten(String word) {
    ParsedFile reading = Read.text(model(word));
    assertThat(coefficient(reading)).isEqualTo(Rational.parse(word));
    assertThat(reading.guesses()).isEmpty();
  }

  @Test
  void randomDoublesStayAsTheyAre() {
    assertThat(
            new Random(1)
                .doubles(200_000)
                .mapToObj(value -> Rational.parse(Double.toString(value)))
                .flatMap(decimal -> Decimals.fractionBehind(decimal).stream()))
        .isEmpty();
  }

  @Test
  void everyNumberOfEachModelFormatIsRead() {
    Instance lp =
        Read.text(
                "min\n"
                    + " 0.142857142857 a\n"
                    + "st\n"
                    + " 0.333333333333 a - y >= 0.166666666667\n"
                    + "bounds\n"
                    + " y <= 0.666666666667\n"
                    + "bin\n"
                    + " a\n"
                    + "end\n")
            .question()
            .meant();
    Instance mps =
        Read.text(
                "ROWS\n"
                    + " N c\n"
                    + " G r\n"
                    + "COLUMNS\n"
                    + " a c 1.428571428571e-01 r .33333333333\n"
                    + " y r -1\n"
                    + "RHS\n"
                    + " B r 1.666666666667D-01\n"
                    + "BOUNDS\n"
                    + " BV B a\n"
                    + " UP B y 0.6666666666666666\n"
                    + "ENDATA\n")
            .question()
            .meant();
    for (Instance model : List.of(lp, mps)) {
      assertThat(model.costs().get(0)).isEqualTo(Rational.of(1, 7));
      assertThat(((BinaryProgram) model.problem()).rows())
          .containsExactly(
              Row.named("").plus(Rational.of(1, 3), 0).plus(-1, 1).between(Rational.of(1, 6), null),
              Row.named("").plus(1, 1).between(Rational.ZERO, Rational.of(2, 3)));
    }
    assertThat(coefficient(Read.text("begin\n1 2 real\n-1E-1 3.333333333E-01\nend\n")))
        .isEqualTo(Rational.of(1, 3));
  }

  @Test
  void whatWeWriteIsNotTakenForARounding() {
    Instance literal = Read.as("lp+literal", model("0.333333333333")).question().meant();
    ParsedFile again = Read.text(LpWriter.text(literal.model(), ""));
    assertThat(Fdt.solve(again.question(), "exact").bestCost()).contains(Rational.of(4));
  }
}
