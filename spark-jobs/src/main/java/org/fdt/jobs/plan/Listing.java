package org.fdt.jobs.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fdt.Fdt;
import org.fdt.jobs.config.Experiment;
import org.fdt.jobs.config.FoundBlock;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.store.Manifest;
import org.fdt.jobs.store.Recheck;
import org.fdt.jobs.store.Rounds;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.model.InvalidInputException;
import org.fdt.spi.Block;
import org.fdt.spi.Seeds;
import org.fdt.spi.Storage;
import org.jspecify.annotations.Nullable;

/**
 * An experiment's instances, listed afresh from its config and compared with the stored plan. A
 * generated family must give the plan again. One that reads files may have gained some since, and
 * they may have moved.
 */
public final class Listing {
  private final Manifest.Entry entry;
  private final Map<String, Manifest.Counted> stored = new LinkedHashMap<>();
  private final Map<String, Manifest.Counted> retired = new LinkedHashMap<>();
  private final List<BlockCensus> blocks = new ArrayList<>();
  private final Map<String, String> lost = new TreeMap<>();
  private final Set<String> changed = new TreeSet<>();
  private final List<Rounds.Home> explored = new ArrayList<>();
  private final List<String> unfinished = new ArrayList<>();
  private @Nullable String disagreement;
  private @Nullable String doubt;
  private boolean readsFiles;

  public Listing(Manifest.Entry entry, long seed, StudyFolder folder, Cluster cluster)
      throws IOException {
    this.entry = entry;
    Manifest.Place place = folder.place();
    List<Manifest.Counted> plan = isDropped() ? entry.retired() : entry.plan();
    Relocation files = locate(plan, stored, place, cluster);
    locate(isDropped() ? List.of() : entry.retired(), retired, place, cluster);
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
    if (experiment.methods().isEmpty()
        || stored.size() + retired.size() < entry.plan().size() + entry.retired().size()) {
      disagree("it has no method, or has a block twice");
    }
    BlockCensus.take(experiment, list(watched(files, cluster.storage())), seed, cluster)
        .forEach(this::compare);
    listFound(seed, folder, cluster);
    checkShortenedBlocks(seed, cluster);
  }

  /** Adds the blocks that explorations have stored. */
  private void listFound(long seed, StudyFolder folder, Cluster cluster) throws IOException {
    Set<String> listed = new HashSet<>();
    for (Rounds.Home home : Rounds.Home.of(folder, entry.experiment(), stored.values())) {
      Rounds rounds = home.read();
      List<Block> found = home.blocks(rounds).stream().map(Manifest.Counted::block).toList();
      found.forEach(block -> listed.add(block.key()));
      BlockCensus.take(entry.experiment(), found, seed, cluster).forEach(this::compare);
      if (!rounds.isFinished()) {
        unfinished.add(home.input());
      } else if (rounds.check() != 0 || found.isEmpty()) {
        disagree("the list that was explored for " + home.input() + " has failed its check");
      }
      if (!lost.containsKey(home.input())) {
        explored.add(home);
      }
    }
    stored.values().stream()
        .map(Manifest.Counted::block)
        .filter(block -> FoundBlock.of(block).isPresent() && !listed.contains(block.key()))
        .forEach(
            block -> disagree("it has the block " + block.key() + ", which no round has found"));
  }

  /** The listing of each of a study's experiments, by its name. */
  public static Map<String, Listing> all(Manifest manifest, StudyFolder folder, Cluster cluster)
      throws IOException {
    Map<String, Listing> listings = new LinkedHashMap<>();
    for (Manifest.Entry entry : manifest.experiments()) {
      Listing listing = new Listing(entry, manifest.seed(), folder, cluster);
      if (listings.put(entry.experiment().name(), listing) != null) {
        listing.disagree("it has the experiment twice");
      }
    }
    return listings;
  }

  private Relocation locate(
      List<Manifest.Counted> counted,
      Map<String, Manifest.Counted> byKey,
      Manifest.Place place,
      Cluster cluster) {
    Relocation files = new Relocation(counted, entry.place(), place, cluster.storage());
    counted.forEach(one -> byKey.put(one.block().key(), files.apply(one)));
    return files;
  }

  /** Whether the latest config lacks the experiment, whose entry then holds an earlier one's. */
  private boolean isDropped() {
    return entry.plan().isEmpty() && !entry.retired().isEmpty();
  }

  /** The config's blocks or, where the files are not to be found from here, the planned ones. */
  private List<Block> list(Storage storage) {
    Experiment experiment = entry.experiment();
    List<Block> planned =
        stored.values().stream()
            .map(Manifest.Counted::block)
            .filter(block -> FoundBlock.of(block).isEmpty())
            .toList();
    List<Block> listed;
    try {
      listed = Fdt.family(experiment.family()).blocks(experiment.familyParameters(), storage);
    } catch (InvalidInputException | UncheckedIOException e) {
      doubt = e.getMessage();
      return planned;
    }
    Set<String> keys = listed.stream().map(Block::key).collect(Collectors.toSet());
    for (String key : isDropped() ? List.<String>of() : planned.stream().map(Block::key).toList()) {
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
    if (planned != null && hasInput) {
      // Rows are about the config's file of this name, whichever one the plan points to.
      stored.put(key, new Manifest.Counted(fresh.block(), planned.count(), planned.fingerprint()));
    }
    if (failure != null) {
      doubt = failure.getMessage();
      if (planned != null && failure instanceof UncheckedIOException) {
        lost.put(entry.experiment().inputOf(fresh.block()), String.valueOf(doubt));
      }
    } else if (planned == null) {
      if (stored.isEmpty() || (!hasInput && !isDropped())) {
        disagree("it lacks the block " + key);
      }
    } else if (hasInput && !planned.fingerprint().equals(fresh.fingerprint())) {
      String input = entry.experiment().inputOf(fresh.block());
      doubt = "the content of " + input + " has changed";
      lost.put(input, doubt);
      changed.add(input);
    } else if (planned.count() != fresh.count() && !isDropped()) {
      disagree(
          "it counts %s instances in the block %s, where there are %s"
              .formatted(planned.count(), key, fresh.count()));
    } else if (!hasInput && !isDropped() && !planned.equals(fresh)) {
      disagree("its block " + key + " is not the config's");
    }
  }

  /** A retired block may have the key of a planned one only if it is that block, but longer. */
  private void checkShortenedBlocks(long seed, Cluster cluster) {
    List<Block> toOpen = new ArrayList<>();
    retired.forEach(
        (key, former) -> {
          Manifest.Counted planned = stored.get(key);
          if (planned != null && !former.isLongerFormOf(planned)) {
            disagreeOnRetired(former);
          } else if (planned != null
              && !lost.containsKey(entry.experiment().inputOf(planned.block()))) {
            toOpen.add(former.block());
          }
        });
    BlockCensus.take(entry.experiment(), toOpen, seed, cluster).stream()
        .map(BlockCensus::counted)
        .filter(found -> !found.equals(retired.get(found.block().key())))
        .forEach(this::disagreeOnRetired);
  }

  private void disagreeOnRetired(Manifest.Counted former) {
    disagree(
        "its retired block " + former.block().key() + " is not a longer form of the planned one");
  }

  private void disagree(String how) {
    disagreement = disagreement == null ? how : disagreement;
  }

  private Storage watched(Relocation files, Storage storage) {
    return new Storage() {
      @Override
      public List<Entry> list(String folderOrGlob) throws IOException {
        readsFiles = true;
        return files.list(folderOrGlob);
      }

      @Override
      public InputStream open(String location) throws IOException {
        readsFiles = true;
        return storage.open(location);
      }
    };
  }

  /** The stored entry, with its blocks' files where they are now. */
  public Manifest.Entry located() {
    return new Manifest.Entry(
        entry.experiment(),
        entry.meaning(),
        List.copyOf(stored.values()),
        List.copyOf(retired.values()),
        entry.place(),
        entry.recheck());
  }

  /** What the latest sweep found of the experiment's models, if it has asked for them again. */
  @Nullable Recheck recheck() {
    return entry.recheck();
  }

  /** What has become of each planned input that has gone or changed. */
  public Collection<String> lostInputs() {
    return lost.values();
  }

  /** The explorations whose input is as it was planned. */
  public List<Rounds.Home> explored() {
    return explored;
  }

  /** The inputs whose exploration has work left. */
  List<String> unfinished() {
    return unfinished;
  }

  Experiment experiment() {
    return entry.experiment();
  }

  List<BlockCensus> blocks() {
    return blocks;
  }

  /** The planned inputs whose content has changed. */
  List<String> changedInputs() {
    return List.copyOf(changed);
  }

  /** A digest of all that the listing took from outside the config; empty if that is nothing. */
  String outsideState() {
    if (doubt == null && !readsFiles && !entry.hasInputs()) {
      return "";
    }
    String state =
        blocks.stream()
            .map(census -> census.counted().block().key() + " " + census.counted().fingerprint())
            .collect(joining("\n", doubt + "\n", String.join("\n", unfinished)));
    return Seeds.fingerprint(state.getBytes(UTF_8));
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
