package org.fdt.internal.point.columns;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Checker;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.internal.lp.Tolerance;
import org.fdt.internal.point.PointBound;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.Question;
import org.fdt.model.Budget;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.Status;
import org.fdt.model.Support;
import org.fdt.spi.Answer;
import org.fdt.spi.Attempt;
import org.jspecify.annotations.Nullable;

/**
 * The exact gap on a point's support, over all costs: the optimum of the {@link MasterLp}, with its
 * last duals as the worst costs. Where floating point fails on a small problem, it goes on in exact
 * arithmetic. If the gap still cannot be had, the answer is the best upper bound, and says why.
 */
public final class SupportProver {
  private static final String EVERY_FACTOR_HOLDS =
      "a solution uses no variable, so every factor holds";

  private SupportProver() {}

  /** Uses exact arithmetic where floating point fails. */
  public static Answer inEitherArithmetic(Attempt attempt, Pricing pricing) {
    Answer rough;
    try {
      rough = inFloatingPoint(attempt, pricing);
    } catch (IllConditioned e) {
      return inFractions(attempt);
    }
    try {
      Answer exact = isSettled(attempt, rough) ? rough : inFractions(attempt);
      // A bound that time has cut short may be weaker than the first.
      return exact instanceof Answer.Remarked
              && rough instanceof Answer.Remarked
              && !isSettled(attempt, exact)
          ? rough
          : exact;
    } catch (Budget.Exhausted e) {
      if (rough instanceof Answer.GaveUp) {
        throw e;
      }
      return rough;
    }
  }

  /** Takes the support for any model, whose prover never has to trust floating point. */
  public static Answer inFractions(Attempt attempt) {
    Support support = attempt.support();
    GapDefinition definition = Question.overAllCosts(support.problem()).definition();
    PointBound bound = PointProver.at(definition, support.point(), null, attempt.budget());
    Certificate found = bound.certificate().orElse(null);
    if (found == null) {
      return bound.status() == Status.FAILED
          ? new Answer.GaveUp(bound.message())
          : new Answer.DeadEnd(support.lift(support.point()), null);
    }
    Certificate plain =
        new Certificate(
            support.problem(), support.point(), found.factor(), found.terms(), found.worstCosts());
    Answer answer = new Answer.Decomposed(plain, List.of());
    return bound.message().isEmpty() ? answer : new Answer.Remarked(answer, bound.message());
  }

  /** Whether the answer will pass the checker, and exact arithmetic could add nothing to it. */
  private static boolean isSettled(Attempt attempt, Answer answer) {
    if (answer instanceof Answer.Remarked remarked) {
      return remarked.answer() instanceof Answer.Decomposed found
          && usesNoVariable(found.certificate());
    }
    if (answer instanceof Answer.DeadEnd deadEnd) {
      Answer rest = deadEnd.rest();
      return rest != null
          ? isSettled(attempt, rest)
          : !Checker.hasSolution(attempt.support().problem(), attempt.budget());
    }
    return answer instanceof Answer.Decomposed decomposed
        && attempt.proves(decomposed.certificate());
  }

  private static boolean usesNoVariable(Certificate certificate) {
    Problem problem = certificate.problem();
    return certificate.solutions().stream()
        .anyMatch(
            solution ->
                IntStream.range(0, solution.size())
                    .allMatch(i -> solution.get(i).signum() == 0 || problem.isContinuous(i)));
  }

  /** Uses the pricing, and closes it. */
  public static Answer inFloatingPoint(Attempt attempt, Pricing pricing) {
    Support support = attempt.support();
    try (pricing;
        MasterLp master = MasterLp.into(support.problem(), support.point(), attempt.budget())) {
      try {
        pricing.seed(master, attempt.target().isPresent());
        return pricing.conclude(generate(attempt, master, pricing, false));
      } catch (Budget.Exhausted e) {
        if (Double.isInfinite(master.factor())) {
          throw e;
        }
        return notTight(
            optimum(attempt, master).certificate(false), master, PointBound.OUT_OF_TIME);
      }
    }
  }

  private static @Nullable Answer generate(
      Attempt attempt, MasterLp master, Pricing pricing, boolean isAccurate) {
    Optional<Certificate> withinTarget = withinTarget(attempt, master, pricing);
    if (withinTarget.isPresent()) {
      return new Answer.Decomposed(withinTarget.get(), master.solutions());
    }
    if (master.solutions().isEmpty()) {
      return null;
    }
    MasterOptimum optimum = optimum(attempt, master);
    Certificate upper = optimum.certificate(true);
    if (master.isUnbounded()) {
      return notTight(upper, master, EVERY_FACTOR_HOLDS);
    }
    Optional<Certificate> tight =
        optimum.worstCosts(upper.factor()).map(upper::withWorstCosts).filter(attempt::proves);
    if (tight.isPresent()) {
      return new Answer.Decomposed(tight.get(), master.solutions());
    }
    attempt.budget().check();
    Answer unproved =
        notTight(upper, master, "rounding errors kept the lower bound from being proved");
    if (isAccurate) {
      return unproved;
    }
    try {
      // After hundreds of pivots, the doubles may be too far off to show their fractions.
      master.solveAccurately();
      return generate(attempt, master, pricing, true);
    } catch (IllConditioned e) {
      return unproved;
    }
  }

  /** Generates columns, and returns the decomposition that meets the target if that stops it. */
  private static Optional<Certificate> withinTarget(
      Attempt attempt, MasterLp master, Pricing pricing) {
    Rational target = attempt.target().orElse(Rational.ZERO);
    double nearly = target.doubleValue() + Tolerance.EQUAL;
    while (master.reaches(nearly, pricing)) {
      Certificate certificate = optimum(attempt, master).certificate(true);
      if (certificate.factor().compareTo(target) <= 0) {
        return Optional.of(certificate);
      }
      nearly = master.factor();
    }
    return Optional.empty();
  }

  private static MasterOptimum optimum(Attempt attempt, MasterLp master) {
    return master.optimum(attempt.support().problem(), attempt.support().point());
  }

  private static Answer notTight(Certificate certificate, MasterLp master, String why) {
    return new Answer.Remarked(new Answer.Decomposed(certificate, master.solutions()), why);
  }
}
