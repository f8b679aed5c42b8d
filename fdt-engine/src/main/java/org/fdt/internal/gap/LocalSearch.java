package org.fdt.internal.gap;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Checker;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.internal.point.PointBound;
import org.fdt.internal.point.WorstPoint;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Climbs from costs to their LP optimum, from there to its worst costs, and so on. Where the gap
 * stops rising, the costs are shaken, which leads to neighbouring vertices.
 */
final class LocalSearch {
  private static final int SHAKES = 3;
  private static final int MOST_REMEMBERED = 1 << 20;

  /** Random costs are whole numbers of about this size. */
  private static final int UNIT = 1000;

  private final GapDefinition definition;
  private final GapOracle whole;

  private final BestBound best;
  private final AtomicReference<Census> counts = new AtomicReference<>(Census.NONE);

  /** The hashes of examined points. A collision only costs the search a point. */
  private final Set<Integer> seen = ConcurrentHashMap.newKeySet();

  LocalSearch(GapDefinition definition, GapOracle whole, BestBound best) {
    this.definition = definition;
    this.whole = whole;

    this.best = best;
  }

  Census census() {
    return requireNonNull(counts.get());
  }

  int variables() {
    return whole.variables();
  }

  /** Examines a point of the whole model. */
  void examine(List<Rational> point, Budget budget) {
    examine(null, point, point, best.bound(), budget);
  }

  /**
   * One climb from random costs, until it is stuck or out of time.
   *
   * @param minor where to climb, if not on the whole program
   * @param floor a gap at or below which no point is of interest
   */
  void climb(@Nullable Minor minor, Rational floor, Random random, Budget budget) {
    GapOracle oracle = oracle(minor);
    double[] base = new double[oracle.variables()];
    Rational gap = floor;
    try {
      for (int stuck = 0; stuck <= SHAKES && !best.isDecided(); stuck++) {
        double shake = stuck == 0 ? 0.01 : stuck * random.nextDouble();
        List<Rational> point =
            oracle.optimum(costs(oracle, base, shake, random), budget).orElse(null);
        if (point == null) {
          return;
        }
        List<Rational> lifted = minor == null ? point : minor.lift(point);
        boolean isNew = !seen.contains(lifted.hashCode());
        WorstPoint worst = isNew ? examine(minor, point, lifted, gap, budget) : null;
        Rational found = worst == null ? null : worst.gap();
        if (worst != null && found != null && found.compareTo(gap) > 0) {
          gap = found;
          base = relativeToMean(worst);

          stuck = -1;
        }
      }
    } catch (Budget.Exhausted | IllConditioned e) {
      // Whatever the climb has proved is in the best bound, and the next may fare better.
    }
  }

  private static List<Rational> costs(
      GapOracle oracle, double[] base, double shake, Random random) {
    List<Rational> costs = new ArrayList<>();
    for (int i = 0; i < base.length; i++) {
      double cost = (1 + base[i] + shake * (random.nextDouble() - 0.5)) * UNIT;
      costs.add(Rational.of(oracle.isCosted(i) ? Math.max(0, Math.round(cost)) : 0));
    }
    return costs;
  }

  /** How far each cost is above the mean on the support. Off it, they are brought within reach. */
  private static double[] relativeToMean(WorstPoint worst) {
    Rational mass =
        worst.point().stream().map(x -> x.max(x.negate())).reduce(Rational.ZERO, Rational::add);
    Rational mean = Rational.dot(worst.costs(), worst.point()).divide(mass);
    double[] base = new double[worst.costs().size()];
    for (int i = 0; i < base.length; i++) {
      double cost = worst.costs().get(i).divide(mean).doubleValue();
      base[i] = (worst.point().get(i).signum() == 0 ? Math.min(2, cost) : cost) - 1;
    }
    return base;
  }

  private GapOracle oracle(@Nullable Minor minor) {
    return minor == null ? whole : minor.oracle();
  }

  /**
   * The worst costs at a point, unless its gap is at most the target.
   *
   * @param lifted the same point in the whole model
   * @throws Budget.Exhausted if time runs out first
   */
  private @Nullable WorstPoint examine(
      @Nullable Minor minor,
      List<Rational> point,
      List<Rational> lifted,
      Rational target,
      Budget budget) {
    PointBound found = oracle(minor).at(point, target, budget);
    WorstPoint worst = found.worst(oracle(minor).problem(), point).orElse(null);
    if (minor == null) {
      best.add(found, worst, BestBound.UNLISTED);
    } else if (worst != null
        && worst.proof() instanceof Certificate tight
        && best.wouldLead(tight.factor(), BestBound.UNLISTED)) {
      Certificate claim = minor.lift(point, tight);
      if (Checker.check(claim, budget).isProved()) {
        best.add(found, WorstPoint.of(minor.whole(), lifted, claim), BestBound.UNLISTED);
      }
    }
    if (worst == null && !found.isAtMost(target) && !best.isDecided()) {
      budget.check();
    }
    count(lifted);
    return worst;
  }

  /** Counts a point of the whole model as examined, unless it has been. */
  void count(List<Rational> point) {
    if (seen.size() > MOST_REMEMBERED) {
      seen.clear();
    }
    if (seen.add(point.hashCode())) {
      counts.accumulateAndGet(Census.of(1, definition.isFractional(point) ? 1 : 0), Census::plus);
    }
  }
}
