package org.fdt.internal.problems.binary;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fdt.internal.lp.Solver;
import org.fdt.internal.lp.Sparse;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.internal.point.columns.MasterLp;
import org.fdt.internal.point.columns.Pricing;
import org.fdt.internal.point.tree.TreeRun;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.spi.Answer;
import org.jspecify.annotations.Nullable;

/**
 * Prices a binary program: by implicit enumeration if it is small, and otherwise with SCIP. Unless
 * it is a small covering program, the leaves of the decomposition tree are the first solutions.
 */
final class IntegerPricing implements Pricing {
  private final BinaryProgram program;
  private final Supplier<TreeRun> tree;
  private final Budget budget;
  private @Nullable ImplicitEnumeration enumeration;
  private @Nullable TreeRun run;
  private @Nullable Solver scip;
  private @Nullable DomToIp domToIp;

  IntegerPricing(BinaryProgram program, Supplier<TreeRun> tree, Budget budget) {
    this.program = program;
    this.tree = tree;
    this.budget = budget;
    enumeration = ImplicitEnumeration.of(program, budget).orElse(null);
  }

  @Override
  public void seed(MasterLp master, boolean hasTarget) {
    if (enumeration != null && enumeration.isCovering()) {
      return;
    }
    run = tree.get();
    // One solution is weighed first, so that there is a bound even if the tree runs out of time.
    run.finishRoot().ifPresent(master::add);
    master.solve();
    run.tree().leaves(0).solutions().forEach(master::add);
    master.solve();
  }

  @Override
  public Optional<List<Rational>> cheaperThan(double[] prices, double limit) {
    if (enumeration != null) {
      try {
        return enumeration.cheaperThan(prices, limit);
      } catch (ImplicitEnumeration.Unsuited e) {
        enumeration = null;
      }
    }
    return cheapest(prices)
        .filter(solution -> Sparse.of(Fractions.toDoubles(solution)).dot(prices) < limit);
  }

  /** A cheapest solution, less the free variables that it can spare. */
  private Optional<List<Rational>> cheapest(double[] prices) {
    if (scip == null || domToIp == null) {
      scip = Solver.integer(false, budget).load(program);
      domToIp = new DomToIp(new SparseProgram(program), budget);
    }
    DomToIp trimmer = domToIp;
    scip.setCosts(prices);
    int[] binary = Relaxation.binaries(program);
    return scip.minimize()
        .flatMap(values -> Relaxation.complete(program, values, budget))
        .map(solution -> trimmer.trim(solution, binary));
  }

  @Override
  public Answer conclude(@Nullable Answer found) {
    return run == null ? Pricing.super.conclude(found) : run.withDeadEnd(found);
  }

  @Override
  public void close() {
    if (scip != null) {
      scip.close();
    }
  }
}
