package org.fdt.internal.formats;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Instance;
import org.fdt.model.Rational;

/** The file of a binary program's solution, or of a graph's edges. */
public final class SolutionFile {
  private SolutionFile() {}

  /** In PACE's form for one of its problems, and otherwise in the form {@code .sol}. */
  public static String text(Format format, Instance instance, List<Rational> solution) {
    List<String> chosen = instance.describe(solution);
    String list =
        chosen.stream().map(one -> one + "\n").collect(joining("", chosen.size() + "\n", ""));
    if (format == Format.DOMINATING_SET || format == Format.HITTING_SET) {
      return list;
    }
    return format.isGraph() && instance.problem() instanceof BinaryProgram
        ? "s vc " + solution.size() + " " + list
        : sol(instance, solution);
  }

  /** The form that most solvers read: a name and a value for each non-zero variable. */
  private static String sol(Instance instance, List<Rational> solution) {
    List<Rational> values = instance.asWritten(solution);
    String header =
        instance
            .objective()
            .map(costs -> "# Objective value = " + decimal(costs.valueAt(solution)) + "\n")
            .orElse("");
    return IntStream.range(0, values.size())
        .filter(i -> values.get(i).signum() != 0)
        .mapToObj(i -> instance.variableName(i) + " " + decimal(values.get(i)) + "\n")
        .collect(joining("", header, ""));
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
