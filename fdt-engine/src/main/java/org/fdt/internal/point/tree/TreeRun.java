package org.fdt.internal.point.tree;

import java.util.List;
import java.util.Optional;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.Support;
import org.fdt.spi.Answer;
import org.fdt.spi.Attempt;
import org.jspecify.annotations.Nullable;

/** A decomposition tree on an attempt's support, and the dead ends that it meets. */
public final class TreeRun {

  private final Attempt attempt;
  private final Support support;
  private final Branching branching;
  private final double[] point;

  public TreeRun(Attempt attempt, Branching branching) {
    this.attempt = attempt;
    support = attempt.support();
    point = branching.root(Fractions.toDoubles(support.point()));
    this.branching = branching;
  }

  public DecompositionTree tree() {
    return new DecompositionTree(branching, point, attempt.budget());
  }

  /** A solution from the root, with no branching. */
  public Optional<List<Rational>> finishRoot() {
    return branching.finishEarly(point);
  }

  /** The answer of a method that gives one solution on the support. */
  public Answer answer(Optional<List<Rational>> solution) {
    return withDeadEnd(solution.map(found -> new Answer.Solved(support.lift(found))).orElse(null));
  }

  /** What was found, together with the evidence of an infinite gap if the tree met any. */
  public Answer withDeadEnd(@Nullable Answer found) {
    try {
      Optional<List<Rational>> deadEnd = branching.deadEnd();
      if (deadEnd.isPresent()) {
        return new Answer.DeadEnd(support.lift(deadEnd.get()), found);
      }
    } catch (Budget.Exhausted e) {
      if (found == null) {
        throw e;
      }
    }
    return found != null
        ? found
        : new Answer.GaveUp("rounding errors left the tree without a leaf");
  }
}
