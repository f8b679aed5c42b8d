package org.fdt.jobs.plan;

import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.fdt.jobs.config.Experiment;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.spark.ExecutorFiles;
import org.fdt.jobs.spark.Jobs;
import org.fdt.jobs.store.Manifest;
import org.fdt.model.InvalidInputException;
import org.fdt.spi.Block;
import org.fdt.spi.Instances;
import org.fdt.spi.Storage;
import org.jspecify.annotations.Nullable;

/**
 * What an executor found on opening a block.
 *
 * @param sizes the instances' sizes in order, as far as the family knows them without building any
 * @param failure why the block could not be opened, if it could not; it then counts as empty
 */
record BlockCensus(
    Manifest.Counted counted, List<Stretch> sizes, @Nullable RuntimeException failure)
    implements Serializable {
  /** The instances with ordinals {@code from} up to {@code to}, which have one size. */
  record Stretch(int size, int from, int to) implements Serializable {}

  /** Opens the blocks on the executors. No blocks need no Spark. */
  static List<BlockCensus> take(
      Experiment experiment, List<Block> blocks, long seed, Cluster cluster) {
    if (blocks.isEmpty()) {
      return List.of();
    }
    Experiment sent = experiment.forSolving();
    ExecutorFiles files = cluster.files(ExecutorFiles.locationsOf(blocks));
    return Jobs.collect(
        Jobs.spread(cluster.context(), blocks, Math.min(blocks.size(), cluster.tasks()))
            .map(block -> open(sent, block, seed, files)));
  }

  /** A block as a stored plan has it, with no sizes known. */
  static BlockCensus asPlanned(Manifest.Counted counted) {
    Stretch all = new Stretch(Coverage.UNKNOWN_SIZE, 0, Math.max(0, counted.count()));
    return new BlockCensus(counted, List.of(all), null);
  }

  private static BlockCensus open(Experiment experiment, Block block, long seed, Storage files) {
    try {
      Instances instances = experiment.open(block, seed, files).listed();
      List<Stretch> sizes = new ArrayList<>();
      int count = instances.count();
      for (int from = 0, to = 0; from < count; from = to) {
        int size = instances.size(from);
        while (to < count && instances.size(to) == size) {
          to++;
        }
        sizes.add(new Stretch(size, from, to));
      }
      return new BlockCensus(
          new Manifest.Counted(block, count, instances.fingerprint()), sizes, null);
    } catch (InvalidInputException | UncheckedIOException e) {
      if (e instanceof UncheckedIOException && Jobs.willRetry()) {
        throw e;
      }
      return new BlockCensus(new Manifest.Counted(block, 0, ""), List.of(), e);
    }
  }
}
