package org.fdt.internal.point.branchandbound;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fdt.certificate.Checker;
import org.fdt.certificate.Derivation.Leaf;
import org.fdt.certificate.Derivation.Node;
import org.fdt.certificate.Derivation.Split;
import org.fdt.internal.lp.LpStatus;
import org.fdt.internal.lp.RowSource;
import org.fdt.internal.lp.Tolerance;
import org.fdt.internal.lp.cutrules.CutRows;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.internal.lp.exact.MixedRelaxation;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first branch and bound on a model's relaxation. It always minimises. In floating point it
 * finds solutions, and in exact arithmetic it proves that there are no better ones.
 */
public final class TreeSearch {
  /**
   * An integer with no upper bound can make a branch endless, while a solution waits in the next.
   * So the depth is limited, and the limit is raised until it no longer matters.
   */
  private static final int MOST_DEPTH = 600;

  /** With more multipliers, a certificate could be too long for the checkers to read. */
  private static final int MOST_MULTIPLIERS = 5_000_000;

  /** After so many nodes, a search for solutions is left to SCIP, which has cuts and heuristics. */
  private static final int NODES_BEFORE_SCIP = 10_000;

  /** SCIP takes a row as met if it is broken by less than a tenth of this share. */
  private static final double SCIP_MARGIN = 1e-5;

  private final GapDefinition definition;
  private final RowSource source;
  private final MixedRelaxation relaxation;
  private final Pseudocosts pseudocosts;
  private final int firstDepth;

  private @Nullable Solution latest;

  /** Ends a proof whose tree cannot be had. */
  public static final class NoTree extends RuntimeException {
    public NoTree(String reason) {
      super(reason, null, false, false);
    }
  }

  /**
   * A search for the gap's solutions. Costs need not have entries for a second model's own
   * variables.
   */
  public TreeSearch(GapDefinition gap) {
    this(gap.solved(), new CutRows(gap.solved().model()));
  }

  /**
   * A search under more rows than the model has. Unless they are its cuts, it must not be asked for
   * proofs, and only floating point has tested its solutions against them.
   */
  public TreeSearch(GapDefinition definition, RowSource source) {
    this.definition = definition;
    this.source = source;
    relaxation = new MixedRelaxation(definition.model(), source);
    pseudocosts = new Pseudocosts(definition);
    boolean isBounded =
        definition.model().columns().stream()
            .noneMatch(one -> one.isInteger() && one.upper() == null);
    firstDepth = isBounded ? MOST_DEPTH : 20;
  }

  /** The relaxation that has a gap's points, given that this search is for its solutions. */
  public MixedRelaxation relaxationOf(GapDefinition gap) {
    return gap.isComparison() ? new MixedRelaxation(gap.model()) : relaxation;
  }

  /**
   * A solution that costs less than the limit, if floating point finds one.
   *
   * @param barred variables that must be 0
   * @param isThorough whether to go on to the cheapest
   */
  public Optional<Solution> cheaperThan(
      double[] costs, double limit, BitSet barred, boolean isThorough, Budget budget) {
    barred.stream().forEach(i -> relaxation.setBounds(i, Rational.ZERO, Rational.ZERO));
    try {
      Dive dive = new Dive(Arrays.copyOf(costs, definition.variables()), limit, isThorough, budget);
      dive.run();
      if (dive.nodesLeft < 0) {
        double margin = dive.isWhole ? 0 : SCIP_MARGIN * Math.max(1, Math.abs(dive.cutoff));
        new ScipSearch(definition, relaxation, source)
            .cheaperThan(
                dive.costs,
                Double.isInfinite(dive.cutoff) ? dive.cutoff : dive.cutoff - margin,
                barred,
                isThorough,
                budget)
            .ifPresent(dive::accept);
      }
      return Optional.ofNullable(dive.found);
    } finally {
      barred.stream().forEach(relaxation::release);
    }
  }

  /** The cheapest solution that floating point finds, if it does cost less than the limit. */
  public Optional<Solution> refutation(List<Rational> costs, Rational limit, Budget budget) {
    return cheaperThan(Fractions.toDoubles(costs), limit.doubleValue(), new BitSet(), true, budget)
        .filter(found -> Rational.dot(costs, found.values()).compareTo(limit) < 0);
  }

  /** The solution that any search has found last. */
  @Nullable Solution latest() {
    return latest;
  }

  /** Some solution, unless the checker confirms that there is none. */
  public Optional<Solution> anySolution(Budget budget) {
    Optional<Solution> found =
        Solution.atZero(definition)
            .or(
                () ->
                    cheaperThan(
                        new double[definition.variables()], 1, new BitSet(), false, budget));
    if (found.isPresent()) {
      latest = found.get();
      return found;
    }
    Trial trial =
        prove(Collections.nCopies(definition.variables(), Rational.ZERO), Rational.ONE, budget);
    if (trial.better() == null
        && !Checker.provesInfeasible(
            definition.model(), trial.derivation(definition, List.of(), null))) {
      budget.check();
      throw new NoTree("the checker rejected the proof that there is no solution");
    }
    return Optional.ofNullable(trial.better());
  }

  /** Decides exactly whether every solution costs at least so much. */
  public Trial prove(List<Rational> costs, Rational least, Budget budget) {
    Proof proof = new Proof(Row.vector(costs).coefficients(definition.variables()), least, budget);
    if (!proof.run()) {
      throw new NoTree(
          "branching on single variables does not end; give each integer a small upper bound");
    }
    return new Trial(proof.found, proof.tree, source.cuts());
  }

  /** What the two kinds of search share. */
  private abstract class Walk {
    final double[] costs;
    final Budget budget;

    /** Whether every solution's cost is a whole number. */
    final boolean isWhole;

    /** A node whose LP reaches this holds nothing of interest. */
    double cutoff;

    @Nullable Solution found;
    long nodesLeft = Long.MAX_VALUE;
    private int depthLeft;
    private boolean wasCut;

    Walk(double[] costs, Budget budget) {
      this.costs = costs;
      this.budget = budget;
      isWhole =
          IntStream.range(0, costs.length)
              .allMatch(
                  i ->
                      costs[i] == 0
                          || (costs[i] == Math.rint(costs[i]) && definition.isInteger(i)));
    }

    /** Makes only solutions that cost less than the limit of interest. */
    void setLimit(double limit) {
      double margin = Tolerance.EQUAL * Math.max(1, Math.abs(limit));
      cutoff =
          Double.isInfinite(limit)
              ? limit
              : isWhole
                  ? Math.ceil(limit - margin) - 1 + Math.min(0.5, 1000 * margin)
                  : limit - margin;
    }

    /** Walks the tree. False if it was cut short, and no solution was found. */
    boolean run() {
      relaxation.setCosts(costs);
      try {
        return deepen();
      } finally {
        relaxation.rest();
      }
    }

    private boolean deepen() {
      for (int depth = firstDepth; ; depth = Math.min(MOST_DEPTH, 3 * depth)) {
        depthLeft = depth;
        wasCut = false;
        restart();
        visit(null);
        if (found != null || !wasCut || nodesLeft < 0 || depth == MOST_DEPTH) {
          return found != null || !wasCut;
        }
      }
    }

    /** Searches one node's subtree. True if the whole search is over. */
    private boolean visit(Pseudocosts.@Nullable Step step) {
      if (--nodesLeft < 0) {
        return true;
      }
      LpStatus status = relaxation.estimate(cutoff, budget);
      double[] point = relaxation.point();
      double value = status == LpStatus.OPTIMAL ? relaxation.value(point) : cutoff;
      pseudocosts.learn(step, value);
      int variable = value < cutoff ? pseudocosts.choose(point) : -1;
      if (variable < 0) {
        return close(status, value < cutoff);
      }
      boolean isUpFirst = prefersUp(point[variable] - Math.floor(point[variable]));
      return split(
          variable,
          Rational.of((long) Math.floor(point[variable])),
          isUpFirst,
          isUp -> Pseudocosts.Step.from(point, variable, isUp, value));
    }

    boolean split(
        int variable,
        Rational atMost,
        boolean isUpFirst,
        Function<Boolean, Pseudocosts.@Nullable Step> step) {
      if (depthLeft == 0) {
        wasCut = true;
        return false;
      }
      depthLeft--;
      boolean isOver =
          relaxation.within(variable, atMost, isUpFirst, () -> visit(step.apply(isUpFirst)))
              || relaxation.within(
                  variable, atMost, !isUpFirst, () -> visit(step.apply(!isUpFirst)));
      depthLeft++;
      return isOver;
    }

    void restart() {}

    abstract boolean prefersUp(double fraction);

    /**
     * Deals with a node at which floating point sees no reason to branch.
     *
     * @param seemsSolved whether its optimum is integral, and below the cutoff
     */
    abstract boolean close(LpStatus status, boolean seemsSolved);
  }

  /** The search that trusts floating point. */
  private final class Dive extends Walk {
    private final boolean isThorough;

    Dive(double[] costs, double limit, boolean isThorough, Budget budget) {
      super(costs, budget);
      this.isThorough = isThorough;
      // SCIP must start again for each row of a source.
      nodesLeft =
          MixedRelaxation.isLarge(definition.model())
                  && IntStream.range(0, costs.length).anyMatch(definition::isInteger)
              ? 0
              : source.isEmpty() ? NODES_BEFORE_SCIP : nodesLeft;
      setLimit(limit);
    }

    @Override
    boolean prefersUp(double fraction) {
      return fraction > 0.4;
    }

    @Override
    boolean close(LpStatus status, boolean seemsSolved) {
      return seemsSolved
          && relaxation
              .solution(relaxation.point(), costs, budget)
              .filter(values -> accept(Solution.of(definition, values)))
              .isPresent()
          && !isThorough;
    }

    /** Takes a solution for the best so far, if it is below the cutoff. */
    boolean accept(Solution solution) {
      if (solution.costed().dot(costs) >= cutoff) {
        return false;
      }
      found = latest = solution;
      setLimit(solution.costed().dot(costs));
      return true;
    }
  }

  /** The search that records its tree, and closes each leaf in exact arithmetic. */
  private final class Proof extends Walk {
    final List<Node> tree = new ArrayList<>();
    private long size;
    private final List<Rational> exactCosts;
    private final Predicate<Rational> isEnough;

    Proof(List<Rational> costs, Rational least, Budget budget) {
      super(Fractions.toDoubles(costs), budget);
      exactCosts = costs;
      boolean rounds =
          IntStream.range(0, costs.size())
              .allMatch(
                  i ->
                      costs.get(i).signum() == 0
                          || (costs.get(i).isInteger() && definition.isInteger(i)));
      isEnough = bound -> (rounds ? bound.ceiling() : bound).compareTo(least) >= 0;
      setLimit(least.doubleValue());
    }

    @Override
    void restart() {
      tree.clear();
      size = 0;
    }

    @Override
    boolean prefersUp(double fraction) {
      return false;
    }

    @Override
    boolean split(
        int variable,
        Rational atMost,
        boolean isUpFirst,
        Function<Boolean, Pseudocosts.@Nullable Step> step) {
      tree.add(new Split(variable, atMost));
      return super.split(variable, atMost, isUpFirst, step);
    }

    @Override
    boolean close(LpStatus status, boolean seemsSolved) {
      boolean isEmpty = status == LpStatus.INFEASIBLE;
      Optional<Row> multipliers =
          isEmpty
              ? relaxation.emptiness()
              : status == LpStatus.OPTIMAL && !seemsSolved
                  ? relaxation.multipliers(status, exactCosts, isEnough)
                  : Optional.empty();
      multipliers.ifPresent(proof -> addLeaf(isEmpty, proof));
      return multipliers.isEmpty() && closeExactly();
    }

    private void addLeaf(boolean isEmpty, Row multipliers) {
      tree.add(new Leaf(isEmpty, multipliers));
      size += 3 + multipliers.size();
      if (size > MOST_MULTIPLIERS) {
        throw new NoTree("the tree that proves the lower bound is too large for a certificate");
      }
    }

    private boolean closeExactly() {
      MixedRelaxation.Optimum optimum = relaxation.solveExactly(exactCosts, budget);
      List<Rational> point = optimum.point();
      boolean isEmpty = optimum.status() == LpStatus.INFEASIBLE;
      if (isEmpty || isEnough.test(Rational.dot(exactCosts, point))) {
        addLeaf(isEmpty, requireNonNull(optimum.multipliers()));
        return false;
      }
      for (int i = 0; i < point.size(); i++) {
        if (definition.isInteger(i) && !point.get(i).isInteger()) {
          return split(i, point.get(i).ceiling().subtract(Rational.ONE), false, isUp -> null);
        }
      }
      found = latest = Solution.of(definition, point);
      return true;
    }
  }
}
