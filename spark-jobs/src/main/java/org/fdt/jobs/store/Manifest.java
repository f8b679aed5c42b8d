package org.fdt.jobs.store;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fdt.jobs.config.Experiment;
import org.fdt.spi.Block;
import org.jspecify.annotations.Nullable;

/**
 * What a study's rows mean, and what its latest config asks for. Which rows exist is not recorded
 * here: the result files alone say that.
 */
public record Manifest(
    int formatVersion, String name, long seed, List<String> buckets, List<Entry> experiments) {
  /** A block, as an executor found it. */
  public record Counted(Block block, int count, String fingerprint) implements Serializable {
    /** Whether this may be what a planned block was before the config shortened it. */
    public boolean isLongerFormOf(Counted planned) {
      return count > planned.count && fingerprint.equals(planned.fingerprint);
    }
  }

  /**
   * Where an experiment that reads files was planned, so that they can be found after a move.
   *
   * @param folder the study's folder
   * @param directory the working directory, at which relative paths start
   */
  public record Place(String folder, String directory) {}

  /**
   * One experiment.
   *
   * @param meaning the settings that may not change once it has rows
   * @param plan the blocks of the latest config; none if that lacks the experiment
   * @param retired blocks that the latest config drops or shortens, whose rows are kept
   * @param place null if it reads no files, or was planned by a version that kept none
   * @param recheck null unless a sweep has asked for the models again since it last added rows
   */
  public record Entry(
      Experiment experiment,
      Map<String, String> meaning,
      List<Counted> plan,
      List<Counted> retired,
      @Nullable Place place,
      @Nullable Recheck recheck) {
    /** Every block that may have rows, at its greatest length, by key. */
    public Map<String, Counted> blocks() {
      Map<String, Counted> blocks = new LinkedHashMap<>();
      BinaryOperator<Counted> longer = (first, next) -> next.isLongerFormOf(first) ? next : first;
      Stream.concat(plan.stream(), retired.stream())
          .forEach(counted -> blocks.merge(counted.block().key(), counted, longer));
      return blocks;
    }

    /** Whether its instances come from outside the config. */
    public boolean hasInputs() {
      return Stream.concat(plan.stream(), retired.stream())
          .anyMatch(counted -> !counted.fingerprint().isEmpty());
    }

    public Entry at(@Nullable Place newPlace) {
      return new Entry(experiment, meaning, plan, retired, newPlace, recheck);
    }

    /** A row that the latest sweep found to be about another model than its graph now gets. */
    public Optional<String> stale() {
      return Optional.ofNullable(recheck).map(Recheck::stale);
    }

    public Entry with(Recheck found) {
      return new Entry(experiment, meaning, plan, retired, place, found);
    }

    public long plannedInstances() {
      return plan.stream().mapToLong(Counted::count).sum();
    }
  }

  /** The same with each entry changed. */
  public Manifest map(UnaryOperator<Entry> change) {
    return new Manifest(
        formatVersion, name, seed, buckets, experiments.stream().map(change).toList());
  }

  public Optional<Entry> find(String experiment) {
    return experiments.stream()
        .filter(entry -> entry.experiment().name().equals(experiment))
        .findFirst();
  }
}
