package org.fdt.internal.question.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.CostCone;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedModel;
import org.fdt.model.Row;

/** Turns the rules of {@code --over} into a cone of costs. */
public final class CostRules {
  /** Asks for the gap of the binary program that a 0/1 model becomes if it is complemented. */
  public static final String COMPLEMENTED = "complemented";

  /** Takes the sense and the indices just as they are spelt. */
  public static final String LITERAL = "literal";

  private static final List<String> FORMS =
      List.of(
          "all",
          COMPLEMENTED,
          LITERAL,
          "own",
          "objective",
          "zero X",
          "equal X",
          "symmetric X",
          "metric X",
          "directed-metric X",
          "bipartite-metric X");

  private final MixedModel model;
  private final List<String> names;
  private final BitSet costed = new BitSet();
  private final List<Row> rows = new ArrayList<>();
  private final List<CostCone.Arc> arcs = new ArrayList<>();
  private final boolean isLiteral;
  private int vertices;

  /**
   * The costs before any rule: on each integer, and on each continuous variable in the objective.
   */
  private CostRules(MixedModel model, List<String> rules) {
    this.model = model;
    isLiteral = has(rules, LITERAL);
    names = model.names();
    for (int i = 0; i < names.size(); i++) {
      MixedModel.Variable variable = model.variable(i);
      costed.set(i, variable.isInteger() || variable.cost().signum() != 0);
    }
  }

  /** Refuses a rule that is of no known form. */
  public static void requireKnown(List<String> rules) {
    rules.forEach(CostRules::form);
  }

  /** Whether one of the rules is {@code own}. */
  public static boolean asksForOwn(List<String> rules) {
    return has(rules, "own");
  }

  /** Whether one of the rules is this word. */
  public static boolean has(List<String> rules, String word) {
    return rules.stream().anyMatch(rule -> rule.strip().equalsIgnoreCase(word));
  }

  /** The rules that narrow the costs. */
  public static List<String> narrowing(List<String> rules) {
    return rules.stream()
        .filter(rule -> !has(List.of("all", COMPLEMENTED, LITERAL), rule.strip()))
        .toList();
  }

  /**
   * How many places the metrics and the cuts of a single model have, as words that follow "the
   * reader".
   *
   * @throws InvalidInputException if the indices of one cannot be meant as places. Among a
   *     formulation's graphs, a bipartite one may well have such indices.
   */
  public static List<String> places(Instance single) {
    List<String> notes = new ArrayList<>();
    try {
      for (String rule : single.rules()) {
        if (form(rule).endsWith("metric X")) {
          CostRules one = new CostRules(single.model(), single.rules());
          one.apply(rule);
          if (!one.isLiteral && !form(rule).startsWith("bipartite")) {
            one.called(rule).requireCommonPlace();
          }
          if (!one.arcs.isEmpty()) {
            notes.add("found " + one.vertices + " places for the rule " + Text.quote(rule));
          }
        }
      }
      notes.addAll(CutRules.places(single));
      single
          .against()
          .ifPresent(
              second ->
                  CutRules.places(second.over(single.rules()))
                      .forEach(note -> notes.add(note + " of " + second.name())));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(single.model().name() + ": " + e.getMessage(), e);
    }
    return notes;
  }

  /** One of the forms, or "row". */
  private static String form(String rule) {
    String[] words = rule.strip().split("\\s+", 2);
    String form = words[0].toLowerCase(Locale.ROOT) + (words.length == 1 ? "" : " X");
    if (!RuleRow.isOne(rule) && !FORMS.contains(form)) {
      throw new InvalidInputException(
          "unknown rule %s; a rule is %s, or a row such as 2 a - b >= 0"
              .formatted(Text.quote(rule), String.join(", ", FORMS)));
    }
    return RuleRow.isOne(rule) ? "row" : form;
  }

  /**
   * The costs that obey all the rules. Each variable that it calls costed can have a positive cost.
   *
   * @throws InvalidInputException if a rule is wrong, or only zero costs are left
   */
  public static CostCone cone(MixedModel model, List<String> rules) {
    requireKnown(rules);
    if (asksForOwn(rules)) {
      return own(model, rules);
    }
    CostRules all = new CostRules(model, rules);
    boolean hasAny = !all.costed.isEmpty();
    rules.forEach(all::apply);
    CostCone cone = ConeRows.withoutForcedZeros(all.cone(), model.variables());
    if (hasAny && cone.costed().isEmpty()) {
      throw new InvalidInputException("the rules leave only zero costs");
    }
    return cone;
  }

  private static CostCone own(MixedModel model, List<String> rules) {
    for (MixedModel.Variable variable : model.columns()) {
      if (variable.cost().signum() < 0) {
        throw new InvalidInputException(
            "the rule own needs costs that are not negative, and "
                + Text.quote(variable.name())
                + " costs "
                + variable.cost());
      }
    }
    if (model.constant().signum() != 0) {
      throw new InvalidInputException(
          "the rule own needs an objective without a constant, and this one has "
              + model.constant());
    }
    for (String rule : rules) {
      CostRules one = new CostRules(model, rules);
      one.apply(rule);
      if (!ConeRows.holds(one.cone(), model.costs())) {
        throw new InvalidInputException("the model's own costs break the rule " + Text.quote(rule));
      }
    }
    if (model.costs().stream().allMatch(cost -> cost.signum() == 0)) {
      throw new InvalidInputException("the rules leave only zero costs: the objective is empty");
    }
    return CostRay.of(model.costs()).cone();
  }

  private CostCone cone() {
    return new CostCone(costed.stream().boxed().toList(), rows, arcs);
  }

  private void apply(String rule) {
    switch (form(rule)) {
      case "row" -> rows.addAll(RuleRow.parse(rule, names));
      case "objective" ->
          IntStream.range(0, names.size())
              .filter(i -> model.variable(i).cost().signum() == 0)
              .forEach(costed::clear);
      case "zero X" -> called(rule).variables().forEach(costed::clear);
      case "equal X" -> equate(called(rule).variables());
      case "symmetric X" -> called(rule).byUnorderedPair().forEach(this::equate);
      case "metric X" -> join(called(rule), "", true);
      case "directed-metric X" -> join(called(rule), "", false);
      case "bipartite-metric X" -> join(called(rule), "client", true);
      default -> {}
    }
  }

  private NamedVariables called(String rule) {
    return new NamedVariables(rule, rule.strip().split("\\s+", 2)[1], names, isLiteral);
  }

  private void equate(List<Integer> variables) {
    for (int other : variables.subList(1, variables.size())) {
      rows.add(Row.named("").plus(1, variables.get(0)).plus(-1, other).between(null, null));
      rows.add(Row.named("").plus(-1, variables.get(0)).plus(1, other).between(null, null));
    }
  }

  /**
   * Adds a metric on vertices of its own.
   *
   * @param side makes a second index another vertex than an equal first one, unless it is empty
   */
  private void join(NamedVariables edges, String side, boolean bothWays) {
    Map<List<String>, Integer> numbers = new HashMap<>();
    for (int variable : edges.variables()) {
      List<String> ends = edges.pair(variable);
      int from = numbers.computeIfAbsent(List.of(ends.get(0), ""), absent -> vertices++);
      int to = numbers.computeIfAbsent(List.of(ends.get(1), side), absent -> vertices++);
      arcs.add(new CostCone.Arc(variable, from, to));
      if (bothWays) {
        arcs.add(new CostCone.Arc(variable, to, from));
      }
    }
  }
}
