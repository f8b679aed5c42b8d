package org.fdt.internal.gap;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fdt.internal.lp.Tolerance;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.internal.point.PointBound;
import org.fdt.internal.point.WorstPoint;
import org.fdt.internal.point.columns.Decomposer;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.search.Score;
import org.fdt.internal.search.ShakenCosts;
import org.fdt.internal.search.Space;
import org.fdt.internal.search.State;
import org.fdt.internal.search.StateHashes;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * The extreme points of one model, for one chain to anneal over. A point that would be the worst so
 * far is proved at once.
 */
final class PointSpace implements Space<PointSpace.Vertex> {
  private static final double HOT = 0.02;
  private static final double COLD = 0.005;

  private final ExaminedPoints examined;
  private final BestBound best;
  private final @Nullable Minor minor;
  private final GapOracle oracle;
  private final GapDefinition definition;
  private final @Nullable Estimator estimator;
  private final Start start;
  private final Budget budget;

  /**
   * How a chain is to run.
   *
   * @param from a point whose worst costs it starts with, or null for random ones
   * @param floor a gap at or below which no point is worth working out
   */
  record Start(@Nullable WorstPoint from, Rational floor, int steps) {}

  PointSpace(LowerBoundSearch.Shared shared, @Nullable Minor minor, Start start, Budget budget) {
    examined = shared.examined();
    best = shared.best();
    estimator = shared.estimator();
    this.minor = minor;
    oracle = minor == null ? shared.whole() : minor.oracle();
    definition = estimator == null ? oracle.question().definition() : estimator.definition();
    this.start = start;
    this.budget = budget;
  }

  @Override
  public Sizes sizes() {
    return new Sizes(definition.variables(), definition.variables(), "variables");
  }

  @Override
  public Schedule schedule(int size) {
    return new Schedule(start.steps + 1, 1, HOT, COLD);
  }

  @Override
  public long mostDraws() {
    return 1;
  }

  @Override
  public int memoryBits() {
    return Integer.SIZE - Integer.numberOfLeadingZeros(4 * start.steps);
  }

  @Override
  public Vertex draw(int size, Random random) {
    double[] equal = new double[size];
    Arrays.fill(equal, 1);
    return new Vertex(start.from == null ? equal : carried(start.from), random);
  }

  private double[] carried(WorstPoint worst) {
    UnaryOperator<List<Rational>> own = estimator == null ? vector -> vector : estimator::fromWhole;
    List<Rational> point = own.apply(worst.point());
    double[] costs = Fractions.toDoubles(own.apply(worst.costs()));
    definition.barred(definition.offSupport(point)).stream()
        .forEach(i -> costs[i] = Double.POSITIVE_INFINITY);
    return ShakenCosts.carried(definition, point, costs);
  }

  /** The LP optimum for some shaken costs. */
  final class Vertex implements State<Vertex> {
    private final @Nullable List<Rational> point;

    /** Once the point is scored, they are its own worst costs. */
    private double[] costs;

    Vertex(double[] carried, Random random) {
      costs = carried;
      List<Rational> shaken = ShakenCosts.shaken(definition, i -> carried[i], random);
      point =
          (estimator == null ? oracle.optimum(shaken, budget) : estimator.optimum(shaken, budget))
              .orElse(null);
    }

    @Override
    public long key() {
      return point == null
          ? 0
          : StateHashes.ofVector(
              IntStream.of(definition.costed()).map(i -> point.get(i).hashCode()));
    }

    @Override
    public boolean isFeasible() {
      return point != null;
    }

    @Override
    public Score score(Score near, double goal, double record, Budget time) {
      List<Rational> at = requireNonNull(point);

      if (definition.isSolution(at) && best.worst().isPresent()) {
        count(at);
        return Score.of(1, true);
      }
      double aim =
          Math.min(Math.max(goal, start.floor.doubleValue()), best.bound().doubleValue())
              - 2 * Tolerance.VIOLATED;
      return estimator != null ? estimated(estimator, at, aim) : proved(at, Fractions.onGrid(aim));
    }

    private void count(List<Rational> at) {
      examined.count(
          estimator != null ? estimator.toWhole(at, budget) : minor == null ? at : minor.lift(at));
    }

    private Score estimated(Estimator fast, List<Rational> at, double aim) {
      Decomposer.Estimate estimate = fast.estimate(at, aim, budget);
      count(at);
      if (estimate.isGap()) {
        costs = ShakenCosts.carried(definition, at, estimate.costs());
        if (estimate.factor() > best.bound().doubleValue() + Tolerance.VIOLATED
            || best.worst().isEmpty()) {
          examined.examine(
              null,
              fast.toWhole(at, budget),
              best.bound().subtract(Fractions.onGrid(Tolerance.VIOLATED)),
              budget);
        }
      }
      return Score.of(estimate.factor(), estimate.isGap());
    }

    /** On a binary program's fast path, a proof takes hardly longer than an estimate. */
    private Score proved(List<Rational> at, Rational aim) {
      PointBound found = examined.examine(minor, at, aim, budget);
      Optional<WorstPoint> worst =
          found.worst(oracle.problem(), at).filter(one -> one.gap() != null);
      worst.ifPresent(one -> costs = carried(one));
      return Score.of(found.factor().orElse(Rational.ONE).doubleValue(), worst.isPresent());
    }

    @Override
    public Optional<Vertex> neighbour(Random random) {
      return Optional.of(new Vertex(costs, random));
    }

    @Override
    public Optional<Vertex> grown(int by, Random random) {
      return Optional.empty();
    }
  }
}
