package org.fdt.jobs.digest;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import org.fdt.Gap;
import org.fdt.internal.gap.GapBounds;
import org.fdt.jobs.plan.Coverage;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.spark.StoredRow;
import org.fdt.model.Rational;
import org.fdt.model.Status;
import org.fdt.spi.Family;
import org.jspecify.annotations.Nullable;

/** The rows on the points of one model. */
final class PointsDigest implements Serializable {

  private GapBounds atPoints = GapBounds.NONE;

  /** The instances with the largest exact gap, and the first by name that has a witness. */
  private @Nullable LargestFactor worst;

  private @Nullable String unbounded;

  /** Takes in all the rows of one point. */
  void add(List<StoredRow> stored) {
    List<ResultRow> rows = stored.stream().map(StoredRow::row).toList();
    String instance = rows.get(0).text(Column.INSTANCE);
    boolean isTight = rows.stream().anyMatch(row -> row.flag(Column.GAP_IS_TIGHT));
    rows.stream()
        .flatMap(row -> row.factor().stream())
        .min(Comparator.naturalOrder())
        .ifPresent(
            least ->
                add(
                    GapBounds.at(least, isTight),
                    isTight ? new LargestFactor(least, 1, instance) : null,
                    null));
    for (ResultRow row : rows) {
      if (row.status() == Status.UNBOUNDED_GAP) {
        add(GapBounds.UNBOUNDED, null, instance);
      } else if (row.status() == Status.INFEASIBLE) {
        add(GapBounds.INFEASIBLE, null, null);
      }
    }
  }

  PointsDigest merge(PointsDigest other) {
    add(other.atPoints, other.worst, other.unbounded);
    return this;
  }

  private void add(GapBounds more, @Nullable LargestFactor tight, @Nullable String witness) {
    atPoints = atPoints.and(more);
    worst = LargestFactor.higher(worst, tight);
    unbounded =
        unbounded == null || (witness != null && witness.compareTo(unbounded) < 0)
            ? witness
            : unbounded;
  }

  /**
   * What the rows prove of the model, which has so many points in the study, and no gap below the
   * floor.
   */
  ModelGap gap(Family.ModelPoints points, long count, Rational floor, Coverage coverage) {
    GapBounds bounds = atPoints.and(GapBounds.from(floor));
    boolean hasAll =
        points.isExhaustive() && coverage.isConfirmed(points.file()) && bounds.certified() == count;
    Gap.Kind status = Gap.Kind.of(bounds, hasAll);
    String attaining =
        worst != null && worst.factor().equals(bounds.lower()) ? worst.first() : null;
    return new ModelGap(
        // Nothing is known of what a changed file holds now.
        (coverage.changedInputs().contains(points.file()) ? "the former " : "") + points.file(),
        !points.isExhaustive(),
        status,
        bounds.value(hasAll).orElse(null),
        hasAll && status == Gap.Kind.LOWER_BOUND ? bounds.upper() : null,
        count,
        bounds.certified(),
        bounds.isDecided() ? unbounded : attaining);
  }
}
