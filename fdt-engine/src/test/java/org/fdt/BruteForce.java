package org.fdt;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdt.internal.lp.Solver;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.GraphProblem;
import org.fdt.model.Problem;
import org.fdt.model.ProblemType;
import org.fdt.model.Rational;
import org.fdt.model.Row;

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

  /** Whether the vector meets the graph's cuts and required edges. */
  public static boolean admits(GraphProblem graph, List<Rational> x) {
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

  /** Whether the vector is in the relaxation. */
  public static boolean isPoint(Problem problem, List<Rational> x) {
    Rational most = problem instanceof GraphProblem ? Rational.TWO : Rational.ONE;
    return x.size() == problem.variables()
        && IntStream.range(0, x.size())
            .allMatch(
                i ->
                    problem.isContinuous(i)
                        || (x.get(i).signum() >= 0 && x.get(i).compareTo(most) <= 0))
        && (problem instanceof GraphProblem graph
            ? admits(graph, x)
            : ((BinaryProgram) problem)
                .rows().stream().allMatch(row -> row.admits(row.valueAt(x))));
  }

  public static boolean isSolution(Problem problem, List<Rational> z) {
    boolean hasItsParity =
        switch (problem.type()) {
          case MIXED -> throw new IllegalArgumentException("MixedBruteForce lists those");
          case BINARY, TWO_EC -> true;
          case TSP -> z.size() == problem.variables() && hasEvenDegrees((GraphProblem) problem, z);
        };
    return hasItsParity
        && isPoint(problem, z)
        && IntStream.range(0, z.size())
            .allMatch(i -> problem.isContinuous(i) || z.get(i).isInteger());
  }

  private static boolean hasEvenDegrees(GraphProblem graph, List<Rational> z) {
    double[] degree = new double[graph.vertices()];
    for (int e = 0; e < z.size(); e++) {
      degree[graph.from(e)] += z.get(e).doubleValue();
      degree[graph.to(e)] += z.get(e).doubleValue();
    }
    return Arrays.stream(degree).allMatch(d -> d % 2 == 0);
  }

  /** All integer solutions, with a program's continuous variables left at 0. */
  public static List<List<Rational>> solutions(Problem problem) {
    List<List<Rational>> found = new ArrayList<>();
    int[] digits = new int[problem.variables()];
    for (int carry = -1; carry < digits.length; ) {
      if (!(problem instanceof GraphProblem graph) || hasItsDegrees(graph, digits)) {
        List<Rational> z = IntStream.of(digits).mapToObj(Rational::of).toList();
        if (problem instanceof BinaryProgram program
            ? extendsToSolution(program, z)
            : isSolution(problem, z)) {
          found.add(z);
        }
      }
      for (carry = 0; carry < digits.length; carry++) {
        int values = problem instanceof GraphProblem ? 3 : problem.isContinuous(carry) ? 1 : 2;
        digits[carry] = (digits[carry] + 1) % values;
        if (digits[carry] > 0) {
          break;
        }
      }
    }
    return found;
  }

  /** A quick test that every solution passes. */
  private static boolean hasItsDegrees(GraphProblem graph, int[] z) {
    int[] degree = new int[graph.vertices()];
    for (int e = 0; e < z.length; e++) {
      degree[graph.from(e)] += z[e];
      degree[graph.to(e)] += z[e];
    }
    for (int d : degree) {
      if (d < 2 || (graph.type() == ProblemType.TSP && d % 2 != 0)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Fourier and Motzkin's elimination, on forms whose last entry is a constant and that must be ≥
   * 0.
   */
  private static boolean extendsToSolution(BinaryProgram program, List<Rational> z) {
    int n = z.size();
    List<List<Rational>> forms = new ArrayList<>();
    for (Row row : program.rows()) {
      for (int sign : new int[] {1, -1}) {
        Rational bound = sign > 0 ? row.lower() : row.upper();
        if (bound != null) {
          List<Rational> form = new ArrayList<>(Collections.nCopies(n, Rational.ZERO));
          IntStream.range(0, row.size())
              .forEach(k -> form.set(row.variable(k), row.coefficient(k)));
          form.add(row.valueAt(z).subtract(bound));
          forms.add(form.stream().map(Rational.of(sign)::multiply).toList());
        }
      }
    }
    for (int y : IntStream.range(0, n).filter(program::isContinuous).toArray()) {
      List<List<Rational>> next = new ArrayList<>();
      for (List<Rational> a : forms) {
        if (a.get(y).signum() == 0) {
          next.add(a);
        }
        for (List<Rational> b : forms) {
          if (a.get(y).signum() > 0 && b.get(y).signum() < 0) {
            next.add(
                IntStream.rangeClosed(0, n)
                    .mapToObj(
                        i -> b.get(i).multiply(a.get(y)).subtract(a.get(i).multiply(b.get(y))))
                    .toList());
          }
        }
      }
      forms = next;
    }
    return forms.stream().allMatch(form -> form.get(n).signum() >= 0);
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
