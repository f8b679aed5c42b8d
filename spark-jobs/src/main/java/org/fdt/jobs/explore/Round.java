package org.fdt.jobs.explore;

import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.fdt.jobs.config.FoundBlock;
import org.fdt.jobs.io.LineFiles;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.spark.ExecutorFiles;
import org.fdt.jobs.spark.Jobs;
import org.fdt.jobs.store.Batch;
import org.fdt.jobs.store.Rounds;
import org.fdt.jobs.store.StagingArea;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.model.Budget;
import org.fdt.spi.Exploration;
import scala.Tuple2;

/**
 * The next round of an exploration. Executors expand its open parts in short waves, each of which
 * is stored. When all are followed, the neighbours that are new become blocks. So the result does
 * not depend on how the work was shared or broken off.
 */
public final class Round {
  /** A task starts no open part after this long, or with so many lines. */
  private static final Duration WAVE = Duration.ofSeconds(10);

  private static final int MOST_LINES = 200_000;

  private static final int LINES_IN_A_FILE = 5000;

  private final Rounds.Home home;
  private final StudyFolder folder;
  private final Cluster cluster;
  private final Explorer explorer;
  private final Rounds before;
  private final int number;
  private final String staging;
  private final LongConsumer progress;

  /**
   * A task's file.
   *
   * @param count how many nodes or open parts it is about
   */
  private record Written(Batch.Place file, int count) implements Serializable {}

  private Round(Rounds.Home home, long seed, Cluster cluster, LongConsumer progress)
      throws IOException {
    this.progress = progress;
    this.home = home;
    this.cluster = cluster;
    folder = home.folder();
    explorer = Explorer.of(home, seed, cluster);
    before = home.read();
    number = before.shards().size();
    staging = StagingArea.open(folder);
    cluster.shareIfSeen(
        folder.path("staging").getParent().toUri().toString(), StagingArea.sign(folder));
  }

  /**
   * Runs and commits the round, unless time runs out first.
   *
   * @param startBy the end of the budget, in milliseconds of the epoch
   * @param progress is told before each wave how many parts the round has left
   */
  public static Optional<Rounds> run(
      Rounds.Home home, long seed, long startBy, Cluster cluster, LongConsumer progress)
      throws IOException {
    Round round = new Round(home, seed, cluster, progress);
    Optional<Rounds> after = round.number == 0 ? Optional.of(round.start()) : round.follow(startBy);
    if (after.isPresent()) {
      home.commit(after.get());
      // The round before is named too, since a sweep may have been killed just here.
      for (int done = Math.max(0, round.number - 1); done <= round.number; done++) {
        home.folder().delete(home.folder().path(home.work(done)));
      }
    }
    StagingArea.close(home.folder());
    return after;
  }

  private Rounds start() throws IOException {
    Explorer sent = explorer;
    JavaRDD<String> first =
        cluster.context().parallelize(List.of(0), 1).map(any -> sent.open().start());
    return new Rounds(List.of(store(first, shard -> home.nodes(0, shard))), 0, 1, 0, 0);
  }

  private Optional<Rounds> follow(long startBy) throws IOException {
    List<String> left =
        IntStream.range(0, before.openFiles())
            .mapToObj(file -> home.location(openFile(number, file)))
            .toList();
    JavaRDD<String> open =
        Explorer.lines(left, cluster)
            .union(Explorer.openParts(home.found(before, number - 1), cluster));
    JavaRDD<String> chosen = Choice.of(open, before, home, cluster);
    for (boolean isDone = false; !isDone; ) {
      if (System.currentTimeMillis() > startBy) {
        return Optional.empty();
      }
      isDone = wave(ExpansionLine.notDone(chosen, expansions()), startBy);
    }
    return Optional.of(merge(open, expansions()));
  }

  private String openFile(int round, int file) {
    return home.work(round) + "/open-" + file + ".gz";
  }

  /** What this round has stored so far. */
  private JavaRDD<String> expansions() throws IOException {
    return Explorer.lines(
        Cluster.locations(folder.list(folder.path(home.work(number) + "/traces"))), cluster);
  }

  /** Expands some of the open parts, and returns whether that was all. */
  private boolean wave(JavaRDD<String> openParts, long startBy) throws IOException {
    long count = openParts.count();
    if (count == 0) {
      return true;
    }
    progress.accept(count);
    Explorer sent = explorer;
    String area = staging;
    long millis = Math.min(WAVE.toMillis(), startBy - System.currentTimeMillis());
    // Tasks that wait make a cluster start more executors.
    List<Written> files =
        Jobs.collect(
            Explorer.dealt(openParts, (int) Math.min(count, 4L * cluster.cores()))
                .mapPartitions(own -> List.of(follow(own, sent, millis, area)).iterator()));
    for (Written one : files) {
      StagingArea.commit(
          folder, one.file, home.work(number) + "/traces/" + UUID.randomUUID() + ".gz");
    }
    return files.stream().mapToLong(Written::count).sum() == count;
  }

  private static Written follow(
      Iterator<String> openParts, Explorer explorer, long millis, String staging)
      throws IOException {
    Exploration graph = explorer.open();
    Budget time = Budget.of(Duration.ofMillis(millis));
    Set<String> lines = new HashSet<>();
    int done = 0;
    for (;
        openParts.hasNext()
            && (done == 0 || (!time.remaining().isZero() && lines.size() < MOST_LINES));
        done++) {
      lines.addAll(ExpansionLine.of(OpenPart.parse(openParts.next()), graph));
    }
    return write(lines, done, explorer.files(), staging);
  }

  private static Written write(
      Collection<String> lines, int count, ExecutorFiles files, String staging) throws IOException {
    return new Written(
        Batch.place(LineFiles.encode(lines), StagingArea.reach(staging, files.storage())), count);
  }

  private Rounds merge(JavaRDD<String> open, JavaRDD<String> expansions) throws IOException {
    List<String> known =
        IntStream.range(0, number)
            .boxed()
            .flatMap(round -> home.found(before, round).stream())
            .map(FoundBlock::location)
            .toList();
    List<Integer> nodes =
        store(
            ExpansionLine.NEIGHBOUR
                .in(expansions)
                .distinct()
                .subtract(Explorer.lines(known, cluster)),
            shard -> home.nodes(number, shard));
    List<Integer> left =
        store(
            ExpansionLine.notDone(open, expansions).union(ExpansionLine.OPEN_PART.in(expansions)),
            file -> openFile(number + 1, file));
    return new Rounds(
        Stream.concat(before.shards().stream(), Stream.of(nodes)).toList(),
        left.size(),
        Stream.concat(nodes.stream(), left.stream()).mapToLong(count -> count).sum(),
        ExpansionLine.DONE.in(expansions).count(),
        ExpansionLine.add(before.check(), ExpansionLine.check(expansions)));
  }

  /**
   * Writes lines into files that depend on nothing but the set of lines, and returns their lengths.
   */
  private List<Integer> store(JavaRDD<String> lines, IntFunction<String> names) throws IOException {
    int count = Math.toIntExact((lines.count() + LINES_IN_A_FILE - 1) / LINES_IN_A_FILE);
    if (count == 0) {
      return List.of();
    }
    ExecutorFiles files = explorer.files();
    String area = staging;
    List<Written> written =
        Jobs.collect(
            lines
                .mapToPair(line -> new Tuple2<>(line, true))
                .partitionBy(new HashPartitioner(count))
                .keys()
                .glom()
                .map(own -> write(new TreeSet<>(own), own.size(), files, area)));
    for (int i = 0; i < count; i++) {
      StagingArea.commit(folder, written.get(i).file, names.apply(i));
    }
    return written.stream().map(Written::count).toList();
  }
}
