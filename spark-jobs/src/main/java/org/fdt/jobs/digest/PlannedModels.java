package org.fdt.jobs.digest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fdt.jobs.plan.Coverage;
import org.fdt.jobs.store.Manifest;
import org.fdt.model.Rational;
import org.fdt.spi.Family;

/**
 * The models whose points an experiment's latest plan holds.
 *
 * @param files for each block that holds such points, the file that they are of
 * @param counts how many points each file has
 */
record PlannedModels(
    Map<String, String> files, Map<Family.ModelPoints, Long> counts, Rational floor) {
  static PlannedModels of(Manifest.Entry entry) {
    PlannedModels models =
        new PlannedModels(
            new HashMap<>(),
            new LinkedHashMap<>(),
            entry.experiment().against().isPresent() ? Rational.ZERO : Rational.ONE);
    for (Manifest.Counted counted : entry.plan()) {
      entry
          .experiment()
          .pointsOf(counted.block())
          .ifPresent(
              points -> {
                models.files.put(counted.block().key(), points.file());
                models.counts.merge(points, (long) counted.count(), Long::sum);
              });
    }
    return models;
  }

  List<ModelGap> gaps(Digest digest, Coverage coverage) {
    List<ModelGap> gaps = new ArrayList<>();
    counts.forEach(
        (points, count) ->
            gaps.add(
                digest
                    .points
                    .getOrDefault(points.file(), new PointsDigest())
                    .gap(points, count, floor, coverage)));
    return gaps;
  }
}
