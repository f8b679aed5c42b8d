package org.fdt.internal.problems.binary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.internal.decomposition.RationalPricing;
import org.fdt.internal.solvers.exact.RationalLp;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * Solves a small binary program and its relaxation in exact arithmetic, for when their numbers
 * defeat floating point. A continuous variable is its own column less one at the end.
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
    RationalLp lp = relaxation(costs);
    return lp.solve() ? Optional.of(point(lp)) : Optional.empty();
  }

  @Override
  public Optional<List<Rational>> belowOne(List<Rational> costs) {
    return branch(relaxation(costs));
  }

  private Optional<List<Rational>> branch(RationalLp node) {
    if (!node.solve() || node.value().compareTo(Rational.ONE) >= 0) {
      return Optional.empty();
    }
    List<Rational> point = point(node);
    for (int i : ExtremePoints.binaries(program)) {
      if (!point.get(i).isInteger()) {
        RationalLp raised = new RationalLp(node);
        require(raised, Row.named("up").plus(1, i).atLeast(1));
        require(node, Row.named("down").plus(-1, i).atLeast(0));
        return branch(raised).or(() -> branch(node));
      }
    }
    return Optional.of(point);
  }

  private RationalLp relaxation(List<Rational> costs) {
    RationalLp lp = new RationalLp(inColumns(costs), budget);
    new StandardForm(program).rows().forEach(row -> require(lp, row));
    for (int i : ExtremePoints.binaries(program)) {
      require(lp, Row.named("bound").plus(-1, i).atLeast(-1));
    }
    return lp;
  }

  private void require(RationalLp lp, Row demand) {
    List<Rational> dense = new ArrayList<>(Collections.nCopies(program.variables(), Rational.ZERO));
    IntStream.range(0, demand.size())
        .forEach(k -> dense.set(demand.variable(k), demand.coefficient(k)));
    lp.require(inColumns(dense), StandardForm.least(demand));
  }

  private IntStream continuous() {
    return IntStream.range(0, program.variables()).filter(program::isContinuous);
  }

  private List<Rational> inColumns(List<Rational> coefficients) {
    return Stream.concat(
            coefficients.stream(), continuous().mapToObj(i -> coefficients.get(i).negate()))
        .toList();
  }

  private List<Rational> point(RationalLp lp) {
    List<Rational> columns = lp.point();
    int n = program.variables();
    int[] continuous = continuous().toArray();
    for (int k = 0; k < continuous.length; k++) {
      columns.set(continuous[k], columns.get(continuous[k]).subtract(columns.get(n + k)));
    }
    return List.copyOf(columns.subList(0, n));
  }
}
