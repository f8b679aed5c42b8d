package org.fdt.internal.question.proofs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Runs {@code scripts/check-certificate}. The test is skipped without Python. */
public final class PythonChecker {
  static final Path ROOT = Path.of(System.getProperty("fdt.root"));

  private PythonChecker() {}

  /** What it printed, a line for each proof, and its exit code. */
  public record Output(int code, List<String> lines) {
    public List<Judgement.Kind> outcomes() {
      return lines.stream()
          .map(line -> Judgement.Kind.valueOf(line.split(": ")[1].toUpperCase(Locale.ROOT)))
          .toList();
    }
  }

  public static Output check(Path file, String... options)
      throws IOException, InterruptedException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "python3"))),
        "python3 is not installed");
    List<String> command =
        new ArrayList<>(List.of(ROOT + "/scripts/check-certificate", file.toString()));
    command.addAll(List.of(options));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(output).doesNotContain("Traceback");
    return new Output(process.waitFor(), output.lines().toList());
  }
}
