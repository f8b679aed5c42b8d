package org.fdt.internal.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Term;
import org.fdt.internal.decomposition.RationalPricing;
import org.fdt.internal.solvers.exact.Fractions;
import org.fdt.internal.solvers.exact.RationalLp;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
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
    RationalLp master =
        new RationalLp(withoutContinuous(problem, support.point()), attempt.budget());
    List<List<Rational>> solutions = new ArrayList<>();
    for (Optional<List<Rational>> next = pricing.belowOne(master.point());
        next.isPresent();
        next = pricing.belowOne(master.point())) {
      solutions.add(next.get());
      master.require(withoutContinuous(problem, next.get()), Rational.ONE);
      if (!master.solve()) {
        Certificate empty =
            Certificate.of(problem, support.point(), List.of(new Term(Rational.ONE, next.get())));
        return new Answer.Remarked(
            new Answer.Decomposed(empty, solutions), ExactMethod.EVERY_FACTOR_HOLDS);
      }
    }
    if (solutions.isEmpty()) {
      return new Answer.DeadEnd(support.lift(support.point()), null);
    }
    List<Rational> amounts = master.duals();
    List<Term> terms =
        IntStream.range(0, solutions.size())
            .filter(t -> amounts.get(t).signum() > 0)
            .mapToObj(t -> new Term(amounts.get(t).divide(master.value()), solutions.get(t)))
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
