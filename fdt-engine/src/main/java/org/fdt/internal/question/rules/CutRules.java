package org.fdt.internal.question.rules;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.CostCone;
import org.fdt.model.CutRule;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;

/** Turns the rules of {@code --cuts} into those of a model. */
public final class CutRules {
  private static final Pattern RULE =
      Pattern.compile(
          "(?is)(?<directed>directed\\s+)?(?<stem>[^\\s<>=]+)\\s*>=\\s*(?<demand>\\S.*?)"
              + "(?:\\s+from\\s+(?<from>\\S.*?))?(?:\\s+to\\s+(?<to>\\S.*))?");

  private static final Pattern DEMAND =
      Pattern.compile(
          "(?s)(?<factor>[-+]?\\s*[\\d.][\\d./]*(?:[eE][-+]?\\d{1,3})?|[-+]?)\\s*\\*?\\s*(?<variable>.*)");

  /** A comma within brackets is part of a place. */
  private static final Pattern PLACE = Pattern.compile("(?:\\([^()]*+\\)|'[^']*+'|[^,])++");

  private final String text;
  private final Matcher parts;
  private final List<String> names;
  private final NamedVariables edges;
  private final Map<String, Integer> places = new LinkedHashMap<>();

  private CutRules(String text, Instance written) {
    this.text = text;
    parts = parts(text);
    names = written.problem().names();
    edges =
        new NamedVariables(
            text, parts.group("stem"), names, CostRules.has(written.rules(), CostRules.LITERAL));
  }

  private static Matcher parts(String rule) {
    Matcher parts = RULE.matcher(rule.strip());
    if (!parts.matches()) {
      throw new InvalidInputException(
          "unknown rule for cuts %s; a rule is like x >= 2, or directed x >= 1 from 1 to 2,3, or x >= 2 y_3 from 1 to 3"
              .formatted(Text.quote(rule)));
    }
    return parts;
  }

  /** Refuses a rule that is of no known form. */
  public static void requireKnown(List<String> rules) {
    rules.forEach(CutRules::parts);
  }

  /**
   * An instance's model, with its rules for cuts.
   *
   * @throws InvalidInputException if one is wrong
   */
  public static MixedModel applied(Instance written) {
    MixedModel model = written.model();
    Stream<CutRule> rules = written.cuts().stream().map(text -> new CutRules(text, written).rule());
    return written.cuts().isEmpty()
        ? model
        : model.withRows(
            model.rows(), Stream.concat(model.cuts().stream(), rules).distinct().toList());
  }

  /**
   * How many places the cuts of a single model have, as words that follow "the reader".
   *
   * @throws InvalidInputException if a rule is wrong, or its indices cannot be meant as places
   */
  public static List<String> places(Instance single) {
    Map<Integer, Integer> rulesByPlaces = new LinkedHashMap<>();
    for (String text : single.cuts()) {
      CutRules one = new CutRules(text, single);
      rulesByPlaces.merge(one.rule().places().size(), 1, Integer::sum);
      one.edges.requireOneSpelling();
    }
    return rulesByPlaces.entrySet().stream()
        .map(
            count ->
                "found %s places for %s for cuts"
                    .formatted(
                        count.getKey(),
                        count.getValue() == 1 ? "a rule" : count.getValue() + " rules"))
        .toList();
  }

  private CutRule rule() {
    List<CostCone.Arc> arcs = new ArrayList<>();
    for (int variable : edges.variables()) {
      List<Integer> ends =
          edges.pair(variable).stream()
              .map(end -> places.computeIfAbsent(end, absent -> places.size()))
              .toList();
      if (!ends.get(0).equals(ends.get(1))) {
        arcs.add(new CostCone.Arc(variable, ends.get(0), ends.get(1)));
        if (parts.group("directed") == null) {
          arcs.add(new CostCone.Arc(variable, ends.get(1), ends.get(0)));
        }
      }
    }
    CutRule rule = withDemand(arcs, named("from"), named("to"));
    if (rule.pairs().findAny().isEmpty()) {
      throw wrong("has no cut, since it needs two places to separate");
    }
    return rule;
  }

  private CutRule withDemand(List<CostCone.Arc> arcs, List<Integer> from, List<Integer> to) {
    String side = parts.group("demand").strip();
    Matcher demand = DEMAND.matcher(side);
    boolean isName = !demand.matches() || names.contains(side);
    String name = isName ? side : demand.group("variable");
    Rational factor = isName ? Rational.ONE : number(demand.group("factor").replaceAll("\\s", ""));
    if (factor.signum() < 0) {
      throw wrong("has a negative demand");
    }
    if (name.isEmpty()
        ? side.length() == 1 && !Character.isDigit(side.charAt(0))
        : !names.contains(name)) {
      throw wrong(
          "has a demand with "
              + Text.quote(name.isEmpty() ? side : name)
              + ", which is no number and no variable");
    }
    return new CutRule(
        List.copyOf(places.keySet()),
        arcs,
        from,
        to,
        factor,
        name.isEmpty() ? null : names.indexOf(name));
  }

  private Rational number(String spelt) {
    try {
      return Rational.parse(spelt.matches("[-+]?") ? spelt + "1" : spelt);
    } catch (NumberFormatException e) {
      throw wrong("has a demand with " + Text.quote(spelt) + ", which is no number");
    }
  }

  /** The places after a word, or all of them if the rule lacks it. */
  private List<Integer> named(String word) {
    String list = parts.group(word);
    if (list == null) {
      return List.copyOf(places.values());
    }
    return PLACE
        .matcher(list)
        .results()
        .map(found -> place(found.group().strip()))
        .distinct()
        .sorted()
        .toList();
  }

  private int place(String name) {
    return Stream.of(name, "'" + name + "'", name.replaceAll("^\\((.*)\\)$", "$1"))
        .flatMap(spelling -> Stream.ofNullable(places.get(spelling)))
        .findFirst()
        .orElseThrow(
            () ->
                wrong(
                    "names the place %s, at which no edge ends; the places are %s%s"
                        .formatted(
                            Text.quote(name),
                            places.keySet().stream()
                                .limit(8)
                                .map(Text::quote)
                                .collect(joining(", ")),
                            places.size() > 8 ? " and more" : "")));
  }

  private InvalidInputException wrong(String what) {
    return new InvalidInputException("the rule " + Text.quote(text) + " " + what);
  }
}
