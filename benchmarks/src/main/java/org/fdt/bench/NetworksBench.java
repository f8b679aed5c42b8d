package org.fdt.bench;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fdt.Fdt;
import org.fdt.Gap;
import org.fdt.InstanceFiles;
import org.fdt.model.Instance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/** The forms of one network model against each other: cuts by rule, cuts as rows, and flows. */
final class NetworksBench {
  private NetworksBench() {}

  static void run() {
    MixedModel rows = Models.subtours(9);
    MixedModel degrees =
        rows.withRows(rows.rows().stream().filter(Row::isEquation).toList(), List.of());
    compare(
        "9 cities by a rule, over the written rows",
        rows.over("metric x"),
        degrees.over("metric x").withCuts("x >= 2"));

    MixedModel flows = InstanceFiles.readModel(Models.publicData("networks/steiner-flows.lp"));
    int[] arcs =
        IntStream.range(0, flows.variables()).filter(i -> !flows.isContinuous(i)).toArray();
    MixedModel bare = flows.restrictTo(arcs).withRows(List.of(), List.of());
    compare(
        "A Steiner tree by flows, over its cuts",
        bare.over("symmetric x").withCuts("directed x >= 1 from 0 to 1,2,3"),
        flows.over("symmetric x"));
  }

  private static void compare(String what, Instance baseline, Instance other) {
    Optional<Rational> expected = Fdt.gap(baseline).value();
    Function<Instance, Runnable> job =
        model ->
            () -> {
              Gap gap = Fdt.gap(model);
              if (gap.status() != Gap.Kind.EXACT || !gap.value().equals(expected)) {
                throw new IllegalStateException("the forms have different gaps");
              }
            };
    double[] seconds = Stopwatch.closeMedians(job.apply(baseline), job.apply(other));
    Bench.ratio(what, seconds[0], seconds[1], 1);
  }
}
