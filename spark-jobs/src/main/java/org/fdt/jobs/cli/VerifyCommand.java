package org.fdt.jobs.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.Path;
import org.fdt.Options;
import org.fdt.certificate.MixedCertificate;
import org.fdt.internal.formats.FormatOption;
import org.fdt.internal.formats.ProblemFile;
import org.fdt.internal.formats.proof.Judgement;
import org.fdt.internal.formats.proof.ProofFile;
import org.fdt.internal.problems.formulation.ModelProofs;
import org.fdt.jobs.audit.Verification;
import org.fdt.jobs.audit.VerificationProgress;
import org.fdt.jobs.audit.VerifySettings;
import org.fdt.jobs.io.HadoopStorage;
import org.fdt.jobs.io.ProgressLine;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.jobs.subject.Claim;
import org.fdt.jobs.subject.MixedClaim;
import org.fdt.jobs.subject.ProofClaim;
import org.fdt.jobs.table.Table;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = "Check a study's rows, or a file of certificates, in exact arithmetic.")
final class VerifyCommand extends Subcommand {
  @Parameters(
      paramLabel = "DIR|FILE",
      description =
          "A study's folder, or a file with one certificate or one on each line; - is standard"
              + " input.")
  private String target = "";

  @Option(
      names = "--time-limit",
      paramLabel = "T",
      description = "For each certificate. Default: 60s.")
  private Duration timeLimit = Options.defaults().timeLimit();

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
    if (model == null && input.hasRules()) {
      throw new InvalidInputException("--over needs --model, whose variables the rules name");
    }
    if (local.isStandardInput() || (local.file().exists() && !local.file().isDirectory())) {
      return verify(local.bytes());
    }
    HadoopStorage storage = storage();
    StudyFolder folder = new StudyFolder(storage, target);
    Path path = storage.resolve(target);
    if (!folder.files().exists(path) || folder.files().getFileStatus(path).isFile()) {
      return verify(storage.bytes(path, target));
    }
    if (model != null) {
      throw new InvalidInputException(
          "--model is for a file of certificates: a study knows its models");
    }
    Set<List<String>> commands =
        runsCommands
            ? folder.manifest().experiments().stream()
                .map(entry -> entry.experiment().command())
                .collect(Collectors.toSet())
            : Set.of();
    VerifySettings settings = new VerifySettings(timeLimit, commands);
    try (Cluster cluster = cluster(storage, master)) {
      VerificationText text;
      try (VerificationProgress progress =
          new VerificationProgress(new ProgressLine(err(), isTerminal()))) {
        text = new VerificationText(Verification.run(folder, settings, cluster, progress));
      }
      text.lines().forEach(this::say);
      return text.exitCode();
    }
  }

  private int verify(byte[] content) {
    ProblemFile models =
        model == null
            ? null
            : new ProblemFile(
                model.name(), model.toString(), model.text(), FormatOption.parse(input.format()));
    List<String> rules = model == null ? List.of() : input.rules(model);
    boolean isList = models != null && models.count() > 1;
    ModelProofs only = models == null || isList ? null : new ModelProofs(models, 0, rules);

    int code = Exit.DONE;
    for (Iterator<ProofFile.Document> all =
            (isList ? ProofFile.lines(content) : ProofFile.documents(content)).iterator();
        all.hasNext(); ) {
      ProofFile.Document document = all.next();
      Budget budget = Budget.of(timeLimit);
      ModelProofs about = isList ? onLine(requireNonNull(models), document.line(), rules) : only;
      Judgement judgement =
          about == null
              ? Judgement.of(document.json(), budget)
              : about.judge(document.json(), budget);

      String verdict =
          (document.line() > 0 ? target + ":" + document.line() : target)
              + ": "
              + judgement.kind().name().toLowerCase(Locale.ROOT)
              + ": "
              + (judgement.kind() == Judgement.Kind.PROVED
                  ? claim(judgement).sentence()
                  : judgement.reason());
      // A file that is refused as a whole is an error, like any other input that cannot be used.
      boolean isError = judgement.kind() == Judgement.Kind.REFUSED && document.line() == 0;
      (isError ? err() : out()).println((isError ? "error: " : "") + Table.printable(verdict));
      code = Math.max(code, exitCode(judgement.kind()));
    }
    return code;
  }

  private static Claim claim(Judgement proved) {
    MixedCertificate mixed = proved.mixed();
    return mixed != null ? new MixedClaim(mixed) : new ProofClaim(requireNonNull(proved.proof()));
  }

  private ModelProofs onLine(ProblemFile models, int line, List<String> rules) {
    if (line < 1 || line > models.count()) {
      throw new InvalidInputException(
          "%s has %s instances, so %s needs the proof of each on the line of its number"
              .formatted(model, models.count(), target));
    }
    return new ModelProofs(models, line - 1, rules);
  }

  private static int exitCode(Judgement.Kind kind) {
    return switch (kind) {
      case PROVED -> Exit.DONE;
      case UNDECIDED -> Exit.UNDECIDED;
      case REFUSED -> Exit.BAD_INPUT;
      case FALSE -> Exit.FALSE_CERTIFICATE;
    };
  }
}
