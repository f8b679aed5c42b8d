package org.fdt;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fdt.certificate.Checker;
import org.fdt.certificate.Verdict;
import org.fdt.certificate.Witness;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.internal.point.columns.RationalPricing;
import org.fdt.internal.problems.Domains;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.fdt.model.Status;
import org.fdt.spi.Answer;

/**
 * Turns a method's answer into evidence and a status. Every status that says something of the
 * instance rests on the checker, and none on the word of a method or a solver.
 */
final class AnswerCheck {
  private final MethodAttempt attempt;
  private final Instance instance;
  private final Budget budget;
  private final Evidence evidence;

  AnswerCheck(MethodAttempt attempt, Evidence evidence) {
    this.attempt = attempt;
    this.instance = attempt.instance();
    this.budget = attempt.budget();
    this.evidence = evidence;
  }

  Status accept(Answer answer) {
    if (answer instanceof Answer.Remarked remarked) {
      evidence.remarks.add(remarked.remark());
      return accept(remarked.answer());
    }
    if (answer instanceof Answer.Solved solved) {
      keep(solved.solution());
      return Status.OK;
    }
    if (answer instanceof Answer.Decomposed decomposed) {
      return acceptDecomposition(decomposed);
    }
    if (answer instanceof Answer.DeadEnd deadEnd) {
      return acceptDeadEnd(deadEnd);
    }
    evidence.remarks.add(((Answer.GaveUp) answer).reason());
    return settleExistence(
        solution -> evidence.conclude(Status.FAILED, "the instance does have a solution"));
  }

  private Status acceptDecomposition(Answer.Decomposed answer) {
    Optional<String> fault = attempt.fault(answer.certificate());
    if (fault.isPresent()) {
      return evidence.conclude(
          Status.FAILED, "the checker rejected the certificate: " + fault.get());
    }
    keep(attempt.support().lift(cheapest(answer)));
    evidence.certificate = answer.certificate();
    return Status.OK;
  }

  private List<Rational> cheapest(Answer.Decomposed answer) {
    List<List<Rational>> candidates = new ArrayList<>();
    answer.certificate().terms().forEach(term -> candidates.add(term.solution()));
    if (instance.objective().isPresent()) {
      candidates.addAll(answer.others());
    }
    List<Rational> costs = attempt.support().restrict(instance.costs());
    List<Rational> cheapest = candidates.get(0);
    Rational least = Rational.dot(costs, cheapest);
    for (List<Rational> candidate : candidates) {
      Rational cost = Rational.dot(costs, candidate);
      if (cost.compareTo(least) < 0) {
        cheapest = candidate;
        least = cost;
      }
    }
    return cheapest;
  }

  /** Makes a solution the run's own, once the checker has passed it. */
  private List<Rational> keep(List<Rational> claimed) {
    List<Rational> found = checked(claimed);
    List<Rational> tidied = Domains.of(instance).tidy(instance, found);
    List<Rational> solution = tidied.equals(found) ? found : checked(tidied);
    evidence.solution = solution;
    evidence.bestCost = instance.objective().map(costs -> costs.valueAt(solution)).orElse(null);
    return solution;
  }

  private List<Rational> checked(List<Rational> claimed) {
    List<Rational> solution = List.copyOf(claimed);
    Optional<String> fault = Checker.solutionFault(instance.problem(), solution);
    if (fault.isPresent()) {
      throw new IllegalStateException("the method's solution " + fault.get());
    }
    return solution;
  }

  private Status acceptDeadEnd(Answer.DeadEnd deadEnd) {
    if (!(instance.problem() instanceof BinaryProgram program)) {
      return evidence.conclude(Status.FAILED, "only a binary program can have an infinite gap");
    }
    Witness witness = Witness.at(program, deadEnd.point());
    Answer rest = deadEnd.rest();
    if (rest != null) {
      Status status = accept(rest);
      if (status == Status.OK) {
        addIfProved(witness.withSolution(requireNonNull(evidence.solution)));
      }
      return status;
    }
    if (Checker.check(witness, budget) instanceof Verdict.Rejected rejected) {
      return evidence.conclude(
          Status.FAILED, "the checker rejected the witness: " + rejected.reason());
    }
    return settleExistence(
        solution -> {
          evidence.witness = witness.withSolution(keep(solution));
          return evidence.conclude(
              Status.UNBOUNDED_GAP,
              "the gap is infinite: under the witness's costs the LP reaches 0 and no integer"
                  + " solution does; the solution given is the first that was found");
        });
  }

  private void addIfProved(Witness witness) {
    try {
      if (Checker.check(witness, budget).isProved()) {
        evidence.witness = witness;
        evidence.remarks.add("the program's gap is infinite at another point: see the witness");
      }
    } catch (Budget.Exhausted e) {
      evidence.remarks.add("some leaves failed, and no time was left to prove a witness");
    }
  }

  /** Asks the solver for any solution. If it has none, the checker must prove that none exists. */
  private Status settleExistence(Function<List<Rational>, Status> ifSolved) {
    Optional<List<Rational>> solution;
    try {
      Optional<RationalPricing> rational =
          Domains.of(instance).rationalPricing(instance.problem(), budget);
      solution =
          rational.filter(RationalPricing::isPreferred).isPresent()
              ? Optional.empty()
              : anySolution();
      if (solution.isEmpty() && !Checker.hasSolution(instance.problem(), budget)) {
        return evidence.concludeInfeasible();
      }
      List<Rational> free = Collections.nCopies(instance.problem().variables(), Rational.ZERO);
      solution = solution.or(() -> rational.flatMap(exact -> exact.belowOne(free)));
    } catch (Budget.Exhausted e) {
      return evidence.conclude(
          Status.TIMEOUT, "time ran out deciding whether there is any integer solution");
    }
    return solution.isPresent()
        ? ifSolved.apply(solution.get())
        : evidence.conclude(
            Status.FAILED,
            "there is a solution, but the model is too ill-conditioned for the solvers");
  }

  private Optional<List<Rational>> anySolution() {
    try {
      return Domains.of(instance).anySolution(instance, budget);
    } catch (IllConditioned e) {
      return Optional.empty();
    }
  }
}
