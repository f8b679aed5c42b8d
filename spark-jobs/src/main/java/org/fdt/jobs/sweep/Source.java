package org.fdt.jobs.sweep;

import java.io.Serializable;
import org.fdt.jobs.config.Experiment;
import org.fdt.jobs.subject.RowFactory;
import org.fdt.spi.Block;

/**
 * All that an executor needs to work on one block. The work is numbered in units: unit {@code u} is
 * method {@code u % methods} on the instance with ordinal {@code u / methods}.
 */
record Source(Experiment experiment, Block block, String fingerprint, long seed, String runId)
    implements Serializable {
  int ordinal(int unit) {
    return unit / experiment.methods().size();
  }

  String method(int unit) {
    return experiment.methods().get(unit % experiment.methods().size());
  }

  /** Whether each instance is a chain, which takes long to build. */
  boolean isSearch() {
    return experiment.searches();
  }

  RowFactory rows() {
    return new RowFactory(
        experiment.name(), experiment.family(), block.key(), experiment.options(seed), runId);
  }
}
