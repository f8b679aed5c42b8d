package org.fdt.jobs.cli;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdt.Fdt;
import org.fdt.Ladder;
import org.fdt.Options;
import org.fdt.certificate.Proof;
import org.fdt.jobs.io.Json;
import org.fdt.jobs.io.ProgressLine;
import org.fdt.jobs.text.Phrases;
import org.fdt.model.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "strengthen",
    description = "Add a model's missing inequalities until its gap is 1, without Spark.")
final class StrengthenCommand extends Subcommand {
  /** After a signal, certificates are written for this long at most. */
  private static final Duration AFTER_SIGNAL = Duration.ofSeconds(10);

  @Parameters(
      paramLabel = "FILE",
      description =
          "A model, a graph to cover or a tree with links; may be gzipped; - is standard input.")
  private InputFile file = new InputFile("-");

  @Mixin private InputOption format = new InputOption();
  @Mixin private GapOptions settings = new GapOptions();

  @Option(names = "--rounds", paramLabel = "N", description = "Stop after so many inequalities.")
  private int rounds = Integer.MAX_VALUE;

  @Option(names = "--json", description = "Print one object.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "OUT",
      description = "Write the stronger model, as an LP file.")
  private @Nullable File modelFile;

  @Option(
      names = "--certificate",
      paramLabel = "OUT",
      description = "Write a certificate for each added row; line N is about the Nth of them.")
  private @Nullable File certificateFile;

  @Override
  int execute() throws IOException {
    Options options = settings.options();

    OutputFile.requireDistinct(
        Stream.concat(Stream.of(file), format.otherFiles()).toList(), modelFile, certificateFile);

    Input input = format.openOne(file, options.timeLimit());
    input.question().requireStrengthenable(rounds);
    try (Interruption interruption = new Interruption();
        OutputFile stronger = new OutputFile(modelFile, "model", err());
        OutputFile proofs = new OutputFile(certificateFile, "added row", err())) {
      LadderText text = interruption.during(() -> climb(input, input.afterReading(options)));
      Ladder ladder = text.ladder();
      // The files come first, so that they are whole once the answer shows.
      try {
        stronger.add(() -> Optional.of(ladder.toLp()));
        if (certificateFile != null) {
          certify(ladder, proofs, interruption);
        }
      } finally {
        if (json) {
          out().println(Json.write(text.json()));
        } else {
          text.lines().forEach(this::say);
        }
      }
      if (interruption.isAskedFor()) {
        note("interrupted; what is printed is proved");
        return Exit.INTERRUPTED;
      }
      return Exit.of(ladder.gap());
    }
  }

  private LadderText climb(Input input, Options options) {
    ProgressLine progress = new ProgressLine(err(), isTerminal());
    Ladder ladder =
        Fdt.strengthen(
            input.question(),
            rounds,
            options,
            soFar -> progress.showIfDue(() -> LadderText.progress(soFar)));
    progress.finish();
    return new LadderText(input, ladder, input.seconds(Duration.ZERO) + progress.seconds());
  }

  private void certify(Ladder ladder, OutputFile proofs, Interruption interruption) {
    int rows = ladder.steps().stream().mapToInt(step -> step.rows().size()).sum();
    ProgressLine progress = new ProgressLine(err(), isTerminal());
    Budget grace = null;
    int written = 0;
    for (Ladder.Step step : ladder.steps()) {
      for (Iterator<Proof> all = step.certificates().iterator(); all.hasNext(); ) {
        proofs.add(() -> Optional.of(all.next().toJson() + "\n"));
        String done = Phrases.count(++written, "certificate") + " of " + rows;
        progress.showIfDue(() -> done);
        grace = grace == null && interruption.isAskedFor() ? Budget.of(AFTER_SIGNAL) : grace;
        if (grace != null && grace.remaining().isZero() && written < rows) {
          progress.finish();
          note("warning: " + certificateFile + " holds only " + done);
          return;
        }
      }
    }
    progress.finish();
    if (rows == 0) {
      proofs.add(Optional::empty);
    }
  }
}
