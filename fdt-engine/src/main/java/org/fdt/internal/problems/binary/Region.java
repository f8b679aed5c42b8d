package org.fdt.internal.problems.binary;

import java.util.Arrays;
import org.fdt.internal.lp.Sparse;

/**
 * The variables that a branching LP may move, grown breadth first from the branching coordinate,
 * and the rows that they are in. Each variable in it has a slot; the coordinate has slot 0.
 */
final class Region {
  private final SparseProgram matrix;
  private final int[] slotOf;
  private final int[] variables;
  private final boolean[] rowSeen;
  private final int[] rows;
  private double[] node = {};
  private int size;
  private int rowCount;
  private int rowsExpanded;

  Region(SparseProgram matrix) {
    this.matrix = matrix;
    slotOf = new int[matrix.variables()];
    Arrays.fill(slotOf, -1);
    variables = new int[matrix.variables()];
    rowSeen = new boolean[matrix.rows.length];
    rows = new int[matrix.rows.length];
  }

  void reset(double[] newNode, int coordinate) {
    while (size > 0) {
      slotOf[variables[--size]] = -1;
    }
    while (rowCount > 0) {
      rowSeen[rows[--rowCount]] = false;
    }
    rowsExpanded = 0;
    node = newNode;
    include(coordinate);
  }

  /** Adds whole layers of neighbours, at least one, until there are this many variables. */
  void growTo(int wanted) {
    do {
      for (int end = rowCount; rowsExpanded < end; rowsExpanded++) {
        Sparse row = matrix.rows[rows[rowsExpanded]];
        for (int k = 0; k < row.size(); k++) {
          if (isOutsideAndMovable(row.index(k))) {
            include(row.index(k));
          }
        }
      }
    } while (size < wanted && rowsExpanded < rowCount);
  }

  /** Whether no row of the region has a movable variable outside it. */
  boolean isClosed() {
    for (int r = rowsExpanded; r < rowCount; r++) {
      Sparse row = matrix.rows[rows[r]];
      for (int k = 0; k < row.size(); k++) {
        if (isOutsideAndMovable(row.index(k))) {
          return false;
        }
      }
    }
    return true;
  }

  /** A variable at 0 must stay there, and a monotone one at 1 may as well. */
  boolean isOutsideAndMovable(int variable) {
    return slotOf[variable] < 0
        && (matrix.program.isContinuous(variable)
            || (node[variable] > 0 && !(matrix.monotone[variable] && node[variable] == 1)));
  }

  private void include(int variable) {
    slotOf[variable] = size;
    variables[size++] = variable;
    Sparse column = matrix.columns[variable];
    for (int k = 0; k < column.size(); k++) {
      int row = column.index(k);
      if (!rowSeen[row] && !isSatisfiedForGood(matrix.rows[row])) {
        rowSeen[row] = true;
        rows[rowCount++] = row;
      }
    }
  }

  private boolean isSatisfiedForGood(Sparse row) {
    for (int k = 0; k < row.size(); k++) {
      if (matrix.sufficient[row.index(k)] && node[row.index(k)] == 1) {
        return true;
      }
    }
    return false;
  }

  int size() {
    return size;
  }

  int variable(int slot) {
    return variables[slot];
  }

  /** The variable's slot, or -1 if it is outside. */
  int slot(int variable) {
    return slotOf[variable];
  }

  int rowCount() {
    return rowCount;
  }

  int row(int index) {
    return rows[index];
  }
}
