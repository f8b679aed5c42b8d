package org.fdt.internal.question.files;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdt.internal.formats.Format;
import org.fdt.model.Rational;

/** The file of a model's solution, or of a graph's edges. */
public final class SolutionFile {
  private SolutionFile() {}

  /** In PACE's form for one of its problems, and otherwise in the form {@code .sol}. */
  public static String text(ParsedFile file, List<Rational> values) {
    List<String> names = file.question().solved().problem().names();
    int[] chosen =
        IntStream.range(0, values.size()).filter(i -> values.get(i).signum() != 0).toArray();
    int[] own = IntStream.of(chosen).filter(i -> i < file.own().variables()).toArray();
    boolean isSet = file.question().against().isEmpty();
    String list =
        IntStream.of(own)
            .mapToObj(i -> names.get(i) + "\n")
            .collect(joining("", own.length + "\n", ""));
    if (isSet && (file.format() == Format.DOMINATING_SET || file.format() == Format.HITTING_SET)) {
      return list;
    }
    if (isSet && file.format().isGraph() && file.rows().isPresent()) {
      return "s vc " + file.own().variables() + " " + list;
    }
    // The form that most solvers read: a name and a value for each non-zero variable.
    Optional<Rational> cost = file.question().valueAt(values);
    return IntStream.of(chosen)
        .mapToObj(i -> names.get(i) + " " + decimal(values.get(i)) + "\n")
        .collect(
            joining(
                "",
                cost.map(value -> "# Objective value = " + decimal(value) + "\n").orElse(""),
                ""));
  }

  /** A whole number in full, and any other to 15 digits. */
  public static String decimal(Rational value) {
    MathContext digits = value.isInteger() ? MathContext.UNLIMITED : new MathContext(15);
    return new BigDecimal(value.numerator())
        .divide(new BigDecimal(value.denominator()), digits)
        .stripTrailingZeros()
        .toPlainString();
  }
}
