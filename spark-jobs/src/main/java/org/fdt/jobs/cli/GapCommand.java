package org.fdt.jobs.cli;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fdt.Fdt;
import org.fdt.Gap;
import org.fdt.Options;
import org.fdt.certificate.MixedCertificate;
import org.fdt.certificate.Proof;
import org.fdt.jobs.digest.RankedModel;
import org.fdt.jobs.io.ProgressLine;
import org.fdt.jobs.table.ModelTables;
import org.fdt.jobs.table.TextOutput;
import org.fdt.jobs.text.UserText;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "gap",
    description = "Find the integrality gap of a whole model, or a lower bound, without Spark.")
final class GapCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "Models, graphs to cover or trees with links; may be gzipped; - is standard input.")
  private List<InputFile> files = new ArrayList<>();

  @Mixin private InputOption format = new InputOption();

  @Option(names = "--time-limit", paramLabel = "T", description = "For each model. Default: 10m.")
  private Duration timeLimit = Gap.DEFAULT_TIME_LIMIT;

  @Option(names = "--seed", paramLabel = "N", description = "Of the search. Default: 1.")
  private long seed = Options.defaults().seed();

  @Option(
      names = "--symmetry",
      paramLabel = "on|off",
      description =
          "With off, every extreme point is listed, and not one of each orbit. Default: on.")
  private String symmetry = "on";

  @Option(names = "--json", description = "Print one object for each model.")
  private boolean json;

  @Option(
      names = "--certificate",
      paramLabel = "OUT",
      description = "Write the worst point's certificate or witness; line N is about model N.")
  private @Nullable File certificateFile;

  @Option(
      names = "--worst",
      paramLabel = "OUT",
      description = "Write the model under its worst costs, as an LP file.")
  private @Nullable File worstFile;

  @Override
  int execute() throws IOException {
    if (!symmetry.equals("on") && !symmetry.equals("off")) {
      throw new InvalidInputException(
          "--symmetry is on or off, and not " + UserText.quote(symmetry));
    }
    Budget first = Budget.of(timeLimit);
    OutputFile.requireDistinct(
        Stream.concat(files.stream(), format.ruleFiles()).toList(), certificateFile, worstFile);
    // All are built first, so that a malformed line is refused before anything is printed.
    List<Input> models = format.open(files);
    if (models.size() > 1 && worstFile != null) {
      throw new InvalidInputException(
          (files.size() > 1 ? "the files have " : files.get(0) + " has ")
              + models.size()
              + " models, and --worst needs one");
    }
    int code = Exit.DONE;
    List<RankedModel> ranking = new ArrayList<>();
    try (Interruption interruption = new Interruption();
        OutputFile proofs = new OutputFile(certificateFile, "certificate", err());
        OutputFile worst = new OutputFile(worstFile, "worst objective", err())) {
      for (int i = 0; i < models.size(); i++) {
        Input input = models.get(i);
        GapText text = settle(input, i == 0 ? first.remaining() : timeLimit, interruption);
        Gap gap = text.gap();
        // The files come first, so that they are whole once the answer shows.
        try {
          proofs.add(
              () ->
                  gap.proof()
                      .map(Proof::toJson)
                      .or(() -> gap.mixedCertificate().map(MixedCertificate::toJson))
                      .map(line -> line + "\n"));
          worst.add(() -> input.subject(false).worstFile(gap));
        } finally {
          print(text);
        }
        if (interruption.isAskedFor()) {
          note(
              "interrupted"
                  + (models.size() > 1 ? " at model " + (i + 1) + " of " + models.size() : "")
                  + "; what is printed is proved");
          return Exit.INTERRUPTED;
        }
        code =
            gap.status() == Gap.Kind.LOWER_BOUND && gap.value().isEmpty() ? Exit.UNDECIDED : code;
        ranking.add(
            new RankedModel(
                input.name(), input.size(), gap.status(), gap.value().orElse(null), null, ""));
      }
    }
    if (files.size() > 1 && !json) {
      out().println();
      TextOutput.print(ModelTables.ranking(ranking), out());
    }
    return code;
  }

  private GapText settle(Input input, Duration limit, Interruption interruption) {
    ProgressLine progress = new ProgressLine(err(), isTerminal());
    Gap gap =
        Fdt.gap(
            input.question(),
            Options.defaults()
                .withSeed(seed)
                .withTimeLimit(limit)
                .withSymmetry(symmetry.equals("on")),
            soFar -> {
              if (interruption.isAskedFor()) {
                Thread.currentThread().interrupt();
              } else if (progress.isDue()) {
                progress.show(new GapText(input, soFar, progress.seconds()).progress());
              }
            });
    if (interruption.isAskedFor()) {
      // The interrupt has done its job, and must not close the files.
      Thread.interrupted();
    }
    progress.finish();
    return new GapText(input, gap, progress.seconds());
  }

  private void print(GapText text) {
    if (json) {
      out().println(text.json());
    } else {
      text.lines().forEach(this::say);
    }
  }
}
