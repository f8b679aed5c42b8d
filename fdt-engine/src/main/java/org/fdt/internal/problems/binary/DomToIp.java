package org.fdt.internal.problems.binary;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdt.internal.lp.Solver;
import org.fdt.internal.lp.Sparse;
import org.fdt.internal.lp.Tolerance;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * Algorithm 1 of the paper. Given a 0/1 vector that dominates a point of the relaxation, it drops
 * each variable in turn if the relaxation can do without it, and otherwise fixes it at 1. If the
 * gap is finite, what remains is a solution. Covering programs need no LP for this.
 */
final class DomToIp {
  private final SparseProgram matrix;
  private final boolean covering;
  private final Budget budget;

  DomToIp(SparseProgram matrix, Budget budget) {
    this.matrix = matrix;
    this.covering = matrix.isCovering();
    this.budget = budget;
  }

  /**
   * Reduces a set of binary variables in place.
   *
   * @return the solution, or nothing if the reduced set holds none
   */
  Optional<List<Rational>> reduce(BitSet kept) {
    budget.check();
    if (!covering && !reduceByLp(kept)) {
      return Optional.empty();
    }
    double[] values = new double[matrix.variables()];
    kept.stream().forEach(i -> values[i] = 1);
    Optional<List<Rational>> solution = Relaxation.complete(matrix.program, values, budget);
    return covering ? solution.map(all -> trim(all, kept.stream().toArray())) : solution;
  }

  /** Drops from a solution, in the given order, each variable that the rows can spare. */
  List<Rational> trim(List<Rational> solution, int[] order) {
    List<Row> rows = matrix.program.rows();
    List<Rational> trimmed = new ArrayList<>(solution);
    for (int variable : order) {
      Rational before = trimmed.set(variable, Rational.ZERO);
      Sparse column = matrix.columns[variable];
      for (int k = 0; k < column.size() && before.signum() != 0; k++) {
        Row row = rows.get(column.index(k));
        if (!row.admits(row.valueAt(trimmed))) {
          trimmed.set(variable, before);
          break;
        }
      }
    }
    return List.copyOf(trimmed);
  }

  private boolean reduceByLp(BitSet kept) {
    BinaryProgram program = matrix.program;
    int[] variables =
        IntStream.range(0, matrix.variables())
            .filter(i -> kept.get(i) || program.isContinuous(i))
            .toArray();
    try (Solver lp = Solver.primal(budget)) {
      lp.load(program.restrictTo(variables));
      // The last optimum, while it agrees with all that is fixed. Its zeros need no LP.
      double[] known = null;
      for (int j = 0; j < variables.length; j++) {
        if (program.isContinuous(variables[j])) {
          continue;
        }
        if (known == null || known[j] > Tolerance.EQUAL) {
          lp.setCost(j, 1);
          known = lp.minimize().orElse(null);
          lp.setCost(j, 0);
          if (known == null) {
            return false;
          }
        }
        int value = known[j] > Tolerance.EQUAL ? 1 : 0;
        kept.set(variables[j], value == 1);
        lp.setBounds(j, value, value);
        known = Math.abs(known[j] - value) > Tolerance.EQUAL ? null : known;
      }
      return true;
    }
  }
}
