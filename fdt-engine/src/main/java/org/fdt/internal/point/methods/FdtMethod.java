package org.fdt.internal.point.methods;

import java.util.List;
import org.fdt.internal.point.Run;
import org.fdt.internal.point.columns.MasterLp;
import org.fdt.internal.point.columns.MasterOptimum;
import org.fdt.internal.point.tree.DecompositionTree;
import org.fdt.internal.point.tree.TreeRun;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.Support;
import org.fdt.spi.Answer;
import org.fdt.spi.Attempt;
import org.fdt.spi.Method;

/** The whole tree, with its leaves weighed by one last pruning LP. */
public final class FdtMethod implements Method {
  @Override
  public String name() {
    return "fdt";
  }

  @Override
  public Answer solve(Attempt attempt) {
    TreeRun run = new TreeRun(attempt, Run.of(attempt).domain().branching(attempt));
    DecompositionTree tree = run.tree();
    DecompositionTree.Leaves leaves = tree.leaves(reserve(attempt.budget()));
    if (leaves.solutions().isEmpty()) {
      if (leaves.cutShortAt().isPresent()) {
        throw new Budget.Exhausted();
      }
      return run.withDeadEnd(null);
    }
    Answer answer = run.withDeadEnd(weigh(attempt, leaves.solutions()));
    return leaves.cutShortAt().isEmpty()
        ? answer
        : new Answer.Remarked(
            answer,
            "the time limit stopped the tree at level %s of %s, and its open nodes were finished cheaply; more time may give a smaller factor"
                .formatted(leaves.cutShortAt().getAsInt() + 1, tree.coordinates()));
  }

  /** The share for finishing and certifying: a tenth of what is left, or up to a second's worth. */
  private static double reserve(Budget budget) {
    double second = 1e9 / (double) Math.max(1, budget.remaining().toNanos());
    return budget.shareLeft() * Math.max(0.1, Math.min(1.0 / 3, second));
  }

  private static Answer weigh(Attempt attempt, List<List<Rational>> leaves) {
    Support support = attempt.support();
    try (MasterLp master = MasterLp.into(support.problem(), support.point(), attempt.budget())) {
      leaves.forEach(master::add);
      master.solve();
      MasterOptimum optimum = master.optimum(support.problem(), support.point());
      return new Answer.Decomposed(optimum.certificate(false), leaves);
    }
  }
}
