package org.fdt.jobs.config;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fdt.jobs.text.UserText;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;

/**
 * Known optimal costs, from a CSV whose first column is the instance and that has an {@code
 * optimum} column.
 */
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
    String header =
        text.lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .findFirst()
            .orElse("");
    char delimiter = header.contains(",") ? ',' : header.contains(";") ? ';' : '\t';
    CSVFormat.Builder format = CSVFormat.DEFAULT.builder().setDelimiter(delimiter);
    format.setCommentMarker('#').setIgnoreSurroundingSpaces(true);
    Map<String, Double> optima = new TreeMap<>();
    int column = -1;
    try (CSVParser parser = CSVParser.parse(text, format.get())) {
      for (CSVRecord record : parser) {
        String where = file + ":" + parser.getCurrentLineNumber() + ": ";
        List<String> cells = record.stream().map(String::strip).toList();
        if (cells.stream().allMatch(String::isEmpty)) {
          continue;
        }
        if (column < 0) {
          List<String> titles = cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
          column = titles.lastIndexOf("optimum");
          if (column < 1) {
            throw new InvalidInputException(
                where + "the header needs the instance first, and a column named optimum");
          }
        } else if (cells.size() <= column) {
          throw new InvalidInputException(where + "the line ends before its optimum");
        } else if (!cells.get(column).isEmpty()) {
          Double value =
              number(
                  where,
                  delimiter == ',' ? cells.get(column) : cells.get(column).replace(',', '.'));
          if (!value.equals(requireNonNullElse(optima.put(cells.get(0), value), value))) {
            throw new InvalidInputException(
                where + UserText.quote(cells.get(0)) + " has two optima");
          }
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidInputException(
          file + ": not valid CSV: " + requireNonNullElse(e.getCause(), e).getMessage(), e);
    }
    if (column < 0) {
      throw new InvalidInputException(file + ":1: the file is empty");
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
      throw new InvalidInputException(
          where + "expected an optimum, found " + UserText.quote(cell), e);
    }
    throw new InvalidInputException(
        where + "the optimum " + UserText.quote(cell) + " is too large");
  }
}
