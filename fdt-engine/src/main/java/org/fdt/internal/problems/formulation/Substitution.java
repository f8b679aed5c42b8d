package org.fdt.internal.problems.formulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fdt.internal.formats.content.LinearModel;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * A model's objective, with the cost of each continuous variable that equalities define moved to
 * the variables that define it. The variable and its equality stay, so the relaxation is unchanged,
 * and so is the objective on it.
 */
final class Substitution {
  private final List<LinearModel.Variable> variables;
  private final Rational[] costs;
  private Rational constant;

  /** Each variable is defined in terms of integers, fixed variables, and those before it. */
  private final Map<Integer, Row> definitions = new LinkedHashMap<>();

  Substitution(LinearModel model, Consumer<String> onGuess) {
    variables = model.variables();
    costs = variables.stream().map(LinearModel.Variable::cost).toArray(Rational[]::new);
    constant = model.constant();
    if (variables.stream().anyMatch(one -> one.varies() && one.cost().signum() != 0)) {
      define(
          model.rows().stream()
              .filter(row -> row.lower() != null && Objects.equals(row.lower(), row.upper()))
              .toList());
      substitute(onGuess);
    }
  }

  Rational cost(int variable) {
    return costs[variable];
  }

  Rational constant() {
    return constant;
  }

  private void define(List<Row> equalities) {
    Map<Integer, List<Integer>> occurrences = new HashMap<>();
    int[] unknowns = new int[equalities.size()];
    Deque<Integer> ready = new ArrayDeque<>();
    for (int r = 0; r < unknowns.length; r++) {
      for (int variable : unknown(equalities.get(r))) {
        occurrences.computeIfAbsent(variable, absent -> new ArrayList<>()).add(r);
        unknowns[r]++;
      }
      if (unknowns[r] == 1) {
        ready.add(r);
      }
    }
    while (!ready.isEmpty()) {
      Row row = equalities.get(ready.remove());
      for (int variable : unknown(row)) {
        definitions.put(variable, row);
        for (int r : occurrences.getOrDefault(variable, List.of())) {
          if (--unknowns[r] == 1) {
            ready.add(r);
          }
        }
      }
    }
  }

  private int[] unknown(Row row) {
    return IntStream.range(0, row.size())
        .map(row::variable)
        .filter(i -> variables.get(i).varies() && !definitions.containsKey(i))
        .toArray();
  }

  private void substitute(Consumer<String> onGuess) {
    List<Integer> defined = new ArrayList<>(definitions.keySet());
    Collections.reverse(defined);
    List<String> replaced = new ArrayList<>();
    for (int variable : defined) {
      Row row = Objects.requireNonNull(definitions.get(variable));
      if (costs[variable].signum() != 0) {
        subtract(row, variable);
        replaced.add(
            Text.quote(variables.get(variable).name())
                + " in the objective by row "
                + Text.quote(row.name()));
      }
    }
    if (!replaced.isEmpty()) {
      onGuess.accept(
          "replaced "
              + replaced.get(0)
              + (replaced.size() > 1 ? ", and " + (replaced.size() - 1) + " more likewise" : ""));
    }
  }

  /** Takes from the objective the multiple of the equality that cancels the variable's cost. */
  private void subtract(Row row, int variable) {
    int own = 0;
    while (row.variable(own) != variable) {
      own++;
    }
    Rational multiple = costs[variable].divide(row.coefficient(own));
    for (int k = 0; k < row.size(); k++) {
      costs[row.variable(k)] =
          costs[row.variable(k)].subtract(multiple.multiply(row.coefficient(k)));
    }
    constant = constant.add(multiple.multiply(Objects.requireNonNull(row.lower())));
  }
}
