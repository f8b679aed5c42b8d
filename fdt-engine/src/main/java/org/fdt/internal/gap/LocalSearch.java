package org.fdt.internal.gap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Checker;
import org.fdt.internal.problems.binary.ExtremePoints;
import org.fdt.internal.problems.binary.Relaxation;
import org.fdt.internal.solvers.IllConditioned;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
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

  private final BinaryProgram whole;
  private final PointGap.Finder finder;
  private final BestBound best;
  private final PointCounts counts = new PointCounts();

  /** The hashes of examined points. A collision only costs the search a point. */
  private final Set<Integer> seen = ConcurrentHashMap.newKeySet();

  LocalSearch(PointGap.Finder finder, BestBound best) {
    whole = best.program;
    this.finder = finder;
    this.best = best;
  }

  PointCounts counts() {
    return counts;
  }

  /**
   * Examines the LP optimum of some costs on the whole program.
   *
   * @return false if more time might have told more
   */
  boolean examine(Instance model, Budget budget) {
    try {
      Optional<List<Rational>> point = Relaxation.optimum(whole, model.costs(), budget);
      if (point.isPresent()) {
        examine(null, point.get(), point.get(), best.bound(), budget);
      } else {
        Instance pointless = Instance.withCosts(model.name(), whole, model.costs());
        if (finder.at(pointless, null, budget.remaining()).isInfeasible()) {
          best.setInfeasible();
        }
        budget.check();
      }
      return true;
    } catch (Budget.Exhausted e) {
      return false;
    } catch (IllConditioned e) {
      return true;
    }
  }

  /**
   * One climb from random costs, until it is stuck or out of time.
   *
   * @param minor where to climb, if not on the whole program
   * @param floor a gap at or below which no point is of interest
   */
  void climb(@Nullable Minor minor, Rational floor, Random random, Budget budget) {
    BinaryProgram program = minor == null ? whole : minor.program();
    double[] base = new double[program.variables()];
    Rational gap = floor;
    try {
      for (int stuck = 0; stuck <= SHAKES && !best.isDecided(); stuck++) {
        double shake = stuck == 0 ? 0.01 : stuck * random.nextDouble();
        List<Rational> point =
            Relaxation.optimum(program, costs(program, base, shake, random), budget).orElse(null);
        if (point == null) {
          return;
        }
        List<Rational> lifted = minor == null ? point : minor.lift(point);
        boolean isNew = !seen.contains(lifted.hashCode());
        Certificate tight = isNew ? examine(minor, point, lifted, gap, budget).orElse(null) : null;
        if (tight != null && tight.factor().compareTo(gap) > 0) {
          gap = tight.factor();
          base = relativeToMean(WorstPoint.of(program, point, tight));
          stuck = -1;
        }
      }
    } catch (Budget.Exhausted | IllConditioned e) {
      // Whatever the climb has proved is in the best bound, and the next may fare better.
    }
  }

  private static List<Rational> costs(
      BinaryProgram program, double[] base, double shake, Random random) {
    List<Rational> costs = new ArrayList<>();
    for (int i = 0; i < base.length; i++) {
      double cost = (1 + base[i] + shake * (random.nextDouble() - 0.5)) * UNIT;
      costs.add(Rational.of(program.isContinuous(i) ? 0 : Math.max(0, Math.round(cost))));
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

  /**
   * The tight certificate at a point, unless its gap is at most the target.
   *
   * @param lifted the same point in the whole program
   * @throws Budget.Exhausted if time runs out first
   */
  private Optional<Certificate> examine(
      @Nullable Minor minor,
      List<Rational> point,
      List<Rational> lifted,
      Rational target,
      Budget budget) {
    BinaryProgram program = minor == null ? whole : minor.program();
    PointGap found =
        finder.at(Instance.atPoint("point", program, point), target, budget.remaining());
    Certificate tight = found.tight().orElse(null);
    if (minor == null) {
      best.add(point, found, BestBound.UNLISTED);
    } else if (tight != null && best.wouldLead(tight.factor(), BestBound.UNLISTED)) {
      Certificate claim = minor.lift(point, tight);
      if (Checker.check(claim, budget).isProved()) {
        best.add(lifted, new PointGap(claim, null, false, ""), BestBound.UNLISTED);
      }
    }
    if (tight == null && !found.isAtMost(target) && !best.isDecided()) {
      budget.check();
    }
    if (seen.size() > MOST_REMEMBERED) {
      seen.clear();
    }
    if (seen.add(lifted.hashCode())) {
      counts.add(ExtremePoints.isFractional(program, point));
    }
    return Optional.ofNullable(tight);
  }
}
