package org.fdt.internal.point.branchandbound;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.fdt.certificate.Derivation.Multiplier;
import org.fdt.certificate.Term;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.internal.lp.exact.MixedRelaxation;
import org.fdt.internal.point.PointBound;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.costs.CostRay;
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
  private final GapDefinition definition;
  private final List<Rational> point;
  private final Budget budget;
  private final List<Rational> costs;
  private final TreeSearch search;

  private OwnRatio(GapDefinition definition, List<Rational> point, Budget budget) {
    this.definition = definition;
    this.point = point;
    this.budget = budget;
    costs = Fractions.toLeastIntegers(definition.model().costs());
    search = new TreeSearch(definition);
  }

  /**
   * Proves the ratio at a point of the relaxation. The model's costs must be in the cone.
   *
   * @throws Budget.Exhausted if time runs out before anything is proved
   */
  public static PointBound at(GapDefinition definition, List<Rational> point, Budget budget) {
    OwnRatio ratio = new OwnRatio(definition, point, budget);
    try {
      return ratio.prove();
    } catch (Budget.Exhausted e) {
      return ratio.upperBound(PointBound.OUT_OF_TIME).orElseThrow(() -> e);
    } catch (TreeSearch.NoTree e) {
      String why = String.valueOf(e.getMessage());
      return ratio.upperBound(why).orElse(PointBound.without(Status.FAILED, why));
    }
  }

  private PointBound prove() {
    double[] signed = Fractions.toDoubles(definition.toMinimize(costs));
    Solution best =
        search
            .cheaperThan(signed, Double.POSITIVE_INFINITY, new BitSet(), true, budget)
            .or(() -> search.anySolution(budget))
            .orElse(null);
    if (best == null) {
      return PointBound.INFEASIBLE;
    }
    while (dividend(best).signum() != 0) {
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
      TreeSearch.Trial trial = claim.decide(search, budget);
      if (trial.better() == null) {
        return factor == null || !definition.isOwn()
            ? claim.alone(best, trial.tree(), lpBound(claim))
            : claim.with(terms(best), multipliers(best, factor), trial.tree(), lpBound(claim));
      }
      best = trial.better();
    }
    return upperBound(PointBound.EVERY_FACTOR_HOLDS).orElse(PointBound.without(Status.FAILED, ""));
  }

  private Rational dividend(Solution solution) {
    return Rational.dot(costs, definition.model().maximizes() ? point : solution.values());
  }

  /** The factor that a solution proves. It is null if that is infinite, and 1 if any holds. */
  private @Nullable Rational factor(Solution solution) {
    Rational divisor =
        Rational.dot(costs, definition.model().maximizes() ? solution.values() : point);
    return dividend(solution).signum() == 0
        ? Rational.ONE
        : divisor.signum() == 0 ? null : dividend(solution).divide(divisor);
  }

  /** The proof that the point is optimal for the LP, if it is. */
  private @Nullable Row lpBound(WorstCase claim) {
    List<Rational> signed = definition.toMinimize(claim.costs());
    MixedRelaxation.Optimum optimum = search.relaxation().optimum(signed, budget);
    return Rational.dot(signed, optimum.point()).equals(Rational.dot(signed, point))
        ? optimum.multipliers()
        : null;
  }

  /** What the best solution so far proves, if the cone holds no other costs. */
  private Optional<PointBound> upperBound(String remark) {
    Solution best = search.latest();
    Rational factor = best == null || !definition.isOwn() ? null : factor(best);
    return best == null || factor == null
        ? Optional.empty()
        : Optional.of(
            PointBound.checked(definition, point, factor, terms(best), multipliers(best, factor))
                .remarking(remark));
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
