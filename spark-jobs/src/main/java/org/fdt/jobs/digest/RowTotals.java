package org.fdt.jobs.digest;

import java.io.Serializable;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.model.Rational;
import org.fdt.model.Status;
import org.jspecify.annotations.Nullable;

/** Totals over some rows of one method. */
public final class RowTotals implements Serializable {

  private final Map<String, Long> statuses = new TreeMap<>();
  public final Statistics factors = new Statistics();
  public final Statistics costRatios = new Statistics();
  public final Statistics millis = new Statistics();
  private long tight;
  private long onlyWithinTarget;
  private @Nullable LargestFactor largest;

  RowTotals() {}

  void add(ResultRow row, @Nullable Rational factor, boolean isOnlyWithinTarget) {
    statuses.merge(row.statusLabel(), 1L, Long::sum);
    millis.add(row.number(Column.MILLIS));
    tight += row.flag(Column.GAP_IS_TIGHT) ? 1 : 0;
    onlyWithinTarget += isOnlyWithinTarget ? 1 : 0;
    if (row.has(Column.COST_RATIO)) {
      costRatios.add(row.number(Column.COST_RATIO));
    }
    if (factor != null) {
      factors.add(factor.doubleValue());
      largest =
          LargestFactor.higher(largest, new LargestFactor(factor, 1, row.text(Column.INSTANCE)));
    }
  }

  RowTotals merge(RowTotals other) {
    other.statuses.forEach((status, count) -> statuses.merge(status, count, Long::sum));
    factors.merge(other.factors);
    costRatios.merge(other.costRatios);
    millis.merge(other.millis);
    tight += other.tight;
    onlyWithinTarget += other.onlyWithinTarget;
    largest = LargestFactor.higher(largest, other.largest);
    return this;
  }

  public long rows() {
    return millis.count();
  }

  public long count(Status status) {
    return statuses.getOrDefault(status.label(), 0L);
  }

  public long skipped() {
    return statuses.getOrDefault(ResultRow.SKIPPED, 0L);
  }

  public long tight() {
    return tight;
  }

  /** The rows whose gap is only known to be at most the target. */
  public long onlyWithinTarget() {
    return onlyWithinTarget;
  }

  public Optional<LargestFactor> largest() {
    return Optional.ofNullable(largest);
  }
}
