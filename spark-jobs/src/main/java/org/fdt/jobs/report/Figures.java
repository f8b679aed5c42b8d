package org.fdt.jobs.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fdt.jobs.digest.LargestFactor;
import org.fdt.jobs.digest.RowTotals;
import org.fdt.jobs.digest.Sample;
import org.fdt.jobs.digest.Sample.Measures;
import org.fdt.jobs.digest.Summary;
import org.fdt.jobs.report.Plot.Look;
import org.fdt.jobs.report.Plot.Point;
import org.fdt.jobs.table.Caveats;
import org.fdt.jobs.text.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * An experiment's charts. Which are drawn follows from what its methods measured, and the paper's
 * three figures are cases of them.
 */
final class Figures {
  private final Summary.Part part;
  private final List<String> methods;
  private final List<Sample> sample;
  private final List<Figure> figures = new ArrayList<>();

  private Figures(Summary.Part part) {
    this.part = part;
    methods = part.pointMethods();
    sample =
        part.digest().sample.stream()
            .sorted(Comparator.comparingInt(Sample::size).thenComparing(Sample::instance))
            .toList();
  }

  static List<Figure> of(Summary.Part part) {
    Figures all = new Figures(part);
    all.factorsByInstance();
    all.costs();
    all.distribution();
    all.largestBySize();
    return all.figures;
  }

  private void factorsByInstance() {
    if (having(Measures::factor).size() > 1) {
      // The paper's figure shows the smallest size alone, where each point can be told apart.
      int size = sample.get(0).size();
      List<Sample> smallest = sample.stream().filter(one -> one.size() == size).toList();
      long different =
          smallest.stream()
              .flatMap(one -> one.methods().values().stream())
              .map(Measures::factor)
              .filter(Objects::nonNull)
              .distinct()
              .count();
      String caption = "Each method's factor at each instance";
      if (smallest.size() < sample.size() && different > 1) {
        Plot plot = byInstance(smallest, "certified factor", Measures::factor);
        add("factors-smallest", caption + " of size " + size + sampled(), plot);
      }
      add("factors", caption + sampled(), byInstance(sample, "certified factor", Measures::factor));
    }
  }

  private void costs() {
    List<String> priced = having(Measures::costRatio);
    if (!having(Measures::distance).isEmpty()) {
      Plot plot = byInstance(sample, "distance from the optimum (%)", Measures::distance);
      add("quality", "How far each method's solution is from the optimum" + sampled(), plot);
    } else if (priced.size() > 2) {
      Plot plot = byInstance(sample, "best cost / LP value", Measures::costRatio);
      add("quality", "Each method's cost over the LP value" + sampled(), plot);
    }
    if (priced.size() > 1) {
      headToHead(priced.get(0), priced.get(1));
      Plot plot = byInstance(sample, "time (ms)", one -> one.millis() > 0 ? one.millis() : null);
      add("time", "Each method's time, with its checks" + sampled(), plot.logarithmicY());
    }
  }

  private void headToHead(String first, String second) {
    List<Point> points = new ArrayList<>();
    for (Sample one : sample) {
      Optional<Double> y = measure(one, first, Measures::costRatio);
      measure(one, second, Measures::costRatio)
          .flatMap(x -> y.map(up -> new Point(x, up)))
          .ifPresent(points::add);
    }
    if (!points.isEmpty()) {
      DoubleSummaryStatistics range =
          points.stream()
              .flatMapToDouble(one -> DoubleStream.of(one.x(), one.y()))
              .summaryStatistics();
      Point low = new Point(range.getMin(), range.getMin());
      Plot plot = new Plot(second + ": best cost / LP value", first + ": best cost / LP value");
      plot.guide("equal cost", low, new Point(range.getMax(), range.getMax()));
      plot.add("instance", 0, points, Look.DOTS);
      add("costs", "The cost of " + first + " against that of " + second + sampled(), plot);
    }
  }

  private void distribution() {
    Plot plot = new Plot("certified factor", "instances");
    byMethod(
        plot,
        Look.BARS,
        (method, points) ->
            part.method(method).histogram.forEach((bin, count) -> bar(bin, count).forEach(points)));
    String over = part.isFinished() ? "all instances" : "the rows so far";
    add("distribution", "The distribution of the factor, over " + over + withinTarget(), plot);
  }

  private void largestBySize() {
    Plot plot =
        byMethod(new Plot("size", Caveats.largestFactor(part)), Look.LINE, this::largestBySize);
    String limit = part.hasRequiredEdges() ? ", " + Phrases.LIMIT_OF_PATHS : "";
    String caption =
        "The " + Caveats.largestFactor(part) + " at each size" + limit + withinTarget();
    add("largest-by-size", caption, plot);
  }

  private void largestBySize(String method, Consumer<Point> points) {
    for (Map.Entry<Integer, RowTotals> size : part.method(method).sizes.entrySet()) {
      Optional<LargestFactor> largest = size.getValue().largest();
      largest.map(most -> new Point(size.getKey(), most.factor().doubleValue())).ifPresent(points);
    }
  }

  private Plot byInstance(
      List<Sample> instances, String axis, Function<Measures, @Nullable Double> value) {
    Plot plot = new Plot("instance, in order of size and name", axis);
    byMethod(
        plot,
        Look.DOTS,
        (method, points) -> {
          for (int i = 0; i < instances.size(); i++) {
            int x = i + 1;
            measure(instances.get(i), method, value).map(y -> new Point(x, y)).ifPresent(points);
          }
        });
    return instances.size() > 10 ? plot.roundTicks() : plot;
  }

  private Plot byMethod(Plot plot, Look style, BiConsumer<String, Consumer<Point>> series) {
    for (int m = 0; m < methods.size(); m++) {
      List<Point> points = new ArrayList<>();
      series.accept(methods.get(m), points::add);
      plot.add(methods.get(m), m, points, style);
    }
    return plot;
  }

  private List<String> having(Function<Measures, @Nullable Double> value) {
    return methods.stream()
        .filter(method -> sample.stream().anyMatch(one -> measure(one, method, value).isPresent()))
        .toList();
  }

  private static Optional<Double> measure(
      Sample instance, String method, Function<Measures, @Nullable Double> value) {
    return Optional.ofNullable(instance.methods().get(method)).map(value);
  }

  private String withinTarget() {
    long count = part.digest().onlyWithinTarget();
    return count == 0
        ? ""
        : "; at %s the gap is only known to be at most %s"
            .formatted(Phrases.count(count, "instance"), part.experiment().target());
  }

  private String sampled() {
    return sample.size() < part.digest().instances()
        ? ", from a sample of " + Phrases.count(sample.size(), "instance")
        : "";
  }

  private void add(String name, String caption, Plot plot) {
    if (!plot.isEmpty()) {
      figures.add(new Figure(name, caption + ".", plot.toSvg(caption), false));
    }
  }

  private static Stream<Point> bar(double upper, long count) {
    // In decimals, so that a bar starts exactly where the one before it ends.
    double lower =
        BigDecimal.valueOf(Math.nextDown(upper))
            .round(new MathContext(3, RoundingMode.FLOOR))
            .doubleValue();
    return Stream.of(
        new Point(lower, 0),
        new Point(lower, (double) count),
        new Point(upper, (double) count),
        new Point(upper, 0));
  }
}
