package org.fdt.jobs.audit;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.LongAccumulator;
import org.fdt.jobs.audit.AuditLog.Kind;
import org.fdt.jobs.command.ProgramFailure;
import org.fdt.jobs.command.Programs;
import org.fdt.jobs.io.DamagedFileException;
import org.fdt.jobs.io.RowReader;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.FalseRow;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.spark.ExecutorFiles;
import org.fdt.jobs.spark.Jobs;
import org.fdt.jobs.spark.RunningTasks;
import org.fdt.jobs.spark.TaskReport;
import org.fdt.jobs.subject.Subject;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;
import org.fdt.spi.Block;
import org.fdt.spi.Storage;
import org.jspecify.annotations.Nullable;

/**
 * The Spark job that checks each row against its instance, built anew.
 *
 * @param only the one experiment to check, if not all
 */
record RowAudit(
    Map<String, RebuiltSubjects.Origin> origins, VerifySettings settings, @Nullable String only)
    implements Serializable {
  /** Rows are dealt to a file's tasks in runs of this many. */
  private static final int RUN = 16;

  /** One of several tasks on a file. */
  private record Share(String location, int index, int of) implements Serializable {}

  AuditLog run(RowCensus census, Cluster cluster, VerificationProgress progress) {
    List<FileStatus> readable = census.readable();
    List<Block> blocks = new ArrayList<>();
    origins.values().forEach(one -> one.blocks().values().forEach(it -> blocks.add(it.block())));
    ExecutorFiles files = cluster.files(readable, ExecutorFiles.locationsOf(blocks));
    List<String> locations = Cluster.locations(readable);
    int each = (2 * cluster.cores() + locations.size() - 1) / locations.size();
    List<Share> shares = new ArrayList<>();
    for (String location : locations) {
      IntStream.range(0, each).forEach(i -> shares.add(new Share(location, i, each)));
    }
    LongAccumulator ofEndedTasks = cluster.context().sc().longAccumulator();
    try (RunningTasks running = new RunningTasks(cluster.context().sc())) {
      TaskReport report = running.report();
      progress.checking(
          census.ledger().rows(),
          () -> ofEndedTasks.sum() + running.lines().stream().mapToLong(Long::parseLong).sum());
      return Jobs.reduce(
          Jobs.spread(cluster.context(), shares, shares.size())
              .map(
                  share -> {
                    try (Programs programs = files.withPrograms(settings.limit())) {
                      Storage inputs = settings.commands().isEmpty() ? files : programs;
                      AuditLog log =
                          audit(share, new RebuiltSubjects(origins, inputs), files, report);
                      ofEndedTasks.add(log.count(Kind.ROWS));
                      return log;
                    }
                  }),
          AuditLog::merge);
    }
  }

  private AuditLog audit(
      Share share, RebuiltSubjects rebuilt, ExecutorFiles files, TaskReport report)
      throws IOException {
    AuditLog log = new AuditLog();
    String file = new Path(URI.create(share.location)).getName();
    try (RowReader reader = new RowReader(files.parquet(share.location), Column.ALL)) {
      long position = 0;
      for (ResultRow row = reader.next(); row != null; row = reader.next()) {
        if (position++ / RUN % share.of == share.index
            && (only == null || only.equals(row.text(Column.EXPERIMENT)))) {
          audit(row, file, rebuilt, log);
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

  private void audit(ResultRow row, String file, RebuiltSubjects rebuilt, AuditLog log) {
    log.add(Kind.ROWS, 1);
    try {
      RowCheck check = new RowCheck(row, settings.limit());
      RebuiltSubjects.Origin origin = rebuilt.origin(row);
      check.belongsTo(origin.experiment(), origin.seed());
      if (check.lacksSolution()) {
        log.add(
            Kind.UNPROVED_ROWS,
            "unproved: "
                + row.title()
                + ": an infinite gap needs an integer solution, and the row has none; a sweep with"
                + " --retry redoes it");
      }
      boolean hasClaims = row.status().isAnswer() || check.proofs() > 0 || row.has(Column.SOLUTION);
      List<String> command = origin.experiment().command();
      if (hasClaims
          && !command.isEmpty()
          && !settings.commands().contains(command)
          && rebuilt.hasGraph(row)) {
        rebuilt.requireGraph(row);
        log.addUncompared(origin.experiment().name(), command);
      } else if (hasClaims) {
        Subject subject = rebuilt.subject(row, Budget.of(settings.limit()));
        check.belongsTo(subject);
        if (origin.hasSharedChains()) {
          log.addPoint(
              row.text(Column.EXPERIMENT), row.text(Column.INSTANCE), subject.pointDigest());
        }
      }
      check
          .undecided()
          .ifPresentOrElse(
              reason -> log.add(Kind.UNDECIDED_ROWS, "undecided: " + row.title() + ": " + reason),
              () -> log.add(Kind.PROOFS, check.proofs()));
    } catch (FalseRow e) {
      log.add(Kind.FALSE_ROWS, "false: " + row.title() + ", in " + file + ": " + e.getMessage());
    } catch (Budget.Exhausted e) {
      log.add(
          Kind.UNDECIDED_ROWS,
          "undecided: " + row.title() + ": not checked to the end within the time limit");
    } catch (UncheckedIOException | InvalidInputException | ProgramFailure e) {
      if (e instanceof UncheckedIOException
          && !(e.getCause() instanceof FileNotFoundException)
          && Jobs.willRetry()) {
        throw e;
      }
      log.addUnmatched(row.text(Column.EXPERIMENT), "unmatched: " + e.getMessage());
    }
  }
}
