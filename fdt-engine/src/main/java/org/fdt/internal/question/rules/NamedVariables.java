package org.fdt.internal.question.rules;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.InvalidInputException;

/** The variables that a rule calls by one name, such as x3, x_1_2, x[1,2] and x_(1,_2) for x. */
final class NamedVariables {
  private static final String AFTER_STEM = "0123456789_[(";
  private static final Pattern AROUND_INDEX = Pattern.compile("^[\\s_\\[(]+|[\\s_\\])]+$");
  private static final Pattern BETWEEN_INDICES = Pattern.compile("[\\s_\\[\\]()]+");

  /** What linopy appends to a name. */
  private static final Pattern SERIAL_NUMBER = Pattern.compile("(?<=[\\])])#\\d+$");

  private static final Pattern ZERO_DECIMALS = Pattern.compile("(?<=^-?\\d{1,18})\\.0+$");
  private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d+$)");

  private static final Pattern LEADING_LETTER = Pattern.compile("^[ijuv]?0*(?=\\d+$)");

  /** A tuple or a quoted text is one index, though it holds commas. */
  private static final String WHOLE = "\\([^()]*+\\)|'[^']*+'";

  private static final String INDEX = "(" + WHOLE + "|[^,'()\\[\\]]++)";
  private static final List<Pattern> TWO_INDICES =
      List.of(
          Pattern.compile("_?[\\[(]" + INDEX + ",[\\s_]*+" + INDEX + "[\\])]"),
          Pattern.compile("[_\\[](" + WHOLE + ")(?:[_,]++|]\\[)(" + WHOLE + ")[_\\]]?"));

  private final String rule;
  private final boolean isLiteral;
  private final String stem;
  private final List<String> names;
  private final List<Integer> variables;

  /** Finds them, and refuses the rule if there are none. */
  NamedVariables(String rule, String stem, List<String> names, boolean isLiteral) {
    this.rule = rule;
    this.isLiteral = isLiteral;
    this.stem = stem;
    this.names = names;
    variables =
        IntStream.range(0, names.size()).filter(i -> matches(names.get(i))).boxed().toList();
    if (variables.isEmpty()) {
      throw new InvalidInputException("the rule " + Text.quote(rule) + " matches no variable");
    }
  }

  private boolean matches(String name) {
    return name.startsWith(stem)
        && (name.length() == stem.length() || AFTER_STEM.indexOf(name.charAt(stem.length())) >= 0);
  }

  List<Integer> variables() {
    return variables;
  }

  /** A variable's two indices. Where there are commas, an index may hold an underscore. */
  List<String> pair(int variable) {
    String rest = names.get(variable).substring(stem.length());
    List<String> indices = isLiteral ? spelt(rest) : meant(names.get(variable), rest);
    if (indices.size() != 2) {
      throw new InvalidInputException(
          "the rule %s needs two indices on each variable, and %s has %s"
              .formatted(Text.quote(rule), Text.quote(names.get(variable)), indices.size()));
    }
    return indices;
  }

  private static List<String> spelt(String rest) {
    return trimmed(
        rest.contains(",") ? Stream.of(rest.split(",", -1)) : BETWEEN_INDICES.splitAsStream(rest));
  }

  private List<String> meant(String name, String rest) {
    String plain = SERIAL_NUMBER.matcher(rest).replaceFirst("");
    return TWO_INDICES.stream()
        .map(pattern -> pattern.matcher(plain))
        .filter(Matcher::matches)
        .map(two -> trimmed(Stream.of(two.group(1), two.group(2))))
        .findFirst()
        .orElseGet(() -> requireWhole(name, spelt(plain)))
        .stream()
        .map(index -> ZERO_DECIMALS.matcher(index).replaceFirst(""))
        .toList();
  }

  /** A bracket within an index is what remains of a name that was cut in the wrong place. */
  private List<String> requireWhole(String name, List<String> indices) {
    if (indices.size() == 2
        && indices.stream().anyMatch(index -> index.matches(".*[\\[\\]()].*"))) {
      throw new InvalidInputException(
          "the rule %s cannot tell the two indices of %s"
              .formatted(Text.quote(rule), Text.quote(name)));
    }
    return indices;
  }

  private static List<String> trimmed(Stream<String> indices) {
    return indices
        .map(index -> AROUND_INDEX.matcher(index).replaceAll(""))
        .filter(index -> !index.isEmpty())
        .toList();
  }

  /** Refuses indices under which a metric would miss its triangles, as those of x_i0_j1 are. */
  void requireCommonPlace() {
    Set<String> firsts = indices(0);
    Set<String> seconds = indices(1);
    if (firsts.size() > 1 && seconds.size() > 1 && Collections.disjoint(firsts, seconds)) {
      throw new InvalidInputException(
          "the rule %s finds no place that is both a first index, such as %s, and a second one, such as %s. Spell each place in one way, or use bipartite-metric for two sides"
              .formatted(
                  Text.quote(rule),
                  Text.quote(firsts.iterator().next()),
                  Text.quote(seconds.iterator().next())));
    }
    requireOneSpelling();
  }

  private Set<String> indices(int position) {
    return variables.stream()
        .map(variable -> pair(variable).get(position))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /**
   * Refuses indices that may be two spellings of one place, unless they are to be taken literally.
   */
  void requireOneSpelling() {
    if (isLiteral) {
      return;
    }
    requireNoLostMinus();
    Set<String> firsts = indices(0);
    Set<String> seconds = indices(1);
    // Sides that share no place may differ only by their letters, as those of x_i0_j1 do.
    Pattern padding = Collections.disjoint(firsts, seconds) ? LEADING_LETTER : LEADING_ZEROS;
    Map<String, String> spellings = new HashMap<>();
    for (String place : Stream.concat(firsts.stream(), seconds.stream()).distinct().toList()) {
      String other = spellings.put(padding.matcher(place).replaceFirst(""), place);
      if (other != null) {
        throw new InvalidInputException(
            "for the rule %s, %s and %s may be one place or two. Spell each place in one way, or add the rule literal to keep them apart"
                .formatted(Text.quote(rule), Text.quote(other), Text.quote(place)));
      }
    }
  }

  /** Some tools spell a minus as an underscore, and x__1_2 is then no edge at the place 1. */
  private void requireNoLostMinus() {
    Map<List<String>, String> byJoints = new LinkedHashMap<>();
    for (int variable : variables) {
      String name = names.get(variable);
      List<String> ends = pair(variable);
      int first = name.indexOf(ends.get(0), stem.length());
      int between = first + ends.get(0).length();
      byJoints.putIfAbsent(
          List.of(
              name.substring(0, first),
              name.substring(between, name.indexOf(ends.get(1), between))),
          name);
    }
    for (List<String> joints : byJoints.keySet()) {
      Optional<String> odd =
          Stream.of(
                  List.of(joints.get(0) + "_", joints.get(1)),
                  List.of(joints.get(0), joints.get(1) + "_"))
              .flatMap(longer -> Stream.ofNullable(byJoints.get(longer)))
              .findFirst();
      if (odd.isPresent()) {
        throw new InvalidInputException(
            "for the rule %s, an underscore in %s may stand for a minus. Number the places from 0, or add the rule literal to pass over it"
                .formatted(Text.quote(rule), Text.quote(odd.get())));
      }
    }
  }

  /** The variables in groups that have the same two indices, in either order. */
  Collection<List<Integer>> byUnorderedPair() {
    return variables.stream()
        .collect(
            Collectors.groupingBy(
                i -> pair(i).stream().sorted().toList(), LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
