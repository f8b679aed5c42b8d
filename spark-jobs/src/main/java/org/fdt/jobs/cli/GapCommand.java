package org.fdt.jobs.cli;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fdt.Gap;
import org.fdt.Options;
import org.fdt.jobs.digest.RankedModel;
import org.fdt.jobs.io.Json;
import org.fdt.jobs.io.ProgressLine;
import org.fdt.jobs.subject.Subject;
import org.fdt.jobs.table.ModelTables;
import org.fdt.jobs.table.TextOutput;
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

  @Mixin private GapOptions settings = new GapOptions();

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

  @Option(
      names = "--inequality",
      paramLabel = "OUT",
      description = "Write the certificate of the missing inequality; line N is about model N.")
  private @Nullable File inequalityFile;

  @Option(
      names = "--proof",
      paramLabel = "OUT",
      description = "Write a proof of both sides of an exact gap; gzipped if the name ends in .gz.")
  private @Nullable File proofFile;

  @Override
  int execute() throws IOException {
    Options options = settings.options();

    OutputFile.requireDistinct(
        Stream.concat(files.stream(), format.otherFiles()).toList(),
        certificateFile,
        worstFile,
        inequalityFile,
        proofFile);
    // All are built first, so that a malformed line is refused before anything is printed.
    List<Input> models = format.open(files, options.timeLimit());
    models.forEach(model -> model.question().definition());
    if (models.size() > 1 && (worstFile != null || proofFile != null)) {
      throw new InvalidInputException(
          (files.size() > 1 ? "the files have " : files.get(0) + " has ")
              + models.size()
              + " models, and "
              + (worstFile != null ? "--worst" : "--proof")
              + " needs one");
    }
    int code = Exit.DONE;
    List<RankedModel> ranking = new ArrayList<>();
    try (Interruption interruption = new Interruption();
        OutputFile proofs = new OutputFile(certificateFile, "certificate", err());
        OutputFile worst = new OutputFile(worstFile, "worst objective", err());
        OutputFile validity = new OutputFile(inequalityFile, "missing inequality", err())) {
      for (int i = 0; i < models.size(); i++) {
        Input input = models.get(i);
        GapText text = settle(input, options, interruption);
        Gap gap = text.gap();
        // The files come first, so that they are whole once the answer shows.
        try {
          proofs.add(() -> text.certificate().map(line -> line + "\n"));
          validity.add(() -> text.inequalityCertificate().map(line -> line + "\n"));
          worst.add(() -> Subject.worstFile(input.question(), gap));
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
        code = Math.max(code, Exit.of(gap));
        ranking.add(
            new RankedModel(
                input.name(),
                input.question().size(),
                gap.status(),
                gap.value().orElse(null),
                null,
                ""));
      }
    }
    if (files.size() > 1 && !json) {
      out().println();
      TextOutput.print(ModelTables.ranking(ranking), out());
    }
    return code;
  }

  private GapText settle(Input input, Options options, Interruption interruption) {
    ProgressLine progress = new ProgressLine(err(), isTerminal());
    GapText text =
        interruption.during(() -> GapText.settle(input, options, proofFile, progress::showIfDue));
    progress.finish();
    return text;
  }

  private void print(GapText text) {
    if (json) {
      out().println(Json.write(text.json()));
    } else {
      text.lines().forEach(this::say);
    }
  }
}
