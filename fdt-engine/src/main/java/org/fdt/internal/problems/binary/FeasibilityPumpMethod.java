package org.fdt.internal.problems.binary;

import org.fdt.internal.lp.exact.Fractions;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Support;
import org.fdt.spi.Answer;
import org.fdt.spi.Attempt;
import org.fdt.spi.Method;

/** Runs the {@link FeasibilityPump} on the whole program, from the attempt's point. */
public final class FeasibilityPumpMethod implements Method {
  @Override
  public String name() {
    return "feasibility-pump";
  }

  @Override
  public Answer solve(Attempt attempt) {
    BinaryProgram program = BinaryDomain.program(this, attempt);
    Support support = attempt.support();
    return new FeasibilityPump(program, attempt.random(), attempt.budget())
        .run(Fractions.toDoubles(support.lift(support.point())))
        .<Answer>map(Answer.Solved::new)
        .orElse(
            new Answer.GaveUp(
                "the pump found no solution in " + FeasibilityPump.ROUNDS + " rounds"));
  }
}
