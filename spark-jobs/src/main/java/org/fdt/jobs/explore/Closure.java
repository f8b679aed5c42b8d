package org.fdt.jobs.explore;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Spliterators;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaRDD;
import org.fdt.jobs.config.FoundBlock;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.store.Rounds;
import org.fdt.model.InvalidInputException;
import org.fdt.spi.Exploration;

/** Checks the nodes that an exploration has stored, and believes nothing of how they were found. */
public final class Closure {
  private static final int PARTS_IN_A_TASK = 500;

  /** Starts a line that says why a text is no node. No node has a tab. */
  private static final String FAULT = "\t";

  private Closure() {}

  /**
   * What is wrong with them, if anything. They must be different nodes and, if the list is
   * finished, hold all their neighbours.
   */
  public static Optional<String> fault(Rounds.Home home, long seed, Cluster cluster)
      throws IOException {
    Rounds rounds = home.read();
    List<FoundBlock> blocks =
        IntStream.range(0, rounds.shards().size())
            .boxed()
            .flatMap(round -> home.found(rounds, round).stream())
            .toList();
    Explorer explorer = Explorer.of(home, seed, cluster);
    JavaRDD<String> openParts = Explorer.openParts(blocks, cluster);
    JavaRDD<String> nodes =
        openParts.mapPartitions(own -> each(own, explorer, Closure::canonical)).distinct();
    List<String> refused = nodes.filter(node -> node.startsWith(FAULT)).takeOrdered(1);
    if (!refused.isEmpty()) {
      return Optional.of(refused.get(0).strip());
    }
    long count = nodes.count();
    if (count != rounds.nodes() || (count == 0 && rounds.isFinished())) {
      return Optional.of(
          count == 0
              ? "it is empty"
              : "it has %s entries, of which %s differ".formatted(rounds.nodes(), count));
    }
    long check = 0;
    for (long open = rounds.isFinished() ? count : 0; open > 0; open = openParts.count()) {
      int tasks = (int) Math.min(open, Math.max(cluster.tasks(), open / PARTS_IN_A_TASK));
      JavaRDD<String> expansions =
          Explorer.dealt(openParts, tasks)
              .mapPartitions(own -> each(own, explorer, ExpansionLine::of))
              .distinct();
      List<String> lacking = ExpansionLine.NEIGHBOUR.in(expansions).subtract(nodes).takeOrdered(1);
      if (!lacking.isEmpty()) {
        return Optional.of("it lacks the neighbour " + lacking.get(0));
      }
      check = ExpansionLine.add(check, ExpansionLine.check(expansions));
      openParts = ExpansionLine.OPEN_PART.in(expansions);
    }
    return check == 0
        ? Optional.empty()
        : Optional.of("its edges, counted from both ends, do not agree");
  }

  private static List<String> canonical(OpenPart openPart, Exploration graph) {
    try {
      return List.of(graph.canonical(openPart.node()));
    } catch (InvalidInputException e) {
      return List.of(FAULT + e.getMessage());
    }
  }

  /** The lines that some work gives for each open part, made as they are needed. */
  private static Iterator<String> each(
      Iterator<String> openParts,
      Explorer explorer,
      BiFunction<OpenPart, Exploration, List<String>> work) {
    Exploration graph = explorer.open();
    return StreamSupport.stream(Spliterators.spliteratorUnknownSize(openParts, 0), false)
        .flatMap(line -> work.apply(OpenPart.parse(line), graph).stream())
        .iterator();
  }
}
