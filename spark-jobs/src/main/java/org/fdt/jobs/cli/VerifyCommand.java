package org.fdt.jobs.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.Path;
import org.fdt.jobs.audit.Verification;
import org.fdt.jobs.audit.VerificationProgress;
import org.fdt.jobs.audit.VerifySettings;
import org.fdt.jobs.io.HadoopStorage;
import org.fdt.jobs.io.ProgressLine;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.jobs.table.Table;
import org.fdt.model.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = "Check a study's rows, certificates or the proof of a gap, in exact arithmetic.")
final class VerifyCommand extends Subcommand {
  @Parameters(
      paramLabel = "DIR|FILE",
      description =
          "A study's folder, a proof from gap --proof, or a file with one certificate or one on"
              + " each line; - is standard input.")
  private String target = "";

  @Option(
      names = "--time-limit",
      paramLabel = "T",
      description = "For each certificate. Default: 60s, and none for the proof of a whole gap.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description =
          "Also check that a file's certificates are about this model; of several, line N about"
              + " model N.")
  private @Nullable InputFile model;

  @Option(
      names = "--run-commands",
      description =
          "Run the commands that the study has stored, to compare its rows with their models. Do so"
              + " only if you trust the study.")
  private boolean runsCommands;

  @Mixin private InputOption input = new InputOption();
  @Mixin private MasterOption master = new MasterOption();

  @Override
  int execute() throws IOException {
    InputFile local = new InputFile(target);
    local.requireOtherThan(model);
    ProofCheck check = new ProofCheck(target, model, input, timeLimit);
    if (local.isStandardInput() || (local.file().exists() && !local.file().isDirectory())) {
      return print(check.run(local.open()));
    }
    HadoopStorage storage = storage();
    StudyFolder folder = new StudyFolder(storage, target);
    Path path = storage.resolve(target);
    if (!folder.files().exists(path) || folder.files().getFileStatus(path).isFile()) {
      return print(check.run(storage.open(path, target)));
    }
    if (model != null) {
      throw new InvalidInputException(
          "--model is for a file of certificates: a study knows its models");
    }
    Set<List<String>> commands =
        runsCommands
            ? folder.manifest().experiments().stream()
                .flatMap(entry -> entry.experiment().commands().stream())
                .collect(Collectors.toSet())
            : Set.of();
    VerifySettings settings = new VerifySettings(check.forEachCertificate(), commands);
    try (Cluster cluster = cluster(storage, master)) {
      VerificationText text;
      try (VerificationProgress progress =
          new VerificationProgress(new ProgressLine(err(), isTerminal()), "")) {
        text = new VerificationText(Verification.run(folder, settings, cluster, progress));
      }
      text.lines().forEach(this::say);
      return text.exitCode();
    }
  }

  private int print(Iterator<ProofCheck.Outcome> outcomes) {
    int code = Exit.DONE;
    while (outcomes.hasNext()) {
      ProofCheck.Outcome outcome = outcomes.next();
      String verdict =
          target
              + (outcome.line() > 0 ? ":" + outcome.line() : "")
              + ": "
              + outcome.verdict()
              + ": "
              + outcome.reason();
      // A file that is refused as a whole is an error, like any other input that cannot be used.
      boolean isError = outcome.code() == Exit.BAD_INPUT && outcome.line() == 0;
      (isError ? err() : out()).println((isError ? "error: " : "") + Table.printable(verdict));
      code = Math.max(code, outcome.code());
    }
    return code;
  }
}
