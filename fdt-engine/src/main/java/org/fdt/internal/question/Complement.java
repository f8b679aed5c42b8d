package org.fdt.internal.question;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Instance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * The change of variables that puts 1 - x in the place of some variables x. It is its own inverse,
 * on values and on rows alike.
 */
public record Complement(BitSet variables) {
  /** What a complemented variable's name starts with. */
  public static final String PREFIX = "1 - ";

  static final Complement NONE = new Complement(new BitSet());

  /** The one that takes each variable which the objective wants to be large. */
  static Complement ofLarge(MixedModel model) {
    BitSet large = new BitSet();
    int sign = model.maximizes() ? 1 : -1;
    IntStream.range(0, model.variables())
        .filter(i -> model.variable(i).cost().signum() == sign)
        .forEach(large::set);
    return new Complement(large);
  }

  /** The program of such a 0/1 model, under costs to minimise that are not negative. */
  Instance program(MixedModel model) {
    List<String> names = new ArrayList<>(model.names());
    BitSet continuous = new BitSet();
    variables.stream().forEach(i -> names.set(i, PREFIX + names.get(i)));
    IntStream.range(0, names.size()).filter(model::isContinuous).forEach(continuous::set);
    List<Row> rows = BinaryProgram.of(model).rows().stream().map(this::apply).toList();
    return Instance.withCosts(
        model.name(),
        new BinaryProgram(names, continuous, rows),
        model.costs().stream().map(cost -> cost.max(cost.negate())).toList());
  }

  /** A model on that program's variables, in those that have the given names. */
  MixedModel undo(MixedModel model, List<String> names) {
    List<MixedModel.Variable> written = new ArrayList<>(model.columns());
    Rational constant = model.constant();
    for (int i : variables.stream().toArray()) {
      Rational cost = model.variable(i).cost();
      constant = constant.add(cost);
      written.set(i, MixedModel.Variable.binary(names.get(i), cost.negate()));
    }
    return new MixedModel(
        model.name(),
        model.maximizes(),
        written,
        model.rows().stream().map(this::apply).toList(),
        constant,
        model.cuts());
  }

  public List<Rational> apply(List<Rational> values) {
    if (variables.isEmpty()) {
      return values;
    }
    List<Rational> changed = new ArrayList<>(values);
    variables.stream().forEach(i -> changed.set(i, Rational.ONE.subtract(values.get(i))));
    return Collections.unmodifiableList(changed);
  }

  public Row apply(Row row) {
    if (variables.isEmpty()) {
      return row;
    }
    Row.Builder terms = Row.named(row.name());
    Rational shift = Rational.ZERO;
    for (int k = 0; k < row.size(); k++) {
      Rational coefficient = row.coefficient(k);
      if (variables.get(row.variable(k))) {
        shift = shift.add(coefficient);
        coefficient = coefficient.negate();
      }
      terms.plus(coefficient, row.variable(k));
    }
    Rational lower = row.lower();
    Rational upper = row.upper();
    return terms.between(
        lower == null ? null : lower.subtract(shift), upper == null ? null : upper.subtract(shift));
  }
}
