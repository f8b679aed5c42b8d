package org.fdt.jobs.digest;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fdt.Gap;
import org.fdt.internal.gap.OfModels;
import org.fdt.jobs.plan.Coverage;
import org.fdt.jobs.store.Manifest;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * What the rows prove of one model's gap.
 *
 * @param isList whether the points are someone's list, and not the model's own extreme points
 * @param gap the gap or a lower bound on it, as the status says
 * @param atMost an upper bound, if every extreme point has a factor and the gap is not exact
 * @param certified how many of the points have a factor
 * @param worst the instance that proves the gap or its lower bound
 */
public record ModelGap(
    String file,
    boolean isList,
    Gap.Kind status,
    @Nullable Rational gap,
    @Nullable Rational atMost,
    long points,
    long certified,
    @Nullable String worst) {
  /**
   * For each block of the latest config that holds points of a model, the file that they are of.
   */
  static Map<String, String> filesByBlock(Manifest.Entry entry) {
    Map<String, String> files = new HashMap<>();
    for (Manifest.Counted counted : entry.plan()) {
      entry
          .experiment()
          .pointsOf(counted.block())
          .ifPresent(points -> files.put(counted.block().key(), points.file()));
    }
    return files;
  }

  /** One for each such file. */
  static List<ModelGap> of(Manifest.Entry entry, Digest digest, Coverage coverage) {
    Map<OfModels.Points, Long> counts = new LinkedHashMap<>();
    for (Manifest.Counted counted : entry.plan()) {
      entry
          .experiment()
          .pointsOf(counted.block())
          .ifPresent(points -> counts.merge(points, (long) counted.count(), Long::sum));
    }
    return counts.entrySet().stream()
        .map(
            file ->
                of(
                    file.getKey(),
                    file.getValue(),
                    digest.points.getOrDefault(file.getKey().file(), new PointsDigest()),
                    coverage))
        .toList();
  }

  private static ModelGap of(
      OfModels.Points points, long count, PointsDigest rows, Coverage coverage) {
    // Nothing is known of what a changed file holds now.
    String file =
        (coverage.changedInputs().contains(points.file()) ? "the former " : "") + points.file();
    boolean isList = !points.isExhaustive();
    if (rows.unbounded != null || rows.isInfeasible) {
      Gap.Kind status = rows.isInfeasible ? Gap.Kind.INFEASIBLE : Gap.Kind.UNBOUNDED_GAP;
      return new ModelGap(file, isList, status, null, null, count, rows.certified, rows.unbounded);
    }
    boolean hasAll = !isList && coverage.isConfirmed() && rows.certified == count;
    // No gap is below 1, once the model is known to have a solution.
    LargestFactor worst =
        rows.lower != null && rows.lower.factor().compareTo(Rational.ONE) >= 0 ? rows.lower : null;
    Rational lower =
        worst != null ? worst.factor() : hasAll || rows.certified > 0 ? Rational.ONE : null;
    boolean isExact = hasAll && rows.upper.equals(lower);
    return new ModelGap(
        file,
        isList,
        isExact ? Gap.Kind.EXACT : Gap.Kind.LOWER_BOUND,
        lower,
        hasAll && !isExact ? rows.upper : null,
        count,
        rows.certified,
        worst == null ? null : worst.first());
  }
}
