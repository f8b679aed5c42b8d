package org.fdt.jobs.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the commands that may start Spark. */
final class MasterOption {
  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "The Spark master. Default: spark-submit's, or local[*].")
  @Nullable String url;
}
