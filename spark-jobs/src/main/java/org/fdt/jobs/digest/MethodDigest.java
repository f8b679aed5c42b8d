package org.fdt.jobs.digest;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/** One method's rows in one experiment. */
public final class MethodDigest implements Serializable {
  private static final int FACTORS_KEPT = 500;
  private static final MathContext BIN = new MathContext(3, RoundingMode.CEILING);

  public final SortedMap<Integer, RowTotals> sizes = new TreeMap<>();

  /** How often each of the largest factors occurs. */
  public final NavigableMap<Rational, Long> factors = new TreeMap<>();

  /** How often each factor occurs, once rounded up to three digits. */
  public final NavigableMap<Double, Long> histogram = new TreeMap<>();

  public final Map<Integer, Long> buckets = new TreeMap<>();

  /** How many of each bucket's rows are only known to be at most the target. */
  public final Map<Integer, Long> bucketsWithinTarget = new TreeMap<>();

  /** The factor less the exact gap, where another method proved that. */
  public final Statistics slack = new Statistics();

  /** How far the best cost is from the known optimum, in per cent of it. */
  public final Statistics distance = new Statistics();

  MethodDigest() {}

  void add(ResultRow row, @Nullable Rational factor, Buckets edges) {
    boolean isOnlyWithinTarget = row.isOnlyWithinTarget();
    sizes
        .computeIfAbsent(row.integer(Column.SIZE), size -> new RowTotals())
        .add(row, factor, isOnlyWithinTarget);
    if (factor != null) {
      count(factor, 1);
      histogram.merge(
          new BigDecimal(factor.numerator())
              .divide(new BigDecimal(factor.denominator()), BIN)
              .doubleValue(),
          1L,
          Long::sum);
      int bucket = edges.indexOf(factor);
      buckets.merge(bucket, 1L, Long::sum);
      if (isOnlyWithinTarget) {
        bucketsWithinTarget.merge(bucket, 1L, Long::sum);
      }
    }
  }

  MethodDigest merge(MethodDigest other) {
    other.sizes.forEach((size, totals) -> sizes.merge(size, totals, RowTotals::merge));
    other.factors.forEach(this::count);
    other.histogram.forEach((bin, count) -> histogram.merge(bin, count, Long::sum));
    other.buckets.forEach((bucket, count) -> buckets.merge(bucket, count, Long::sum));
    other.bucketsWithinTarget.forEach(
        (bucket, count) -> bucketsWithinTarget.merge(bucket, count, Long::sum));
    slack.merge(other.slack);
    distance.merge(other.distance);
    return this;
  }

  private void count(Rational factor, long times) {
    factors.merge(factor, times, Long::sum);
    if (factors.size() > FACTORS_KEPT) {
      factors.pollFirstEntry();
    }
  }

  /** The totals over all sizes. */
  public RowTotals total() {
    RowTotals total = new RowTotals();
    sizes.values().forEach(total::merge);
    return total;
  }
}
