package org.fdt.internal.problems.tap;

import java.util.Optional;
import org.fdt.internal.lp.Tolerance;

/** A square 0/1 matrix whose columns are bit sets: the tree edges on each link's path. */
final class PathMatrix {
  private PathMatrix() {}

  /** The weights under which the paths add up to a set of edges, unless the matrix is singular. */
  static Optional<double[]> solve(long[] paths, long edges) {
    int n = paths.length;
    double[][] rows = new double[n][n + 1];
    for (int j = 0; j < n; j++) {
      for (long path = paths[j]; path != 0; path &= path - 1) {
        rows[Long.numberOfTrailingZeros(path)][j] = 1;
      }
      rows[j][n] = (double) (edges >>> j & 1);
    }
    for (int j = 0; j < n; j++) {
      int largest = j;
      for (int i = j + 1; i < n; i++) {
        largest = Math.abs(rows[i][j]) > Math.abs(rows[largest][j]) ? i : largest;
      }
      double[] pivot = rows[largest];
      if (Math.abs(pivot[j]) < Tolerance.EQUAL) {
        return Optional.empty();
      }
      rows[largest] = rows[j];
      rows[j] = pivot;
      for (int i = j + 1; i < n; i++) {
        eliminate(rows[i], pivot, j);
      }
    }
    double[] weights = new double[n];
    for (int j = n - 1; j >= 0; j--) {
      double rest = rows[j][n];
      for (int k = j + 1; k < n; k++) {
        rest -= rows[j][k] * weights[k];
      }
      weights[j] = Math.abs(rest / rows[j][j]) < Tolerance.EQUAL ? 0 : rest / rows[j][j];
    }
    return Optional.of(weights);
  }

  private static void eliminate(double[] row, double[] pivot, int column) {
    if (row[column] != 0) {
      double multiple = row[column] / pivot[column];
      for (int k = column + 1; k < row.length; k++) {
        row[k] -= multiple * pivot[k];
      }
    }
  }
}
