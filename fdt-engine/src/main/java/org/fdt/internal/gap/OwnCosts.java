package org.fdt.internal.gap;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.fdt.certificate.Proof;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.internal.lp.exact.MixedRelaxation;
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
  private final boolean takesAnyBound;
  private boolean owesRatio;
  private boolean owesGap;
  private volatile String obstacle = "the integer optimum is not proved";
  private volatile boolean isSettled;

  /**
   * Prepares the work, of which there is none if the rules bar the costs.
   *
   * @param takesAnyBound whether a lower bound is of use that has no upper bound beside it
   */
  OwnCosts(
      GapDefinition definition,
      GapOracle oracle,
      ExaminedPoints examined,
      BestBound best,
      boolean takesAnyBound) {
    this.takesAnyBound = takesAnyBound;
    this.definition = definition;
    this.oracle = oracle;
    this.examined = examined;
    this.best = best;
    boolean isAllowed = definition.allowsOwnCosts();
    owesRatio = isAllowed && (takesAnyBound || definition.isOwn()) && definition.isSmall();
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
    PointBound found =
        OwnRatio.at(definition, optimum, soFar -> take(soFar, optimum, false), budget);
    boolean isExact = found.witness().isPresent() || found.message().isEmpty();
    boolean isBounded = take(found, optimum, isExact);
    // A large LP's optimum is GLOP's, and a ratio at any other point is only a lower bound.
    boolean isOptimal =
        !MixedRelaxation.isLarge(definition.model())
            || found.witness().isPresent()
            || found.proofs().stream()
                .map(Proof::derivation)
                .anyMatch(steps -> steps != null && steps.lpBound() != null);
    isSettled = isOptimal && ((isBounded && isExact) || found.isAtMost(definition.floor()));
    if (!isSettled && !budget.remaining().isZero()) {
      obstacle = isExact ? "the LP's optimum is not proved" : found.message();
    }
    if (!isSettled) {
      budget.check();
    }
  }

  /** Takes in what is proved at the point. True if that includes a lower bound which is wanted. */
  private boolean take(PointBound found, List<Rational> optimum, boolean isExact) {
    WorstPoint worst =
        found
            .worst(definition.problem(), optimum)
            .filter(any -> isExact || takesAnyBound)
            .orElse(null);
    // A binary program's infinite gap is left to a witness, which has an earlier format.
    if (!definition.isBinary() || worst == null || worst.gap() != null) {
      best.add(found, worst, isExact ? BestBound.OWN_RATIO : BestBound.BELOW_OWN_RATIO);
    }
    if (worst != null || definition.isOwn()) {
      examined.count(optimum);
    }
    return worst != null;
  }
}
