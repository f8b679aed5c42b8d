package org.fdt.internal.problems.binary;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.fdt.internal.point.tree.Branching;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Rational;

/**
 * Two-way branching for binary programs. The paper's node is a point with its decided coordinates
 * rounded up. Here a node is the point itself, and {@link #load} does the rounding, because the
 * branching LP makes use of knowing a feasible point below the node.
 */
public final class BinaryBranching implements Branching {
  /** Rounding can make a dead end that is none, so a few are tried. */
  private static final int DEAD_ENDS_TRIED = 3;

  private final SparseProgram matrix;
  private final Budget budget;
  private final BranchingLp lp;
  private final DomToIp domToIp;

  /** The sets of variables met so far that hold a point of the relaxation but no solution. */
  private final List<BitSet> deadEnds = new ArrayList<>();

  public BinaryBranching(BinaryProgram program, Budget budget) {
    matrix = new SparseProgram(program);
    this.budget = budget;
    lp = new BranchingLp(matrix, budget);
    domToIp = new DomToIp(matrix, budget);
  }

  @Override
  public Optional<List<Rational>> deadEnd() {
    return deadEnds.stream()
        .limit(DEAD_ENDS_TRIED)
        .map(variables -> Relaxation.pointWithin(matrix.program, variables, budget))
        .flatMap(Optional::stream)
        .findFirst();
  }

  @Override
  public boolean isDecided(double[] node, int coordinate) {
    return matrix.program.isContinuous(coordinate)
        || node[coordinate] == 0
        || node[coordinate] == 1;
  }

  @Override
  public List<Child> branch(double[] node, int coordinate) {
    List<Child> children = lp.solve(node, coordinate);
    if (children.isEmpty()) {
      deadEnds.add(support(node));
    }
    return children;
  }

  @Override
  public double load(double[] node, int coordinate, int next) {
    return matrix.program.isContinuous(coordinate)
        ? 0
        : BranchingLp.capacity(node, coordinate, next);
  }

  @Override
  public Optional<List<Rational>> finish(double[] leaf) {
    BitSet kept = support(leaf);
    Optional<List<Rational>> solution = domToIp.reduce(kept);
    if (solution.isEmpty()) {
      deadEnds.add(kept);
    }
    return solution;
  }

  private BitSet support(double[] node) {
    BitSet support = new BitSet();
    for (int i = 0; i < node.length; i++) {
      support.set(i, node[i] > 0 && !matrix.program.isContinuous(i));
    }
    return support;
  }
}
