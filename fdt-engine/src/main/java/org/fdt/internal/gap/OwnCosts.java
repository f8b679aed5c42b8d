package org.fdt.internal.gap;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.internal.point.PointBound;
import org.fdt.internal.point.WorstPoint;
import org.fdt.internal.point.branchandbound.OwnRatio;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * The start of every search: the LP optimum for the model's own costs. Their ratio there is a first
 * lower bound. The exact gap at that point is a better one, and may take much longer.
 */
final class OwnCosts {
  private final GapDefinition definition;
  private final GapOracle oracle;
  private final ExaminedPoints examined;
  private final BestBound best;
  private @Nullable List<Rational> point;
  private boolean owesRatio;
  private boolean owesGap;
  private volatile String obstacle = "the integer optimum is not proved";
  private volatile boolean isSettled;

  /**
   * Prepares the work, of which there is none if the rules bar the costs.
   *
   * @param withRatio whether to prove the ratio, which has no upper bound beside it
   */
  OwnCosts(
      GapDefinition definition,
      GapOracle oracle,
      ExaminedPoints examined,
      BestBound best,
      boolean withRatio) {
    this.definition = definition;
    this.oracle = oracle;
    this.examined = examined;
    this.best = best;
    boolean isAllowed = definition.allowsOwnCosts();
    owesRatio = isAllowed && withRatio && definition.isSmall();
    owesGap = isAllowed && !definition.isOwn();
  }

  boolean isUnfinished() {
    return owesRatio || owesGap;
  }

  /** What is proved, if the rules allow no other costs. */
  GapReport report() {
    // The flag is read first, since the bound is there before it is set.
    boolean hasAll = isSettled;
    return best.report(GapBounds.NONE, hasAll, examined.census(), obstacle);
  }

  /** Gives each task that is still open a try of this length, within the run's budget. */
  void attempt(Duration share, Budget run) {
    Supplier<Budget> fresh = () -> Budget.of(Collections.min(List.of(share, run.remaining())));
    owesRatio = owesRatio && !finishes(this::ratio, fresh.get());
    owesGap = owesGap && !best.isDecided() && !finishes(examined::examine, fresh.get());
  }

  /** Runs a task at the point. False if more time might have told more. */
  private boolean finishes(BiConsumer<List<Rational>, Budget> task, Budget budget) {
    try {
      point =
          point != null ? point : oracle.optimum(definition.model().costs(), budget).orElse(null);
      if (point != null) {
        task.accept(point, budget);
      } else if (oracle.isInfeasible(budget)) {
        best.setInfeasible();
      } else {
        budget.check();
      }
      return true;
    } catch (Budget.Exhausted e) {
      return false;
    } catch (IllConditioned e) {
      return true;
    }
  }

  private void ratio(List<Rational> optimum, Budget budget) {
    PointBound found = OwnRatio.at(definition, optimum, soFar -> take(soFar, optimum), budget);
    boolean isBounded = take(found, optimum);
    isSettled =
        (isBounded && (found.witness().isPresent() || found.message().isEmpty()))
            || found.isAtMost(Rational.ONE);
    obstacle =
        isSettled || found.message().isEmpty() || budget.remaining().isZero()
            ? obstacle
            : found.message();
    if (!isSettled) {
      budget.check();
    }
  }

  /** Takes in what is proved at the point. True if that includes a lower bound. */
  private boolean take(PointBound found, List<Rational> optimum) {
    WorstPoint worst = found.worst(definition.problem(), optimum).orElse(null);
    // A binary program's infinite gap is left to a witness, which has an earlier format.
    if (!definition.isBinary() || worst == null || worst.gap() != null) {
      best.add(found, worst, BestBound.OWN_RATIO);
    }
    if (worst != null || definition.isOwn()) {
      examined.count(optimum);
    }
    return worst != null;
  }
}
