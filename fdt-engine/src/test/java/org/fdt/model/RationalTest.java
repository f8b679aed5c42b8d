package org.fdt.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The long fast paths against BigInteger. */
class RationalTest {
  @Test
  void arithmeticIsExactAcrossOverflow() {
    Random random = new Random(1);
    for (int trial = 0; trial < 30_000; trial++) {
      BigInteger a = number(random);
      BigInteger b = number(random);
      BigInteger c = number(random);
      BigInteger d = number(random);
      Rational x = Rational.of(a.longValue(), b.longValue());
      Rational y = Rational.of(c.longValue(), d.longValue());
      assertThat(x.add(y)).isEqualTo(Rational.of(a.multiply(d).add(c.multiply(b)), b.multiply(d)));
      assertThat(x.multiply(y)).isEqualTo(Rational.of(a.multiply(c), b.multiply(d)));
      assertThat(x.divide(y)).isEqualTo(Rational.of(a.multiply(d), b.multiply(c)));
      assertThat(Integer.signum(x.compareTo(y)))
          .isEqualTo(a.multiply(d).subtract(c.multiply(b)).signum() * b.signum() * d.signum());
      assertThat(Rational.dot(List.of(x, y, x), List.of(y, y, Rational.ONE)))
          .isEqualTo(x.multiply(y).add(y.multiply(y)).add(x));
      assertThat(Rational.parse(x.multiply(y).toString())).isEqualTo(x.multiply(y));
    }
  }

  private static BigInteger number(Random random) {
    long value =
        random.nextInt(10) == 0
            ? Long.MAX_VALUE + random.nextInt(3)
            : random.nextLong() >> random.nextInt(64);
    return BigInteger.valueOf(value == 0 ? 1 : value);
  }

  @ParameterizedTest
  @CsvSource({"0.1, 1/10", "2.5e-3, 1/400", "-6/4, -3/2", "1E2, 100"})
  void aDecimalIsTheFractionThatItSpells(String text, String fraction) {
    assertThat(Rational.parse(text)).hasToString(fraction);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1/0", "NaN", "1e999999999", "1,5"})
  void otherTextIsRefused(String text) {
    assertThatThrownBy(() -> Rational.parse(text)).isInstanceOf(NumberFormatException.class);
  }
}
