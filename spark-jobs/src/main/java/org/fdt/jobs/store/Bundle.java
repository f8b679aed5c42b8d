package org.fdt.jobs.store;

import java.io.Serializable;
import java.util.List;

/**
 * Committed batches that are to become one result file. No batch joins them any more.
 *
 * @param name that of their folder in the journal, and of the file
 * @param batches the names of their files
 */
public record Bundle(Outcome outcome, String name, List<String> batches, long bytes)
    implements Serializable {
  private static final long LIGHT_BYTES = 32 << 20;
  private static final int LIGHT_BATCHES = 500;

  /** Whether the driver could join them all in a moment, so that no Spark job is worth it. */
  public static boolean areLight(List<Bundle> bundles) {
    return bundles.stream().mapToLong(Bundle::bytes).sum() <= LIGHT_BYTES
        && bundles.stream().mapToInt(bundle -> bundle.batches.size()).sum() <= LIGHT_BATCHES;
  }

  static String folder(Outcome outcome, String name) {
    return "journal/" + outcome.folder() + "/" + name;
  }

  String folder() {
    return folder(outcome, name);
  }

  String target() {
    return "results/" + outcome.folder() + "/" + name + ".parquet";
  }
}
