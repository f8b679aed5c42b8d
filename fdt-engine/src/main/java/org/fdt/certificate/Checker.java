package org.fdt.certificate;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.TwoEcGraph;

/**
 * Decides proofs in exact arithmetic, with no tolerance. An upper bound is checked in polynomial
 * time. Worst costs and witnesses speak of all integer solutions, so they take an exhaustive
 * search.
 */
public final class Checker {
  private Checker() {}

  public static Verdict check(Proof proof) {
    return check(proof, Budget.unlimited());
  }

  /**
   * Checks within a budget, which only the searches draw on.
   *
   * @throws Budget.Exhausted if a search runs out of time
   */
  public static Verdict check(Proof proof, Budget budget) {
    Optional<String> fault =
        pointFault(proof.problem(), proof.point()).map(reason -> "the point " + reason);
    if (fault.isEmpty() && proof instanceof Certificate certificate) {
      fault = decompositionFault(certificate).or(() -> worstCostsFault(certificate, budget));
    } else if (fault.isEmpty() && hasSolution((BinaryProgram) proof.problem(), budget)) {
      fault = Optional.of("the witness's support holds an integer solution");
    }
    return fault.isEmpty() ? new Verdict.Proved() : new Verdict.Rejected(fault.get());
  }

  /** Why the point is outside the relaxation, such as "breaks row c1: …", if it is. */
  public static Optional<String> pointFault(Problem problem, List<Rational> point) {
    return Feasibility.fault(problem, point, false);
  }

  /** Why the vector is not an integer solution, if it is not. */
  public static Optional<String> solutionFault(Problem problem, List<Rational> solution) {
    return Feasibility.fault(problem, solution, true);
  }

  /**
   * Decides by exhaustive search whether the program has an integer solution.
   *
   * @throws Budget.Exhausted if the search runs out of time
   */
  public static boolean hasSolution(BinaryProgram program, Budget budget) {
    List<Rational> free = Collections.nCopies(program.variables(), Rational.ZERO);
    return BinarySearch.findsCheaper(program, free, Rational.ONE, budget);
  }

  private static Optional<String> decompositionFault(Certificate certificate) {
    Problem problem = certificate.problem();
    List<Term> terms = certificate.terms();
    if (terms.isEmpty()) {
      return Optional.of("there are no terms");
    }
    Rational.Sum total = new Rational.Sum();
    for (int t = 0; t < terms.size(); t++) {
      Term term = terms.get(t);
      if (term.weight().signum() <= 0) {
        return Optional.of("the weight of term " + t + " is not positive");
      }
      Optional<String> fault = solutionFault(problem, term.solution());
      if (fault.isPresent()) {
        return Optional.of("the solution of term " + t + " " + fault.get());
      }
      total.add(term.weight(), Rational.ONE);
    }
    if (!total.value().equals(Rational.ONE)) {
      return Optional.of("the weights sum to " + total.value() + ", not 1");
    }
    if (certificate.factor().signum() <= 0) {
      return Optional.of("the factor is not positive");
    }
    for (int i = 0; i < problem.variables(); i++) {
      if (!problem.isContinuous(i)) {
        Rational load = Certificate.load(terms, i);
        Rational allowed = certificate.factor().multiply(certificate.point().get(i));
        if (load.compareTo(allowed) > 0) {
          return Optional.of(
              "the terms put %s on %s, and the factor allows %s"
                  .formatted(load, problem.name(i), allowed));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> worstCostsFault(Certificate certificate, Budget budget) {
    List<Rational> costs = certificate.worstCosts();
    if (costs == null) {
      return Optional.empty();
    }
    Problem problem = certificate.problem();
    if (costs.size() != problem.variables()) {
      return Optional.of(costs.size() + " worst costs for " + problem.variables() + " variables");
    }
    for (int i = 0; i < costs.size(); i++) {
      if (costs.get(i).signum() < 0 || (problem.isContinuous(i) && costs.get(i).signum() > 0)) {
        return Optional.of(problem.name(i) + " cannot have the worst cost " + costs.get(i));
      }
    }
    Rational bound = certificate.factor().multiply(Rational.dot(costs, certificate.point()));
    if (bound.signum() <= 0) {
      return Optional.of("the point costs nothing under the worst costs");
    }
    boolean beaten =
        problem instanceof TwoEcGraph graph
            ? SubgraphSearch.findsCheaper(graph, costs, bound, budget)
            : BinarySearch.findsCheaper((BinaryProgram) problem, costs, bound, budget);
    return beaten
        ? Optional.of("under the worst costs some solution costs less than " + bound)
        : Optional.empty();
  }
}
