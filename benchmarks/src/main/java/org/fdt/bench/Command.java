package org.fdt.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A command that a checkout's launcher has run to its end.
 *
 * @param peakMebibytes its largest resident size, on Linux
 */
record Command(String output, double peakMebibytes) {
  /** The checkout that is measured. */
  static final Path HERE = Path.of("");

  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

  /** Runs it, and fails unless it succeeds. Its standard error goes to the output too. */
  static Command run(Path checkout, Path scratch, String javaOptions, List<String> arguments) {
    ProcessBuilder builder = new ProcessBuilder(checkout.resolve("scripts/fdt").toString());
    builder.command().addAll(arguments);
    builder.environment().put("FDT_JAVA_OPTS", javaOptions);
    Path log = scratch.resolve("command.log");
    try {
      Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
      double peak = 0;
      while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, peakSoFar(process));
      }
      if (process.exitValue() != 0) {
        throw new IllegalStateException(arguments + " has failed: " + Files.readString(log));
      }
      return new Command(Files.readString(log), peak);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static double peakSoFar(Process process) {
    try {
      Matcher size = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return size.find() ? Double.parseDouble(size.group(1)) / 1024 : 0;
    } catch (IOException e) {
      // It has just ended.
      return 0;
    }
  }
}
