package org.fdt.jobs.text;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.InvalidInputException;

/** Lengths of time, as users write and read them. */
public final class Durations {
  private static final Duration LONGEST = Duration.ofDays(3650);

  private Durations() {}

  /**
   * Reads {@code 500ms}, {@code 90s}, {@code 10m}, {@code 6h} or {@code 2d}. A bare number is
   * seconds.
   */
  public static Duration parse(String text) {
    String spelled =
        text.strip()
            .toLowerCase(Locale.ROOT)
            .replaceAll("(?<=[\\d ])mins?$", "m")
            .replaceAll("(?<=\\d)$", "s");
    try {
      Duration duration = ConfigFactory.parseMap(Map.of("time", spelled)).getDuration("time");
      if (duration.toMillis() > 0 && duration.compareTo(LONGEST) <= 0) {
        return duration;
      }
    } catch (ConfigException e) {
      throw new InvalidInputException(
          Text.quote(text) + " is not a time such as 90s, 10m or 6h", e);
    }
    throw new InvalidInputException(Text.quote(text) + " is not a time between 1ms and 3650d");
  }

  /** A rough length, such as "42 s", "7 min" or "3.5 h". */
  public static String format(double seconds) {
    if (seconds < 100) {
      return String.format(Locale.ROOT, seconds < 10 ? "%.1f s" : "%.0f s", seconds);
    }
    return seconds < 6000
        ? String.format(Locale.ROOT, "%.0f min", seconds / 60)
        : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
  }
}
