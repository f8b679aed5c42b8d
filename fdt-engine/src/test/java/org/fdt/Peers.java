package org.fdt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs the programs that serve as oracles. A test is skipped without the one that it needs. */
public final class Peers {
  private Peers() {}

  /** What a program prints for the input. */
  public static String run(String input, String... command) throws IOException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, command[0]))),
        command[0] + " is not installed");
    Path file = Files.writeString(Files.createTempFile("peer", ".in"), input);
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectInput(file.toFile())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      return new String(process.getInputStream().readAllBytes(), UTF_8);
    } finally {
      Files.delete(file);
    }
  }

  /** What a Python script prints that needs the module. */
  public static String python(String module, String script, Object... arguments)
      throws IOException {
    String output =
        run(
            "import sys, " + module + "\nprint('imported', flush=True)\n" + script,
            Stream.concat(Stream.of("python3", "-"), Stream.of(arguments).map(String::valueOf))
                .toArray(String[]::new));
    assumeTrue(output.startsWith("imported\n"), module + " is not installed");
    return output.substring("imported\n".length());
  }
}
