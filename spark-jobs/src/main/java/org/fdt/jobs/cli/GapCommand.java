package org.fdt.jobs.cli;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.fdt.Fdt;
import org.fdt.Gap;
import org.fdt.Options;
import org.fdt.internal.binary.files.LpWriter;
import org.fdt.internal.format.Reading;
import org.fdt.jobs.io.ProgressLine;
import org.fdt.jobs.table.Table;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "gap",
    description = "Find the integrality gap of a whole model, or a lower bound, without Spark.")
final class GapCommand extends Subcommand {
  @CommandLine.Parameters(
      paramLabel = "FILE",
      description = "A model, a graph to cover or a tree with links; may be gzipped.")
  private File file = new File("");

  @Mixin private InputOption format = new InputOption();

  @Option(names = "--time-limit", paramLabel = "T", description = "For each model. Default: 10m.")
  private Duration timeLimit = Gap.DEFAULT_TIME_LIMIT;

  @Option(names = "--seed", paramLabel = "N", description = "Of the search. Default: 1.")
  private long seed = Options.defaults().seed();

  @Option(names = "--json", description = "Print one object for each model.")
  private boolean json;

  @Option(
      names = "--certificate",
      paramLabel = "OUT",
      description = "Write the worst point's certificate or witness; one line for each model.")
  private @Nullable File certificateFile;

  @Option(
      names = "--worst",
      paramLabel = "OUT",
      description = "Write the model under its worst costs, as an LP file.")
  private @Nullable File worstFile;

  @Override
  int execute() throws IOException {
    Budget first = Budget.of(timeLimit);
    requireDistinct(file, certificateFile, worstFile);
    // All are built first, so that a malformed line is refused before anything is printed.
    List<Reading> models = format.open(file).all();
    if (models.size() > 1 && worstFile != null) {
      throw new InvalidInputException(
          file + " has " + models.size() + " models, and --worst needs one");
    }
    StringBuilder proofs = new StringBuilder();
    int code = Exit.DONE;
    for (int i = 0; i < models.size(); i++) {
      Gap gap = settle(models.get(i), i == 0 ? first.remaining() : timeLimit);
      gap.proof().ifPresent(proof -> proofs.append(proof.toJson()).append('\n'));
      code = gap.status() == Gap.Kind.LOWER_BOUND && gap.value().isEmpty() ? Exit.UNDECIDED : code;
    }
    save(
        certificateFile,
        "certificate",
        () -> Optional.of(proofs.toString()).filter(all -> !all.isEmpty()));
    return code;
  }

  private Gap settle(Reading reading, Duration limit) {
    Instance model = reading.instance();
    ProgressLine progress = new ProgressLine(err(), isTerminal());
    Gap gap =
        Fdt.gap(
            model,
            Options.defaults().withSeed(seed).withTimeLimit(limit),
            soFar -> {
              if (progress.isDue()) {
                progress.show(new GapText(reading, soFar).progress(progress.seconds()));
              }
            });
    progress.finish();
    GapText text = new GapText(reading, gap);
    if (json) {
      out().println(text.json());
    } else {
      text.lines(progress.seconds()).forEach(line -> out().println(Table.printable(line)));
    }
    save(
        worstFile,
        "worst objective",
        () -> gap.worstCosts().map(costs -> LpWriter.text(model, costs, text.claimOfCosts())));
    return gap;
  }
}
