package org.fdt.jobs.audit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.spark.JavaSerialized;
import org.fdt.jobs.store.Journal;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** The Spark job that matches two studies' rows by experiment, instance and method. */
public final class Comparison {
  private final JavaRDD<Difference> differences;

  /** What became of a row, from the first study to the second. */
  public enum Change {
    BETTER,
    WORSE,
    CHANGED,
    APPEARED,
    VANISHED,
    SAME
  }

  /** One row's change, with its state on each side. */
  public record Difference(Change change, String row, String before, String after)
      implements Serializable {}

  public Comparison(StudyFolder first, StudyFolder second, Cluster cluster) throws IOException {
    differences =
        keyed(first, cluster)
            .fullOuterJoin(keyed(second, cluster))
            .values()
            .map(pair -> difference(row(pair._1().orNull()), row(pair._2().orNull())));
  }

  public Map<Change, Long> counts() {
    Map<Change, Long> counts = new EnumMap<>(Change.class);
    differences
        .map(difference -> difference.change.name())
        .countByValue()
        .forEach((name, count) -> counts.put(Change.valueOf(name), count));
    return counts;
  }

  /**
   * The rows that differ, in order of name. Only one partition of them is on the driver at a time.
   */
  public Iterator<Difference> listed() {
    Iterator<Tuple2<String, Object>> sorted =
        differences
            .filter(difference -> difference.change != Change.SAME)
            .mapToPair(difference -> new Tuple2<>(difference.row, JavaSerialized.wrap(difference)))
            .sortByKey(true, differences.getNumPartitions())
            .toLocalIterator();
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(sorted, Spliterator.ORDERED), false)
        .map(one -> JavaSerialized.<Difference>unwrap(one._2()))
        .iterator();
  }

  private static JavaPairRDD<String, Object> keyed(StudyFolder folder, Cluster cluster)
      throws IOException {
    return cluster
        .rows(Journal.committedFiles(folder))
        .mapToPair(
            stored ->
                new Tuple2<>(
                    JavaSerialized.key(stored.row().key()), JavaSerialized.wrap(stored.row())));
  }

  private static @Nullable ResultRow row(@Nullable Object wrapped) {
    return wrapped == null ? null : JavaSerialized.unwrap(wrapped);
  }

  private static Difference difference(@Nullable ResultRow before, @Nullable ResultRow after) {
    if (before == null) {
      return new Difference(Change.APPEARED, requireNonNull(after).title(), "", state(after));
    }
    if (after == null) {
      return new Difference(Change.VANISHED, before.title(), state(before), "");
    }
    int order = order(after, before);
    Change change =
        order < 0
            ? Change.BETTER
            : order > 0
                ? Change.WORSE
                : state(before).equals(state(after)) ? Change.SAME : Change.CHANGED;
    return new Difference(change, before.title(), state(before), state(after));
  }

  /** An answer beats none; then the smaller factor wins, then a tight one, then the better cost. */
  private static int order(ResultRow a, ResultRow b) {
    int order = Boolean.compare(b.status().isAnswer(), a.status().isAnswer());
    if (order == 0 && a.has(Column.MODEL_GAP_EXACT) && b.has(Column.MODEL_GAP_EXACT)) {
      // A model's gap is bounded from below, so of two bounds the larger is the better.
      return a.isUnsettled() && b.isUnsettled()
          ? b.factor().orElse(Rational.ONE).compareTo(a.factor().orElse(Rational.ONE))
          : Boolean.compare(a.isUnsettled(), b.isUnsettled());
    }
    if (order == 0 && a.factor().isPresent() && b.factor().isPresent()) {
      order = a.factor().get().compareTo(b.factor().get());
    }
    if (order == 0) {
      order = Boolean.compare(b.flag(Column.GAP_IS_TIGHT), a.flag(Column.GAP_IS_TIGHT));
    }
    return order == 0 && a.has(Column.BEST_COST) && b.has(Column.BEST_COST)
        ? (int) Math.signum(a.loss() - b.loss())
        : order;
  }

  private static String state(ResultRow row) {
    if (row.has(Column.MODEL_GAP_EXACT)) {
      return "ok, the model's gap is "
          + (row.isUnsettled() ? "at least " : "")
          + row.text(Column.MODEL_GAP_EXACT);
    }
    return row.statusLabel()
        + row.factor()
            .map(
                factor ->
                    (row.flag(Column.GAP_IS_TIGHT) ? ", exact gap at the point " : ", factor ")
                        + factor)
            .orElse("")
        + (row.has(Column.BEST_COST)
            ? ", cost "
                + BigDecimal.valueOf(row.number(Column.BEST_COST))
                    .stripTrailingZeros()
                    .toPlainString()
            : "");
  }
}
