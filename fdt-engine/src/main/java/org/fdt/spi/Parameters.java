package org.fdt.spi;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.fdt.model.InvalidInputException;

/** An experiment's settings for its family. Each key has a list of values, often of length one. */
public final class Parameters implements Serializable {
  private static final long serialVersionUID = 1;

  private final Map<String, List<String>> values;
  private final Map<String, String> origins;

  /**
   * Makes the settings.
   *
   * @param origins for error messages, where each key was set; under "", where the experiment is
   */
  public Parameters(Map<String, List<String>> values, Map<String, String> origins) {
    this.values = Map.copyOf(values);
    this.origins = Map.copyOf(origins);
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  public List<String> texts(String key) {
    List<String> list = values.getOrDefault(key, List.of());
    if (list.isEmpty()) {
      throw invalid(key, "needs a value");
    }
    return list;
  }

  public String text(String key) {
    List<String> list = texts(key);
    if (list.size() > 1) {
      throw invalid(key, "takes one value, not a list");
    }
    return list.get(0);
  }

  /** One of the choices. The first is the default. */
  public String choice(String key, String... choices) {
    String value = has(key) ? text(key) : choices[0];
    for (String choice : choices) {
      if (choice.equalsIgnoreCase(value)) {
        return choice;
      }
    }
    throw invalid(key, "must be " + String.join(" or ", choices) + ", not " + value);
  }

  public boolean flag(String key, boolean fallback) {
    return has(key) ? choice(key, "true", "false").equals("true") : fallback;
  }

  public int integer(String key, int least, int most) {
    return inRange(key, text(key), least, most);
  }

  public List<Integer> integers(String key, int least, int most) {
    return texts(key).stream().map(text -> inRange(key, text, least, most)).toList();
  }

  /** An error that names the key and where it was set. */
  public InvalidInputException invalid(String key, String reason) {
    String origin = origins.getOrDefault(key, origins.getOrDefault("", ""));
    return new InvalidInputException((origin.isEmpty() ? "" : origin + ": ") + key + " " + reason);
  }

  private int inRange(String key, String text, int least, int most) {
    if (text.matches("-?[0-9]{1,18}")) {
      long value = Long.parseLong(text);
      if (value >= least && value <= most) {
        return (int) value;
      }
    }
    throw invalid(key, "must be a whole number from " + least + " to " + most + ", not " + text);
  }
}
