package org.fdt.internal.methods;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.fdt.internal.binary.BinaryBranching;
import org.fdt.internal.binary.Relaxation;
import org.fdt.internal.exact.Fractions;
import org.fdt.internal.tree.Branching;
import org.fdt.internal.tree.DecompositionTree;
import org.fdt.internal.twoec.TwoEcBranching;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.Support;
import org.fdt.model.TwoEcGraph;
import org.fdt.spi.Answer;
import org.fdt.spi.Attempt;
import org.jspecify.annotations.Nullable;

/** A decomposition tree on an attempt's support, and the dead ends that it meets. */
final class TreeRun {
  /** Rounding can make a dead end that is none, so a few are tried. */
  private static final int DEAD_ENDS_TRIED = 3;

  private final Attempt attempt;
  private final Support support;
  private final Branching branching;
  private final double[] point;

  TreeRun(Attempt attempt) {
    this.attempt = attempt;
    support = attempt.support();
    point = Fractions.toDoubles(support.point());
    branching =
        support.problem() instanceof TwoEcGraph graph
            ? new TwoEcBranching(graph, attempt.budget())
            : new BinaryBranching((BinaryProgram) support.problem(), attempt.budget());
  }

  DecompositionTree tree() {
    return new DecompositionTree(branching, point, attempt.budget());
  }

  /** The root rounded up, then finished like a leaf. */
  Optional<List<Rational>> finishRoot() {
    return branching.finish(Arrays.stream(point).map(Math::ceil).toArray());
  }

  /** The answer of a method that gives one solution on the support. */
  Answer answer(Optional<List<Rational>> solution) {
    return withDeadEnd(solution.map(found -> new Answer.Solved(support.lift(found))).orElse(null));
  }

  /** What was found, together with the evidence of an infinite gap if the tree met any. */
  Answer withDeadEnd(@Nullable Answer found) {
    if (branching instanceof BinaryBranching binary) {
      for (BitSet deadEnd : binary.deadEnds().stream().limit(DEAD_ENDS_TRIED).toList()) {
        Optional<List<Rational>> within = pointWithin(deadEnd, found != null);
        if (within.isPresent()) {
          return new Answer.DeadEnd(support.lift(within.get()), found);
        }
      }
    }
    return found != null
        ? found
        : new Answer.GaveUp("rounding errors left the tree without a leaf");
  }

  private Optional<List<Rational>> pointWithin(BitSet deadEnd, boolean dispensable) {
    try {
      return Relaxation.pointWithin((BinaryProgram) support.problem(), deadEnd, attempt.budget());
    } catch (Budget.Exhausted e) {
      if (dispensable) {
        return Optional.empty();
      }
      throw e;
    }
  }
}
