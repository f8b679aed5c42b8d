package org.fdt.jobs.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.apache.hadoop.fs.Path;
import org.fdt.Options;
import org.fdt.internal.formats.proof.Judgement;
import org.fdt.internal.formats.proof.ProofFile;
import org.fdt.jobs.audit.Verification;
import org.fdt.jobs.audit.VerificationProgress;
import org.fdt.jobs.io.HadoopStorage;
import org.fdt.jobs.io.ProgressLine;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.jobs.subject.ProofClaim;
import org.fdt.jobs.table.Table;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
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

  @Mixin private InputOption input = new InputOption();
  @Mixin private MasterOption master = new MasterOption();

  @Override
  int execute() throws IOException {
    InputFile local = new InputFile(target);
    local.requireOtherThan(model);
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
    try (Cluster cluster = cluster(storage, master)) {
      VerificationText text;
      try (VerificationProgress progress =
          new VerificationProgress(new ProgressLine(err(), isTerminal()))) {
        text = new VerificationText(Verification.run(folder, timeLimit, cluster, progress));
      }
      text.lines().forEach(this::say);
      return text.exitCode();
    }
  }

  private int verify(byte[] content) {
    List<Input> models = model == null ? null : input.open(model);
    boolean isList = models != null && models.size() > 1;
    Instance only = models == null || isList ? null : models.get(0).instance();
    int code = Exit.DONE;
    for (Iterator<ProofFile.Document> all =
            (isList ? ProofFile.lines(content) : ProofFile.documents(content)).iterator();
        all.hasNext(); ) {
      ProofFile.Document document = all.next();
      Budget budget = Budget.of(timeLimit);
      Instance instance = isList ? onLine(requireNonNull(models), document.line()) : only;
      Judgement judgement =
          instance == null
              ? Judgement.of(document.json(), budget)
              : Judgement.of(document.json(), instance, budget);
      String verdict =
          (document.line() > 0 ? target + ":" + document.line() : target)
              + ": "
              + judgement.kind().name().toLowerCase(Locale.ROOT)
              + ": "
              + (judgement.kind() == Judgement.Kind.PROVED
                  ? new ProofClaim(requireNonNull(judgement.proof())).sentence()
                  : judgement.reason());
      // A file that is refused as a whole is an error, like any other input that cannot be used.
      boolean isError = judgement.kind() == Judgement.Kind.REFUSED && document.line() == 0;
      (isError ? err() : out()).println((isError ? "error: " : "") + Table.printable(verdict));
      code = Math.max(code, exitCode(judgement.kind()));
    }
    return code;
  }

  private Instance onLine(List<Input> models, int line) {
    if (line < 1 || line > models.size()) {
      throw new InvalidInputException(
          "%s has %s instances, so %s needs the proof of each on the line of its number"
              .formatted(model, models.size(), target));
    }
    return models.get(line - 1).instance();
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
