package org.fdt;

import java.math.BigDecimal;
import java.time.Duration;
import org.fdt.internal.solvers.IllConditioned;
import org.fdt.internal.solvers.ScipMemory;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.SolverUnavailableException;
import org.fdt.spi.Answer;
import org.fdt.spi.Method;

/** One run: the method answers, the answer is checked, and whatever happens becomes a result. */
final class Run {
  private final Method method;
  private final Options options;
  private final Evidence evidence = new Evidence();
  private final MethodAttempt attempt;
  private final AnswerCheck check;

  Run(Instance instance, Method method, Options options) {
    this.method = method;
    this.options = options;
    attempt = new MethodAttempt(instance, method.name(), options);
    check = new AnswerCheck(attempt, evidence);
  }

  Result execute() {
    long start = System.nanoTime();
    Status status;
    try {
      status = check.accept(answer());
      attempt.instance().objective().ifPresent(costs -> findPointInTimeLeft());
    } catch (Budget.Exhausted e) {
      status = evidence.conclude(Status.TIMEOUT, "no answer within the " + limit());
    } catch (InvalidInputException e) {
      status = evidence.conclude(Status.INVALID_INPUT, String.valueOf(e.getMessage()));
    } catch (IllConditioned | ScipMemory.Exceeded e) {
      status = evidence.conclude(Status.FAILED, String.valueOf(e.getMessage()));
    } catch (SolverUnavailableException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      status = evidence.conclude(Status.FAILED, e.toString());
    }
    evidence.lpValue = attempt.lpValue().orElse(null);
    return new Result(
        status, evidence, attempt.budget().lpSolves(), Duration.ofNanos(System.nanoTime() - start));
  }

  private Answer answer() {
    try {
      return method.solve(attempt);
    } catch (MethodAttempt.NoPoint e) {
      return new Answer.GaveUp("the solver finds no point in the LP relaxation");
    }
  }

  /** A method need not ask for the point, but its row still gives the LP value if it can be had. */
  private void findPointInTimeLeft() {
    try {
      attempt.support();
    } catch (Budget.Exhausted e) {
      evidence.remarks.add("no time was left for the LP value");
    } catch (MethodAttempt.NoPoint | IllConditioned e) {
      if (evidence.solution != null) {
        evidence.remarks.add("the solver could not find the LP value");
      }
    }
  }

  private String limit() {
    BigDecimal seconds = BigDecimal.valueOf(options.timeLimit().toMillis(), 3).stripTrailingZeros();
    return "time limit of "
        + seconds.toPlainString()
        + " s"
        + (options.workLimit() < Long.MAX_VALUE ? " and " + options.workLimit() + " steps" : "");
  }
}
