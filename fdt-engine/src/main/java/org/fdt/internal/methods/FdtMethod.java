package org.fdt.internal.methods;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.fdt.internal.exact.Packing;
import org.fdt.internal.exact.PackingOptimum;
import org.fdt.internal.registry.Domains;
import org.fdt.internal.tree.DecompositionTree;
import org.fdt.internal.tree.TreeRun;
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
    TreeRun run = new TreeRun(attempt, Domains.of(attempt.instance()).branching(attempt));
    DecompositionTree tree = run.tree();
    DecompositionTree.Leaves leaves = tree.leaves(reserve(attempt.budget().remaining()));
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

  /** The time for finishing and certifying: a tenth, or more of a short limit. */
  private static Duration reserve(Duration left) {
    return Collections.max(
        List.of(
            left.dividedBy(10),
            Collections.min(List.of(left.dividedBy(3), Duration.ofSeconds(1)))));
  }

  private static Answer weigh(Attempt attempt, List<List<Rational>> leaves) {
    Support support = attempt.support();
    try (Packing packing = Packing.into(support.problem(), support.point(), attempt.budget())) {
      leaves.forEach(packing::add);
      packing.solve();
      PackingOptimum optimum = packing.optimum(support.problem(), support.point());
      return new Answer.Decomposed(optimum.certificate(false), leaves);
    }
  }
}
