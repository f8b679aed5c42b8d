package org.fdt.jobs.plan;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fdt.Fdt;
import org.fdt.jobs.config.Experiment;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.store.Manifest;
import org.fdt.model.InvalidInputException;
import org.fdt.spi.Block;
import org.fdt.spi.Storage;
import org.jspecify.annotations.Nullable;

/**
 * An experiment's instances, listed afresh from its config and compared with the stored plan. A
 * generated family must give the plan again. One that reads files may have gained some since.
 */
final class Listing {
  private final Manifest.Entry entry;
  private final Map<String, Manifest.Counted> stored = new LinkedHashMap<>();
  private final List<BlockCensus> blocks = new ArrayList<>();
  private @Nullable String disagreement;
  private @Nullable String doubt;
  private boolean readsFiles;

  Listing(Manifest.Entry entry, long seed, Cluster cluster) {
    this.entry = entry;
    (isDropped() ? entry.retired() : entry.plan())
        .forEach(counted -> stored.put(counted.block().key(), counted));
    Experiment experiment = entry.experiment();
    try {
      Map<String, String> meaning = experiment.meaning();
      if (!meaning.equals(entry.meaning())) {
        disagree("its rows are said to mean " + entry.meaning() + ", not " + meaning);
      }
    } catch (InvalidInputException e) {
      doubt = e.getMessage();
      stored.values().forEach(counted -> blocks.add(BlockCensus.asPlanned(counted)));
      return;
    }
    if (experiment.methods().isEmpty() || stored.size() < entry.plan().size()) {
      disagree("it has no method, or has a block twice");
    }
    BlockCensus.take(experiment, list(cluster.storage()), seed, cluster).forEach(this::compare);
  }

  /** Whether the latest config lacks the experiment, whose entry then holds an earlier one's. */
  private boolean isDropped() {
    return entry.plan().isEmpty() && !entry.retired().isEmpty();
  }

  /** The config's blocks or, where the files are not to be found from here, the planned ones. */
  private List<Block> list(Storage storage) {
    Experiment experiment = entry.experiment();
    List<Block> planned = stored.values().stream().map(Manifest.Counted::block).toList();
    List<Block> listed;
    try {
      listed =
          Fdt.family(experiment.family()).blocks(experiment.familyParameters(), watched(storage));
    } catch (InvalidInputException | UncheckedIOException e) {
      doubt = e.getMessage();
      return planned;
    }
    Set<String> keys = listed.stream().map(Block::key).collect(Collectors.toSet());
    for (String key : isDropped() ? Set.<String>of() : stored.keySet()) {
      if (!keys.contains(key) && readsFiles) {
        doubt = key + " is no longer among the files";
        return planned;
      } else if (!keys.contains(key)) {
        disagree("it has the block " + key + ", which the config does not give");
      }
    }
    return listed;
  }

  private void compare(BlockCensus census) {
    Manifest.Counted fresh = census.counted();
    String key = fresh.block().key();
    Manifest.Counted planned = stored.get(key);
    RuntimeException failure = census.failure();
    blocks.add(failure == null || planned == null ? census : BlockCensus.asPlanned(planned));
    boolean hasInput = readsFiles || !fresh.fingerprint().isEmpty();
    if (failure != null) {
      doubt = failure.getMessage();
    } else if (planned == null) {
      if (stored.isEmpty() || (!hasInput && !isDropped())) {
        disagree("it lacks the block " + key);
      }
    } else if (hasInput && !planned.fingerprint().equals(fresh.fingerprint())) {
      doubt = "the content of " + key + " has changed";
    } else if (planned.count() != fresh.count() && !isDropped()) {
      disagree(
          "it counts %s instances in the block %s, where there are %s"
              .formatted(planned.count(), key, fresh.count()));
    } else if (!hasInput && !isDropped() && !planned.equals(fresh)) {
      disagree("its block " + key + " is not the config's");
    }
  }

  private void disagree(String how) {
    disagreement = disagreement == null ? how : disagreement;
  }

  private Storage watched(Storage storage) {
    return new Storage() {
      @Override
      public List<Entry> list(String folderOrGlob) throws IOException {
        readsFiles = true;
        return storage.list(folderOrGlob);
      }

      @Override
      public InputStream open(String location) throws IOException {
        readsFiles = true;
        return storage.open(location);
      }
    };
  }

  List<BlockCensus> blocks() {
    return blocks;
  }

  /** The first way in which the stored plan is not the config's, if there is one. */
  @Nullable String disagreement() {
    return disagreement;
  }

  /** Why the blocks may not be all that the config stands for, if they may not. */
  @Nullable String doubt() {
    return doubt;
  }
}
