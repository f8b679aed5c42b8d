package org.fdt.jobs.text;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fdt.model.InvalidInputException;

/** Replaces each rule {@code @FILE} by the rules in that file. */
public final class RuleFiles {
  private RuleFiles() {}

  /**
   * The rules, with none that names a file. A file's empty lines and comments are passed over.
   *
   * @param read gives a file's text
   */
  public static List<String> expand(List<String> rules, UnaryOperator<String> read) {
    return rules.stream()
        .map(String::strip)
        .flatMap(
            rule ->
                rule.startsWith("@") ? inFile(rule.substring(1), read).stream() : Stream.of(rule))
        .toList();
  }

  private static List<String> inFile(String file, UnaryOperator<String> read) {
    List<String> rules =
        read.apply(file)
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#") && !line.startsWith("\\"))
            .toList();
    if (rules.isEmpty()) {
      throw new InvalidInputException(file + ": the file holds no rule");
    }
    if (rules.stream().anyMatch(rule -> rule.startsWith("@"))) {
      throw new InvalidInputException(file + ": a file of rules cannot name another");
    }
    return rules;
  }
}
