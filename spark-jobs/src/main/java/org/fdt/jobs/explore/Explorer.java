package org.fdt.jobs.explore;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.fdt.jobs.config.Experiment;
import org.fdt.jobs.config.FoundBlock;
import org.fdt.jobs.io.LineFiles;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.spark.ExecutorFiles;
import org.fdt.jobs.spark.Jobs;
import org.fdt.jobs.store.Manifest;
import org.fdt.jobs.store.Rounds;
import org.fdt.model.InvalidInputException;
import org.fdt.spi.Exploration;
import org.fdt.spi.Instances;

/** What an executor needs to open an exploration. */
record Explorer(Experiment experiment, Manifest.Counted root, long seed, ExecutorFiles files)
    implements Serializable {
  static Explorer of(Rounds.Home home, long seed, Cluster cluster) {
    return new Explorer(
        home.experiment().forSolving(),
        home.root(),
        seed,
        cluster.files(ExecutorFiles.locationsOf(List.of(home.root().block()))));
  }

  Exploration open() {
    Instances listed = experiment.open(root.block(), seed, files).listed();
    return listed
        .exploration()
        .filter(any -> listed.fingerprint().equals(root.fingerprint()))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the content of " + experiment.inputOf(root.block()) + " has changed"));
  }

  /** The lines of some files. */
  static JavaRDD<String> lines(List<String> locations, Cluster cluster) {
    ExecutorFiles sent = cluster.files(locations);
    return cluster
        .context()
        .parallelize(locations, Math.max(1, locations.size()))
        .flatMap(location -> LineFiles.read(location, sent).iterator());
  }

  /** An open part for each node of some blocks. */
  static JavaRDD<String> openParts(List<FoundBlock> blocks, Cluster cluster) {
    ExecutorFiles sent = cluster.files(blocks.stream().map(FoundBlock::location).toList());
    return Jobs.spread(cluster.context(), blocks, Math.max(1, blocks.size()))
        .flatMap(
            block -> {
              List<String> nodes = LineFiles.read(block.location(), sent);
              return IntStream.range(0, nodes.size())
                  .mapToObj(i -> OpenPart.whole(block.label(), i, nodes.get(i)).line())
                  .iterator();
            });
  }

  /**
   * Deals lines out in turn, so that two hard parts do not meet in one task while another has none.
   */
  static JavaRDD<String> dealt(JavaRDD<String> lines, int tasks) {
    return lines
        .zipWithIndex()
        .keyBy(one -> (int) (one._2() % tasks))
        .partitionBy(new HashPartitioner(tasks))
        .map(one -> one._2()._1());
  }
}
