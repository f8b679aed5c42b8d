package org.fdt.internal.formats.content;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.model.MixedModel;
import org.fdt.model.MixedModel.Variable;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/** A mixed-integer model as it is written: in its own sense, with its own bounds and costs. */
public record LinearModel(
    List<Variable> variables, List<Row> rows, Rational constant, boolean maximizes)
    implements Content {
  /** A 0/1 variable. */
  public static Variable binary(String name, Rational cost) {
    return new Variable(name, cost, Rational.ZERO, Rational.ONE, true);
  }

  public MixedModel named(String name) {
    return new MixedModel(name, maximizes, variables, rows, constant);
  }

  /** The model that minimises the cost of 0/1 variables, so that each sum is at least 1. */
  public static LinearModel covering(
      List<String> names, List<Rational> costs, Stream<Row.Builder> sums) {
    return new LinearModel(
        IntStream.range(0, names.size()).mapToObj(i -> binary(names.get(i), costs.get(i))).toList(),
        sums.map(sum -> sum.atLeast(1)).toList(),
        Rational.ZERO,
        false);
  }
}
