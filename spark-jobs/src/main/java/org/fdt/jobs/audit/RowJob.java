package org.fdt.jobs.audit;

import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.LongAccumulator;
import org.fdt.jobs.audit.AuditLog.Kind;
import org.fdt.jobs.command.Programs;
import org.fdt.jobs.config.Experiment;
import org.fdt.jobs.io.DamagedFileException;
import org.fdt.jobs.io.RowReader;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.spark.ExecutorFiles;
import org.fdt.jobs.spark.Jobs;
import org.fdt.jobs.spark.RunningTasks;
import org.fdt.jobs.spark.TaskReport;
import org.fdt.jobs.store.Ledger;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.spi.Block;
import org.fdt.spi.Storage;

/**
 * A Spark job that puts stored rows to a test, for which their instances can be built anew.
 *
 * @param origins of the experiments whose instances are needed
 */
record RowJob(Map<String, RebuiltSubjects.Origin> origins, VerifySettings settings)
    implements Serializable {
  /** Rows are dealt to a file's tasks in runs of this many. */
  private static final int RUN = 16;

  /** One of several tasks on a file. */
  private record Share(String location, int index, int of) implements Serializable {}

  /** Enters in the log what is wrong with a row of the named file. */
  interface Test extends Serializable {
    void apply(ResultRow row, String file, RebuiltSubjects rebuilt, AuditLog log);
  }

  /** Tests one experiment's published rows, with its own command and time limit. */
  static AuditLog ofOne(
      RebuiltSubjects.Origin origin,
      Function<Duration, Test> test,
      StudyFolder folder,
      Ledger ledger,
      Cluster cluster,
      Supplier<VerificationProgress> progress)
      throws IOException {
    Experiment experiment = origin.experiment();
    Duration limit = Duration.ofMillis(experiment.timeLimitMillis());
    RowJob job =
        new RowJob(
            Map.of(experiment.name(), origin),
            new VerifySettings(limit, Set.copyOf(experiment.commands())));
    try (VerificationProgress shown = progress.get()) {
      return job.run(test.apply(limit), folder.resultFiles(), ledger.rows(), cluster, shown);
    }
  }

  /** Tests the rows of some files, which are so many. */
  AuditLog run(
      Test test,
      List<FileStatus> readable,
      long rows,
      Cluster cluster,
      VerificationProgress progress) {
    if (readable.isEmpty()) {
      return new AuditLog();
    }
    List<Block> blocks = new ArrayList<>();
    origins.values().forEach(one -> one.blocks().values().forEach(it -> blocks.add(it.block())));
    ExecutorFiles files = cluster.files(readable, ExecutorFiles.locationsOf(blocks));
    List<String> locations = Cluster.locations(readable);
    int each = (2 * cluster.cores() + locations.size() - 1) / locations.size();
    List<Share> shares = new ArrayList<>();
    for (String location : locations) {
      IntStream.range(0, each).forEach(i -> shares.add(new Share(location, i, each)));
    }
    String owner = UUID.randomUUID().toString();
    LongAccumulator ofEndedTasks = cluster.context().sc().longAccumulator();
    try (RunningTasks running = new RunningTasks(cluster.context().sc())) {
      TaskReport report = running.report();
      progress.checking(
          rows,
          () -> ofEndedTasks.sum() + running.lines().stream().mapToLong(Long::parseLong).sum());
      return Jobs.reduce(
          Jobs.spread(cluster.context(), shares, shares.size())
              .map(
                  share -> {
                    try (Programs programs =
                        files.withPrograms(new Programs.Terms(owner, settings.limit(), false))) {
                      Storage inputs = settings.commands().isEmpty() ? files : programs;
                      AuditLog log =
                          audit(test, share, new RebuiltSubjects(origins, inputs), files, report);
                      ofEndedTasks.add(log.count(Kind.ROWS));
                      return log;
                    }
                  }),
          AuditLog::merge);
    } finally {
      Programs.endAll(owner);
    }
  }

  private AuditLog audit(
      Test test, Share share, RebuiltSubjects rebuilt, ExecutorFiles files, TaskReport report)
      throws IOException {
    AuditLog log = new AuditLog();
    String file = new Path(URI.create(share.location)).getName();
    try (RowReader reader = new RowReader(files.parquet(share.location), Column.ALL)) {
      long position = 0;
      for (ResultRow row = reader.next(); row != null; row = reader.next()) {
        if (position++ / RUN % share.of == share.index) {
          log.add(Kind.ROWS, 1);
          test.apply(row, file, rebuilt, log);
          report.add(Long.toString(log.count(Kind.ROWS)));
        }
      }
    } catch (DamagedFileException e) {
      if (share.index == 0) {
        log.add(Kind.DAMAGED_FILES, String.valueOf(e.getMessage()));
      }
    }
    return log;
  }
}
