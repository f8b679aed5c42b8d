package org.fdt.jobs.config;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdt.jobs.text.UserText;
import org.fdt.model.InvalidInputException;

/** One object of a config. Its errors name the file, the line and the key. */
record Section(ConfigObject object) {

  /** The keys that have a value, in the file's order. */
  List<String> keys() {
    return object.keySet().stream()
        .filter(this::has)
        .sorted(
            Comparator.comparingInt((String key) -> line(value(key).origin()))
                .thenComparing(key -> key))
        .toList();
  }

  private static int line(ConfigOrigin origin) {
    Matcher last = Pattern.compile(": (\\d+)(-\\d+)?$").matcher(origin.description());
    return last.find() ? Integer.parseInt(last.group(1)) : 0;
  }

  boolean has(String key) {
    ConfigValue value = object.get(key);
    return value != null && value.valueType() != ConfigValueType.NULL;
  }

  void allowOnly(Collection<String> known) {
    for (String key : keys()) {
      if (!known.contains(key)) {
        throw new InvalidInputException(origin(key) + ": " + UserText.unknown("key", key, known));
      }
    }
  }

  Section section(String key) {
    if (value(key) instanceof ConfigObject inner) {
      return new Section(inner);
    }
    throw invalid(key, "must be a block in braces");
  }

  /** A list's entries as they were written. A single value is a list of one. */
  List<String> texts(String key) {
    ConfigValue value = value(key);
    List<ConfigValue> items = value instanceof ConfigList list ? list : List.of(value);
    if (items.stream()
        .anyMatch(
            item ->
                item instanceof ConfigObject
                    || item instanceof ConfigList
                    || item.valueType() == ConfigValueType.NULL)) {
      throw invalid(key, "must be a value or a list of values");
    }
    return items.stream().map(item -> item.atKey("item").getString("item")).toList();
  }

  String text(String key) {
    List<String> texts = texts(key);
    if (texts.size() != 1 || texts.get(0).isBlank()) {
      throw invalid(key, "takes one value");
    }
    return texts.get(0);
  }

  /** Runs a conversion of the key's value, and says where the key is if that fails. */
  <T> T at(String key, String expected, Supplier<T> conversion) {
    List<String> texts = texts(key);
    try {
      return conversion.get();
    } catch (NumberFormatException e) {
      throw invalid(key, "must be " + expected + ", not " + String.join(", ", texts));
    } catch (InvalidInputException e) {
      throw String.valueOf(e.getMessage()).startsWith(origin(key))
          ? e
          : new InvalidInputException(origin(key) + ": " + e.getMessage(), e);
    }
  }

  /** Where the key is set; for a key that is not, where the section starts. */
  String origin(String key) {
    String description = requireNonNullElse(object.get(key), object).origin().description();
    String last =
        description.startsWith("merge of ")
            ? description.substring(description.lastIndexOf(',') + 1)
            : description;
    return last.replaceFirst(": (\\d+)(-\\d+)?$", last.startsWith("--set") ? "" : ":$1");
  }

  InvalidInputException invalid(String key, String reason) {
    return new InvalidInputException(origin(key) + ": " + key + " " + reason);
  }

  private ConfigValue value(String key) {
    if (!has(key)) {
      throw invalid(key, "needs a value");
    }
    return requireNonNull(object.get(key));
  }
}
