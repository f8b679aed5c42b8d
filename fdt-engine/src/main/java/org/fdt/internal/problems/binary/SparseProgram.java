package org.fdt.internal.problems.binary;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.internal.lp.Sparse;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Rational;

/** A binary program in doubles, by row and by column, with what its signs say of each variable. */
final class SparseProgram {
  final BinaryProgram program;
  final Sparse[] rows;
  final Sparse[] columns;
  final double[] lower;
  final double[] upper;

  /** Binary variables that no row minds being raised. */
  final boolean[] monotone;

  /** Monotone variables that at 1 satisfy each of their rows, whatever the others are. */
  final boolean[] sufficient;

  SparseProgram(BinaryProgram program) {
    this.program = program;
    int n = program.variables();
    rows = program.rows().stream().map(Sparse::of).toArray(Sparse[]::new);
    columns = Stream.generate(Sparse::new).limit(n).toArray(Sparse[]::new);
    lower = new double[rows.length];
    upper = new double[rows.length];
    monotone = new boolean[n];
    sufficient = new boolean[n];
    for (int i = 0; i < n; i++) {
      monotone[i] = !program.isContinuous(i);
      sufficient[i] = monotone[i];
    }
    for (int r = 0; r < rows.length; r++) {
      Rational least = program.rows().get(r).lower();
      Rational most = program.rows().get(r).upper();
      lower[r] = least == null ? Double.NEGATIVE_INFINITY : least.doubleValue();
      upper[r] = most == null ? Double.POSITIVE_INFINITY : most.doubleValue();
      classify(r);
    }
  }

  private void classify(int r) {
    Sparse row = rows[r];
    double lowest = 0;
    double highest = 0;
    for (int k = 0; k < row.size(); k++) {
      boolean free = program.isContinuous(row.index(k));
      lowest += free ? Double.NEGATIVE_INFINITY : Math.min(0, row.value(k));
      highest += free ? Double.POSITIVE_INFINITY : Math.max(0, row.value(k));
    }
    for (int k = 0; k < row.size(); k++) {
      int i = row.index(k);
      double a = row.value(k);
      columns[i].add(r, a);
      monotone[i] &= Double.isInfinite(a > 0 ? upper[r] : lower[r]);
      sufficient[i] &= monotone[i] && (a > 0 ? lowest + a >= lower[r] : highest + a <= upper[r]);
    }
  }

  int variables() {
    return columns.length;
  }

  /** Whether every variable is monotone, so that rounding any point up gives a solution. */
  boolean isCovering() {
    return IntStream.range(0, variables()).allMatch(i -> monotone[i]);
  }

  /** How far the value is outside the row's bounds; at most 0 if it is inside. */
  double violation(int row, double value) {
    return Math.max(lower[row] - value, value - upper[row]);
  }
}
