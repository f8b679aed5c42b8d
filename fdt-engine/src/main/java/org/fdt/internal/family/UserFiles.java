package org.fdt.internal.family;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import org.fdt.internal.format.FormatOption;
import org.fdt.internal.text.Text;
import org.fdt.model.InvalidInputException;
import org.fdt.spi.Parameters;
import org.fdt.spi.Seeds;
import org.fdt.spi.Storage;

/** What the families that read the user's files share: the keys path, skip and format. */
final class UserFiles {
  private UserFiles() {}

  /** The files under {@code path}, less those that are skipped or that the other keys name. */
  static List<Storage.Entry> inputs(Parameters parameters, Storage storage, String... otherKeys) {
    Set<String> others = new HashSet<>();
    for (String key : otherKeys) {
      if (parameters.has(key)) {
        list(parameters, key, storage).forEach(entry -> others.add(entry.location()));
      }
    }
    List<PathMatcher> skipped = skipped(parameters);
    List<Storage.Entry> inputs =
        list(parameters, "path", storage).stream()
            .filter(entry -> !others.contains(entry.location()))
            .filter(
                entry ->
                    skipped.stream()
                        .noneMatch(glob -> glob.matches(Path.of(entry.name()).getFileName())))
            .toList();
    if (inputs.isEmpty()) {
      throw parameters.invalid(
          "path", "matches only files that are skipped: " + parameters.text("path"));
    }
    return inputs;
  }

  private static List<PathMatcher> skipped(Parameters parameters) {
    try {
      return parameters.has("skip")
          ? parameters.texts("skip").stream()
              .map(glob -> FileSystems.getDefault().getPathMatcher("glob:" + glob))
              .toList()
          : List.of();
    } catch (PatternSyntaxException e) {
      throw parameters.invalid("skip", "holds a wrong pattern: " + e.getDescription());
    }
  }

  static List<Storage.Entry> list(Parameters parameters, String key, Storage storage) {
    String path = parameters.text(key);
    try {
      List<Storage.Entry> entries = storage.list(path);
      if (entries.isEmpty()) {
        throw parameters.invalid(key, "matches no file: " + path);
      }
      return entries;
    } catch (IOException e) {
      throw parameters.invalid(key, "cannot be listed: " + e.getMessage());
    }
  }

  static Optional<FormatOption> format(Parameters parameters) {
    if (!parameters.has("format") || parameters.text("format").equals("auto")) {
      return Optional.empty();
    }
    try {
      return Optional.of(FormatOption.parse(parameters.text("format")));
    } catch (InvalidInputException e) {
      throw parameters.invalid("format", "is wrong: " + e.getMessage());
    }
  }

  static String formatLabel(Parameters parameters) {
    return format(parameters).map(FormatOption::label).orElse("auto");
  }

  static String text(String name, String location, Storage storage) {
    try (InputStream in = storage.open(location)) {
      return Text.decode(name, Text.bytes(name, in));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + location + ": " + e.getMessage(), e);
    }
  }

  static String fingerprint(String text) {
    return Seeds.fingerprint(text.getBytes(StandardCharsets.UTF_8));
  }
}
