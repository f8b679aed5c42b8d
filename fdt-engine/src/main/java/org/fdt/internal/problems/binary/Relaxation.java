package org.fdt.internal.problems.binary;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fdt.certificate.Checker;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.internal.lp.Solver;
import org.fdt.internal.lp.Tolerance;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.internal.lp.exact.VertexRecovery;
import org.fdt.internal.point.branchandbound.MixedSolver;
import org.fdt.internal.question.Question;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Rational;

/**
 * Exact points of a binary program and of its relaxation. They are found by the floating-point
 * solvers. Where GLOP fails on a small program, the optimum is found in exact arithmetic.
 */
public final class Relaxation {
  private Relaxation() {}

  /** An optimal vertex, or nothing if the relaxation is empty. */
  public static Optional<List<Rational>> optimum(
      BinaryProgram program, List<Rational> costs, Budget budget) {
    ExactFallback fallback = ExactFallback.of(program);
    Supplier<Optional<List<Rational>>> exactly =
        () -> MixedSolver.lpOptimum(Question.overAllCosts(program).definition(), costs, budget);
    if (fallback == ExactFallback.AT_ONCE) {
      return exactly.get();
    }
    try {
      Optional<double[]> near = approximateOptimum(program, costs, budget);
      if (near.isEmpty()) {
        // GLOP can miss a thin relaxation. That matters only if there is a solution.
        return fallback != ExactFallback.NEVER && Checker.hasSolution(program, budget)
            ? exactly.get()
            : Optional.empty();
      }
      return fallback == ExactFallback.IF_IN_DOUBT
          ? recover(program, near.get(), budget).or(exactly)
          : Optional.of(exact(program, near.get(), budget));
    } catch (IllConditioned e) {
      if (fallback == ExactFallback.NEVER) {
        throw e;
      }
      return exactly.get();
    }
  }

  /** The same in floating point. */
  public static Optional<double[]> approximateOptimum(
      BinaryProgram program, List<Rational> costs, Budget budget) {
    try (Solver lp = Solver.dual(budget)) {
      lp.load(program).setCosts(Fractions.toCosts(costs));
      return lp.minimize();
    }
  }

  /** A point of the relaxation that is zero on the binary variables outside a set. */
  public static Optional<List<Rational>> pointWithin(
      BinaryProgram program, BitSet allowed, Budget budget) {
    try (Solver lp = Solver.dual(budget)) {
      lp.load(program);
      for (int i = 0; i < program.variables(); i++) {
        if (!program.isContinuous(i) && !allowed.get(i)) {
          lp.setBounds(i, 0, 0);
        }
      }
      return lp.minimize().flatMap(near -> recover(program, near, budget));
    }
  }

  /** Some integer solution, or nothing if SCIP finds the program infeasible. */
  public static Optional<List<Rational>> anySolution(
      BinaryProgram program, List<Rational> costs, Budget budget) {
    try (Solver scip = Solver.integer(true, budget)) {
      scip.load(program).setCosts(Fractions.toCosts(costs));
      return scip.minimize().flatMap(values -> complete(program, values, budget));
    }
  }

  /** The exact solution whose binary variables are the given ones rounded, if there is one. */
  static Optional<List<Rational>> complete(BinaryProgram program, double[] values, Budget budget) {
    if (!program.hasContinuous()) {
      List<Rational> rounded =
          Arrays.stream(values).mapToObj(v -> v > 0.5 ? Rational.ONE : Rational.ZERO).toList();
      return Checker.solutionFault(program, rounded).isEmpty()
          ? Optional.of(rounded)
          : Optional.empty();
    }
    try (Solver lp = Solver.dual(budget)) {
      lp.load(program);
      for (int i = 0; i < values.length; i++) {
        if (!program.isContinuous(i)) {
          lp.setBounds(i, Math.rint(values[i]), Math.rint(values[i]));
        }
      }
      return lp.minimize()
          .flatMap(near -> recover(program, near, budget))
          .filter(solution -> Checker.solutionFault(program, solution).isEmpty());
    }
  }

  private static Optional<List<Rational>> recover(
      BinaryProgram program, double[] near, Budget budget) {
    return VertexRecovery.recover(near, program.rows(), budget)
        .filter(point -> Checker.pointFault(program, point).isEmpty());
  }

  /** The vertex; failing that, a point a hair above it, which serves for covering rows. */
  private static List<Rational> exact(BinaryProgram program, double[] near, Budget budget) {
    DoubleFunction<Rational> raise =
        v -> Fractions.onGrid(v > 0 && v < 1 ? Math.min(1, v + Tolerance.VIOLATED) : v);
    return recover(program, near, budget)
        .or(
            () ->
                Optional.of(Arrays.stream(near).mapToObj(raise).toList())
                    .filter(point -> Checker.pointFault(program, point).isEmpty()))
        .orElseThrow(() -> new IllConditioned("GLOP's optimum is not near any exact point"));
  }

  /** The variables that are not continuous. */
  static int[] binaries(BinaryProgram program) {
    return IntStream.range(0, program.variables()).filter(i -> !program.isContinuous(i)).toArray();
  }
}
