package org.fdt.jobs.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigValue;
import java.io.File;
import java.net.URI;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.fdt.internal.formats.text.Text;
import org.fdt.jobs.io.HadoopStorage;
import org.fdt.model.InvalidInputException;

/** Parses a HOCON file on any file system, with its includes and the user's overrides. */
record ConfigSource(HadoopStorage storage, Path file, int depth) implements ConfigIncluder {
  private static final int DEEPEST_INCLUDE = 20;
  private static final int DEEPEST_NESTING = 50;
  private static final String OVERRIDE = "--set ";

  static Config load(HadoopStorage storage, String file, List<String> overrides) {
    try {
      Config config = new ConfigSource(storage, locate(storage, file), 0).parse(file);
      for (String override : overrides) {
        config = parseOverride(override).withFallback(config);
      }
      Config resolved = config.resolve();
      if (isDeeperThan(resolved.root(), DEEPEST_NESTING)) {
        throw tooDeep(file);
      }
      return resolved;
    } catch (StackOverflowError e) {
      // The library recurses over brackets, dotted keys and substitutions alike, with no limit.
      throw tooDeep(file);
    } catch (ConfigException e) {
      String message = String.valueOf(e.getMessage());
      ConfigOrigin origin = e.origin();
      throw new InvalidInputException(
          origin == null
              ? message
              : place(origin) + message.substring(origin.description().length()),
          e);
    }
  }

  /** The file and the line, or the override, where something is set. */
  static String place(ConfigOrigin origin) {
    String source = origin.withLineNumber(-1).description();
    return source.startsWith(OVERRIDE) || origin.lineNumber() < 0
        ? source
        : source + ":" + origin.lineNumber();
  }

  private static boolean isDeeperThan(ConfigValue value, int levels) {
    Collection<ConfigValue> parts =
        value instanceof ConfigObject object
            ? object.values()
            : value instanceof ConfigList list ? list : List.of();
    return levels < 0 || parts.stream().anyMatch(part -> isDeeperThan(part, levels - 1));
  }

  private static InvalidInputException tooDeep(String file) {
    return new InvalidInputException(
        file + ": the config is nested deeper than the limit of " + DEEPEST_NESTING + " levels");
  }

  /** In cluster deploy mode, a bare name may stand for a file that was given to {@code --files}. */
  private static Path locate(HadoopStorage storage, String file) {
    if (new File(file).isFile()
        && System.getProperty("spark.submit.deployMode", "").equals("cluster")) {
      return new Path(new File(file).toURI());
    }
    return Stream.of(System.getProperty("spark.files", "").split(",", -1))
        .filter(shipped -> shipped.endsWith("/" + file))
        .findFirst()
        .map(shipped -> new Path(URI.create(shipped)))
        .orElseGet(() -> storage.resolve(file));
  }

  private Config parse(String shownAs) {
    return ConfigFactory.parseString(
        storage.text(file, shownAs),
        ConfigParseOptions.defaults().setOriginDescription(shownAs).setIncluder(this));
  }

  /**
   * A value is plain text, so that paths and globs need no quotes, unless it opens as HOCON does.
   */
  private static Config parseOverride(String override) {
    String[] parts = override.split("=", 2);
    if (parts.length < 2 || parts[0].isBlank()) {
      throw new InvalidInputException("--set takes KEY=VALUE, not " + Text.quote(override));
    }
    String value = parts[1].strip();
    String origin = OVERRIDE + parts[0].strip();
    return value.equals("null") || Stream.of("[", "{", "\"").anyMatch(value::startsWith)
        ? ConfigFactory.parseString(
            override, ConfigParseOptions.defaults().setOriginDescription(origin))
        : ConfigFactory.parseMap(Map.of(parts[0].strip(), value), origin);
  }

  @Override
  public ConfigIncluder withFallback(ConfigIncluder fallback) {
    return this;
  }

  @Override
  public ConfigObject include(ConfigIncludeContext context, String name) {
    if (depth == DEEPEST_INCLUDE) {
      throw new InvalidInputException(name + " includes itself");
    }
    return new ConfigSource(storage, new Path(file.getParent(), name), depth + 1)
        .parse(name)
        .root();
  }
}
