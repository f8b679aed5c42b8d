package org.fdt;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.internal.lp.Solver;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.fdt.model.TwoEcGraph;

/**
 * The tests' oracle: it lists every cut and every solution, and shares no algorithm with the
 * engine.
 */
public final class BruteForce {
  static {
    // This loads the native library.
    Solver.primal(Budget.unlimited()).close();
  }

  private BruteForce() {}

  /** Whether the vector is in the 2EC relaxation. */
  public static boolean admits(TwoEcGraph graph, List<Rational> x) {
    for (int side = 1; side < 1 << (graph.vertices() - 1); side++) {
      Rational cut = Rational.ZERO;
      for (int e = 0; e < x.size(); e++) {
        if (((side >> graph.from(e) ^ side >> graph.to(e)) & 1) == 1) {
          cut = cut.add(x.get(e));
        }
      }
      if (cut.compareTo(Rational.TWO) < 0) {
        return false;
      }
    }
    return IntStream.range(0, x.size())
        .allMatch(e -> x.get(e).compareTo(graph.isRequired(e) ? Rational.ONE : Rational.ZERO) >= 0);
  }

  /** All integer solutions. A program's one continuous variable, if it has one, is left at 0. */
  public static List<List<Rational>> solutions(Problem problem) {
    List<List<Rational>> vectors = List.of(List.of());
    for (int i = 0; i < problem.variables(); i++) {
      int values = problem instanceof TwoEcGraph ? 3 : problem.isContinuous(i) ? 1 : 2;
      vectors =
          vectors.stream()
              .flatMap(
                  start ->
                      IntStream.range(0, values)
                          .mapToObj(
                              v ->
                                  Stream.concat(start.stream(), Stream.of(Rational.of(v)))
                                      .toList()))
              .toList();
    }
    return vectors.stream()
        .filter(
            z ->
                problem instanceof TwoEcGraph graph
                    ? admits(graph, z)
                    : extendsToSolution((BinaryProgram) problem, z))
        .toList();
  }

  /** Intersects the intervals that the rows leave to the continuous variable. */
  private static boolean extendsToSolution(BinaryProgram program, List<Rational> z) {
    double low = -1e9;
    double high = 1e9;
    for (Row row : program.rows()) {
      double value = row.valueAt(z).doubleValue();
      double below = row.lower() == null ? -1e9 : row.lower().doubleValue() - value;
      double above = row.upper() == null ? 1e9 : row.upper().doubleValue() - value;
      int last = row.size() - 1;
      if (last >= 0 && program.isContinuous(row.variable(last))) {
        double a = row.coefficient(last).doubleValue();
        low = Math.max(low, Math.min(below / a, above / a));
        high = Math.min(high, Math.max(below / a, above / a));
      } else if (below > 0 || above < 0) {
        return false;
      }
    }
    return low <= high;
  }

  public static Optional<Rational> cheapest(Problem problem, List<Rational> costs) {
    return solutions(problem).stream()
        .map(z -> Rational.dot(costs, z))
        .min(Comparator.naturalOrder());
  }

  /**
   * The exact gap at the point, from one LP over all solutions: infinite if none fits, 0 if one is
   * empty.
   */
  public static double gap(Problem problem, List<Rational> point) {
    MPSolver lp = MPSolver.createSolver("GLOP");
    List<MPConstraint> loads =
        IntStream.range(0, point.size())
            .mapToObj(
                i -> lp.makeConstraint(0, problem.isContinuous(i) ? 0 : point.get(i).doubleValue()))
            .toList();
    for (List<Rational> z : solutions(problem)) {
      MPVariable weight = lp.makeNumVar(0, 1e6, "");
      lp.objective().setCoefficient(weight, 1);
      IntStream.range(0, z.size())
          .forEach(i -> loads.get(i).setCoefficient(weight, z.get(i).doubleValue()));
    }
    lp.objective().setMaximization();
    assertThat(lp.solve()).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
    double value = lp.objective().value();
    lp.delete();
    return value < 1e-9 ? Double.POSITIVE_INFINITY : value >= 1e6 ? 0 : 1 / value;
  }
}
