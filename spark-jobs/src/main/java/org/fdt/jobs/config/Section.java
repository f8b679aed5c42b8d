package org.fdt.jobs.config;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fdt.internal.formats.text.Names;
import org.fdt.model.InvalidInputException;

/** One object of a config. Its errors name the file, the line and the key. */
record Section(ConfigObject object) {

  /** The keys that have a value, in the file's order. */
  List<String> keys() {
    return object.keySet().stream()
        .filter(this::has)
        .sorted(
            Comparator.comparingInt((String key) -> value(key).origin().lineNumber())
                .thenComparing(key -> key))
        .toList();
  }

  boolean has(String key) {
    ConfigValue value = object.get(key);
    return value != null && value.valueType() != ConfigValueType.NULL;
  }

  void allowOnly(Collection<String> known) {
    for (String key : keys()) {
      if (!known.contains(key)) {
        throw new InvalidInputException(origin(key) + ": " + Names.unknown("key", key, known));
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

  /** Converts the key's one value, if it has any. */
  <T> Optional<T> one(String key, String expected, Function<String, T> conversion) {
    return Optional.of(key)
        .filter(this::has)
        .map(this::text)
        .map(text -> all(key, expected, texts -> conversion.apply(text)));
  }

  /** Converts the key's values, and says where the key is if that fails. */
  <T> T all(String key, String expected, Function<List<String>, T> conversion) {
    List<String> texts = texts(key);
    try {
      return conversion.apply(texts);
    } catch (NumberFormatException e) {
      throw invalid(key, "must be " + expected + ", not " + String.join(", ", texts));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(origin(key) + ": " + e.getMessage(), e);
    }
  }

  /** Where the key is set; for a key that is not, where the section starts. */
  String origin(String key) {
    return ConfigSource.place(requireNonNullElse(object.get(key), object).origin());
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
