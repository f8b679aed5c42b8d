package org.fdt.jobs;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The jars that {@code .ci/site-jars.xml} fetches. */
final class SiteJars {
  private SiteJars() {}

  /** One of them. The test is skipped if it is absent. */
  static Path get(String name) {
    Path jar = Cli.ROOT.resolve("target/site-jars/" + name + ".jar");
    assumeTrue(Files.exists(jar), "the jars of .ci/site-jars.xml are absent");
    return jar;
  }
}
