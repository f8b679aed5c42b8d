package org.fdt.jobs.cli;

import java.io.File;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdt.Fdt;
import org.fdt.InstanceFiles;
import org.fdt.internal.formats.FileContent;
import org.fdt.internal.formats.ProblemFile;
import org.fdt.internal.question.files.ParsedFile;
import org.fdt.internal.question.files.UserRules;
import org.fdt.internal.question.rules.CutRules;
import org.fdt.jobs.text.Phrases;
import org.fdt.model.MixedModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "lift",
    description = "Write a model after some rounds of Sherali-Adams, without Spark.")
final class LiftCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description =
          "A model, a graph to cover or a tree with links; may be gzipped; - is standard input.")
  private InputFile file = new InputFile("-");

  @Mixin private ModelOption input = new ModelOption();

  @Option(
      names = "--rounds",
      paramLabel = "K",
      description = "Multiply by products of K factors. Default: 1.")
  private int rounds = 1;

  @Option(
      names = "--out",
      paramLabel = "OUT",
      required = true,
      description = "The LP file to write.")
  private File modelFile = new File("");

  @Override
  int execute() throws IOException {
    OutputFile.requireDistinct(
        Stream.concat(Stream.of(file), input.otherFiles()).toList(), modelFile);
    UserRules rules = input.rules(file);
    ProblemFile models = new ProblemFile(file.name(), file.toString(), file.text(), input.format());
    models.requireOne();
    FileContent read = models.read(0);
    // No gap is asked for, so any objective will do.
    MixedModel lifted =
        CutRules.applied(
            Fdt.lift(
                ParsedFile.written(file.name(), read).over(rules.over()).withCuts(rules.cuts()),
                rounds));
    String what = file.name() + " after " + Phrases.lift(rounds);
    try (OutputFile written = new OutputFile(modelFile, "model", err())) {
      written.add(() -> Optional.of(InstanceFiles.toLp(lifted, what + ".")));
    }
    say(
        Phrases.both(
            "%s holds %s, with %s".formatted(modelFile, what, Phrases.sizes(lifted)),
            ParsedFile.remark(read.guesses())));
    return Exit.DONE;
  }
}
