package org.fdt.jobs.sweep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.spark.ExecutorFiles;
import org.fdt.jobs.store.Bundle;
import org.fdt.jobs.store.Journal;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.jobs.store.Workshop;

/** Empties the journal, before a run solves anything and after. */
record Publisher(StudyFolder folder, Journal journal, Cluster cluster) {
  /** Publishes all that is committed. Spark is only asked if that is much. */
  void publishAll() throws IOException {
    if (publishIfLight()) {
      return;
    }
    List<Bundle> bundles = journal.unpublished();
    ExecutorFiles files = cluster.files(List.of());
    String workshop = Workshop.open(folder);
    List<Receipt> receipts =
        cluster
            .context()
            .parallelize(bundles, bundles.size())
            .map(bundle -> new JoinTask(bundle, files, workshop).run())
            .collect();
    List<Journal.Joined> joined = new ArrayList<>();
    for (int i = 0; i < bundles.size(); i++) {
      if (receipts.get(i) instanceof Receipt.Joined one) {
        joined.add(new Journal.Joined(bundles.get(i), one.file()));
      } else {
        journal.publish(bundles.get(i));
      }
    }
    journal.publish(joined);
    Workshop.close(folder);
  }

  /** Publishes it all if that takes only a moment, and returns whether it did. */
  boolean publishIfLight() throws IOException {
    List<Bundle> bundles = journal.unpublished();
    if (!Bundle.areLight(bundles)) {
      return false;
    }
    for (Bundle bundle : bundles) {
      journal.publish(bundle);
    }
    return true;
  }
}
