package org.fdt.internal.methods;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fdt.certificate.Certificate;
import org.fdt.internal.binary.IntegerPricing;
import org.fdt.internal.exact.Fractions;
import org.fdt.internal.exact.Packing;
import org.fdt.internal.lp.Sparse;
import org.fdt.internal.lp.Tolerance;
import org.fdt.internal.twoec.DeletionPricing;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.Support;
import org.fdt.model.TwoEcGraph;
import org.fdt.spi.Answer;
import org.fdt.spi.Attempt;
import org.fdt.spi.Method;

/**
 * The exact gap at the point, by column generation: pack integer solutions into the point, and
 * price new ones under the duals until none is cheap enough to help. The last duals are the worst
 * costs.
 */
public final class ExactMethod implements Method {
  /** A solution helps if it costs less than this under the duals. */
  private static final double HELPS_BELOW = 1 - 2 * Tolerance.EQUAL;

  @Override
  public String name() {
    return "exact";
  }

  @Override
  public Answer solve(Attempt attempt) {
    Support support = attempt.support();
    Budget budget = attempt.budget();
    try (Packing packing = new Packing(support.problem(), support.point(), budget)) {
      if (support.problem() instanceof TwoEcGraph graph) {
        DeletionPricing pricing = new DeletionPricing(graph, budget);
        return generate(attempt, packing, prices -> pricing.cheaperThan(prices, HELPS_BELOW));
      }
      TreeRun run = new TreeRun(attempt);
      run.finishRoot().ifPresent(packing::add);
      try (IntegerPricing pricing = new IntegerPricing((BinaryProgram) support.problem(), budget)) {
        // One solution is weighed first, so that there is a bound even if the tree runs out of
        // time.
        packing.solve();
        run.tree().leaves().forEach(packing::add);
        if (packing.columns().isEmpty()) {
          pricing.cheapest(packing.prices()).ifPresent(packing::add);
        }
        if (packing.columns().isEmpty()) {
          return run.withDeadEnd(null);
        }
        packing.solve();
        return run.withDeadEnd(
            generate(
                attempt,
                packing,
                prices -> pricing.cheapest(prices).filter(z -> helps(z, prices))));
      } catch (Budget.Exhausted e) {
        return atTimeLimit(packing, e);
      }
    }
  }

  private static boolean helps(List<Rational> solution, double[] prices) {
    return Sparse.of(Fractions.toDoubles(solution)).dot(prices) < HELPS_BELOW;
  }

  private static Answer generate(
      Attempt attempt, Packing packing, Function<double[], Optional<List<Rational>>> pricing) {
    Rational target = attempt.target().orElse(Rational.ZERO);
    double nearTarget = target.doubleValue() + Tolerance.EQUAL;
    try {
      while (!packing.isUnbounded()) {
        if (packing.factor() < nearTarget) {
          Certificate certificate = packing.certificate(true);
          if (certificate.factor().compareTo(target) <= 0) {
            return new Answer.Decomposed(certificate, packing.columns());
          }
        }
        Optional<List<Rational>> column = pricing.apply(packing.prices());
        if (column.isEmpty() || packing.isRepeated(column.get())) {
          return withWorstCosts(attempt, packing);
        }
        packing.add(column.get());
        packing.solve();
      }
      return notTight(
          packing.certificate(false),
          packing,
          "a solution uses no variable, so every factor holds");
    } catch (Budget.Exhausted e) {
      return atTimeLimit(packing, e);
    }
  }

  private static Answer withWorstCosts(Attempt attempt, Packing packing) {
    Certificate upper = packing.certificate(true);
    return packing
        .worstCosts(upper.factor())
        .map(upper::withWorstCosts)
        .filter(attempt::proves)
        .<Answer>map(tight -> new Answer.Decomposed(tight, packing.columns()))
        .orElseGet(
            () -> {
              attempt.budget().check();
              return notTight(
                  upper, packing, "rounding errors kept the lower bound from being proved");
            });
  }

  private static Answer atTimeLimit(Packing packing, Budget.Exhausted cause) {
    if (Double.isInfinite(packing.factor())) {
      throw cause;
    }
    return notTight(
        packing.certificate(false),
        packing,
        "the time limit was reached, so the factor is an upper bound");
  }

  private static Answer notTight(Certificate certificate, Packing packing, String why) {
    return new Answer.Remarked(new Answer.Decomposed(certificate, packing.columns()), why);
  }
}
