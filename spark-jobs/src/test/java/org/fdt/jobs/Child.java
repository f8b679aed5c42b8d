package org.fdt.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.fdt.jobs.cli.Main;

/** A process that a test has started, with its output in a file. Closing it ends it. */
public final class Child implements AutoCloseable {
  /** A short-lived JVM spends most of its time in the optimising compiler, unless it has none. */
  static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  private final Process process;
  private final Path log = Files.createTempFile("fdt-test", ".log");

  public Child(Path directory, Map<String, String> environment, Object... command)
      throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
            .directory(directory.toFile());
    builder.environment().putAll(environment);
    // For the launcher and spark-submit.
    builder.environment().merge("FDT_JAVA_OPTS", QUICK_START, (own, more) -> own + " " + more);
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  /** The command line in a JVM of its own, on the tests' classpath. */
  public static Child fdt(Map<String, String> environment, Object... arguments) throws IOException {
    return fdt(Cli.ROOT, environment, arguments);
  }

  static Child fdt(Path directory, Map<String, String> environment, Object... arguments)
      throws IOException {
    return java(directory, environment, Main.class, arguments);
  }

  static Child java(
      Path directory, Map<String, String> environment, Class<?> main, Object... arguments)
      throws IOException {
    Stream<Object> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "@" + Cli.ROOT.resolve("scripts/jvm.options"),
            QUICK_START,
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            main.getName());
    return new Child(directory, environment, Stream.concat(java, Stream.of(arguments)).toArray());
  }

  public Process process() {
    return process;
  }

  public String output() throws IOException {
    return new String(Files.readAllBytes(log), UTF_8);
  }

  /** Waits until something holds, which must be before the process ends. */
  public void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      assertThat(process.isAlive() || condition.call()).as(output()).isTrue();
      Thread.sleep(50);
    }
  }

  /** Waits for the end, checks the exit code, and returns the output. */
  public String expect(int code) throws IOException, InterruptedException {
    try (Child self = this) {
      assertThat(process.waitFor()).as(self.output()).isEqualTo(code);
      return output();
    }
  }

  @Override
  public void close() throws IOException {
    process.destroyForcibly().onExit().join();
    Files.deleteIfExists(log);
  }
}
