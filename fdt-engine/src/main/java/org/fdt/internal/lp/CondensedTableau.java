package org.fdt.internal.lp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The rows of a {@link Basis} in floating point. Each gives a basic variable as a combination of
 * the non-basic ones.
 */
final class CondensedTableau {
  final Basis basis;
  private final List<double[]> rows = new ArrayList<>();

  /** That of an LP with so many variables, and no rows yet. */
  CondensedTableau(int width) {
    basis = new Basis(width);
  }

  double[] row(int index) {
    return rows.get(index);
  }

  /** Makes an absent variable basic, given what it is in the LP's own variables. */
  double[] append(int variable, Sparse terms) {
    double[] entries = new double[basis.width()];
    for (int k = 0; k < terms.size(); k++) {
      int place = basis.place(terms.index(k));
      if (place >= 0) {
        entries[place] += terms.value(k);
      } else {
        addMultiple(entries, terms.value(k), rows.get(~place));
      }
    }
    rows.add(entries);
    basis.append(variable);
    return entries;
  }

  /** Drops a row. The last one takes its place. */
  void remove(int index) {
    Collections.swap(rows, index, rows.size() - 1);
    rows.remove(rows.size() - 1);
    basis.remove(index);
  }

  /** Exchanges a row's variable with a column's, and gives the new row. */
  double[] pivot(int row, int column) {
    double[] source = rows.get(row);
    double inverse = -1 / source[column];
    source[column] = -1;
    for (int j = 0; j < source.length; j++) {
      source[j] *= inverse;
    }
    for (int i = 0; i < rows.size(); i++) {
      if (i != row) {
        substitute(rows.get(i), column, source);
      }
    }
    basis.exchange(row, column);
    return source;
  }

  /** Puts a pivot's new row in the place of its column's former variable. */
  static void substitute(double[] target, int column, double[] source) {
    double multiple = target[column];
    target[column] = 0;
    addMultiple(target, multiple, source);
  }

  static void addMultiple(double[] target, double multiple, double[] source) {
    if (Math.abs(multiple) > Tolerance.NOISE / 100) {
      for (int j = 0; j < target.length; j++) {
        target[j] += multiple * source[j];
      }
    }
  }
}
