package org.fdt.internal.problems.binary;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fdt.internal.lp.LpStatus;
import org.fdt.internal.lp.exact.ExactSimplex;
import org.fdt.internal.point.columns.RationalPricing;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * Solves a small binary program and its relaxation in exact arithmetic, for when their numbers
 * defeat floating point.
 */
record RationalSolver(BinaryProgram program, Budget budget) implements RationalPricing {
  private static final int MOST_VARIABLES = 100;
  private static final int MOST_ROWS = 1000;

  /** With numbers that are further apart than this, SCIP can stall on a tiny program. */
  private static final double WIDEST_RANGE = 1e9;

  private static final int MOST_VARIABLES_IF_PREFERRED = 24;

  /** The solver, if the program is small enough. */
  static Optional<RationalSolver> of(BinaryProgram program, Budget budget) {
    return program.variables() <= MOST_VARIABLES && program.rows().size() <= MOST_ROWS
        ? Optional.of(new RationalSolver(program, budget))
        : Optional.empty();
  }

  @Override
  public boolean isPreferred() {
    return program.variables() <= MOST_VARIABLES_IF_PREFERRED && hasWideNumbers();
  }

  boolean hasWideNumbers() {
    double least = 1;
    double most = 1;
    for (Row row : program.rows()) {
      for (int k = 0; k < row.size(); k++) {
        double size = Math.abs(row.coefficient(k).doubleValue());
        least = Math.min(least, size);
        most = Math.max(most, size);
      }
    }
    return most > WIDEST_RANGE * least;
  }

  /** An optimum of the relaxation, or nothing if that is empty. */
  Optional<List<Rational>> optimum(List<Rational> costs) {
    return optimum(costs, List.of());
  }

  /** The same with more rows. The costs are not negative, and are 0 on continuous variables. */
  private Optional<List<Rational>> optimum(List<Rational> costs, List<Row> decisions) {
    @Nullable Rational[] lower = new Rational[costs.size()];
    @Nullable Rational[] upper = new Rational[costs.size()];
    for (int i : Relaxation.binaries(program)) {
      lower[i] = Rational.ZERO;
      upper[i] = Rational.ONE;
    }
    ExactSimplex lp = new ExactSimplex(costs, lower, upper, budget);
    new StandardForm(program).rows().forEach(lp::add);
    decisions.forEach(lp::add);
    return lp.solve() == LpStatus.OPTIMAL ? Optional.of(lp.point()) : Optional.empty();
  }

  @Override
  public Optional<List<Rational>> belowOne(List<Rational> costs) {
    return branch(costs, List.of());
  }

  private Optional<List<Rational>> branch(List<Rational> costs, List<Row> decisions) {
    Optional<List<Rational>> optimum =
        optimum(costs, decisions)
            .filter(point -> Rational.dot(costs, point).compareTo(Rational.ONE) < 0);
    for (int i : Relaxation.binaries(program)) {
      if (optimum.isPresent() && !optimum.get().get(i).isInteger()) {
        IntFunction<List<Row>> fixing =
            value ->
                Stream.concat(
                        decisions.stream(), Stream.of(Row.named("").plus(1, i).exactly(value)))
                    .toList();
        return branch(costs, fixing.apply(1)).or(() -> branch(costs, fixing.apply(0)));
      }
    }
    return optimum;
  }
}
