package org.fdt.jobs.audit;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.fdt.Fdt;
import org.fdt.jobs.audit.Findings.Kind;
import org.fdt.jobs.config.Experiment;
import org.fdt.jobs.io.DamagedFileException;
import org.fdt.jobs.io.RowReader;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.spark.ExecutorFiles;
import org.fdt.jobs.store.Journal;
import org.fdt.jobs.store.Ledger;
import org.fdt.jobs.store.Manifest;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.spi.Instances;
import org.jspecify.annotations.Nullable;

/** The Spark job that checks every committed row of a study again. */
public final class Verification {
  /** Rows are dealt to a file's tasks in runs of this many. */
  private static final int RUN = 16;

  private static final int BLOCKS_KEPT = 16;

  private Verification() {}

  /** One of several tasks on a file. */
  private record Share(String location, int index, int of) implements Serializable {}

  /** How to build an experiment's instances again. */
  private record Origin(Experiment experiment, long seed, Map<String, Manifest.Counted> blocks)
      implements Serializable {}

  public static Findings run(StudyFolder folder, Cluster cluster) throws IOException {
    Manifest manifest = folder.manifest();
    Findings findings = new Findings();
    List<String> locations = readable(folder, manifest, findings);
    if (locations.isEmpty()) {
      return findings;
    }
    Map<String, Origin> origins = new HashMap<>();
    List<String> needed = new ArrayList<>(locations);
    for (Manifest.Entry entry : manifest.experiments()) {
      origins.put(
          entry.experiment().name(),
          new Origin(entry.experiment().forSolving(), manifest.seed(), entry.blocks()));
      entry
          .blocks()
          .values()
          .forEach(counted -> needed.add(ExecutorFiles.locationOf(counted.block())));
    }
    ExecutorFiles files = cluster.files(needed);
    int each = (2 * cluster.cores() + locations.size() - 1) / locations.size();
    List<Share> shares =
        locations.stream()
            .flatMap(
                location -> IntStream.range(0, each).mapToObj(i -> new Share(location, i, each)))
            .toList();
    return findings.merge(
        cluster
            .context()
            .parallelize(shares, shares.size())
            .map(share -> new Auditor(origins, files).audit(share))
            .reduce(Findings::merge));
  }

  /** Looks for repeated rows, which no single task could see, and returns the files that open. */
  private static List<String> readable(StudyFolder folder, Manifest manifest, Findings findings)
      throws IOException {
    Ledger ledger = new Ledger();
    List<String> locations = new ArrayList<>();
    List<Column> columns =
        Stream.concat(Ledger.COLUMNS.stream(), Stream.of(Column.INSTANCE)).toList();
    for (FileStatus file : Journal.committedFiles(folder)) {
      try {
        RowReader.forEach(
            folder.source(file.getPath()),
            columns,
            row -> {
              if (!ledger.add(row)) {
                findings.add(
                    Kind.REPEATED_ROWS,
                    "repeated: " + row.title() + ", in " + file.getPath().getName());
              }
            });
        locations.add(file.getPath().toUri().toString());
      } catch (DamagedFileException e) {
        findings.add(Kind.DAMAGED_FILES, String.valueOf(e.getMessage()));
      }
    }
    findings.add(
        Kind.MISSING_ROWS,
        ledger.standings(manifest).stream().mapToLong(Ledger.Standing::missing).sum());
    return locations;
  }

  /** One task's work. */
  private static final class Auditor {
    private final Map<String, Origin> origins;
    private final ExecutorFiles files;
    private final Findings findings = new Findings();
    private final Map<List<String>, Instances> opened = new HashMap<>();
    private List<Object> builtKey = List.of();
    private @Nullable Instance built;

    Auditor(Map<String, Origin> origins, ExecutorFiles files) {
      this.origins = origins;
      this.files = files;
    }

    Findings audit(Share share) throws IOException {
      String file = new Path(URI.create(share.location)).getName();
      try (RowReader reader = new RowReader(files.parquet(share.location), Column.ALL)) {
        long position = 0;
        for (ResultRow row = reader.next(); row != null; row = reader.next()) {
          if (position++ / RUN % share.of == share.index) {
            audit(row, file);
          }
        }
      } catch (DamagedFileException e) {
        if (share.index == 0) {
          findings.add(Kind.DAMAGED_FILES, String.valueOf(e.getMessage()));
        }
      }
      return findings;
    }

    private void audit(ResultRow row, String file) {
      findings.add(Kind.ROWS, 1);
      try {
        RowCheck check = new RowCheck(row);
        if (row.status().isAnswer()) {
          check.belongsTo(instance(row));
        }
        findings.add(Kind.PROOFS, check.proofs());
      } catch (RowCheck.Fault e) {
        findings.add(
            Kind.FALSE_ROWS, "false: " + row.title() + ", in " + file + ": " + e.getMessage());
      } catch (UncheckedIOException | InvalidInputException e) {
        findings.add(Kind.UNMATCHED_ROWS, "unmatched: " + e.getMessage());
      }
    }

    private Instance instance(ResultRow row) {
      Origin origin = origins.get(row.text(Column.EXPERIMENT));
      Manifest.Counted counted = origin == null ? null : origin.blocks.get(row.text(Column.BLOCK));
      int ordinal = row.integer(Column.ORDINAL);
      if (origin == null
          || counted == null
          || ordinal < 0
          || ordinal >= counted.count()
          || !Long.valueOf(origin.seed).equals(row.get(Column.SEED))) {
        throw new RowCheck.Fault("the study has no such instance");
      }
      if (opened.size() > BLOCKS_KEPT) {
        opened.clear();
      }
      Experiment experiment = origin.experiment;
      Instances instances =
          opened.computeIfAbsent(
              List.of(experiment.name(), counted.block().key()),
              key ->
                  Fdt.family(experiment.family())
                      .open(experiment.familyParameters(), counted.block(), origin.seed, files));
      if (!instances.fingerprint().equals(counted.fingerprint())) {
        throw new InvalidInputException(
            "the content of " + counted.block().key() + " has changed since its rows were stored");
      }
      if (!instances.name(ordinal).equals(row.text(Column.INSTANCE))) {
        throw new RowCheck.Fault("its block and ordinal are those of " + instances.name(ordinal));
      }
      List<Object> key = List.of(experiment.name(), counted.block().key(), ordinal);
      if (built == null || !key.equals(builtKey)) {
        built = instances.get(ordinal, Budget.unlimited());
        builtKey = key;
      }
      return built;
    }
  }
}
