package org.fdt.jobs.explore;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.fdt.jobs.config.FoundBlock;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.spark.StoredRow;
import org.fdt.jobs.store.Rounds;
import scala.Tuple2;

/**
 * Chooses the open parts of a round, those of the worst nodes first. It takes about as many as will
 * add half to the known nodes, so that a list that cannot be finished is a good search. Nothing
 * here depends on the cluster or on time.
 */
final class Choice {
  private static final int LEAST_PARTS = 4;
  private static final int MOST_PARTS = 100_000;
  private static final int LEAST_NODES = 1000;

  /** A round has at most so many times the open parts of the last. */
  private static final int MOST_GROWTH = 16;

  private Choice() {}

  static JavaRDD<String> of(JavaRDD<String> open, Rounds rounds, Rounds.Home home, Cluster cluster)
      throws IOException {
    double found =
        rounds.shards().get(rounds.shards().size() - 1).stream().mapToLong(count -> count).sum();
    double enough =
        (double) rounds.expanded()
            * Math.min(MOST_GROWTH, (LEAST_NODES + (double) rounds.nodes() / 2) / found);
    int count = (int) Math.max(LEAST_PARTS, Math.min(MOST_PARTS, enough));
    if (Math.max(count, enough) >= (double) rounds.open()) {
      return open;
    }
    JavaPairRDD<String, String> ranked =
        open.keyBy(line -> OpenPart.parse(line).place())
            .leftOuterJoin(factors(home, cluster))
            .values()
            .mapToPair(
                one -> new Tuple2<>(rank(OpenPart.parse(one._1()), one._2().or(1.0)), one._1()));
    List<String> first = ranked.keys().takeOrdered(count);
    String last = first.get(first.size() - 1);
    return ranked.filter(one -> one._1().compareTo(last) <= 0).values();
  }

  /**
   * Text that sorts in the order of choice. The parts of a node that keeps splitting give way to
   * others.
   */
  private static String rank(OpenPart openPart, double factor) {
    double urgency = Math.max(0, factor - 1) * StrictMath.pow(0.99, openPart.depth());
    return HexFormat.of().toHexDigits(Long.MAX_VALUE - Double.doubleToLongBits(urgency))
        + openPart.key();
  }

  /** The least factor that the study has for each node. */
  private static JavaPairRDD<String, Double> factors(Rounds.Home home, Cluster cluster)
      throws IOException {
    String experiment = home.experiment().name();
    String prefix = new FoundBlock(home.root().block(), "", "").block().key();
    return cluster
        .rows(home.folder().resultFiles())
        .map(StoredRow::row)
        .filter(
            row ->
                row.text(Column.EXPERIMENT).equals(experiment)
                    && row.text(Column.BLOCK).startsWith(prefix)
                    && row.has(Column.GAP_BOUND))
        .mapToPair(
            row ->
                new Tuple2<>(
                    OpenPart.place(
                        row.text(Column.BLOCK).substring(prefix.length()),
                        row.integer(Column.ORDINAL)),
                    row.number(Column.GAP_BOUND)))
        .reduceByKey(Math::min);
  }
}
