package org.fdt.jobs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the manual's sessions: its blocks marked {@code console}, in which a line that starts with a
 * dollar is a command, and the lines below it are the output. Three dots stand for any text, and
 * any time in seconds stands for any other.
 */
class ManualIT {
  private static final Pattern SESSION = Pattern.compile("(?s)```console\n(.*?)```");
  private static final String MARK = "next command\n";

  @TempDir Path temp;

  static Stream<String> pagesWithSessions() throws IOException {
    List<String> pages = new ArrayList<>();
    for (String page : DocsTest.pages()) {
      if (SESSION.matcher(Files.readString(Cli.ROOT.resolve(page))).find()) {
        pages.add(page);
      }
    }
    return pages.stream();
  }

  /** A page's commands run in one shell, in a folder that has only what the archive has. */
  @ParameterizedTest
  @MethodSource("pagesWithSessions")
  void eachCommandPrintsWhatThePageShows(String page) throws Exception {
    for (String folder : List.of("scripts", "configs", "docs")) {
      Files.createSymbolicLink(temp.resolve(folder), Cli.ROOT.resolve(folder));
    }
    List<String[]> steps =
        SESSION
            .matcher(Files.readString(Cli.ROOT.resolve(page)))
            .results()
            .flatMap(
                session -> {
                  assertThat(session.group(1)).startsWith("$ ");
                  return Stream.of(session.group(1).split("(?m)^\\$ ")).skip(1);
                })
            .map(step -> step.split("\n", 2))
            .toList();
    // The mark leaves the last exit code as it is.
    String script =
        steps.stream()
            .map(step -> "mark\n" + step[0] + "\n")
            .collect(
                joining(
                    "",
                    "mark() { local code=$?; printf '" + MARK + "'; return $code; }\n",
                    "true"));
    List<String> printed =
        List.of(new Child(temp, Map.of(), "bash", "-c", script).expect(0).split(MARK, -1));
    assertThat(printed).hasSize(1 + steps.size());
    for (int i = 0; i < steps.size(); i++) {
      assertThat(untimed(printed.get(i + 1)))
          .as(steps.get(i)[0])
          .matches(pattern(untimed(steps.get(i)[1])));
    }
  }

  private static String untimed(String text) {
    return text.replaceAll("\\d+(\\.\\d)? s\\)", "TIME)");
  }

  private static String pattern(String shown) {
    return Stream.of(shown.split("\\.\\.\\.\n?", -1))
        .map(Pattern::quote)
        .collect(joining(".*", "(?s)", ""));
  }
}
