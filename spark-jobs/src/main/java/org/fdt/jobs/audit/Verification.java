package org.fdt.jobs.audit;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fdt.jobs.audit.AuditLog.Kind;
import org.fdt.jobs.digest.Aggregation;
import org.fdt.jobs.explore.Closure;
import org.fdt.jobs.plan.Coverage;
import org.fdt.jobs.plan.Listing;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.store.Ledger;
import org.fdt.jobs.store.Manifest;
import org.fdt.jobs.store.Rounds;
import org.fdt.jobs.store.StudyFolder;

/**
 * The Spark jobs that check every committed row of a study again, list its instances afresh, and
 * check what its tables and report repeat.
 *
 * @param coverage each experiment's, by its name
 */
public record Verification(AuditLog log, Map<String, Coverage> coverage) {

  /** Verifies a study. */
  public static Verification run(
      StudyFolder folder, VerifySettings settings, Cluster cluster, VerificationProgress progress)
      throws IOException {
    Manifest manifest = folder.manifest();
    AuditLog log = new AuditLog();
    progress.stage("reading which rows there are");
    RowCensus census = new RowCensus(folder, cluster, log);
    Ledger ledger = census.ledger();
    progress.stage("listing the instances");
    Map<String, Listing> listings = Listing.all(manifest, folder, cluster);
    Map<String, Coverage> coverage = new LinkedHashMap<>();
    Map<String, RebuiltSubjects.Origin> origins = new HashMap<>();
    listings.forEach(
        (name, listing) -> {
          coverage.put(name, Coverage.of(listing, ledger).rechecked());
          origins.put(
              name,
              RebuiltSubjects.Origin.of(
                  listing.located(), manifest.seed(), ledger.methods(name).size()));
          listing
              .lostInputs()
              .forEach(loss -> log.add(Kind.LOST_INPUTS, "input of " + name + ": " + loss));
        });
    log.merge(
            new RowJob(origins, settings)
                .run(new RowAudit(settings), census.readable(), ledger.rows(), cluster, progress))
        .compareChains();
    for (Listing listing : listings.values()) {
      for (Rounds.Home home : listing.explored()) {
        progress.stage("checking the list of " + home.input() + " against its neighbours");
        Closure.fault(home, manifest.seed(), cluster)
            .ifPresent(
                fault ->
                    log.add(
                        Kind.DAMAGED_FILES,
                        "false: the list of "
                            + home.input()
                            + " in "
                            + home.experiment().name()
                            + ": "
                            + fault));
      }
    }
    // False rows cannot be summarised, and are the greater fault.
    if (log.count(Kind.FALSE_ROWS, Kind.REPEATED_ROWS, Kind.DAMAGED_FILES) == 0) {
      progress.stage("checking the tables and the report");
      new DerivedCheck(folder, settings.limit(), log)
          .run(
              manifest,
              files ->
                  Aggregation.run(
                      folder, manifest, listings, files, Ledger.read(folder, files), cluster));
    }
    return new Verification(log, coverage);
  }
}
