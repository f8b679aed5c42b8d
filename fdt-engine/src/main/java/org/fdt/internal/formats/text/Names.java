package org.fdt.internal.formats.text;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.fdt.model.InvalidInputException;

/** Looks names up, and suggests the nearest when one is unknown. */
public final class Names {
  private Names() {}

  public static <T> T lookUp(String kind, String name, Map<String, T> known) {
    return Optional.ofNullable(known.get(name))
        .or(() -> Optional.ofNullable(known.get(name.toLowerCase(Locale.ROOT))))
        .orElseThrow(() -> new InvalidInputException(unknown(kind, name, known.keySet())));
  }

  /** The message for an unknown name. */
  public static String unknown(String kind, String name, Collection<String> known) {
    List<String> sorted = known.stream().sorted().toList();
    String typed = name.toLowerCase(Locale.ROOT);
    String nearest =
        Collections.min(
            sorted,
            Comparator.comparing((String valid) -> !valid.contains(typed))
                .thenComparing(
                    valid -> LevenshteinDistance.getDefaultInstance().apply(valid, typed)));
    return "unknown %s \"%s\"; did you mean \"%s\"? (known: %s)"
        .formatted(kind, name, nearest, String.join(", ", sorted));
  }

  /** The names 1 to n. */
  public static List<String> numbers(int n) {
    return IntStream.rangeClosed(1, n).mapToObj(Integer::toString).toList();
  }
}
