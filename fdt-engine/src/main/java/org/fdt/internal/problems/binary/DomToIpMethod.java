package org.fdt.internal.problems.binary;

import org.fdt.internal.point.tree.TreeRun;
import org.fdt.spi.Answer;
import org.fdt.spi.Attempt;
import org.fdt.spi.Method;

/** Rounds the point up and runs DomToIP. */
public final class DomToIpMethod implements Method {
  @Override
  public String name() {
    return "dom-to-ip";
  }

  @Override
  public Answer solve(Attempt attempt) {
    BinaryDomain.program(this, attempt);
    TreeRun run = new TreeRun(attempt, new BinaryDomain().branching(attempt));
    return run.answer(run.finishRoot());
  }
}
