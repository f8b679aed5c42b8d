package org.fdt.internal.question;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * Moves the cost of a continuous variable that an equality defines to the variables that define it.
 * The variable and its equality stay, so the relaxation is unchanged, and so is the objective on
 * it.
 */
public final class Substitution {
  private final List<MixedModel.Variable> variables;
  private final Rational[] costs;
  private Rational constant;

  /** Each variable is defined in terms of integers, fixed variables, and those before it. */
  private final Map<Integer, Row> definitions = new LinkedHashMap<>();

  private final MixedModel model;
  private final List<Row> equalities;
  private final List<String> replaced = new ArrayList<>();

  private Substitution(MixedModel model) {
    this.model = model;
    variables = model.columns();
    costs = variables.stream().map(MixedModel.Variable::cost).toArray(Rational[]::new);
    constant = model.constant();
    equalities = model.rows().stream().filter(Row::isEquation).toList();
  }

  /** The model with no cost on any continuous variable that the integer ones define. */
  public static MixedModel ofAllDefined(MixedModel model, Consumer<String> onGuess) {
    Substitution objective = new Substitution(model);
    if (model.columns().stream().anyMatch(one -> varies(one) && one.cost().signum() != 0)) {
      objective.define();
      List<Map.Entry<Integer, Row>> defined = new ArrayList<>(objective.definitions.entrySet());
      Collections.reverse(defined);
      defined.forEach(one -> objective.subtract(one.getValue(), one.getKey()));
    }
    return objective.finish(new BitSet(), onGuess);
  }

  /**
   * The model with no cost on a continuous variable that only stands for a constant, or for the
   * whole objective. Any other keeps its cost, since the gap ranges over that cost too.
   */
  static MixedModel ofStandIns(MixedModel model, Consumer<String> onGuess) {
    if (model.columns().stream().allMatch(one -> one.isInteger() || one.cost().signum() == 0)) {
      return model;
    }
    Substitution objective = new Substitution(model);
    List<Row> settings = objective.equalities.stream().filter(row -> row.size() == 1).toList();
    BitSet isSet = variablesOf(settings);
    List<Row> links = new ArrayList<>(model.rows().stream().filter(row -> row.size() > 1).toList());
    while (true) {
      int[] terms =
          IntStream.range(0, objective.costs.length)
              .filter(i -> objective.costs[i].signum() != 0 && !objective.isFixed(i))
              .filter(i -> !isSet.get(i) || model.variable(i).isInteger())
              .limit(2)
              .toArray();
      List<Row> defining =
          links.stream()
              .filter(row -> terms.length == 1 && row.isEquation() && place(row, terms[0]) >= 0)
              .toList();
      if (defining.size() != 1 || !varies(model.variable(terms[0]))) {
        break;
      }
      objective.subtract(defining.get(0), terms[0]);
      links.remove(defining.get(0));
    }
    // A fixed variable that other rows use is a part of the model, and not just a constant.
    BitSet isUsed = variablesOf(links);
    model.cuts().forEach(rule -> rule.variables().forEach(isUsed::set));
    settings.stream()
        .filter(row -> !isUsed.get(row.variable(0)))
        .forEach(row -> objective.subtract(row, row.variable(0)));
    return objective.finish(isUsed, onGuess);
  }

  private static BitSet variablesOf(List<Row> rows) {
    BitSet found = new BitSet();
    rows.forEach(row -> IntStream.range(0, row.size()).forEach(k -> found.set(row.variable(k))));
    return found;
  }

  /** Whether it is continuous, and not fixed by its bounds. */
  private static boolean varies(MixedModel.Variable variable) {
    return !variable.isInteger()
        && (variable.lower() == null || !variable.lower().equals(variable.upper()));
  }

  private boolean isFixed(int variable) {
    return !variables.get(variable).isInteger() && !varies(variables.get(variable));
  }

  /** Makes the cost of each fixed continuous variable a constant, unless it is to be kept. */
  private MixedModel finish(BitSet kept, Consumer<String> onGuess) {
    if (!replaced.isEmpty()) {
      onGuess.accept(
          "replaced "
              + replaced.get(0)
              + (replaced.size() > 1 ? ", and " + (replaced.size() - 1) + " more likewise" : ""));
    }
    for (int i = 0; i < costs.length; i++) {
      if (isFixed(i) && !kept.get(i)) {
        constant =
            constant.add(costs[i].multiply(Objects.requireNonNull(variables.get(i).lower())));
        costs[i] = Rational.ZERO;
      }
    }
    return model.withObjective(model.maximizes(), List.of(costs), constant);
  }

  private void define() {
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
        .filter(i -> varies(variables.get(i)) && !definitions.containsKey(i))
        .toArray();
  }

  private static int place(Row row, int variable) {
    return IntStream.range(0, row.size())
        .filter(k -> row.variable(k) == variable)
        .findFirst()
        .orElse(-1);
  }

  /**
   * Takes from the objective the multiple of the equality that cancels a continuous variable's
   * cost.
   */
  private void subtract(Row row, int variable) {
    if (costs[variable].signum() == 0 || !varies(variables.get(variable))) {
      return;
    }
    replaced.add(
        Text.quote(variables.get(variable).name())
            + " in the objective by row "
            + Text.quote(row.name()));
    Rational multiple = costs[variable].divide(row.coefficient(place(row, variable)));

    for (int k = 0; k < row.size(); k++) {
      costs[row.variable(k)] =
          costs[row.variable(k)].subtract(multiple.multiply(row.coefficient(k)));
    }
    constant = constant.add(multiple.multiply(Objects.requireNonNull(row.lower())));
  }
}
