package org.fdt.internal.binary.files;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.fdt.internal.text.Text;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * Moves the cost of each continuous variable that equalities define to the variables that define
 * it. The variable and its equality stay, so the relaxation is unchanged, and so is the objective
 * on it.
 */
final class Substitution {
  private final List<MixedProgram.Column> columns;

  /** Each is defined in terms of integers, fixed variables, and those before it. */
  private final Map<MixedProgram.Column, Row> definitions = new LinkedHashMap<>();

  Substitution(List<MixedProgram.Column> columns, List<Row> rows) {
    this.columns = columns;
    List<Row> equalities =
        rows.stream()
            .filter(row -> row.lower() != null && Objects.equals(row.lower(), row.upper()))
            .toList();
    Map<MixedProgram.Column, List<Integer>> occurrences = new HashMap<>();
    int[] unknowns = new int[equalities.size()];
    Deque<Integer> ready = new ArrayDeque<>();
    for (int r = 0; r < unknowns.length; r++) {
      for (MixedProgram.Column column : unknown(equalities.get(r))) {
        occurrences.computeIfAbsent(column, absent -> new ArrayList<>()).add(r);
        unknowns[r]++;
      }
      if (unknowns[r] == 1) {
        ready.add(r);
      }
    }
    while (!ready.isEmpty()) {
      Row row = equalities.get(ready.remove());
      for (MixedProgram.Column column : unknown(row)) {
        definitions.put(column, row);
        for (int r : occurrences.getOrDefault(column, List.of())) {
          if (--unknowns[r] == 1) {
            ready.add(r);
          }
        }
      }
    }
  }

  private List<MixedProgram.Column> unknown(Row row) {
    List<MixedProgram.Column> unknown = new ArrayList<>();
    for (int k = 0; k < row.size(); k++) {
      MixedProgram.Column column = columns.get(row.variable(k));
      if (column.varies() && !definitions.containsKey(column)) {
        unknown.add(column);
      }
    }
    return unknown;
  }

  /** Changes the costs, and returns the constant that the objective gains. */
  Rational apply(Consumer<String> onGuess) {
    List<MixedProgram.Column> defined = new ArrayList<>(definitions.keySet());
    Rational constant = Rational.ZERO;
    List<String> replaced = new ArrayList<>();
    for (int i = defined.size() - 1; i >= 0; i--) {
      MixedProgram.Column column = defined.get(i);
      Row row = Objects.requireNonNull(definitions.get(column));
      if (column.cost.signum() != 0) {
        constant = constant.add(subtract(row, column));
        replaced.add(
            Text.quote(column.name) + " in the objective by row " + Text.quote(row.name()));
      }
    }
    if (!replaced.isEmpty()) {
      onGuess.accept(
          "replaced "
              + replaced.get(0)
              + (replaced.size() > 1 ? ", and " + (replaced.size() - 1) + " more likewise" : ""));
    }
    return constant;
  }

  /** Takes from the objective the multiple of the equality that cancels the column's cost. */
  private Rational subtract(Row row, MixedProgram.Column column) {
    int own = 0;
    while (row.variable(own) != column.index) {
      own++;
    }
    Rational multiple = column.cost.divide(row.coefficient(own));
    for (int k = 0; k < row.size(); k++) {
      MixedProgram.Column other = columns.get(row.variable(k));
      other.cost = other.cost.subtract(multiple.multiply(row.coefficient(k)));
    }
    return multiple.multiply(Objects.requireNonNull(row.lower()));
  }
}
