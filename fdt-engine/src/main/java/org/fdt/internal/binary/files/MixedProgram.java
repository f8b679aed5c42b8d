package org.fdt.internal.binary.files;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.fdt.internal.text.Limits;
import org.fdt.internal.text.Lines;
import org.fdt.internal.text.Text;
import org.fdt.model.Instance;
import org.fdt.model.Model;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/** A model as MPS and LP files state it, before it is known to be a binary program. */
final class MixedProgram {
  private static final Rational INFINITY = Rational.parse("1e30");
  private static final Pattern INFINITE = Pattern.compile("(?i)[+-]?inf(inity)?");
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  /** A variable. A null bound is absent. */
  static final class Column {
    final String name;
    final int index;
    final int line;
    Rational cost = Rational.ZERO;
    @Nullable Rational lower = Rational.ZERO;
    @Nullable Rational upper;
    boolean integer;

    private Column(String name, int index, int line) {
      this.name = name;
      this.index = index;
      this.line = line;
    }

    /** Whether it is continuous, and not fixed by its bounds. */
    boolean varies() {
      return !integer && (lower == null || !lower.equals(upper));
    }
  }

  private final Lines lines;
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private final Model model;

  MixedProgram(String name, Lines lines) {
    this.lines = lines;
    model = new Model(name);
  }

  /** Takes the sense and the objective's constant. */
  Model model() {
    return model;
  }

  void add(Row row) {
    rows.add(row);
  }

  Optional<Column> find(String name) {
    return Optional.ofNullable(columns.get(name));
  }

  /** The variable of this name, which is new if it has not been seen. */
  Column column(String name) {
    if (columns.size() > Limits.VARIABLES) {
      throw lines.error("the model is over the limit of " + Limits.VARIABLES + " variables");
    }
    return columns.computeIfAbsent(
        name, key -> new Column(key, columns.size(), lines.lineNumber()));
  }

  Column knownColumn(String name) {
    Column column = columns.get(name);
    if (column == null) {
      throw lines.error("there is no variable " + Text.quote(name));
    }
    return column;
  }

  Collection<Column> columns() {
    return columns.values();
  }

  /** A lower ({@code side} -1) or upper (+1) bound. From 1e30 on it is absent. */
  @Nullable Rational bound(String word, int side) {
    boolean infinite =
        isInfinite(word)
            || (word.length() > 3
                && DECIMAL.matcher(word).matches()
                && Math.abs(Double.parseDouble(word)) > 1e30);
    Rational value =
        infinite
            ? word.startsWith("-") ? INFINITY.negate() : INFINITY
            : lines.number(word, "a bound");
    if (value.max(value.negate()).compareTo(INFINITY) < 0) {
      return value;
    }
    if (value.signum() != side) {
      throw lines.error("no value can meet the bound " + word);
    }
    return null;
  }

  Rational coefficient(String word) {
    return withinLimit(lines.number(word, "a coefficient"), () -> word, lines);
  }

  /** A coefficient. Beside larger ones than the limit, a double would not tell 1 from 0. */
  static Rational withinLimit(Rational value, Supplier<String> spelling, Lines lines) {
    if (Math.abs(value.doubleValue()) > Limits.COEFFICIENT) {
      throw lines.error(
          "the coefficient " + Text.quote(spelling.get()) + " is over the limit of 1e15 in size");
    }
    return value;
  }

  static boolean isInfinite(String word) {
    return INFINITE.matcher(word).matches();
  }

  Instance build() {
    if (columns.isEmpty()) {
      throw lines.error("the model has no variables");
    }
    for (Column column : columns.values()) {
      if (column.integer) {
        requireBinary(column);
      }
      if (column.lower != null
          && column.upper != null
          && column.lower.compareTo(column.upper) > 0) {
        lines.guess("kept a lower bound that is above its upper bound, which no value meets");
      }
    }

    if (columns.values().stream()
        .anyMatch(column -> column.varies() && column.cost.signum() != 0)) {
      model.addConstant(new Substitution(List.copyOf(columns.values()), rows).apply(lines::guess));
      columns
          .values()
          .forEach(column -> withinLimit(column.cost, () -> "of " + column.name, lines));
    }
    rows.forEach(model::add);
    columns.values().forEach(this::declare);
    return model.build();
  }

  /**
   * A bound such as 1.5 leaves the integers 0 and 1, but rounding it would change the relaxation.
   */
  private void requireBinary(Column column) {
    Rational lower = column.lower;
    Rational upper = column.upper;
    if (lower == null || upper == null || lower.signum() < 0 || upper.compareTo(Rational.ONE) > 0) {
      throw lines.errorAt(
          column.line,
          "variable %s is a general integer, with the bounds %s and %s; only 0/1 and continuous variables can be decomposed"
              .formatted(
                  Text.quote(column.name),
                  Objects.toString(lower, "-infinity"),
                  Objects.toString(upper, "infinity")));
    }
  }

  private void declare(Column column) {
    Rational lower = column.lower;
    Rational upper = column.upper;
    if (column.integer && lower != null && upper != null) {
      model.binary(column.name, column.cost);
      if (lower.signum() > 0 || upper.compareTo(Rational.ONE) < 0) {
        model.add(
            Row.named("bounds of " + column.name)
                .plus(1, column.index)
                .between(
                    lower.signum() > 0 ? lower : null,
                    upper.compareTo(Rational.ONE) < 0 ? upper : null));
      }
      return;
    }
    if (lower != null && lower.equals(upper)) {
      model.addConstant(column.cost.multiply(lower));
    } else if (column.cost.signum() != 0) {
      throw lines.errorAt(
          column.line,
          "variable "
              + Text.quote(column.name)
              + " is continuous and in the objective, and no equality defines it by the 0/1"
              + " variables; a factor bounds the cost of those only");
    }
    model.continuous(column.name, lower, upper);
  }
}
