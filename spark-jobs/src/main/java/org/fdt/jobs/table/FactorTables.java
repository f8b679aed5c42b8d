package org.fdt.jobs.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.jobs.digest.Buckets;
import org.fdt.jobs.digest.LargestFactor;
import org.fdt.jobs.digest.MethodDigest;
import org.fdt.jobs.digest.RowTotals;
import org.fdt.jobs.digest.Summary;
import org.fdt.jobs.row.Field;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/** The tables of how an experiment's factors are distributed: by value, by bucket and by size. */
final class FactorTables extends TableMaker {
  private final Buckets buckets;

  FactorTables(Summary summary, Summary.Part part) {
    super(part);
    buckets = new Buckets(summary.buckets());
  }

  /** How many instances have a factor or, without one, any factor below those listed. */
  private record Frequency(
      String method, @Nullable Rational factor, long ours, @Nullable Long theirs) {}

  Table factors() {
    return rowsOf(part.methods().stream().flatMap(this::frequencies))
        .text("method", Frequency::method)
        .text("factor", one -> Objects.toString(one.factor, "smaller"))
        .number("decimal", one -> one.factor == null ? null : one.factor.doubleValue())
        .count("instances", Frequency::ours)
        .count("published_instances", Frequency::theirs)
        .as(published.label())
        .table(
            "factors",
            "Instances with each factor",
            (isTap && !isSearch) || !published.factors().isEmpty());
  }

  private Stream<Frequency> frequencies(String method) {
    NavigableMap<Rational, Long> ours = part.method(method).factors;
    Map<Rational, Long> theirs = method.equals(published.method()) ? published.factors() : Map.of();
    long unlisted =
        part.method(method).total().factors.count() - ours.values().stream().reduce(0L, Long::sum);
    NavigableSet<Rational> factors = new TreeSet<>(ours.keySet());
    factors.addAll(theirs.keySet());
    List<Frequency> rows = new ArrayList<>();
    for (Rational factor :
        (unlisted == 0 ? factors : factors.tailSet(ours.firstKey(), true)).descendingSet()) {
      Long count = theirs.isEmpty() ? null : theirs.getOrDefault(factor, 0L);
      rows.add(new Frequency(method, factor, ours.getOrDefault(factor, 0L), count));
    }
    return Stream.concat(
        rows.stream(),
        Stream.of(new Frequency(method, null, unlisted, null)).filter(rest -> unlisted > 0));
  }

  /** Stored with a row for each method and bucket, and shown with a column for each bucket. */
  Table buckets() {
    record Bucket(String method, String label, long ours, long bounded, @Nullable Long theirs) {}
    record Line(String title, IntFunction<? extends @Nullable Long> count) {}
    List<String> labels = buckets.labels();
    // Other people's counts say nothing about other buckets than their own.
    boolean comparable =
        !published.buckets().isEmpty() && labels.containsAll(published.buckets().keySet());
    List<Bucket> stored = new ArrayList<>();
    List<Line> lines = new ArrayList<>();
    for (String method : part.methods()) {
      MethodDigest rows = part.method(method);
      boolean isPublished = comparable && method.equals(published.method());
      IntFunction<Long> ours = i -> rows.buckets.getOrDefault(i, 0L);
      IntFunction<Long> bounded = i -> rows.bucketsWithinTarget.getOrDefault(i, 0L);
      IntFunction<@Nullable Long> theirs =
          i -> isPublished ? published.buckets().getOrDefault(labels.get(i), 0L) : null;
      if (!rows.buckets.isEmpty()) {
        for (int i = 0; i < labels.size(); i++) {
          stored.add(
              new Bucket(method, labels.get(i), ours.apply(i), bounded.apply(i), theirs.apply(i)));
        }
        lines.add(new Line(method, ours));
        if (!rows.bucketsWithinTarget.isEmpty()) {
          lines.add(
              new Line(
                  "  of these, " + withinTarget(part.experiment().target()),
                  i -> part.experiment().target() == null ? null : bounded.apply(i)));
        }
        if (isPublished) {
          lines.add(new Line(theirs(method), theirs));
        }
      }
    }
    Builder<Line> across = rowsOf(lines.stream()).text("method", Line::title);
    IntStream.range(0, labels.size())
        .forEach(i -> across.count(labels.get(i), line -> line.count.apply(i)));
    String title = "Instances by factor";
    return rowsOf(stored.stream())
        .text("method", Bucket::method)
        .text("bucket", Bucket::label)
        .count("instances", Bucket::ours)
        .count("published_instances", Bucket::theirs)
        .atMostTarget(Bucket::bounded)
        .table("buckets", title, (digest.isOnGraphs() && !isSearch) || comparable)
        .withLayout(across.table("buckets", title, true));
  }

  Table sizes() {
    record Size(String method, int size, RowTotals totals, LargestFactor largest) {}
    List<Size> sizes = new ArrayList<>();
    for (String method : part.pointMethods()) {
      for (Map.Entry<Integer, RowTotals> size : part.method(method).sizes.entrySet()) {
        RowTotals totals = size.getValue();
        totals
            .largest()
            .ifPresent(most -> sizes.add(new Size(method, size.getKey(), totals, most)));
      }
    }
    Function<Size, @Nullable Object> theirs =
        one -> one.method.equals(published.method()) ? published.largest().get(one.size) : null;
    boolean isFeatured = (digest.shapes.size() > 1 && !isSearch) || !published.largest().isEmpty();
    return rowsOf(sizes.stream())
        .text("method", Size::method)
        .add("size", Field.Type.INT, Size::size)
        .count("instances", one -> one.totals.factors.count())
        .text("largest_factor", one -> one.largest.factor())
        .as(Caveats.largestFactor(part))
        .number("decimal", one -> one.largest.factor().doubleValue())
        .count("attained_by", one -> one.largest.instances())
        .text("first_instance", one -> one.largest.first())
        .add(
            "complete", Field.Type.BOOLEAN, one -> part.coverage().isComplete(one.size, one.method))
        .atMostTarget(one -> one.totals.onlyWithinTarget())
        .text("published_largest", theirs)
        .as(theirs("published"))
        .table("sizes", "The " + Caveats.largestFactor(part) + " by size", isFeatured);
  }
}
