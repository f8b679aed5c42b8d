package org.fdt.internal.gap;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Checker;
import org.fdt.internal.point.PointBound;
import org.fdt.internal.point.WorstPoint;
import org.fdt.internal.point.projection.Projection;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Proves the gaps at the points that a search finds, and counts those points. Any thread may use
 * it.
 */
final class ExaminedPoints {
  private static final int MOST_REMEMBERED = 1 << 20;

  private final GapOracle whole;
  private final Projection projection;
  private final BestBound best;
  private final AtomicReference<Census> counts = new AtomicReference<>(Census.NONE);

  /** The hashes of the points. A collision only leaves a point out of the count. */
  private final Set<Integer> seen = ConcurrentHashMap.newKeySet();

  ExaminedPoints(GapOracle whole, Projection projection, BestBound best) {
    this.whole = whole;
    this.projection = projection;
    this.best = best;
  }

  Census census() {
    return requireNonNull(counts.get());
  }

  /** Examines a point of the whole model. */
  void examine(List<Rational> point, Budget budget) {
    examine(null, point, best.bound(), budget);
  }

  /**
   * The gap at a point with its worst costs, or a factor within the target.
   *
   * @param minor what it is a point of, if not the whole model
   * @throws Budget.Exhausted if time runs out first
   */
  PointBound examine(@Nullable Minor minor, List<Rational> point, Rational target, Budget budget) {
    GapOracle oracle = minor == null ? whole : minor.oracle();
    List<Rational> lifted = minor == null ? point : minor.lift(point);
    PointBound found = oracle.at(point, target, budget);
    WorstPoint worst = found.worst(oracle.problem(), point).orElse(null);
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
    return found;
  }

  /** Counts a point of the whole model as examined, unless it has been. */
  void count(List<Rational> point) {
    if (seen.size() > MOST_REMEMBERED) {
      seen.clear();
    }
    if (seen.add(projection.project(point).hashCode())) {
      boolean isFractional = whole.question().definition().isFractional(point);
      counts.accumulateAndGet(Census.of(1, isFractional ? 1 : 0), Census::plus);
    }
  }
}
