package org.fdt.jobs.plan;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fdt.jobs.config.Experiment;
import org.fdt.jobs.config.StudyConfig;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.store.Ledger;
import org.fdt.jobs.store.Manifest;
import org.fdt.model.InvalidInputException;
import org.fdt.spi.Block;

/**
 * Compares a config with what a folder holds. It allows growth, and refuses a change of meaning.
 */
public final class Planner {
  private final StudyConfig config;
  private final Optional<Manifest> stored;
  private final Ledger ledger;
  private final Cluster cluster;
  private final Set<List<String>> changedBlocks = new HashSet<>();

  public Planner(StudyConfig config, Optional<Manifest> stored, Ledger ledger, Cluster cluster) {
    this.config = config;
    this.stored = stored;
    this.ledger = ledger;
    this.cluster = cluster;
  }

  /**
   * The folder's next manifest. Blocks that are new or may have changed are counted by executors.
   *
   * @param recount whether to count all blocks, and not believe the stored plan
   */
  public Manifest plan(boolean recount) {
    if (ledger.rows() > 0 && stored.isPresent() && stored.get().seed() != config.seed()) {
      throw refusal(
          "seed is " + config.seed() + ", and the stored rows have " + stored.get().seed());
    }
    config.experiments().forEach(this::requireSameMeaning);
    Map<String, Manifest.Entry> entries = new LinkedHashMap<>();
    config
        .experiments()
        .forEach(experiment -> entries.put(experiment.name(), plan(experiment, recount)));
    for (Manifest.Entry old : stored.map(Manifest::experiments).orElse(List.of())) {
      if (!ledger.methods(old.experiment().name()).isEmpty()) {
        entries.putIfAbsent(
            old.experiment().name(),
            new Manifest.Entry(
                old.experiment(), old.meaning(), List.of(), List.copyOf(old.blocks().values())));
      }
    }
    return new Manifest(
        ResultRow.FORMAT_VERSION,
        config.name(),
        config.seed(),
        config.buckets(),
        List.copyOf(entries.values()));
  }

  public boolean hasChangedBlocks() {
    return !changedBlocks.isEmpty();
  }

  /** Whether the row is about a file that has been changed since. No such row is an answer. */
  public boolean isOutdated(ResultRow row) {
    return changedBlocks.contains(List.of(row.text(Column.EXPERIMENT), row.text(Column.BLOCK)));
  }

  private void requireSameMeaning(Experiment experiment) {
    Optional<Manifest.Entry> old = stored.flatMap(manifest -> manifest.find(experiment.name()));
    if (old.isEmpty() || ledger.methods(experiment.name()).isEmpty()) {
      return;
    }
    Map<String, String> now = experiment.meaning();
    for (String key :
        Stream.of(Set.of("family"), now.keySet(), old.get().meaning().keySet())
            .flatMap(Set::stream)
            .toList()) {
      String before = old.get().meaning().getOrDefault(key, Experiment.unset(key));
      String after = now.getOrDefault(key, Experiment.unset(key));
      if (!before.equals(after)) {
        throw refusal(
            "experiment %s has %s = %s, and its stored rows have %s"
                .formatted(experiment.name(), key, after, before));
      }
    }
  }

  private Manifest.Entry plan(Experiment experiment, boolean recount) {
    Map<String, String> meaning = experiment.meaning();
    Optional<Manifest.Entry> old =
        stored
            .filter(manifest -> manifest.seed() == config.seed())
            .flatMap(manifest -> manifest.find(experiment.name()))
            .filter(entry -> entry.meaning().equals(meaning));
    Map<Block, Manifest.Counted> known = new HashMap<>();
    old.ifPresent(
        entry ->
            Stream.concat(entry.plan().stream(), entry.retired().stream())
                .forEach(counted -> known.put(counted.block(), counted)));
    List<Block> blocks = requireNonNull(config.blocks().get(experiment.name()));
    List<Block> unknown =
        blocks.stream().filter(block -> recount || !known.containsKey(block)).toList();
    for (BlockCensus census : BlockCensus.take(experiment, unknown, config.seed(), cluster)) {
      if (census.failure() != null) {
        throw census.failure();
      }
      known.put(census.counted().block(), census.counted());
    }
    List<Manifest.Counted> plan =
        blocks.stream().map(block -> requireNonNull(known.get(block))).toList();

    Map<String, Manifest.Counted> retired =
        new LinkedHashMap<>(old.map(Manifest.Entry::blocks).orElse(Map.of()));
    Set<String> answered = ledger.answeredBlocks(experiment.name());
    for (Manifest.Counted now : plan) {
      String key = now.block().key();
      Manifest.Counted before = retired.getOrDefault(key, now);
      boolean changed = !before.fingerprint().equals(now.fingerprint());
      if (changed && answered.contains(key)) {
        throw refusal(
            "the content of %s in experiment %s has changed since its rows were stored"
                .formatted(key, experiment.name()));
      }
      if (changed) {
        changedBlocks.add(List.of(experiment.name(), key));
      }
      if (changed || before.block().equals(now.block()) || before.count() <= now.count()) {
        retired.remove(key);
      }
    }
    return new Manifest.Entry(experiment, meaning, plan, List.copyOf(retired.values()));
  }

  private static InvalidInputException refusal(String difference) {
    return new InvalidInputException(difference + ". Change it back, or use another --out folder");
  }
}
