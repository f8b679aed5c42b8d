package org.fdt;

import org.fdt.internal.lp.IllConditioned;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.Status;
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
    Status status =
        evidence.guard(
            options,
            () -> {
              Status found = check.accept(answer());
              attempt.instance().objective().ifPresent(costs -> findPointInTimeLeft());
              return found;
            });
    evidence.lpValue = attempt.lpValue().orElse(null);
    return new Result(status, evidence, attempt.budget().lpSolves(), attempt.budget().spent());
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
}
