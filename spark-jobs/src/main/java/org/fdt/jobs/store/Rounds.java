package org.fdt.jobs.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.fdt.jobs.config.Experiment;
import org.fdt.jobs.config.FoundBlock;
import org.fdt.jobs.io.Json;
import org.fdt.spi.Seeds;

/**
 * How far the exploration from one block has got. A round is committed by saving this.
 *
 * @param shards for each round, how many nodes each of its files has
 * @param openFiles how many files list the work that the last round has left, apart from its own
 *     new nodes
 * @param open how much work is left, with those nodes
 * @param expanded how much work the last round has done
 * @param check the sum of the steps' checks
 */
public record Rounds(
    List<List<Integer>> shards, int openFiles, long open, long expanded, long check) {
  private static final String FILE = "/rounds.json";

  /**
   * Where one exploration is stored. Nothing in the name depends on where the study or its input
   * is.
   */
  public record Home(StudyFolder folder, Experiment experiment, Manifest.Counted root) {
    /** Those of the experiment's blocks that are explored. */
    public static List<Home> of(
        StudyFolder folder, Experiment experiment, Collection<Manifest.Counted> blocks) {
      return experiment.explores()
          ? blocks.stream()
              .filter(block -> block.count() == 0 && FoundBlock.of(block.block()).isEmpty())
              .map(root -> new Home(folder, experiment, root))
              .toList()
          : List.of();
    }

    /** The input that is explored. */
    public String input() {
      return experiment.inputOf(root.block());
    }

    private String name() {
      String identity =
          Json.write(
              List.of(
                  experiment.name(),
                  root.block().key(),
                  root.fingerprint(),
                  experiment.firstMeaning()));
      return "explored/" + Seeds.fingerprint(identity.getBytes(UTF_8));
    }

    public Rounds read() throws IOException {
      return folder
          .read(name() + FILE)
          .map(text -> Json.read(folder + "/" + name() + FILE, text, Rounds.class))
          .orElse(new Rounds(List.of(), 0, 1, 0, 0));
    }

    public void commit(Rounds rounds) throws IOException {
      folder.replace(name() + FILE, Json.write(rounds) + "\n");
    }

    /** A file of nodes, below the study's folder. */
    public String nodes(int round, int shard) {
      return name() + "/" + round + "." + shard + FoundBlock.SUFFIX;
    }

    /**
     * The folder of what a round starts from and has done so far, which goes when the round is
     * committed.
     */
    public String work(int round) {
      return name() + "/round-" + round;
    }

    public String location(String relative) {
      return folder.path(relative).toUri().toString();
    }

    /** The blocks of the nodes that one round has found. */
    public List<FoundBlock> found(Rounds rounds, int round) {
      return IntStream.range(0, rounds.shards.get(round).size())
          .filter(shard -> rounds.shards.get(round).get(shard) > 0)
          .mapToObj(
              shard ->
                  new FoundBlock(root.block(), round + "." + shard, location(nodes(round, shard))))
          .toList();
    }

    /** Those of all rounds, for the plan. */
    public List<Manifest.Counted> blocks(Rounds rounds) {
      Iterator<Integer> counts =
          rounds.shards.stream().flatMap(List::stream).filter(count -> count > 0).iterator();
      List<Manifest.Counted> blocks = new ArrayList<>();
      for (int round = 0; round < rounds.shards.size(); round++) {
        found(rounds, round)
            .forEach(
                one ->
                    blocks.add(
                        new Manifest.Counted(one.block(), counts.next(), root.fingerprint())));
      }
      return blocks;
    }
  }

  /** The explorations of a study's latest plan that have work left. */
  public static List<Home> unfinished(StudyFolder folder, Manifest manifest) throws IOException {
    List<Home> homes = new ArrayList<>();
    for (Manifest.Entry entry : manifest.experiments()) {
      for (Home home : Home.of(folder, entry.experiment(), entry.plan())) {
        if (!home.read().isFinished()) {
          homes.add(home);
        }
      }
    }
    return homes;
  }

  public boolean isFinished() {
    return open == 0;
  }

  public long nodes() {
    return shards.stream().flatMap(List::stream).mapToLong(count -> count).sum();
  }
}
