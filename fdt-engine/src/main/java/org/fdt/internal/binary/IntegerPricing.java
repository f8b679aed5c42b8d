package org.fdt.internal.binary;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdt.internal.lp.Solver;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Rational;

/** Finds a binary program's cheapest solution under changing costs, with SCIP. */
public final class IntegerPricing implements AutoCloseable {
  private final BinaryProgram program;
  private final Budget budget;
  private final Solver scip;
  private final DomToIp domToIp;

  public IntegerPricing(BinaryProgram program, Budget budget) {
    this.program = program;
    this.budget = budget;
    domToIp = new DomToIp(new Matrix(program), budget);
    scip = Solver.integer(false, budget).load(program);
  }

  /** A cheapest solution, less the free variables that it can spare; nothing if there is none. */
  public Optional<List<Rational>> cheapest(double[] costs) {
    scip.setCosts(costs);
    int[] binary = IntStream.range(0, costs.length).filter(i -> !program.isContinuous(i)).toArray();
    return scip.minimize()
        .flatMap(values -> Relaxation.complete(program, values, budget))
        .map(solution -> domToIp.trim(solution, binary));
  }

  @Override
  public void close() {
    scip.close();
  }
}
