package org.fdt.jobs.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.FileStatus;
import org.fdt.jobs.digest.Aggregation;
import org.fdt.jobs.digest.Summary;
import org.fdt.jobs.io.HadoopStorage;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.store.Ledger;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.jobs.table.TableFiles;
import org.fdt.jobs.table.TextOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "aggregate", description = "Make the tables from the stored rows, and print them.")
final class AggregateCommand extends Subcommand {
  @Mixin private StudyParameter study = new StudyParameter();

  @Mixin private MasterOption master = new MasterOption();

  @Override
  int execute() throws IOException {
    HadoopStorage storage = storage();
    try (Cluster cluster = cluster(storage, master)) {
      TextOutput.print(aggregate(study.folder(storage), cluster), out());
    }
    return Exit.DONE;
  }

  /**
   * The stored summary if it is up to date, which needs no Spark, and otherwise a new one. Input
   * files may have changed since, so a study that has any gets a new one.
   */
  static Summary currentSummary(StudyFolder folder, Cluster cluster) throws IOException {
    Optional<Summary> stored = Summary.current(folder, entry -> false);
    return stored.isPresent() ? stored.get() : aggregate(folder, cluster);
  }

  private static Summary aggregate(StudyFolder folder, Cluster cluster) throws IOException {
    folder.manifest();
    List<FileStatus> files = folder.resultFiles();
    return aggregate(folder, files, Ledger.read(folder, files), cluster);
  }

  /** Makes and stores the summary of the result files, whose ledger the caller has. */
  static Summary aggregate(
      StudyFolder folder, List<FileStatus> files, Ledger ledger, Cluster cluster)
      throws IOException {
    Summary summary = Aggregation.run(folder, files, ledger, cluster);
    TableFiles.write(summary, folder);
    return summary;
  }
}
