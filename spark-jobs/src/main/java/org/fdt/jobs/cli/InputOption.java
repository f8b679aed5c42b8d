package org.fdt.jobs.cli;

import java.util.List;
import picocli.CommandLine.Option;

/** The option of the commands that read a user's problem. */
final class InputOption {
  @Option(
      names = "--format",
      paramLabel = "F",
      completionCandidates = Input.Formats.class,
      description =
          "${COMPLETION-CANDIDATES}; with details as in edge-list+commas+titles, or +literal to"
              + " keep long decimals as written. Default: auto, as the content shows.")
  private String format = "auto";

  List<Input> open(InputFile file) {
    return Input.of(file, format);
  }
}
