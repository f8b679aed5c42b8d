package org.fdt.jobs.plan;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fdt.internal.question.rules.QuestionKeys;
import org.fdt.jobs.config.Experiment;
import org.fdt.jobs.config.Inherited;
import org.fdt.jobs.config.StudyConfig;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.store.Ledger;
import org.fdt.jobs.store.Manifest;
import org.fdt.jobs.store.Rounds;
import org.fdt.jobs.store.StudyFolder;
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
  private final StudyFolder folder;
  private final RuleCheck ruleCheck;
  private final Set<List<String>> changedBlocks = new HashSet<>();

  /** Decides whether stored rows may go on under other rules for the costs. */
  public interface RuleCheck {
    /** Returns only if the experiment's rules ask of each stored instance what its rows answer. */
    void requireSameQuestions(Manifest.Entry stored, Experiment configured) throws IOException;
  }

  public Planner(
      StudyConfig config,
      Optional<Manifest> stored,
      Ledger ledger,
      Cluster cluster,
      StudyFolder folder,
      RuleCheck ruleCheck) {
    this.ruleCheck = ruleCheck;
    this.config = config;
    this.stored = stored;
    this.ledger = ledger;
    this.cluster = cluster;
    this.folder = folder;
  }

  /**
   * The folder's next manifest. Blocks that are new or may have changed are counted by executors.
   *
   * @param recount whether to count all blocks, and not believe the stored plan
   */
  public Manifest plan(boolean recount) throws IOException {
    if (ledger.rows() > 0 && stored.isPresent() && stored.get().seed() != config.seed()) {
      throw refusal(
          "seed is " + config.seed() + ", and the stored rows have " + stored.get().seed());
    }
    List<Experiment> experiments = new ArrayList<>();
    for (Experiment configured : config.experiments()) {
      experiments.add(continued(configured));
    }
    Map<String, Manifest.Entry> entries = new LinkedHashMap<>();
    for (Experiment experiment : experiments) {
      entries.put(experiment.name(), plan(experiment, recount));
    }
    for (Manifest.Entry old : stored.map(Manifest::experiments).orElse(List.of())) {
      if (!ledger.methods(old.experiment().name()).isEmpty()) {
        List<Manifest.Counted> retired = List.copyOf(old.blocks().values());
        entries.putIfAbsent(
            old.experiment().name(),
            new Manifest.Entry(
                old.experiment(), old.meaning(), List.of(), retired, old.place(), old.recheck()));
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

  /** The experiment as its stored rows mean it, which must be what the config says. */
  private Experiment continued(Experiment configured) throws IOException {
    Optional<Manifest.Entry> old = stored.flatMap(manifest -> manifest.find(configured.name()));
    if (old.isEmpty() || ledger.methods(configured.name()).isEmpty()) {
      return configured;
    }
    Experiment experiment = configured.inheriting(old.get().experiment().inherited());
    Map<String, String> now = experiment.meaning();
    for (String key :
        Stream.of(Set.of("family"), now.keySet(), old.get().meaning().keySet())
            .flatMap(Set::stream)
            .toList()) {
      String before = old.get().meaning().getOrDefault(key, Experiment.unset(key));
      String after = now.getOrDefault(key, Experiment.unset(key));
      if (!before.equals(after) && !key.equals(QuestionKeys.OVER)) {
        throw refusal(
            "experiment %s has %s = %s, and its stored rows have %s"
                .formatted(experiment.name(), key, after, before));
      }
    }
    Experiment former = experiment.over(old.get().experiment().rules());
    if (former.rules().equals(experiment.rules())) {
      return experiment;
    }
    ruleCheck.requireSameQuestions(old.get(), experiment);
    return experiment.explores()
        ? experiment.inheriting(new Inherited(former.inherited().defaults(), former.firstMeaning()))
        : experiment;
  }

  private Manifest.Entry plan(Experiment experiment, boolean recount) throws IOException {
    Map<String, String> meaning = experiment.meaning();
    Optional<Manifest.Entry> old =
        stored
            .filter(manifest -> manifest.seed() == config.seed())
            .flatMap(manifest -> manifest.find(experiment.name()))
            .filter(
                entry ->
                    entry.meaning().equals(meaning)
                        || !ledger.methods(experiment.name()).isEmpty());
    boolean hasOtherRules = old.filter(entry -> !entry.meaning().equals(meaning)).isPresent();
    Map<Block, Manifest.Counted> known = new HashMap<>();
    old.ifPresent(
        entry ->
            Stream.concat(entry.plan().stream(), entry.retired().stream())
                .forEach(counted -> known.put(counted.block(), counted)));
    List<Block> blocks = requireNonNull(config.blocks().get(experiment.name()));
    List<Block> unknown =
        blocks.stream()
            .filter(block -> recount || hasOtherRules || !known.containsKey(block))
            .toList();
    for (BlockCensus census : BlockCensus.take(experiment, unknown, config.seed(), cluster)) {
      if (census.failure() != null) {
        throw census.failure();
      }
      known.put(census.counted().block(), census.counted());
    }
    List<Manifest.Counted> plan =
        new ArrayList<>(blocks.stream().map(block -> requireNonNull(known.get(block))).toList());
    for (Rounds.Home home : Rounds.Home.of(folder, experiment, plan)) {
      plan.addAll(home.blocks(home.read()));
    }
    Map<String, Manifest.Counted> retired =
        new LinkedHashMap<>(old.map(Manifest.Entry::blocks).orElse(Map.of()));
    retired.keySet().removeAll(mended(experiment, retired.values(), plan));
    for (Manifest.Counted now : plan) {
      retired.computeIfPresent(
          now.block().key(),
          (key, before) ->
              before.isLongerFormOf(now) && !before.block().equals(now.block()) ? before : null);
    }
    Manifest.Entry entry =
        new Manifest.Entry(experiment, meaning, plan, List.copyOf(retired.values()), null, null);
    return entry.hasInputs() ? entry.at(folder.place()) : entry;
  }

  /**
   * The keys of the former blocks whose input has changed. An input may have several blocks, and
   * fewer or more than it had.
   *
   * @throws InvalidInputException if the study has an answer for such an input
   */
  private Set<String> mended(
      Experiment experiment, Collection<Manifest.Counted> before, List<Manifest.Counted> plan) {
    Map<String, String> fingerprints = new HashMap<>();
    plan.forEach(now -> fingerprints.put(experiment.inputOf(now.block()), now.fingerprint()));
    Map<String, List<Manifest.Counted>> changed = new TreeMap<>();
    for (Manifest.Counted old : before) {
      String input = experiment.inputOf(old.block());
      if (!fingerprints.getOrDefault(input, old.fingerprint()).equals(old.fingerprint())) {
        changed.computeIfAbsent(input, absent -> new ArrayList<>()).add(old);
      }
    }
    Set<String> answered = ledger.answeredBlocks(experiment.name());
    Set<String> keys = new HashSet<>();
    changed.forEach(
        (input, blocks) -> {
          // A model with no fractional point has its answer, the gap 1, without a row.
          if (blocks.stream().anyMatch(old -> answered.contains(old.block().key()))
              || blocks.stream()
                  .allMatch(
                      old -> old.count() == 0 && experiment.pointsOf(old.block()).isPresent())) {
            throw refusal(
                "the content of %s in experiment %s has changed since its answer was stored"
                    .formatted(input, experiment.name()));
          }
          blocks.forEach(old -> keys.add(old.block().key()));
        });
    keys.forEach(key -> changedBlocks.add(List.of(experiment.name(), key)));
    return keys;
  }

  private static InvalidInputException refusal(String difference) {
    return new InvalidInputException(difference + ". Change it back, or use another --out folder");
  }
}
