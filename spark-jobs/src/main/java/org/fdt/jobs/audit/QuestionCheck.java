package org.fdt.jobs.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fdt.InstanceFiles;
import org.fdt.certificate.Checker;
import org.fdt.certificate.Proof;
import org.fdt.certificate.Witness;
import org.fdt.internal.point.WorstPoint;
import org.fdt.internal.point.branchandbound.MixedSolver;
import org.fdt.internal.question.Question;
import org.fdt.internal.question.proofs.Placement;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.FalseRow;
import org.fdt.jobs.row.ResultRow;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.Status;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a row's proofs, solution and costs are about a question. Whether the proofs hold is
 * not checked here. Each step throws {@link FalseRow} if the row is about something else.
 */
record QuestionCheck(ResultRow row, Question question, Budget budget) {
  void require(List<Proof> proofs) {
    // A whole model's row is about its worst point, whichever point it was given.
    Optional<List<Rational>> given =
        question.meant().point().filter(any -> row.modelStatus().isEmpty());
    for (Proof proof : proofs) {
      Proof whole = proof instanceof Witness witness ? placed(witness) : proof;
      List<Rational> point = proof instanceof Witness ? whole.point() : point(proof, given);
      if (row.has(Column.WORST_LP)) {
        List<Rational> costs = WorstPoint.of(question.meant().problem(), point, whole).costs();
        FalseRow.unless(
            words(row.text(Column.WORST_LP))
                .equals(words(InstanceFiles.toLp(question.underCosts(costs), ""))),
            "its worst_lp is not the model under the worst costs of its proof");
      }
    }
    if (row.has(Column.MODEL_GAP_EXACT) && proofs.isEmpty()) {
      Rational floor = question.against().isEmpty() ? Rational.ONE : question.definition().floor();
      row.require(Column.MODEL_GAP_EXACT, floor.toString());
    }
    given.ifPresent(point -> row.requireIfStored(Column.LP_VALUE, valueAtMeant(point)));
    if (row.has(Column.SOLUTION)) {
      solution();
    }
    if (row.status() == Status.INFEASIBLE) {
      FalseRow.unless(isInfeasible(), "it says infeasible, which a new search does not confirm");
    }
  }

  /** The row's witness with the whole program and, if the row has one, its solution. */
  Witness whole(Witness stored) {
    Witness whole = placed(stored);
    return row.has(Column.SOLUTION)
        ? whole.withSolution(question.complement().apply(solution()))
        : whole;
  }

  private Witness placed(Witness witness) {
    return (Witness)
        Placement.about(question.meant(), witness, budget)
            .orElseThrow(
                () -> new FalseRow("its witness is about another problem, or has the wrong costs"));
  }

  /** The point of the meant problem that a proof is about. */
  private List<Rational> point(Proof proof, Optional<List<Rational>> given) {
    Optional<String> mismatch = Placement.mismatch(question, proof);
    FalseRow.unless(mismatch.isEmpty(), "its proof is about " + mismatch.orElse(""));
    return firstThatFits(
        test -> Placement.point(question.meant(), proof, test, budget),
        point ->
            given.map(point::equals).orElse(true)
                ? row.difference(Column.LP_VALUE, valueAtMeant(point))
                : Optional.of("its proof is about another point"),
        "its proof is about " + Placement.ANOTHER_PROBLEM);
  }

  /** The row's solution. It must be feasible, at the stated cost. */
  private List<Rational> solution() {
    Problem solved =
        (question.against().isEmpty() ? question.meant() : question.solved()).problem();
    return firstThatFits(
        test -> Placement.solution(question.solved(), row.solution(), test, budget),
        values ->
            Checker.solutionFault(solved, question.complement().apply(values))
                .map(fault -> "its solution " + fault)
                .or(() -> row.difference(Column.BEST_COST, value(values))),
        "its solution has a name that is no variable or is out of order, or lacks a required edge");
  }

  /** A reading without a fault. If there is none, the first reading's fault is the row's. */
  private static List<Rational> firstThatFits(
      Function<Predicate<List<Rational>>, Optional<List<Rational>>> search,
      Function<List<Rational>, Optional<String>> faultOf,
      String ifNoReading) {
    List<String> first = new ArrayList<>();
    return search
        .apply(
            reading -> {
              Optional<String> fault = faultOf.apply(reading);
              fault.filter(any -> first.isEmpty()).ifPresent(first::add);
              return fault.isEmpty();
            })
        .orElseThrow(() -> new FalseRow(first.isEmpty() ? ifNoReading : first.get(0)));
  }

  private @Nullable Double valueAtMeant(List<Rational> point) {
    return value(question.complement().apply(point));
  }

  private @Nullable Double value(List<Rational> vector) {
    return question.valueAt(vector).map(Rational::doubleValue).orElse(null);
  }

  /** The row holds no proof of that, so one is found and checked again. */
  private boolean isInfeasible() {
    // Which costs are meant plays no part, and a heuristic's model may have no gap.
    Question any = question.isMixed() ? question.forHeuristics().orElse(question) : question;
    try {
      return any.isMixed()
          ? MixedSolver.isInfeasible(any.definition(), budget)
          : !Checker.hasSolution(any.meant().problem(), budget);
    } catch (InvalidInputException e) {
      return false;
    }
  }

  /** An LP file without its comments, its spacing and the names of its rows. */
  private static List<String> words(String lp) {
    return lp.lines()
        .filter(line -> !line.startsWith("\\"))
        .flatMap(line -> Stream.of(line.strip().split(" ")))
        .filter(word -> !word.endsWith(":"))
        .toList();
  }
}
