package org.fdt.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Native solves that would take hours are stopped. */
class SolverTest {
  private static final Duration DAY = Duration.ofDays(1);

  /** A market split problem: a few dense equations, on which branching gets nowhere. */
  private static Solver scip(Budget budget) {
    Random random = new Random(1);
    int size = 70;
    Solver solver =
        Solver.integer(false, budget)
            .load(
                new BinaryProgram(
                    IntStream.range(0, size).mapToObj(i -> "x" + i).toList(),
                    new BitSet(),
                    List.of()));
    for (int row = 0; row < 8; row++) {
      double[] terms = random.ints(size, 0, 100).asDoubleStream().toArray();
      double half = Math.floor(DoubleStream.of(terms).sum() / 2);
      solver.addRow(half, half, Sparse.of(terms));
    }
    return solver;
  }

  /** A large random covering LP, whose bases fill in. */
  private static Solver glop(Budget budget) {
    Random random = new Random(1);
    int size = 30_000;
    Solver solver = Solver.primal(budget);
    for (int i = 0; i < size; i++) {
      solver.addColumn(0, 1, 1 + random.nextDouble(), new Sparse());
    }
    for (int row = 0; row < size; row++) {
      Sparse terms = new Sparse();
      random.ints(0, size).distinct().limit(8).forEach(i -> terms.add(i, 1 + random.nextDouble()));
      solver.addRow(1, Double.POSITIVE_INFINITY, terms);
    }
    return solver;
  }

  private static void solve(boolean isLp, Budget budget) {
    try (Solver solver = isLp ? glop(budget) : scip(budget)) {
      solver.minimize();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void byAnInterrupt(boolean isLp) throws InterruptedException {
    FutureTask<Void> solve = new FutureTask<>(() -> solve(isLp, Budget.of(DAY)), null);
    Thread thread = new Thread(solve);
    thread.setDaemon(true);
    thread.start();
    while (!solve.isDone()
        && Stream.of(thread.getStackTrace())
            .noneMatch(frame -> frame.getMethodName().startsWith("MPSolver_solve"))) {
      Thread.sleep(10);
    }
    thread.interrupt();
    assertThatThrownBy(solve::get).hasCauseInstanceOf(Budget.Exhausted.class);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void byTheirBudget(boolean isLp) {
    Budget budget = Budget.of(Duration.ofSeconds(2));
    assertThatThrownBy(() -> solve(isLp, budget)).isInstanceOf(Budget.Exhausted.class);
    assertThat(budget.remaining()).isZero();
  }
}
