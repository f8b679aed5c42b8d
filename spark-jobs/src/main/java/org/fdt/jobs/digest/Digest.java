package org.fdt.jobs.digest;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import org.fdt.jobs.config.Optima;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.spark.StoredRow;
import org.fdt.jobs.text.ProblemNames;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/** One experiment's rows. */
public final class Digest implements Serializable {
  private static final int SAMPLED = 1000;
  private static final int WORST = 3;
  private static final int CITED = 20;

  /** The values of the {@code problem} column. */
  public final Set<String> problems = new TreeSet<>();

  public final SortedMap<Integer, Shape> shapes = new TreeMap<>();
  public final Map<String, MethodDigest> methods = new TreeMap<>();
  public final Map<String, HeadToHead> pairs = new TreeMap<>();
  public final NavigableSet<Sample> sample = new TreeSet<>();

  /** The instances whose best factor is largest, each by its best row. */
  public final NavigableSet<CitedRow> worst = new TreeSet<>();

  public final NavigableSet<CitedRow> counterexamples = new TreeSet<>();
  public final NavigableSet<CitedRow> failures = new TreeSet<>();

  /** For each problem, a row with the largest exact gap. */
  public final Map<String, CitedRow> largestGaps = new TreeMap<>();

  public final ModelsDigest models = new ModelsDigest();

  /** The points of models, by their file. */
  final Map<String, PointsDigest> points = new TreeMap<>();

  private long counterexampleCount;
  private long certified;
  private long tight;
  private long onlyWithinTarget;
  private @Nullable LargestFactor largest;

  /** The instances of one size. */
  public static final class Shape implements Serializable {
    public final Statistics variables = new Statistics();
    public final Statistics constraints = new Statistics();
    public final Statistics draws = new Statistics();
    private final NavigableSet<CitedRow> worst = new TreeSet<>();
    private long instances;
    private @Nullable LargestFactor largestGap;
    private @Nullable CitedRow holder;

    Shape() {}

    /** The best row of the instance whose best factor is largest. */
    Optional<CitedRow> worst() {
      return worst.stream().findFirst();
    }

    /** The first row with the largest exact gap. */
    Optional<CitedRow> holder() {
      return Optional.ofNullable(holder);
    }

    /** How many instances have that gap. */
    long holders() {
      return largestGap == null ? 0 : largestGap.instances();
    }

    private void addGap(@Nullable LargestFactor gap, @Nullable CitedRow row) {
      largestGap = LargestFactor.higher(largestGap, gap);
      holder = holder == null || (row != null && row.compareTo(holder) < 0) ? row : holder;
    }

    public long instances() {
      return instances;
    }

    private void add(List<ResultRow> rows) {
      instances++;
      rows.stream()
          .filter(row -> row.has(Column.VARIABLES))
          .findFirst()
          .ifPresent(
              row -> {
                variables.add(row.number(Column.VARIABLES));
                if (row.has(Column.DRAWS)) {
                  draws.add(row.number(Column.DRAWS));
                }
                if (row.has(Column.CONSTRAINTS)) {
                  constraints.add(row.number(Column.CONSTRAINTS));
                }
              });
    }

    private Shape merge(Shape other) {
      instances += other.instances;
      other.worst.forEach(row -> keep(worst, row, 1));
      addGap(other.largestGap, other.holder);
      variables.merge(other.variables);
      constraints.merge(other.constraints);
      draws.merge(other.draws);
      return this;
    }
  }

  Digest() {}

  /** Takes in all the rows of one instance, in the order in which to compare their methods. */
  void add(List<StoredRow> stored, Buckets buckets, Optima optima) {
    List<ResultRow> rows = stored.stream().map(StoredRow::row).toList();
    Shape shape = shapes.computeIfAbsent(rows.get(0).integer(Column.SIZE), size -> new Shape());
    shape.add(rows);
    Sample measures = Sample.of(rows, optima.of(rows.get(0).text(Column.INSTANCE)).orElse(null));
    keep(sample, measures, SAMPLED);
    List<CitedRow> bounds = new ArrayList<>();
    for (StoredRow one : stored) {
      ResultRow row = one.row();
      Rational factor = row.factor().orElse(null);
      MethodDigest method = method(row.text(Column.METHOD));
      method.add(row, factor, buckets);
      Optional.ofNullable(measures.methods().get(row.text(Column.METHOD)))
          .map(Sample.Measures::distance)
          .ifPresent(method.distance::add);
      if (row.has(Column.PROBLEM)) {
        problems.add(row.text(Column.PROBLEM));
      }
      if (row.modelStatus().isPresent()) {
        models.add(one);
      } else if (factor != null) {
        bounds.add(CitedRow.of(one, factor));
      }
      if (!row.status().isAnswer()) {
        keep(failures, CitedRow.of(one, Rational.ZERO), CITED);
      }
    }
    // A whole model's row is about another point than the other methods' rows.
    List<ResultRow> ofThePoint = rows.stream().filter(row -> row.modelStatus().isEmpty()).toList();
    addBounds(shape, bounds, ofThePoint);
    addPairs(ofThePoint);
    stored.stream()
        .filter(one -> one.row().flag(Column.COUNTEREXAMPLE))
        .map(one -> CitedRow.of(one, one.row().factor().orElse(Rational.ZERO)))
        .min(Comparator.naturalOrder())
        .ifPresent(
            row -> {
              counterexampleCount++;
              keep(counterexamples, row, CITED);
            });
  }

  private void addBounds(Shape shape, List<CitedRow> bounds, List<ResultRow> rows) {
    if (bounds.isEmpty()) {
      return;
    }
    CitedRow best =
        Collections.min(
            bounds, Comparator.comparing(CitedRow::factor).thenComparing(bound -> !bound.tight()));
    certified++;
    largest = LargestFactor.higher(largest, new LargestFactor(best.factor(), 1, best.instance()));
    keep(worst, best, WORST);
    keep(shape.worst, best, 1);
    if (!best.tight() && rows.stream().anyMatch(ResultRow::isOnlyWithinTarget)) {
      onlyWithinTarget++;
    }
    if (best.tight()) {
      tight++;
      shape.addGap(new LargestFactor(best.factor(), 1, best.instance()), best);
      rows.stream()
          .filter(row -> row.has(Column.PROBLEM))
          .findFirst()
          .ifPresent(row -> addGap(row.text(Column.PROBLEM), best));
      for (CitedRow bound : bounds) {
        if (!bound.method().equals(best.method())) {
          method(bound.method()).slack.add(bound.factor().subtract(best.factor()).doubleValue());
        }
      }
    }
  }

  private void addGap(String problem, CitedRow row) {
    largestGaps.merge(problem, row, BinaryOperator.minBy(Comparator.naturalOrder()));
  }

  private void addPairs(List<ResultRow> rows) {
    for (int i = 0; i < rows.size(); i++) {
      ResultRow a = rows.get(i);
      for (ResultRow b : rows.subList(i + 1, rows.size())) {
        String first = a.text(Column.METHOD);
        String second = b.text(Column.METHOD);
        if (a.has(Column.GAP_BOUND_EXACT) && b.has(Column.GAP_BOUND_EXACT)) {
          int order = a.factor().orElseThrow().compareTo(b.factor().orElseThrow());
          add(HeadToHead.of(first, second, "factor", order));
        }

        if (a.has(Column.BEST_COST) && b.has(Column.BEST_COST)) {
          add(HeadToHead.of(first, second, "cost", (int) Math.signum(a.loss() - b.loss())));
        }
      }
    }
  }

  private void add(HeadToHead pair) {
    pairs.merge(pair.key(), pair, HeadToHead::plus);
  }

  private MethodDigest method(String name) {
    return methods.computeIfAbsent(name, key -> new MethodDigest());
  }

  Digest merge(Digest other) {
    problems.addAll(other.problems);
    other.shapes.forEach((size, shape) -> shapes.merge(size, shape, Shape::merge));
    other.methods.forEach((name, method) -> methods.merge(name, method, MethodDigest::merge));
    other.pairs.values().forEach(this::add);
    other.sample.forEach(item -> keep(sample, item, SAMPLED));
    other.worst.forEach(item -> keep(worst, item, WORST));
    other.counterexamples.forEach(item -> keep(counterexamples, item, CITED));
    other.failures.forEach(item -> keep(failures, item, CITED));
    other.largestGaps.forEach(this::addGap);
    other.points.forEach((file, digest) -> points.merge(file, digest, PointsDigest::merge));
    models.merge(other.models);
    counterexampleCount += other.counterexampleCount;
    certified += other.certified;
    tight += other.tight;
    onlyWithinTarget += other.onlyWithinTarget;
    largest = LargestFactor.higher(largest, other.largest);
    return this;
  }

  static <T extends Comparable<T>> void keep(NavigableSet<T> least, T item, int count) {
    if (least.size() < count) {
      least.add(item);
    } else if (item.compareTo(least.last()) < 0 && least.add(item)) {
      least.pollLast();
    }
  }

  public long instances() {
    return shapes.values().stream().mapToLong(Shape::instances).sum();
  }

  /** The number of instances that have a factor. */
  public long certified() {
    return certified;
  }

  /** The number of instances whose exact gap is known. */
  public long tight() {
    return tight;
  }

  /** The number of instances whose gap is only known to be at most the target. */
  public long onlyWithinTarget() {
    return onlyWithinTarget;
  }

  /** Whether all the instances are graphs. */
  public boolean isOnGraphs() {
    return !problems.isEmpty() && ProblemNames.onGraphs().containsAll(problems);
  }

  public long counterexampleCount() {
    return counterexampleCount;
  }

  /** The largest factor, when each instance has the least that any method proved for it. */
  public Optional<LargestFactor> largest() {
    return Optional.ofNullable(largest);
  }
}
