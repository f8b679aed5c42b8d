package org.fdt.internal.point;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Checker;
import org.fdt.certificate.Proof;
import org.fdt.certificate.Verdict;
import org.fdt.certificate.Witness;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.fdt.model.Status;
import org.fdt.spi.Answer;

/**
 * Turns a method's answer into what is proved. Every status that says something of the instance
 * rests on the checker, and none on the word of a method or a solver.
 */
final class AnswerCheck {
  private final Run run;
  private final Instance instance;
  private final List<String> remarks = new ArrayList<>();

  AnswerCheck(Run run) {
    this.run = run;
    instance = run.instance();
  }

  PointBound accept(Answer answer) {
    if (answer instanceof Answer.Remarked remarked) {
      remarks.add(remarked.remark());
      return accept(remarked.answer());
    }
    if (answer instanceof Answer.Solved solved) {
      return new PointBound(Status.OK, remarks, List.of(), checked(solved.solution()));
    }
    if (answer instanceof Answer.Decomposed decomposed) {
      Certificate certificate = decomposed.certificate();
      return run.fault(certificate)
          .map(fault -> ending(Status.FAILED, "the checker rejected the certificate: " + fault))
          .orElseGet(
              () ->
                  new PointBound(
                      Status.OK,
                      remarks,
                      List.of(certificate),
                      checked(run.support().lift(cheapest(decomposed)))));
    }
    if (answer instanceof Answer.DeadEnd deadEnd) {
      return acceptDeadEnd(deadEnd);
    }
    if (answer instanceof Answer.GaveUp gaveUp) {
      remarks.add(gaveUp.reason());
      return settleExistence(
          solution -> ending(Status.FAILED, "the instance does have a solution"));
    }
    return ending(Status.FAILED, "the answer has not been checked in this run");
  }

  private PointBound ending(Status status, String reason) {
    return new PointBound(status, remarks, List.of(), null).remarking(reason);
  }

  private List<Rational> cheapest(Answer.Decomposed answer) {
    List<List<Rational>> candidates = new ArrayList<>(answer.certificate().solutions());
    if (instance.hasCosts()) {
      candidates.addAll(answer.others());
    }
    List<Rational> costs = run.support().restrict(instance.costs());
    List<Rational> values = candidates.stream().map(one -> Rational.dot(costs, one)).toList();
    return candidates.get(values.indexOf(Collections.min(values)));
  }

  /** A solution that the checker has passed, in the form that the problem's users expect. */
  private List<Rational> checked(List<Rational> claimed) {
    List<Rational> found = passed(claimed);
    List<Rational> tidied = run.domain().tidy(instance, found);
    return tidied.equals(found) ? found : passed(tidied);
  }

  private List<Rational> passed(List<Rational> claimed) {
    List<Rational> solution = List.copyOf(claimed);
    Optional<String> fault = Checker.solutionFault(instance.problem(), solution);
    if (fault.isPresent()) {
      throw new IllegalStateException("the method's solution " + fault.get());
    }
    return solution;
  }

  private PointBound acceptDeadEnd(Answer.DeadEnd deadEnd) {
    if (!(instance.problem() instanceof BinaryProgram program)) {
      return ending(Status.FAILED, "only a binary program can have an infinite gap");
    }
    Witness witness = Witness.at(program, deadEnd.point());
    Answer rest = deadEnd.rest();
    if (rest != null) {
      PointBound found = accept(rest);
      return found.status() == Status.OK
          ? beside(found, witness.withSolution(requireNonNull(found.solution())))
          : found;
    }
    if (Checker.check(witness, run.budget()) instanceof Verdict.Rejected rejected) {
      return ending(Status.FAILED, "the checker rejected the witness: " + rejected.reason());
    }
    return settleExistence(
        solution ->
            new PointBound(
                    Status.UNBOUNDED_GAP,
                    remarks,
                    List.of(witness.withSolution(solution)),
                    solution)
                .remarking(
                    "the gap is infinite: under the witness's costs the LP reaches 0 and no integer"
                        + " solution does; the solution given is the first that was found"));
  }

  /** Adds a witness at another point, if it is proved. */
  private PointBound beside(PointBound found, Witness witness) {
    try {
      if (!Checker.check(witness, run.budget()).isProved()) {
        return found;
      }
    } catch (Budget.Exhausted e) {
      return found.remarking("some leaves failed, and no time was left to prove a witness");
    }
    List<Proof> proofs = Stream.concat(found.proofs().stream(), Stream.of(witness)).toList();
    return new PointBound(Status.OK, found.remarks(), proofs, found.solution())
        .remarking("the program's gap is infinite at another point: see the witness");
  }

  private PointBound settleExistence(Function<List<Rational>, PointBound> ifSolved) {
    try {
      return run.domain()
          .anySolution(instance, run.budget())
          .map(this::checked)
          .map(ifSolved)
          .orElseGet(() -> ending(Status.INFEASIBLE, PointBound.INFEASIBLE.message()));
    } catch (Budget.Exhausted e) {
      return ending(Status.TIMEOUT, "time ran out deciding whether there is any integer solution");
    } catch (IllConditioned e) {
      return ending(Status.FAILED, String.valueOf(e.getMessage()));
    }
  }
}
