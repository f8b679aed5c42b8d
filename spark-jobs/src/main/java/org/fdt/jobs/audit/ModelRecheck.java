package org.fdt.jobs.audit;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.fdt.jobs.audit.AuditLog.Kind;
import org.fdt.jobs.command.ProgramFailure;
import org.fdt.jobs.config.Experiment;
import org.fdt.jobs.config.StudyConfig;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.FalseRow;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.store.Ledger;
import org.fdt.jobs.store.Manifest;
import org.fdt.jobs.store.Recheck;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.jobs.subject.Subject;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;

/**
 * Asks the user's code again for the models of stored rows. It may read modules, files or its
 * environment, so nothing but asking shows that it still gives the same ones.
 */
public record ModelRecheck(
    StudyConfig config,
    StudyFolder folder,
    Cluster cluster,
    Supplier<VerificationProgress> progress) {

  /**
   * Whether a sample shows that the config's code has changed its models, which is then recorded.
   */
  public boolean findsStaleRows(Manifest planned, Ledger ledger) throws IOException {
    for (Experiment experiment : config.experiments()) {
      String name = experiment.name();
      Optional<String> stale =
          experiment.asksUsersCode() && !ledger.methods(name).isEmpty()
              ? run(planned.find(name).orElseThrow(), ledger, Set.of(), false)
                  .first(Kind.UNMATCHED_ROWS)
              : Optional.empty();
      if (stale.isPresent()) {
        Recheck found = new Recheck(List.of(), stale.get(), null);
        folder.save(
            folder
                .manifest()
                .map(entry -> entry.experiment().name().equals(name) ? entry.with(found) : entry));
        return true;
      }
    }
    return false;
  }

  /** Records which sizes have only rows about the models that the config's code gives now. */
  public void record(Manifest planned, Ledger ledger) throws IOException {
    Map<String, Manifest.Entry> checked = new HashMap<>();
    for (Experiment experiment : config.experiments()) {
      if (experiment.asksUsersCode() || experiment.mayDependOnLabels()) {
        checked.put(
            experiment.name(), rechecked(planned.find(experiment.name()).orElseThrow(), ledger));
      }
    }
    if (!checked.isEmpty()) {
      folder.save(planned.map(entry -> checked.getOrDefault(entry.experiment().name(), entry)));
    }
  }

  /** Of a size that still lacks rows, only a sample is compared. */
  private Manifest.Entry rechecked(Manifest.Entry planned, Ledger ledger) throws IOException {
    Experiment experiment = planned.experiment();
    Set<Integer> sizes = new TreeSet<>(ledger.sizes(experiment.name()));
    for (Manifest.Counted counted : planned.plan()) {
      String key = counted.block().key();
      if (experiment.methods().stream()
          .anyMatch(
              method ->
                  ledger.stored(experiment.name(), key, method).nextClearBit(0)
                      < counted.count())) {
        sizes.removeAll(ledger.sizes(experiment.name(), key).keySet());
      }
    }
    AuditLog log = run(planned, ledger, sizes, experiment.mayDependOnLabels());
    return planned.with(
        new Recheck(
            log.count(Kind.UNMATCHED_ROWS, Kind.UNDECIDED_ROWS, Kind.DAMAGED_FILES) == 0
                ? List.copyOf(sizes)
                : List.of(),
            log.first(Kind.UNMATCHED_ROWS).orElse(null),
            log.first(Kind.LABELLED_ROWS).orElse(null)));
  }

  private AuditLog run(
      Manifest.Entry planned, Ledger ledger, Set<Integer> wholeSizes, boolean testsLabels)
      throws IOException {
    return RowJob.ofOne(
        RebuiltSubjects.Origin.of(planned, config.seed(), 1),
        limit -> new SameModel(wholeSizes, testsLabels, limit),
        folder,
        ledger,
        cluster,
        progress);
  }

  private record SameModel(Set<Integer> wholeSizes, boolean testsLabels, Duration limit)
      implements RowJob.Test {
    @Override
    public void apply(ResultRow row, String file, RebuiltSubjects rebuilt, AuditLog log) {
      // One fault is enough, and a program that crashes is started again for every graph.
      if (!rebuilt.knows(row) || !row.status().isAnswer() || log.count(Kind.UNMATCHED_ROWS) > 0) {
        return;
      }
      try {
        if (rebuilt.isSampled(row) || wholeSizes.contains(row.integer(Column.SIZE))) {
          compare(row, rebuilt);
        }
        if (testsLabels) {
          rebuilt.dependenceOnLabels(row, limit).ifPresent(how -> log.add(Kind.LABELLED_ROWS, how));
        }
      } catch (Budget.Exhausted e) {
        log.add(Kind.UNDECIDED_ROWS, 1);
      } catch (UncheckedIOException e) {
        // The rows of a file that has gone are kept, and its absence is reported by the listing.
        if (!(e.getCause() instanceof FileNotFoundException)) {
          throw e;
        }
      } catch (FalseRow | InvalidInputException | ProgramFailure e) {
        log.add(Kind.UNMATCHED_ROWS, row.text(Column.INSTANCE) + ": " + e.getMessage());
      }
    }

    private void compare(ResultRow row, RebuiltSubjects rebuilt) {
      if (row.has(Column.MODEL_DIGEST) || row.isSkipped()) {
        FalseRow.unless(
            rebuilt
                .block(row)
                .digest(rebuilt.block(row).graph(row))
                .orElse("")
                .equals(row.text(Column.MODEL_DIGEST)),
            "its graph " + row.text(Column.GRAPH6) + " now gets another model");
        return;
      }
      // Without a digest the row's own copy of its model serves, or else the model is settled
      // again.
      Subject subject = rebuilt.subject(row, Budget.of(limit));
      RowCheck check = new RowCheck(row, limit);
      if (row.has(Column.WORST_LP)) {
        check.isAbout(subject);
      } else {
        check.belongsTo(subject);
      }
    }
  }
}
