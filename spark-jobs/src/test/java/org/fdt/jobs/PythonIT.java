package org.fdt.jobs;

import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Runs the Python package's tests on the built jar. */
class PythonIT {
  private static Child python(Object... arguments) throws IOException {
    return new Child(
        Cli.ROOT.resolve("python"),
        Map.of("FDT_RELEASED", System.getProperty("fdt.released")),
        Stream.concat(Stream.of("env", "python3"), Stream.of(arguments)).toArray());
  }

  static void pytest(String marks) throws Exception {
    try (Child probe = python("-c", "import pytest")) {
      assumeTrue(probe.process().waitFor() == 0, "pytest is not installed");
    }
    String report = python("-m", "pytest", "-q", "-rs", "--tb=short", "-m", marks).expect(0);
    assumeFalse(report.contains("SKIPPED"), report);
  }

  @Test
  void thePackagePassesItsTests() throws Exception {
    pytest("not install");
  }
}
