package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdt.jobs.cli.Main;

/** The command line, run in this JVM with real Spark. */
public final class Cli {
  public static final Path ROOT = Path.of(System.getProperty("fdt.root"));
  public static final Path SMOKE = ROOT.resolve("configs/smoke.conf");

  /** What a sweep of {@link #endlessSearch} says in the end. */
  public static final Pattern ENDLESS_PROGRESS =
      Pattern.compile("3 of 4 rows.*; 2ec20-0 0% at 1\\.1");

  private Cli() {}

  /** What a command printed and returned. */
  public record Outcome(int code, String out, String err) {
    public Outcome expect(int expected) {
      assertThat(code).as("the exit code, after%n%s%n%s", out, err).isEqualTo(expected);
      return this;
    }
  }

  public static Outcome run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Outcome(code, out.toString(), err.toString());
  }

  public static Outcome sweep(Path config, Object out, Object... more) {
    return run(Stream.concat(Stream.of("sweep", config, "--out", out), Stream.of(more)).toArray());
  }

  public static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** A config of one experiment, named e. */
  public static Path config(Path folder, String experiment) throws IOException {
    return write(folder.resolve("study.conf"), "experiments.e { " + experiment + " }\n");
  }

  /** A config of small random graphs. */
  public static Path graphs(Path folder, int count, String methods) throws IOException {
    return config(
        folder,
        "family = random-vc, vertices = 8, edges = 14, count = "
            + count
            + ", methods = ["
            + methods
            + "]");
  }

  /** A config of three short chains, and then one that would run for days. */
  public static Path endlessSearch(Path folder) throws IOException {
    return write(
        folder.resolve("endless.conf"),
        """
        experiments.short { family = search, sizes = [8], chains = 3, steps = 9, methods = [exact] }
        experiments.long = ${experiments.short} { sizes = [20], chains = 1, steps = 2000000000 }
        """);
  }

  /** Copies a folder's content. The copies can be written, even if the originals cannot. */
  public static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = to.resolve(from.relativize(file));
        Files.createDirectories(target.getParent());
        Files.write(target, Files.readAllBytes(file));
      }
    }
  }

  /** Makes a study's manifest one of format 1, without some of its text. */
  public static void toFormat1(Path study, String... lacking) throws IOException {
    Path manifest = study.resolve("study.json");
    String text =
        Files.readString(manifest).replace("\"format_version\":2", "\"format_version\":1");
    for (String part : lacking) {
      assertThat(text).contains(part);
      text = text.replace(part, "");
    }
    Files.writeString(manifest, text);
  }

  /** A folder of the public instances. The test is skipped if they are absent. */
  public static Path publicData(String relative) {
    Path folder = Path.of(System.getProperty("fdt.data"), relative);
    assumeTrue(Files.exists(folder), "the public instances are absent");
    return folder;
  }
}
