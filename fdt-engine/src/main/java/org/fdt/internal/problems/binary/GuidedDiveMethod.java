package org.fdt.internal.problems.binary;

import org.fdt.model.BinaryProgram;
import org.fdt.spi.Answer;
import org.fdt.spi.Attempt;
import org.fdt.spi.Method;

/** Runs {@link GuidedDive} on the whole program. Without costs, each variable costs 1. */
public final class GuidedDiveMethod implements Method {
  @Override
  public String name() {
    return "guided-dive";
  }

  @Override
  public Answer solve(Attempt attempt) {
    BinaryProgram program = BinaryDomain.program(this, attempt);
    return new GuidedDive(program, attempt.instance().costs(), attempt.random(), attempt.budget())
        .run()
        .<Answer>map(Answer.Solved::new)
        .orElse(new Answer.GaveUp("every branch of the dive ended without a solution"));
  }
}
