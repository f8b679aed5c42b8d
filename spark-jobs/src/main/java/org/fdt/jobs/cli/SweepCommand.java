package org.fdt.jobs.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.FileStatus;
import org.fdt.jobs.audit.DerivedCheck;
import org.fdt.jobs.config.ConfigReader;
import org.fdt.jobs.config.StudyConfig;
import org.fdt.jobs.digest.Aggregation;
import org.fdt.jobs.digest.Summary;
import org.fdt.jobs.io.DriversDisk;
import org.fdt.jobs.io.HadoopStorage;
import org.fdt.jobs.report.Report;
import org.fdt.jobs.slurm.SlurmJob;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.spark.Yarn;
import org.fdt.jobs.store.DerivedFiles;
import org.fdt.jobs.store.Ledger;
import org.fdt.jobs.store.Manifest;
import org.fdt.jobs.store.OwnFiles;
import org.fdt.jobs.store.Rounds;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.jobs.store.StudyLock;
import org.fdt.jobs.sweep.Sweep;
import org.fdt.jobs.table.TextOutput;
import org.fdt.jobs.text.Durations;
import org.fdt.jobs.text.Phrases;
import org.fdt.model.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "sweep", description = "Solve what a study lacks, then make its tables and report.")
final class SweepCommand extends Subcommand {
  @Parameters(paramLabel = "CONFIG", description = "The study's config.")
  private String file = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The study's folder, as any Hadoop URI. Default: out/NAME.")
  private @Nullable String directory;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Override a setting, as in experiments.tap.count=10.")
  private List<String> overrides = new ArrayList<>();

  @Option(
      names = "--retry",
      description =
          "Count the instances again, and redo the rows that failed, timed out or had invalid"
              + " input.")
  private boolean retry;

  @Option(
      names = "--budget",
      paramLabel = "T",
      description = "Start nothing new after this long, such as 6h.")
  private @Nullable Duration budget;

  @Mixin private MasterOption master = new MasterOption();

  @Override
  @SuppressWarnings("try") // The lock is held, not used.
  int execute() throws IOException, InterruptedException {
    Instant now = Instant.now();
    HadoopStorage storage = storage();
    StudyConfig config = ConfigReader.read(storage, file, overrides);
    String typed = requireNonNullElse(directory, "out/" + config.name());
    DriversDisk.requireLasting(typed, storage.resolve(typed).toUri());
    StudyFolder folder = new StudyFolder(storage, typed);
    OwnFiles.requireStudyOrEmpty(folder);
    long startBy = startBy(folder, now);
    try (Cluster cluster = cluster(storage, master);
        StudyLock lock = lock(folder)) {

      Ledger ledger =
          new Sweep(config, folder, cluster, err())
              .run(new Sweep.Settings(retry, startBy, isTerminal()));
      List<Ledger.RowCounts> rowCounts = ledger.rowCounts(folder.manifest());
      Summary summary = summarise(folder, ledger, cluster);
      Optional<String> refusal = staleRows(config, folder.manifest());
      if (refusal.isEmpty()) {
        TextOutput.print(summary, out());
      }
      if (!Report.isCurrent(summary, folder)) {
        Report.write(summary, folder);
      }
      if (refusal.isPresent()) {
        throw new InvalidInputException(refusal.get());
      }
      warnOfEdits(folder);
      out().println();
      out().println("Report: " + folder + "/" + Report.FILE);
      long missing = rowCounts.stream().mapToLong(Ledger.RowCounts::missing).sum();
      if (missing > 0) {
        note(
            "The budget is spent, with "
                + Phrases.count(missing, "row")
                + " to go. The same command carries on.");
      } else if (!Rounds.unfinished(folder, folder.manifest()).isEmpty()) {
        note(
            "The budget is spent, and not all instances have been found. The same command carries"
                + " on.");
      }
      if (summary.parts().stream().anyMatch(part -> part.coverage().disagreement() != null)) {
        return Exit.FALSE_CERTIFICATE;
      }
      // YARN would run the command again, though all is stored.
      return rowCounts.stream().anyMatch(counts -> counts.failed() > 0)
              && Yarn.application().isEmpty()
          ? Exit.SOME_ROWS_FAILED
          : Exit.DONE;
    }
  }

  /** Why the sweep cannot go on, if it has found that some of the config's rows are stale. */
  private static Optional<String> staleRows(StudyConfig config, Manifest manifest) {
    return config.experiments().stream()
        .flatMap(experiment -> manifest.find(experiment.name()).stream())
        .flatMap(
            entry ->
                entry
                    .stale()
                    .map(
                        row ->
                            "the program of experiment %s no longer writes the models of its stored rows (%s). Each graph must always get the same model, in the same order. Change it back, or use another --out folder"
                                .formatted(entry.experiment().name(), row))
                    .stream())
        .findFirst();
  }

  /** The end of the user's budget or of the Slurm job's, whichever comes first. */
  private long startBy(StudyFolder folder, Instant now) throws IOException {
    long asked =
        budget == null ? Long.MAX_VALUE : Sweep.firstStart(folder, now).plus(budget).toEpochMilli();
    Duration ofJob = SlurmJob.isRunning() ? SlurmJob.budget(this::note).orElse(null) : null;
    if (ofJob == null || now.plus(ofJob).toEpochMilli() >= asked) {
      return asked;
    }
    note("The job's time leaves a budget of " + Durations.format((double) ofJob.toSeconds()) + ".");
    return now.plus(ofJob).toEpochMilli();
  }

  /**
   * Nobody is there to start a Slurm job again, so it waits out the lock of one that was killed.
   */
  private StudyLock lock(StudyFolder folder) throws IOException, InterruptedException {
    return SlurmJob.isRunning()
        ? StudyLock.await(folder, this::note)
        : StudyLock.acquire(folder, Yarn.application().orElse(""));
  }

  /** Tables that are of these rows and have been edited are not believed, and not overwritten. */
  private static Summary summarise(StudyFolder folder, Ledger ledger, Cluster cluster)
      throws IOException {
    Optional<Summary> stored = Summary.current(folder, entry -> !entry.plan().isEmpty());
    if (stored.isPresent()) {
      return stored.get();
    }
    List<FileStatus> files = folder.resultFiles();
    return Summary.storedText(folder, folder.manifest(), files).isPresent()
            && !DerivedFiles.TABLES.edited(folder).isEmpty()
        ? Aggregation.run(folder, files, ledger, cluster)
        : AggregateCommand.aggregate(folder, files, ledger, cluster);
  }

  private void warnOfEdits(StudyFolder folder) throws IOException {
    for (DerivedFiles set : DerivedFiles.values()) {
      for (String path : set.edited(folder)) {
        String remedy = DerivedCheck.remedy(set);
        note("warning: " + path + " has been edited, and nothing above rests on it; " + remedy);
      }
    }
  }
}
