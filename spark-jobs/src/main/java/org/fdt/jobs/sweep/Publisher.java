package org.fdt.jobs.sweep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.spark.ExecutorFiles;
import org.fdt.jobs.spark.Jobs;
import org.fdt.jobs.store.Bundle;
import org.fdt.jobs.store.Journal;
import org.fdt.jobs.store.StagingArea;
import org.fdt.jobs.store.StudyFolder;

/** Empties the journal, before a run solves anything and after. */
record Publisher(StudyFolder folder, Journal journal, Cluster cluster) {
  /** Publishes all that is committed. Spark is only asked if that is much. */
  void publishAll() throws IOException {
    if (publishIfLight()) {
      return;
    }
    List<Bundle> bundles = journal.unpublished();
    ExecutorFiles files = cluster.files(List.of());
    String staging = StagingArea.open(folder);
    List<TaskResult> results =
        Jobs.collect(
            Jobs.spread(cluster.context(), bundles, bundles.size())
                .map(bundle -> new JoinTask(bundle, files, staging).run()));
    List<Journal.Joined> joined = new ArrayList<>();
    for (int i = 0; i < bundles.size(); i++) {
      if (results.get(i) instanceof TaskResult.Joined one) {
        joined.add(new Journal.Joined(bundles.get(i), one.file()));
      } else {
        journal.publish(bundles.get(i));
      }
    }
    journal.publish(joined);
    StagingArea.close(folder);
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
