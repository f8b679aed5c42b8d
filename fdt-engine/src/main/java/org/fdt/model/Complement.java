package org.fdt.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The change of variables that puts 1 - x in the place of some variables x. It is its own inverse,
 * on values and on rows alike.
 */
record Complement(BitSet variables) {
  static final Complement NONE = new Complement(new BitSet());
  private static final String PREFIX = "1 - ";

  /** The one after which no cost is negative. */
  static Complement ofNegative(List<Rational> costs) {
    BitSet negative = new BitSet();
    IntStream.range(0, costs.size()).filter(i -> costs.get(i).signum() < 0).forEach(negative::set);
    return new Complement(negative);
  }

  String newName(int variable, String written) {
    return variables.get(variable) ? PREFIX + written : written;
  }

  String writtenName(int variable, String name) {
    return variables.get(variable) ? name.substring(PREFIX.length()) : name;
  }

  List<Rational> apply(List<Rational> values) {
    List<Rational> changed = new ArrayList<>(values);
    variables.stream()
        .filter(i -> i < values.size())
        .forEach(i -> changed.set(i, Rational.ONE.subtract(values.get(i))));
    return changed;
  }

  Row apply(Row row) {
    if (variables.isEmpty()) {
      return row;
    }
    Row.Builder terms = Row.named(row.name());
    Rational shift = Rational.ZERO;
    for (int k = 0; k < row.size(); k++) {
      Rational coefficient = row.coefficient(k);
      if (row.variable(k) >= 0 && variables.get(row.variable(k))) {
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
