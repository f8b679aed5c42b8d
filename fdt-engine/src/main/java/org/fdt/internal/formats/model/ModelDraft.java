package org.fdt.internal.formats.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.fdt.internal.formats.content.Content;
import org.fdt.internal.formats.text.Limits;
import org.fdt.internal.formats.text.Lines;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/** The model of an MPS or LP file that is being read. Later sections change its variables. */
final class ModelDraft {
  static final String OBJECTIVES =
      "the file has several objectives, and a gap is about one; write the model with just that one";
  static final String SCENARIOS =
      "the file has scenarios, and a gap is about one model; write each scenario to a file of its"
          + " own";

  private static final Rational INFINITY = Rational.parse("1e30");
  private static final Pattern INFINITE = Pattern.compile("(?i)[+-]?inf(inity)?");
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  /** A variable. A null bound is absent. */
  static final class Column {
    final String name;
    final int index;

    Rational cost = Rational.ZERO;
    @Nullable Rational lower = Rational.ZERO;
    @Nullable Rational upper;
    boolean integer;

    private Column(String name, int index) {
      this.name = name;
      this.index = index;
    }
  }

  private final Lines lines;
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private Rational constant = Rational.ZERO;
  private boolean maximizes;

  ModelDraft(Lines lines) {
    this.lines = lines;
  }

  void maximize() {
    maximizes = true;
  }

  void addConstant(Rational value) {
    constant = constant.add(value);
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
    return columns.computeIfAbsent(name, key -> new Column(key, columns.size()));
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

  static Rational withinLimit(Rational value, Supplier<String> spelling, Lines lines) {
    Limits.coefficientFault(value, spelling)
        .ifPresent(
            fault -> {
              throw lines.error(fault);
            });
    return value;
  }

  static boolean isInfinite(String word) {
    return INFINITE.matcher(word).matches();
  }

  Content.Linear build() {
    if (columns.isEmpty()) {
      throw lines.error("the model has no variables");
    }
    List<MixedModel.Variable> variables = new ArrayList<>();
    for (Column one : columns.values()) {
      if (one.lower != null && one.upper != null && one.lower.compareTo(one.upper) > 0) {
        lines.guess("kept a lower bound that is above its upper bound, which no value meets");
      }
      variables.add(new MixedModel.Variable(one.name, one.cost, one.lower, one.upper, one.integer));
    }
    return new Content.Linear(variables, rows, constant, maximizes);
  }
}
