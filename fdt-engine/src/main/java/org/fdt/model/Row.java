package org.fdt.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A linear constraint, lower ≤ Σ coefficient · variable ≤ upper. A null bound is absent. */
public final class Row {
  private final String name;
  private final int[] variables;
  private final Rational[] coefficients;
  private final @Nullable Rational lower;
  private final @Nullable Rational upper;

  private Row(Builder terms, @Nullable Rational lower, @Nullable Rational upper) {
    this(
        terms.name,
        Arrays.copyOf(terms.variables, terms.size),
        Arrays.copyOf(terms.coefficients, terms.size),
        lower,
        upper);
  }

  private Row(
      String name,
      int[] variables,
      Rational[] coefficients,
      @Nullable Rational lower,
      @Nullable Rational upper) {
    this.name = name;
    this.variables = variables;
    this.coefficients = coefficients;
    this.lower = lower;
    this.upper = upper;
  }

  /** Starts a row with a coefficient for each variable. */
  public static Builder dense(String name, List<Rational> coefficients) {
    Builder terms = named(name);
    IntStream.range(0, coefficients.size()).forEach(i -> terms.plus(coefficients.get(i), i));
    return terms;
  }

  /** A vector as a row that has no bounds. */
  public static Row vector(List<Rational> entries) {
    return dense("", entries).between(null, null);
  }

  /** Starts a row. The name appears in messages only. */
  public static Builder named(String name) {
    return new Builder(name);
  }

  public String name() {
    return name;
  }

  /** The number of terms. They are in order of variable, each variable once, none with a zero. */
  public int size() {
    return variables.length;
  }

  public int variable(int term) {
    return variables[term];
  }

  public Rational coefficient(int term) {
    return coefficients[term];
  }

  public @Nullable Rational lower() {
    return lower;
  }

  public @Nullable Rational upper() {
    return upper;
  }

  public boolean isEquation() {
    return lower != null && lower.equals(upper);
  }

  /** The coefficient of each of so many variables. */
  public List<Rational> coefficients(int count) {
    Rational[] all = new Rational[count];
    Arrays.fill(all, Rational.ZERO);
    IntStream.range(0, size()).forEach(k -> all[variables[k]] = coefficients[k]);
    return Arrays.asList(all);
  }

  /** The left-hand side at a point. */
  public Rational valueAt(List<Rational> point) {
    Rational.Sum sum = new Rational.Sum();
    for (int k = 0; k < variables.length; k++) {
      sum.add(coefficients[k], point.get(variables[k]));
    }
    return sum.value();
  }

  /** Whether the value lies between the bounds. */
  public boolean admits(Rational value) {
    return (lower == null || value.compareTo(lower) >= 0)
        && (upper == null || value.compareTo(upper) <= 0);
  }

  /** The same name and terms between other bounds. A null bound is absent. */
  public Row between(@Nullable Rational least, @Nullable Rational most) {
    return new Row(name, variables, coefficients, least, most);
  }

  /** The same constraint as rows that have a lower bound alone. There are up to two. */
  public Stream<Row> sides() {
    Stream<Row> least = lower == null ? Stream.empty() : Stream.of(between(lower, null));
    return upper == null
        ? least
        : Stream.concat(
            least,
            Stream.of(named(name).plus(Rational.of(-1), this).between(upper.negate(), null)));
  }

  /** The same with new indices for its variables. A term whose index is negative is left out. */
  public Row renumbered(IntUnaryOperator position) {
    Builder terms = named(name);
    for (int k = 0; k < size(); k++) {
      int index = position.applyAsInt(variables[k]);
      terms.plus(index < 0 ? Rational.ZERO : coefficients[k], index);
    }
    return terms.between(lower, upper);
  }

  /** The row as it is usually written, such as {@code 2 a - b >= 1}, given all variables' names. */
  public String toString(List<String> names) {
    StringBuilder sum = new StringBuilder(size() == 0 ? "0" : "");
    for (int k = 0; k < size(); k++) {
      boolean isNegative = coefficients[k].signum() < 0;
      Rational amount = isNegative ? coefficients[k].negate() : coefficients[k];
      sum.append(k == 0 ? isNegative ? "-" : "" : isNegative ? " - " : " + ")
          .append(amount.equals(Rational.ONE) ? "" : amount + " ")
          .append(asTerm(names.get(variables[k])));
    }
    if (upper == null) {
      return sum + (lower == null ? "" : " >= " + lower);
    }
    return upper.equals(lower)
        ? sum + " = " + upper
        : (lower == null ? "" : lower + " <= ") + sum + " <= " + upper;
  }

  /** A name that could be taken for a number or a sum stands in parentheses. */
  private static String asTerm(String name) {
    return name.matches("(?s)[-+.0-9].*|.* .*") ? "(" + name + ")" : name;
  }

  /** For each of so many variables, its place among some of them, or -1. */
  public static int[] positions(int[] kept, int variables) {
    int[] position = new int[variables];
    Arrays.fill(position, -1);
    for (int i = 0; i < kept.length; i++) {
      position[kept[i]] = i;
    }
    return position;
  }

  /** The rows on some of so many variables. Those that are left empty and satisfied are dropped. */
  static List<Row> restrict(List<Row> rows, int[] kept, int variables) {
    int[] position = positions(kept, variables);
    List<Row> keptRows = new ArrayList<>();
    for (Row row : rows) {
      Row restricted = row.renumbered(i -> position[i]);
      if (restricted.size() > 0 || !restricted.admits(Rational.ZERO)) {
        keptRows.add(restricted);
      }
    }
    return keptRows;
  }

  void requireWithin(int count) {
    if (size() > 0 && (variables[0] < 0 || variables[size() - 1] >= count)) {
      throw new InvalidInputException("row " + name + " uses an unknown variable");
    }
  }

  /** Rows are equal when they state the same constraint in the same terms, whatever their names. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Row that
        && Arrays.equals(variables, that.variables)
        && Arrays.equals(coefficients, that.coefficients)
        && Objects.equals(lower, that.lower)
        && Objects.equals(upper, that.upper);
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.hashCode(variables), Arrays.hashCode(coefficients), lower, upper);
  }

  /** Collects terms in any order. Terms of one variable add up. */
  public static final class Builder {
    private final String name;
    private int[] variables = new int[4];
    private Rational[] coefficients = new Rational[4];
    private int size;
    private boolean ordered = true;

    private Builder(String name) {
      this.name = name;
    }

    public Builder plus(long coefficient, int variable) {
      return plus(Rational.of(coefficient), variable);
    }

    public Builder plus(Rational coefficient, int variable) {
      if (coefficient.signum() == 0) {
        return this;
      }
      if (size == variables.length) {
        variables = Arrays.copyOf(variables, 2 * size);
        coefficients = Arrays.copyOf(coefficients, 2 * size);
      }
      ordered &= size == 0 || variables[size - 1] < variable;
      variables[size] = variable;
      coefficients[size++] = coefficient;
      return this;
    }

    /** Adds a multiple of a row's terms. */
    public Builder plus(Rational multiple, Row row) {
      for (int k = 0; k < row.size(); k++) {
        plus(multiple.multiply(row.coefficients[k]), row.variables[k]);
      }
      return this;
    }

    public Row atLeast(long lower) {
      return between(Rational.of(lower), null);
    }

    public Row atMost(long upper) {
      return between(null, Rational.of(upper));
    }

    public Row exactly(long value) {
      return between(Rational.of(value), Rational.of(value));
    }

    public Row between(@Nullable Rational lower, @Nullable Rational upper) {
      if (ordered) {
        return new Row(this, lower, upper);
      }
      Map<Integer, Rational> merged = new TreeMap<>();
      for (int k = 0; k < size; k++) {
        merged.merge(variables[k], coefficients[k], Rational::add);
      }
      Builder sorted = new Builder(name);
      merged.forEach((variable, coefficient) -> sorted.plus(coefficient, variable));
      return new Row(sorted, lower, upper);
    }
  }
}
