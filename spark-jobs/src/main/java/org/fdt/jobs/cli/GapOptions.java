package org.fdt.jobs.cli;

import java.time.Duration;
import org.fdt.Gap;
import org.fdt.Options;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.InvalidInputException;
import picocli.CommandLine.Option;

/** The options of the commands that find the gap of a whole model. */
final class GapOptions {
  @Option(names = "--time-limit", paramLabel = "T", description = "For each model. Default: 10m.")
  private Duration timeLimit = Gap.DEFAULT_TIME_LIMIT;

  @Option(names = "--seed", paramLabel = "N", description = "Of the search. Default: 1.")
  private long seed = Options.defaults().seed();

  @Option(
      names = "--symmetry",
      paramLabel = "on|off",
      description = "With off, the model's symmetries are not used. Default: on.")
  private String symmetry = "on";

  Options options() {
    if (!symmetry.equals("on") && !symmetry.equals("off")) {
      throw new InvalidInputException("--symmetry is on or off, and not " + Text.quote(symmetry));
    }
    return Options.defaults()
        .withSeed(seed)
        .withTimeLimit(timeLimit)
        .withSymmetry(symmetry.equals("on"));
  }
}
