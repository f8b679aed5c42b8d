package org.fdt.internal.point.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Term;
import org.fdt.internal.lp.LpStatus;
import org.fdt.internal.lp.exact.ExactSimplex;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.fdt.model.Support;
import org.fdt.spi.Answer;
import org.fdt.spi.Attempt;

/**
 * The exact gap at a point with no floating point. The master LP is solved in its dual form: the
 * costs under which the point is cheapest while each solution found so far costs at least 1.
 */
final class RationalColumnGeneration {
  private RationalColumnGeneration() {}

  static Answer solve(Attempt attempt, RationalPricing pricing) {
    Support support = attempt.support();
    Problem problem = support.problem();
    List<Rational> objective = withoutContinuous(problem, support.point());
    ExactSimplex master = ExactSimplex.nonNegative(objective, attempt.budget());
    List<List<Rational>> solutions = new ArrayList<>();
    for (Optional<List<Rational>> next = pricing.belowOne(master.point());
        next.isPresent();
        next = pricing.belowOne(master.point())) {
      solutions.add(next.get());
      List<Rational> entries = withoutContinuous(problem, next.get());
      Row.Builder cost = Row.named("cost");
      IntStream.range(0, entries.size()).forEach(i -> cost.plus(entries.get(i), i));
      master.add(cost.atLeast(1));
      if (master.solve() == LpStatus.INFEASIBLE) {

        Certificate empty =
            Certificate.of(problem, support.point(), List.of(new Term(Rational.ONE, next.get())));
        return new Answer.Remarked(
            new Answer.Decomposed(empty, solutions), SupportProver.EVERY_FACTOR_HOLDS);
      }
    }
    if (solutions.isEmpty()) {
      return new Answer.DeadEnd(support.lift(support.point()), null);
    }
    Row amounts = master.multipliers();
    Rational value = Rational.dot(objective, master.point());
    List<Term> terms =
        IntStream.range(0, amounts.size())
            .mapToObj(
                k ->
                    new Term(
                        amounts.coefficient(k).divide(value), solutions.get(amounts.variable(k))))
            .toList();

    return new Answer.Decomposed(
        Certificate.of(problem, support.point(), terms)
            .withWorstCosts(Fractions.toIntegers(master.point())),
        solutions);
  }

  private static List<Rational> withoutContinuous(Problem problem, List<Rational> vector) {
    return IntStream.range(0, vector.size())
        .mapToObj(i -> problem.isContinuous(i) ? Rational.ZERO : vector.get(i))
        .toList();
  }
}
