package org.fdt.jobs.config;

import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fdt.internal.formats.edgelist.TitledTable;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;

/** Known optimal costs, from a CSV with a column of instances and one named {@code optimum}. */
public final class Optima implements Serializable {

  private final Map<String, Double> byName;

  /** Each entry under every tail of its path, without extensions. NaN where entries disagree. */
  private final Map<String, Double> byTail = new HashMap<>();

  public Optima(Map<String, Double> byName) {
    this.byName = byName;
    byName.forEach(
        (name, value) ->
            tails(name)
                .forEach(
                    tail -> byTail.merge(tail, value, (a, b) -> a.equals(b) ? a : Double.NaN)));
  }

  /**
   * The entry that has the instance's name, or else the one whose path ends like it, extensions
   * aside.
   */
  public Optional<Double> of(String instance) {
    if (byName.isEmpty() || byName.containsKey(instance)) {
      return Optional.ofNullable(byName.get(instance));
    }
    List<String> tails = tails(instance);
    return Optional.ofNullable(byTail.get(tails.get(0)))
        .or(() -> tails.stream().flatMap(tail -> whole(tail).stream()).findFirst())
        .filter(value -> !value.isNaN());
  }

  /** An entry whose whole name is the tail: one in another folder is about another file. */
  private Optional<Double> whole(String tail) {
    return byName.entrySet().stream()
        .filter(entry -> entry.getKey().startsWith(tail) && stem(entry.getKey()).equals(tail))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private static String stem(String name) {
    return name.replace('\\', '/').replaceFirst("(\\.[A-Za-z][A-Za-z0-9]*)+$", "");
  }

  private static List<String> tails(String name) {
    List<String> parts = List.of(stem(name).split("/", -1));
    return IntStream.range(0, parts.size())
        .mapToObj(i -> String.join("/", parts.subList(i, parts.size())))
        .toList();
  }

  static Map<String, Double> parse(String file, String text) {
    Map<String, Double> optima = new TreeMap<>();
    for (TitledTable.Entry entry : TitledTable.column(file, text, "optimum")) {
      String where = file + ":" + entry.line() + ": ";
      Double value = number(where, entry.value());
      if (!value.equals(requireNonNullElse(optima.put(entry.name(), value), value))) {
        throw new InvalidInputException(where + Text.quote(entry.name()) + " has two optima");
      }
    }
    return optima;
  }

  private static double number(String where, String cell) {
    try {
      double value = Rational.parse(cell).doubleValue();
      if (Double.isFinite(value)) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw new InvalidInputException(where + "expected an optimum, found " + Text.quote(cell), e);
    }
    throw new InvalidInputException(where + "the optimum " + Text.quote(cell) + " is too large");
  }
}
