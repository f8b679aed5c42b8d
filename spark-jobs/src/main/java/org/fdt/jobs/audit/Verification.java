package org.fdt.jobs.audit;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.fdt.jobs.audit.AuditLog.Kind;
import org.fdt.jobs.io.DamagedFileException;
import org.fdt.jobs.io.RowReader;
import org.fdt.jobs.plan.Coverage;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.spark.ExecutorFiles;
import org.fdt.jobs.spark.Jobs;
import org.fdt.jobs.store.Ledger;
import org.fdt.jobs.store.Manifest;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;

/**
 * The Spark jobs that check every committed row of a study again, and list its instances afresh.
 *
 * @param coverage each experiment's, by its name
 */
public record Verification(AuditLog log, Map<String, Coverage> coverage) {
  /** Rows are dealt to a file's tasks in runs of this many. */
  private static final int RUN = 16;

  /** One of several tasks on a file. */
  private record Share(String location, int index, int of) implements Serializable {}

  /** Verifies a study, with a time limit for each proof. */
  public static Verification run(StudyFolder folder, Duration limit, Cluster cluster)
      throws IOException {
    Manifest manifest = folder.manifest();
    AuditLog log = new AuditLog();
    RollCall rollCall = new RollCall(folder, cluster, log);
    Ledger ledger = rollCall.ledger();
    List<FileStatus> readable = rollCall.readable();
    Map<String, Coverage> coverage = new LinkedHashMap<>();
    for (Manifest.Entry entry : manifest.experiments()) {
      coverage.put(entry.experiment().name(), Coverage.of(entry, manifest.seed(), ledger, cluster));
    }
    return new Verification(
        readable.isEmpty() ? log : log.merge(audit(readable, manifest, limit, cluster)), coverage);
  }

  private static AuditLog audit(
      List<FileStatus> readable, Manifest manifest, Duration limit, Cluster cluster) {
    Map<String, Originals.Origin> origins = Originals.origins(manifest);
    ExecutorFiles files =
        cluster.files(
            readable,
            ExecutorFiles.locationsOf(
                origins.values().stream()
                    .flatMap(origin -> origin.blocks().values().stream())
                    .map(Manifest.Counted::block)
                    .toList()));
    List<String> locations = Cluster.locations(readable);
    int each = (2 * cluster.cores() + locations.size() - 1) / locations.size();
    List<Share> shares =
        locations.stream()
            .flatMap(
                location -> IntStream.range(0, each).mapToObj(i -> new Share(location, i, each)))
            .toList();
    return Jobs.reduce(
        cluster
            .context()
            .parallelize(shares, shares.size())
            .map(share -> audit(share, new Originals(origins, files), files, limit)),
        AuditLog::merge);
  }

  private static AuditLog audit(
      Share share, Originals originals, ExecutorFiles files, Duration limit) throws IOException {
    AuditLog log = new AuditLog();
    String file = new Path(URI.create(share.location)).getName();
    try (RowReader reader = new RowReader(files.parquet(share.location), Column.ALL)) {
      long position = 0;
      for (ResultRow row = reader.next(); row != null; row = reader.next()) {
        if (position++ / RUN % share.of == share.index) {
          audit(row, file, originals, limit, log);
        }
      }
    } catch (DamagedFileException e) {
      if (share.index == 0) {
        log.add(Kind.DAMAGED_FILES, String.valueOf(e.getMessage()));
      }
    }
    return log;
  }

  private static void audit(
      ResultRow row, String file, Originals originals, Duration limit, AuditLog log) {
    log.add(Kind.ROWS, 1);
    try {
      RowCheck check = new RowCheck(row, limit);
      Originals.Origin origin = originals.origin(row);
      check.belongsTo(origin.experiment(), origin.seed());
      if (check.lacksSolution()) {
        log.add(
            Kind.UNPROVED_ROWS,
            "unproved: "
                + row.title()
                + ": an infinite gap needs an integer solution, and the row has none; a sweep with"
                + " --retry redoes it");
      }
      if (row.status().isAnswer() || check.proofs() > 0 || row.has(Column.SOLUTION)) {
        check.belongsTo(originals.instance(row, Budget.of(limit)));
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
    } catch (UncheckedIOException | InvalidInputException e) {
      if (e instanceof UncheckedIOException
          && !(e.getCause() instanceof FileNotFoundException)
          && Jobs.willRetry()) {
        throw e;
      }
      log.add(Kind.UNMATCHED_ROWS, "unmatched: " + e.getMessage());
    }
  }
}
