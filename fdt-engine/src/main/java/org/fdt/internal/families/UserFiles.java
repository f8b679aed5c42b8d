package org.fdt.internal.families;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import org.fdt.internal.formats.FormatOption;
import org.fdt.internal.formats.text.Text;
import org.fdt.internal.question.files.UserRules;
import org.fdt.internal.question.rules.QuestionKeys;
import org.fdt.model.InvalidInputException;
import org.fdt.spi.Parameters;
import org.fdt.spi.Seeds;
import org.fdt.spi.Storage;

/**
 * What the families that read the user's files share: the keys path, skip and format, and the
 * {@link QuestionKeys}.
 */
final class UserFiles {
  private static final String FORMAT = "format";

  /** No config has this key. An experiment that keeps decimals as written has it as a default. */
  private static final String DECIMALS = "decimals";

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
    List<Storage.Entry> inputs = new ArrayList<>(list(parameters, "path", storage));
    inputs.removeIf(entry -> others.contains(entry.location()));
    skipped.forEach(
        glob -> inputs.removeIf(entry -> glob.matches(Path.of(entry.name()).getFileName())));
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

  static FormatOption format(Parameters parameters) {
    try {
      FormatOption named =
          parameters.has(FORMAT) ? FormatOption.parse(parameters.text(FORMAT)) : FormatOption.AUTO;
      return named.withLiteral(named.isLiteral() || parameters.has(DECIMALS));
    } catch (InvalidInputException e) {
      throw parameters.invalid(FORMAT, "is wrong: " + e.getMessage());
    }
  }

  /** What the experiment states beside each file. */
  static UserRules rules(Parameters parameters) {
    List<String> second = QuestionKeys.given(parameters, QuestionKeys.AGAINST);
    return new UserRules(
        QuestionKeys.given(parameters, QuestionKeys.OVER),
        QuestionKeys.given(parameters, QuestionKeys.CUTS),
        QuestionKeys.rounds(parameters),
        second.isEmpty()
            ? null
            : new UserRules.SecondFile(
                second.get(0),
                second.get(1),
                format(parameters).isLiteral(),
                QuestionKeys.given(parameters, QuestionKeys.AGAINST_CUTS)));
  }

  /** What the keys {@code format} and {@code against} mean for stored rows. */
  static Map<String, String> meaning(Parameters parameters) {
    FormatOption option = format(parameters);
    Map<String, String> meaning = new HashMap<>(Map.of(FORMAT, option.withLiteral(false).label()));
    if (!option.isLiteral()) {
      meaning.put(DECIMALS, "fractions");
    }
    QuestionKeys.requireSecond(parameters, parameters.has(QuestionKeys.AGAINST));
    Optional.ofNullable(rules(parameters).against())
        .ifPresent(
            second ->
                meaning.put(
                    QuestionKeys.AGAINST, "a model with the digest " + fingerprint(second.text())));

    return meaning;
  }

  /** The text of a block's own file. A stored plan may not give one file's name to another. */
  static String namedText(String name, String location, Storage storage) {
    if (!URI.create(location).getSchemeSpecificPart().endsWith("/" + name)) {
      throw new InvalidInputException(location + " is not the file " + name);
    }
    return text(name, location, storage);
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
