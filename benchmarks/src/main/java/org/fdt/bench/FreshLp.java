package org.fdt.bench;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.List;
import org.fdt.internal.lp.Solver;
import org.fdt.model.Budget;

/**
 * An LP that is built, solved once and thrown away. GLOP runs its dual simplex with presolve, which
 * is its fastest setting on these LPs.
 */
final class FreshLp implements AutoCloseable {
  static final double INFINITY = Double.POSITIVE_INFINITY;

  static {
    // The engine knows how to load the native library.
    Solver.primal(Budget.unlimited()).close();
  }

  private final MPSolver solver = MPSolver.createSolver("GLOP");

  MPVariable variable(double lower, double upper, double gain) {
    MPVariable variable = solver.makeNumVar(lower, upper, "");
    if (gain != 0) {
      solver.objective().setCoefficient(variable, gain);
    }
    return variable;
  }

  MPConstraint row(double lower, double upper) {
    return solver.makeConstraint(lower, upper);
  }

  /** Adds {@code lower ≤ x - multiple · y ≤ upper}. */
  void compare(double lower, MPVariable x, double multiple, MPVariable y, double upper) {
    MPConstraint row = row(lower, upper);
    row.setCoefficient(x, 1);
    row.setCoefficient(y, -multiple);
  }

  double maximize() {
    solver.objective().setMaximization();
    for (String settings : List.of("use_dual_simplex:true", "", "use_preprocessing:false")) {
      solver.setSolverSpecificParametersAsString(settings);
      if (solver.solve() == MPSolver.ResultStatus.OPTIMAL) {
        return solver.objective().value();
      }
    }
    throw new IllegalStateException("GLOP found no optimum");
  }

  @Override
  public void close() {
    solver.delete();
  }
}
