package org.fdt;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.Question;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Instance;
import org.fdt.model.Model;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/** Kinds of small seeded binary programs. Continuous variables come last. */
public enum RandomModels {
  SET_COVER,
  COVERING,
  NEGATIVE_COEFFICIENTS,
  EQUALITIES,
  AUXILIARIES,
  /** Coefficients whose products are past the range of a long. */
  LONG_NUMBERS;

  public Instance draw(Random random) {
    Model model = new Model("random");
    int n = 3 + random.nextInt(this == SET_COVER ? 6 : 4);
    boolean mayFlip = this == NEGATIVE_COEFFICIENTS && random.nextBoolean();
    IntStream.range(0, n)
        .forEach(i -> model.binary("x" + i, random.nextInt(9) - (mayFlip ? 3 : 0)));
    int extra = this == AUXILIARIES ? 1 + random.nextInt(3) : 0;
    for (int k = 0; k < extra; k++) {
      model.continuous(
          "y" + k,
          random.nextBoolean() ? Rational.ZERO : null,
          random.nextBoolean() ? Rational.of(4, 3) : null);
    }
    for (int r = 2 + random.nextInt(this == SET_COVER ? 12 : 6); r > 0; r--) {
      Row.Builder row = Row.named("r" + r);
      boolean isPlain = this == SET_COVER || (this != LONG_NUMBERS && random.nextInt(5) < 3);
      random
          .ints(0, n)
          .distinct()
          .limit(2 + random.nextInt(2))
          .forEach(i -> row.plus(isPlain ? 1 : coefficient(random), i));
      if (extra > 0 && random.nextBoolean()) {
        random
            .ints(1 + random.nextInt(2), n, n + extra)
            .forEach(y -> row.plus(random.nextBoolean() ? 1 : -1, y));
      }
      model.add(isPlain ? row.atLeast(1) : limited(row, random));
    }
    return program(model);
  }

  private long coefficient(Random random) {
    return switch (this) {
      case NEGATIVE_COEFFICIENTS -> random.nextInt(5) - 2;
      case LONG_NUMBERS -> 1 + random.nextLong(random.nextBoolean() ? 1L << 31 : 1L << 33);
      default -> 1 + random.nextInt(2);
    };
  }

  private Row limited(Row.Builder row, Random random) {
    return switch (this) {
      case NEGATIVE_COEFFICIENTS -> row.atLeast(random.nextInt(3) - 1);
      case EQUALITIES -> row.exactly(1 + random.nextInt(2));
      case AUXILIARIES -> random.nextBoolean() ? row.exactly(1) : row.atLeast(2);
      case LONG_NUMBERS -> row.atLeast(random.nextLong(1L << 31));
      default -> row.between(Rational.of(2 + random.nextInt(4), 2), null);
    };
  }

  /** The binary program that a model becomes if it is complemented. */
  public static Instance program(Model model) {
    return Question.of(model.build().over(List.of("complemented"))).meant();
  }

  /** The gap of a binary program over all costs. */
  public static GapDefinition definition(BinaryProgram program) {
    return Question.overAllCosts(program).definition();
  }
}
