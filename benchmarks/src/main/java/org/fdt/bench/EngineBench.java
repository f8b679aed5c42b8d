package org.fdt.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fdt.InstanceFiles;
import org.fdt.Options;
import org.fdt.internal.lp.GrowingLp;
import org.fdt.model.Instance;
import org.fdt.model.ProblemType;
import org.fdt.model.Rational;

/** The engine against its baseline, on one thread, certification included. */
final class EngineBench {
  private EngineBench() {}

  static void twoEc() {
    // The baseline takes about a second a point, so all are timed on a quarter of them.
    List<Instance> points = Workload.carrVempala(12).every(4);
    double[] seconds =
        Stopwatch.medians(
            baseline(points),
            engine(points, "fdt"),
            engine(points, "exact"),
            onGlop(engine(points, "fdt")),
            onGlop(engine(points, "exact")));
    Bench.ratio("fdt, 12-vertex points, over the baseline", seconds[0], seconds[1], points.size());
    Bench.ratio(
        "exact, 12-vertex points, over the baseline", seconds[0], seconds[2], points.size());
    Bench.ratio("fdt, over itself with every LP on GLOP", seconds[3], seconds[1], points.size());
    Bench.ratio("exact, over itself with every LP on GLOP", seconds[4], seconds[2], points.size());
  }

  /** The TSP against 2EC, at the same points. */
  static void problems() {
    Map<String, List<Instance>> sets = new LinkedHashMap<>();
    Path boyd = Models.publicData("subtour-points/vertices_10.txt");
    if (Files.exists(boyd)) {
      sets.put("Boyd's 10-vertex points", InstanceFiles.read(boyd));
    } else {
      Bench.print("%s is absent, so its points are left out", boyd);
    }
    sets.put("12-vertex points", Workload.carrVempala(12).every(1));
    sets.put("every 10th 16-vertex point", Workload.carrVempala(16).every(10));
    sets.put("every 10,000th 20-vertex point", Workload.carrVempala(20).every(10_000));
    sets.forEach(
        (name, points) -> {
          List<Instance> tours = points.stream().map(point -> point.as(ProblemType.TSP)).toList();
          double[] seconds = Stopwatch.medians(engine(tours, "exact"), engine(points, "exact"));
          Bench.ratio(
              "exact, " + name + ", 2EC over the TSP", seconds[0], seconds[1], points.size());
        });
  }

  static void target() {
    List<Instance> points = Workload.carrVempala(16).every(1);
    Options options = Options.defaults().withTarget(Rational.of(6, 5));
    double[] seconds =
        Stopwatch.medians(
            engine(points, "exact"),
            () -> points.forEach(point -> Workload.solve(point, "exact", options)));
    Bench.ratio(
        "exact with target 6/5, 16-vertex points, over exact",
        seconds[0],
        seconds[1],
        points.size());
  }

  static void release() throws IOException {
    List<Instance> points = Workload.carrVempala(20).every(5000);
    try (Release release = new Release()) {
      for (Rational target : Arrays.asList(null, Rational.of(7, 6))) {
        Options options = Options.defaults().withTarget(target);
        double[] seconds =
            Stopwatch.closeMedians(
                release.exact(points, target),
                () -> points.forEach(point -> Workload.solve(point, "exact", options)));
        Bench.ratio(
            "exact%s, every 5,000th 20-vertex point, over commit %s"
                .formatted(target == null ? "" : " with target " + target, Release.COMMIT),
            seconds[0],
            seconds[1],
            points.size());
      }
    }
  }

  static void tap() {
    List<Instance> trees = Workload.tap(7, 10).every(1);
    double[] seconds = Stopwatch.medians(baseline(trees), engine(trees, "fdt"));
    Bench.ratio("fdt, 7-level TAP, over the baseline", seconds[0], seconds[1], trees.size());
  }

  static void enumeration() {
    int step = 100;
    Workload workload = Workload.carrVempala(18);
    List<Instance> sample = workload.every(step);
    int count = workload.blocks().stream().mapToInt(block -> workload.open(block).count()).sum();
    double[] seconds =
        Stopwatch.medians(engine(sample, "exact"), () -> workload.blocks().forEach(workload::open));
    Bench.ratio(
        "enumerating k = 18, over solving it (from every 100th point)",
        seconds[0] * count / sample.size(),
        seconds[1],
        count);
  }

  private static Runnable baseline(List<Instance> instances) {
    return () -> instances.forEach(instance -> new PaperFdt(instance).factor());
  }

  static Runnable engine(List<Instance> instances, String method) {
    return () ->
        instances.forEach(instance -> Workload.solve(instance, method, Options.defaults()));
  }

  private static Runnable onGlop(Runnable job) {
    return () -> {
      System.setProperty(GrowingLp.GLOP_ONLY, "true");
      job.run();
      System.clearProperty(GrowingLp.GLOP_ONLY);
    };
  }
}
