package org.fdt.jobs.store;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdt.jobs.config.Experiment;
import org.fdt.spi.Block;

/**
 * What a study's rows mean, and what its latest config asks for. Which rows exist is not recorded
 * here: the result files alone say that.
 */
public record Manifest(
    int formatVersion, String name, long seed, List<String> buckets, List<Entry> experiments) {
  /** A block, as an executor found it. */
  public record Counted(Block block, int count, String fingerprint) implements Serializable {}

  /**
   * One experiment.
   *
   * @param meaning the settings that may not change once it has rows
   * @param plan the blocks of the latest config; none if that lacks the experiment
   * @param retired blocks that the latest config drops or shortens, whose rows are kept
   */
  public record Entry(
      Experiment experiment,
      Map<String, String> meaning,
      List<Counted> plan,
      List<Counted> retired) {
    /** Every block that may have rows, at its greatest length, by key. */
    public Map<String, Counted> blocks() {
      Map<String, Counted> blocks = new LinkedHashMap<>();
      Stream.concat(plan.stream(), retired.stream())
          .forEach(counted -> blocks.put(counted.block().key(), counted));
      return blocks;
    }

    public long plannedInstances() {
      return plan.stream().mapToLong(Counted::count).sum();
    }
  }

  public Optional<Entry> find(String experiment) {
    return experiments.stream()
        .filter(entry -> entry.experiment().name().equals(experiment))
        .findFirst();
  }
}
