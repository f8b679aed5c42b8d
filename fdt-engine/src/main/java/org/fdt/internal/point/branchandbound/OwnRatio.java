package org.fdt.internal.point.branchandbound;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fdt.certificate.Derivation.Multiplier;
import org.fdt.certificate.Proof;
import org.fdt.certificate.Term;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.internal.lp.exact.MixedRelaxation;
import org.fdt.internal.point.PointBound;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.rules.CostRay;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.fdt.model.Status;
import org.jspecify.annotations.Nullable;

/**
 * The ratio of the integer optimum and a point, under the model's own costs. That is the gap at the
 * point if the cone holds no other costs, and a lower bound on it if the cone holds those too.
 */
public final class OwnRatio {
  /**
   * The search for the best solution, and the first try to prove it best, each get one part in so
   * many of the time.
   */
  private static final int FIRST_SHARE = 6;

  /** That try also ends after so many steps, so that a long run soon has a bound. */
  private static final long FIRST_WORK = 100_000;

  /** The first weaker claim is one part in so many beyond the point's value. */
  private static final int FIRST_STEP = 512;

  /** The steps double at least until a tree has about so many nodes. */
  private static final int FEW_NODES = 64;

  private final GapDefinition definition;
  private final List<Rational> point;
  private final Budget budget;
  private final List<Rational> costs;
  private final TreeSearch search;
  private final MixedRelaxation relaxation;
  private final Consumer<PointBound> onProgress;

  /** The best that is proved of the optimum, short of its value. */
  private @Nullable PointBound partial;

  private OwnRatio(
      GapDefinition definition,
      List<Rational> point,
      Consumer<PointBound> onProgress,
      Budget budget) {
    this.onProgress = onProgress;
    this.definition = definition;
    this.point = point;
    this.budget = budget;
    costs = Fractions.toLeastIntegers(definition.model().costs());
    search = new TreeSearch(definition);
    relaxation = search.relaxationOf(definition);
  }

  /**
   * Proves the ratio at a point of the relaxation. The model's costs must be in the cone. If time
   * runs out or the tree is too large, it gives the bounds that it has, with a remark.
   *
   * @param onProgress is shown the first solution, and each lower bound that is proved on the way
   * @throws Budget.Exhausted if time runs out before any bound is proved
   */
  public static PointBound at(
      GapDefinition definition,
      List<Rational> point,
      Consumer<PointBound> onProgress,
      Budget budget) {
    OwnRatio ratio = new OwnRatio(definition, point, onProgress, budget);
    try {
      return ratio.prove();
    } catch (Budget.Exhausted e) {
      return ratio.bounds(PointBound.OUT_OF_TIME).orElseThrow(() -> e);
    } catch (TreeSearch.NoTree | IllConditioned e) {
      String why = String.valueOf(e.getMessage());
      return ratio.bounds(why).orElse(PointBound.without(Status.FAILED, why));
    }
  }

  private PointBound prove() {
    Solution best = firstSolution().orElse(null);
    if (best == null) {
      return PointBound.INFEASIBLE;
    }
    onProgress.accept(new PointBound(Status.OK, List.of(), List.of(), best.values()));
    try {
      return proveBest(best, budget.share(FIRST_SHARE, FIRST_WORK));
    } catch (Budget.Exhausted | TreeSearch.NoTree e) {
      budget.check();
    }
    climb();
    return proveBest(best(), budget);
  }

  private Optional<Solution> firstSolution() {
    double[] signed = Fractions.toDoubles(definition.toMinimize(costs));
    try {
      search.cheaperThan(
          signed,
          Double.POSITIVE_INFINITY,
          new BitSet(),
          true,
          budget.share(FIRST_SHARE, Long.MAX_VALUE));
    } catch (Budget.Exhausted e) {
      budget.check();
    }
    return Optional.ofNullable(search.latest()).or(() -> search.anySolution(budget));
  }

  /** Each search asks for a better solution than the last. */
  private Solution best() {
    return requireNonNull(search.latest());
  }

  private PointBound proveBest(Solution first, Budget time) {
    for (Solution best = first; dividend(best).signum() != 0; ) {
      Rational factor = factor(best);
      Rational optimum = Rational.dot(costs, best.values());
      WorstCase claim =
          WorstCase.of(
              definition,
              point,
              optimum.signum() == 0
                  ? costs
                  : costs.stream().map(cost -> cost.divide(optimum)).toList(),
              factor);
      Trial trial = claim.decide(search, time);
      if (trial.better() == null) {
        return factor == null || !definition.isOwn()
            ? claim.alone(best, trial, lpBound(claim.costs()))
            : claim.with(terms(best), multipliers(best, factor), trial, lpBound(claim.costs()));
      }
      best = trial.better();
    }
    return bounds(PointBound.EVERY_FACTOR_HOLDS).orElse(PointBound.without(Status.FAILED, ""));
  }

  /**
   * Proves ever stronger bounds on the optimum, until the next would be the best solution's value.
   * The steps are chosen so that each tree is a few times as large as the last.
   */
  private void climb() {
    boolean maximizes = definition.model().maximizes();
    Rational atPoint = Rational.dot(costs, point);
    Rational reached = atPoint;
    Rational step = atPoint.divide(Rational.of(maximizes ? -FIRST_STEP : FIRST_STEP));
    LpBound lpBound = lpBound(costs);
    for (int nodes = FEW_NODES; atPoint.signum() > 0; ) {
      Rational bound =
          maximizes ? reached.add(step).negate().ceiling().negate() : reached.add(step).ceiling();
      if (Rational.dot(costs, best().values()).subtract(bound).signum() != (maximizes ? -1 : 1)) {
        return;
      }
      WorstCase claim =
          WorstCase.of(
              definition, point, costs, maximizes ? atPoint.divide(bound) : bound.divide(atPoint));
      Trial trial = claim.decide(search, budget);
      if (trial.better() == null) {
        partial = claim.alone(best(), trial, lpBound);
        onProgress.accept(partial);
        reached = bound;
        int size = trial.tree().size();
        step =
            size < 2 * nodes
                ? step.multiply(Rational.TWO)
                : size > 6 * nodes ? step.divide(Rational.TWO) : step;
        nodes = Math.max(nodes, size);
      }
    }
  }

  private Rational dividend(Solution solution) {
    return Rational.dot(costs, definition.model().maximizes() ? point : solution.values());
  }

  /** The factor that a solution proves. It is null if that is infinite. */
  private @Nullable Rational factor(Solution solution) {
    Rational divisor =
        Rational.dot(costs, definition.model().maximizes() ? solution.values() : point);
    return dividend(solution).signum() == 0
        ? definition.floor()
        : divisor.signum() == 0 ? null : dividend(solution).divide(divisor);
  }

  /** The proof that the point is optimal for the LP, if it is. */
  private @Nullable LpBound lpBound(List<Rational> scaled) {
    List<Rational> signed = definition.toMinimize(scaled);
    MixedRelaxation.Optimum optimum = relaxation.optimum(signed, budget);
    Row multipliers = optimum.multipliers();
    return multipliers != null
            && Rational.dot(signed, optimum.point()).equals(Rational.dot(signed, point))
        ? new LpBound(multipliers, relaxation.cuts())
        : null;
  }

  /**
   * What is proved so far. The best solution gives an upper bound if the cone holds no other costs.
   */
  private Optional<PointBound> bounds(String remark) {
    Solution best = search.latest();
    if (best == null) {
      return Optional.empty();
    }
    Rational factor = definition.isOwn() ? factor(best) : null;
    PointBound upper =
        factor == null
            ? null
            : PointBound.checked(definition, point, factor, terms(best), multipliers(best, factor));
    List<Proof> proofs =
        Stream.of(upper, partial)
            .filter(Objects::nonNull)
            .flatMap(one -> one.proofs().stream())
            .toList();
    return Optional.of(new PointBound(Status.OK, List.of(remark), proofs, best.values()))
        .filter(any -> !proofs.isEmpty());
  }

  private static List<Term> terms(Solution solution) {
    return List.of(new Term(Rational.ONE, solution.values()));
  }

  private List<Multiplier> multipliers(Solution solution, Rational factor) {
    List<Rational> larger = definition.model().maximizes() ? point : solution.values();
    List<Rational> smaller = definition.model().maximizes() ? solution.values() : point;
    return CostRay.of(costs)
        .summingTo(i -> factor.multiply(smaller.get(i)).subtract(larger.get(i)));
  }
}
