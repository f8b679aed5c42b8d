package org.fdt.internal.point.methods;

import org.fdt.internal.point.Run;
import org.fdt.spi.Answer;
import org.fdt.spi.Attempt;
import org.fdt.spi.Method;

/** The exact gap at the point, by column generation with the problem's own pricing. */
public final class ExactMethod implements Method {
  @Override
  public String name() {
    return "exact";
  }

  @Override
  public boolean takesAnyModel() {
    return true;
  }

  @Override
  public Answer solve(Attempt attempt) {
    Run run = Run.of(attempt);
    return run.domain().exactGap(run);
  }
}
