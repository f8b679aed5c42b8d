package org.fdt.internal.formats.edgelist;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Two names that may have been meant for one vertex. */
record Lookalikes(String first, String second) {
  private static final Pattern FLOAT =
      Pattern.compile("\\d{1,15}(\\.\\d{1,20})?([eE]\\+?\\d{1,2})?");

  /** The first such pair, and one of numbers before any other. */
  static Optional<Lookalikes> among(List<String> names) {
    Map<String, String> seen = new HashMap<>();
    Optional<Lookalikes> found = Optional.empty();
    for (String name : names) {
      String other = seen.putIfAbsent(plain(name), name);
      if (other != null && (found.isEmpty() || new Lookalikes(other, name).areOneNumber())) {
        found = Optional.of(new Lookalikes(other, name));
      }
    }
    return found;
  }

  private static String plain(String name) {
    if (FLOAT.matcher(name).matches()) {
      double value = Double.parseDouble(name);
      return value == Math.rint(value) && value < 1e15 ? Long.toString((long) value) : name;
    }
    return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  /** As 7 and 7.0 are, where a tool has taken one column for floating point. */
  boolean areOneNumber() {
    return FLOAT.matcher(first).matches()
        && FLOAT.matcher(second).matches()
        && !(first + second).chars().allMatch(Character::isDigit);
  }
}
