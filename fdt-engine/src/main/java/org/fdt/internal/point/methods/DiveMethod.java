package org.fdt.internal.point.methods;

import org.fdt.internal.point.Run;
import org.fdt.internal.point.tree.TreeRun;
import org.fdt.spi.Answer;
import org.fdt.spi.Attempt;
import org.fdt.spi.Method;

/** One random path down the tree. */
public final class DiveMethod implements Method {
  @Override
  public String name() {
    return "dive";
  }

  @Override
  public Answer solve(Attempt attempt) {
    TreeRun run = new TreeRun(attempt, Run.of(attempt).domain().branching(attempt));
    return run.answer(run.tree().dive(attempt.random()));
  }
}
