package org.fdt.jobs.digest;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.jspecify.annotations.Nullable;

/**
 * One instance's results, for the figures. The instances of least rank are kept, which makes a
 * uniform sample that does not depend on how the rows were split.
 */
public record Sample(
    int rank, String instance, int size, @Nullable Double optimum, Map<String, Measures> methods)
    implements Comparable<Sample>, Serializable {
  /** One method's results. The distance is from the optimum, in per cent. */
  public record Measures(
      @Nullable Double factor,
      @Nullable Double cost,
      @Nullable Double costRatio,
      @Nullable Double distance,
      double millis)
      implements Serializable {}

  static Sample of(List<ResultRow> rows, @Nullable Double optimum) {
    Map<String, Measures> methods = new TreeMap<>();
    for (ResultRow row : rows) {
      methods.put(
          row.text(Column.METHOD),
          new Measures(
              (Double) row.get(Column.GAP_BOUND),
              (Double) row.get(Column.BEST_COST),
              (Double) row.get(Column.COST_RATIO),
              distance(row, optimum),
              row.number(Column.MILLIS)));
    }
    String name = rows.get(0).text(Column.INSTANCE);
    int scrambled = (Integer.rotateLeft(name.hashCode() * 0x9E3779B9, 15) * 0x85EBCA6B) >>> 1;
    // Instances with a known optimum come first.
    return new Sample(
        optimum == null ? scrambled : ~scrambled,
        name,
        rows.get(0).integer(Column.SIZE),
        optimum,
        methods);
  }

  private static @Nullable Double distance(ResultRow row, @Nullable Double optimum) {
    if (optimum == null || !row.has(Column.BEST_COST)) {
      return null;
    }
    double excess = row.loss() - (row.flag(Column.MAXIMIZE) ? -optimum : optimum);
    if (excess == 0) {
      return 0.0;
    }
    return optimum == 0 ? null : 100 * excess / Math.abs(optimum);
  }

  @Override
  public int compareTo(Sample other) {
    return rank != other.rank
        ? Integer.compare(rank, other.rank)
        : instance.compareTo(other.instance);
  }
}
