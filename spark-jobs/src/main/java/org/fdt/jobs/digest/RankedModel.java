package org.fdt.jobs.digest;

import java.io.Serializable;
import java.util.Comparator;
import java.util.Objects;
import org.fdt.Gap;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.spark.StoredRow;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * What is proved of one whole model. The worst sort first, and among those the smallest.
 *
 * @param gap the gap or a lower bound on it, as the status says
 * @param location the result file that has its row
 */
public record RankedModel(
    String instance,
    int size,
    Gap.Kind status,
    @Nullable Rational gap,
    @Nullable String graph6,
    String location)
    implements Comparable<RankedModel>, Serializable {
  private static final Comparator<RankedModel> BY_GAP =
      Comparator.comparing((RankedModel model) -> model.status != Gap.Kind.UNBOUNDED_GAP)
          .thenComparing(
              model -> Objects.requireNonNullElse(model.gap, Rational.ZERO),
              Comparator.reverseOrder());

  /** A shorter name comes first, which puts numbered ones in their order. */
  private static final Comparator<RankedModel> ORDER =
      BY_GAP
          .thenComparing(RankedModel::status)
          .thenComparingInt(RankedModel::size)
          .thenComparingInt(model -> model.instance.length())
          .thenComparing(RankedModel::instance);

  static RankedModel of(StoredRow stored) {
    ResultRow row = stored.row();
    return new RankedModel(
        row.text(Column.INSTANCE),
        row.integer(Column.SIZE),
        row.modelStatus().orElseThrow(),
        row.has(Column.MODEL_GAP_EXACT) ? Rational.parse(row.text(Column.MODEL_GAP_EXACT)) : null,
        (String) row.get(Column.GRAPH6),
        stored.location());
  }

  /** Whether the two have the same gap or bound. */
  boolean tiesWith(RankedModel other) {
    return BY_GAP.compare(this, other) == 0;
  }

  /** The gap or its lower bound as a table shows it, unless nothing is known of it. */
  public @Nullable String value() {
    return status == Gap.Kind.UNBOUNDED_GAP ? "infinite" : Objects.toString(gap, null);
  }

  @Override
  public int compareTo(RankedModel other) {
    return ORDER.compare(this, other);
  }
}
