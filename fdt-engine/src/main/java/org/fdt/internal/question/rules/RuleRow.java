package org.fdt.internal.question.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * Reads a rule such as {@code 2 a - b >= 0}, in which each name stands for that variable's cost.
 */
final class RuleRow {
  private static final Pattern RELATION = Pattern.compile("[<>]=?|=[<>=]?");
  private static final Pattern NUMBER =
      Pattern.compile("(\\d+/\\d+|(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)\\s*\\*?\\s*");
  private static final Pattern SIGN = Pattern.compile("\\s*([+-]?)\\s*");
  private static final Pattern ZERO = Pattern.compile("\\s*[+-]?0+(\\.0*)?\\s*");

  private final String rule;
  private final List<String> names;
  private final Map<Integer, Rational> terms = new TreeMap<>();

  private RuleRow(String rule, List<String> names) {
    this.rule = rule;
    this.names = names;
  }

  static boolean isOne(String rule) {
    return RELATION.matcher(rule).find();
  }

  /** The sums that the rule makes non-negative: one, or two for an equation. */
  static List<Row> parse(String rule, List<String> names) {
    RuleRow row = new RuleRow(rule, names);
    String[] sides = RELATION.split(rule, -1);
    if (sides.length != 2) {
      throw row.refusal("has more than one relation");
    }
    row.read(sides[0], Rational.ONE);
    row.read(sides[1], Rational.ONE.negate());
    if (row.terms.isEmpty()) {
      throw row.refusal("matches no variable");
    }
    return Stream.concat(
            rule.contains("<") ? Stream.empty() : Stream.of(row.times(1)),
            rule.contains(">") ? Stream.empty() : Stream.of(row.times(-1)))
        .toList();
  }

  private void read(String side, Rational sign) {
    String rest = side.strip();
    if (ZERO.matcher(rest).matches()) {
      return;
    }
    boolean isFirst = true;
    do {
      Matcher lead = SIGN.matcher(rest);
      if (!lead.lookingAt() || (!isFirst && lead.group(1).isEmpty())) {
        throw refusal("needs + or - before " + Text.quote(rest.strip()));
      }
      rest = term(rest.substring(lead.end()), lead.group(1).equals("-") ? sign.negate() : sign);
      isFirst = false;
    } while (!rest.isEmpty());
  }

  /** Reads a term, and returns what follows it. A name may itself be a number, as in a graph. */
  private String term(String text, Rational sign) {
    Matcher number = NUMBER.matcher(text);
    boolean hasNumber = number.lookingAt();
    int variable = hasNumber ? nameAt(text.substring(number.end())) : -1;
    if (variable >= 0) {
      terms.merge(variable, sign.multiply(coefficient(number.group(1))), Rational::add);
      return text.substring(number.end() + names.get(variable).length());
    }
    variable = nameAt(text);
    if (variable >= 0) {
      terms.merge(variable, sign, Rational::add);
      return text.substring(names.get(variable).length());
    }
    String word = text.substring(hasNumber ? number.end() : 0).split("[\\s+-]", 2)[0];
    throw refusal(
        !word.isEmpty()
            ? "names " + Text.quote(word) + ", which matches no variable"
            : hasNumber
                ? "has a constant; a gap does not depend on the costs' scale, so a rule compares"
                    + " them with 0 or with each other"
                : "lacks a term");
  }

  private Rational coefficient(String text) {
    try {
      return Rational.parse(text);
    } catch (NumberFormatException e) {
      throw refusal("has the coefficient " + Text.quote(text) + ", which is no number");
    }
  }

  /** The variable with the longest name that is the text's first word, or else -1. */
  private int nameAt(String text) {
    return IntStream.range(0, names.size())
        .filter(
            i ->
                text.startsWith(names.get(i))
                    && text.substring(names.get(i).length()).matches("(?s)([\\s+-].*)?"))
        .boxed()
        .max(Comparator.comparingInt(i -> names.get(i).length()))
        .orElse(-1);
  }

  private Row times(int sign) {
    Row.Builder row = Row.named("");
    terms.forEach(
        (variable, coefficient) -> row.plus(coefficient.multiply(Rational.of(sign)), variable));
    return row.between(null, null);
  }

  private InvalidInputException refusal(String reason) {
    return new InvalidInputException("the rule " + Text.quote(rule) + " " + reason);
  }
}
