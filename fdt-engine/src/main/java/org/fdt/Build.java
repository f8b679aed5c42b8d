package org.fdt;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** What the build recorded about itself. */
final class Build {
  static final String VERSION = property("version");
  static final String COMMIT = property("commit");

  private Build() {}

  private static String property(String key) {
    try (InputStream in = Build.class.getResourceAsStream("build.properties")) {
      Properties properties = new Properties();
      properties.load(Objects.requireNonNull(in, "build.properties"));
      String value = properties.getProperty(key, "");
      return value.isEmpty() || value.startsWith("${") ? "unknown" : value;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
