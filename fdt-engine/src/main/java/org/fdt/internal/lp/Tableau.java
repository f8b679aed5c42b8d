package org.fdt.internal.lp;

import java.util.Arrays;
import org.fdt.model.Budget;

/**
 * The simplex method on a dense, condensed tableau: row i reads {@code basic[i] = rhs[i] - Σ
 * entry[i][j] · nonBasic[j]}. New columns are followed by primal pivots and new rows by dual ones.
 *
 * <p>Our LPs are highly degenerate. Ties in a ratio test are broken by a symbolic perturbation,
 * which is carried through the pivots and so rules out cycling.
 *
 * <p>Variables are coded j for column j and ~i for row i's slack. Places are coded j for non-basic
 * position j and ~i for tableau row i.
 */
final class Tableau {
  private static final double[] NO_ROW = {};

  private double[][] entry;
  private double[] rhs;
  private double[] rhsTie;
  private int[] basic;
  private int[] slackPlace;
  private double[] profit;
  private double[] profitTie;
  private int[] nonBasic;
  private int[] columnPlace;
  private int height;
  private int width;
  private double value;
  private int pivots;

  Tableau(int rows, int columns) {
    int rowRoom = rows + 16;
    // A master LP starts with few columns and gains about two for each row.
    int columnRoom = columns < 8 ? Math.min(2 * rows + 8, 64) : columns;
    entry = new double[rowRoom][];
    rhs = new double[rowRoom];
    rhsTie = new double[rowRoom];
    basic = new int[rowRoom];
    slackPlace = new int[rowRoom];
    profit = new double[columnRoom];
    profitTie = new double[columnRoom];
    nonBasic = new int[columnRoom];
    columnPlace = new int[columnRoom];
    Arrays.fill(entry, NO_ROW);
  }

  void addRow(double upper, Sparse terms) {
    if (height == rhs.length) {
      entry = Arrays.copyOf(entry, 2 * height);
      rhs = Arrays.copyOf(rhs, 2 * height);
      rhsTie = Arrays.copyOf(rhsTie, 2 * height);
      basic = Arrays.copyOf(basic, 2 * height);
      slackPlace = Arrays.copyOf(slackPlace, 2 * height);
    }
    double[] row = new double[profit.length];
    double slack = upper;
    for (int k = 0; k < terms.size(); k++) {
      int place = columnPlace[terms.index(k)];
      if (place >= 0) {
        row[place] += terms.value(k);
      } else {
        subtract(row, terms.value(k), entry[~place]);
        slack -= terms.value(k) * rhs[~place];
      }
    }
    entry[height] = row;
    rhs[height] = slack;
    basic[height] = ~height;
    slackPlace[height] = ~height;
    height++;
  }

  void addColumn(double objective, Sparse entries) {
    if (width == profit.length) {
      profit = Arrays.copyOf(profit, 2 * width);
      profitTie = Arrays.copyOf(profitTie, 2 * width);
      nonBasic = Arrays.copyOf(nonBasic, 2 * width);
      columnPlace = Arrays.copyOf(columnPlace, 2 * width);
      for (int i = 0; i < height; i++) {
        entry[i] = Arrays.copyOf(entry[i], 2 * width);
      }
    }
    double reduced = objective;
    for (int k = 0; k < entries.size(); k++) {
      int place = slackPlace[entries.index(k)];
      double coefficient = entries.value(k);
      if (place < 0) {
        entry[~place][width] += coefficient;
      } else {
        for (int i = 0; i < height; i++) {
          entry[i][width] += coefficient * entry[i][place];
        }
        reduced += coefficient * profit[place];
      }
    }
    profit[width] = reduced;
    nonBasic[width] = width;
    columnPlace[width] = width;
    width++;
  }

  /** Pivots to an optimum. False if that fails, which leaves the tableau useless. */
  boolean solve(Budget budget) {
    int limit = pivots + 20 * (height + width) + 100;
    perturb(profitTie, width, -1);
    for (int r = mostInfeasibleRow(); r >= 0; r = mostInfeasibleRow()) {
      if (!pivot(r, dualRatioTest(r), limit, budget)) {
        return false;
      }
    }
    perturb(rhsTie, height, 1);
    for (int s = mostProfitableColumn(); s >= 0; s = mostProfitableColumn()) {
      if (!pivot(primalRatioTest(s), s, limit, budget)) {
        return false;
      }
    }
    return true;
  }

  double value() {
    return value;
  }

  int pivots() {
    return pivots;
  }

  double[] primal() {
    double[] values = new double[width];
    for (int i = 0; i < height; i++) {
      if (basic[i] >= 0 && rhs[i] > Tolerance.NOISE) {
        values[basic[i]] = rhs[i];
      }
    }
    return values;
  }

  double[] duals() {
    double[] prices = new double[height];
    for (int j = 0; j < width; j++) {
      if (nonBasic[j] < 0 && profit[j] < -Tolerance.NOISE) {
        prices[~nonBasic[j]] = -profit[j];
      }
    }
    return prices;
  }

  private static void perturb(double[] ties, int count, int sign) {
    for (int i = 0; i < count; i++) {
      ties[i] = sign * (1 + (((i + 1) * 0x9E3779B9) >>> 8) * 0x1p-24);
    }
  }

  private int mostInfeasibleRow() {
    int best = -1;
    double lowest = -Tolerance.EQUAL;
    for (int i = 0; i < height; i++) {
      if (rhs[i] < lowest) {
        lowest = rhs[i];
        best = i;
      }
    }
    return best;
  }

  private int mostProfitableColumn() {
    int best = -1;
    double highest = Tolerance.EQUAL;
    for (int j = 0; j < width; j++) {
      if (profit[j] > highest) {
        highest = profit[j];
        best = j;
      }
    }
    return best;
  }

  private int primalRatioTest(int s) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    double leastTie = 0;
    for (int i = 0; i < height; i++) {
      double a = entry[i][s];
      if (a > Tolerance.PIVOT) {
        double ratio = (rhs[i] > Tolerance.NOISE ? rhs[i] : 0) / a;
        if (ratio < least - Tolerance.NOISE
            || (ratio < least + Tolerance.NOISE && rhsTie[i] / a < leastTie)) {
          best = i;
          least = ratio;
          leastTie = rhsTie[i] / a;
        }
      }
    }
    return best;
  }

  private int dualRatioTest(int r) {
    double[] row = entry[r];
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    double leastTie = 0;
    for (int j = 0; j < width; j++) {
      if (row[j] < -Tolerance.PIVOT) {
        double ratio = (profit[j] < -Tolerance.NOISE ? profit[j] : 0) / row[j];
        if (ratio < least - Tolerance.NOISE
            || (ratio < least + Tolerance.NOISE && profitTie[j] / row[j] < leastTie)) {
          best = j;
          least = ratio;
          leastTie = profitTie[j] / row[j];
        }
      }
    }
    return best;
  }

  private boolean pivot(int r, int s, int limit, Budget budget) {
    if (r < 0 || s < 0 || ++pivots > limit) {
      return false;
    }
    if (pivots % 256 == 0) {
      budget.check();
    }
    double[] source = entry[r];
    double inverse = 1 / source[s];
    source[s] = 1;
    for (int j = 0; j < width; j++) {
      source[j] *= inverse;
    }
    rhs[r] *= inverse;
    rhsTie[r] *= inverse;
    for (int i = 0; i < height; i++) {
      if (i != r) {
        double multiple = eliminate(entry[i], source, s);
        rhs[i] -= multiple * rhs[r];
        rhsTie[i] -= multiple * rhsTie[r];
      }
    }
    value += eliminate(profit, source, s) * rhs[r];
    eliminate(profitTie, source, s);
    int entering = nonBasic[s];
    nonBasic[s] = basic[r];
    basic[r] = entering;
    place(entering, ~r);
    place(nonBasic[s], s);
    return true;
  }

  private double eliminate(double[] target, double[] source, int s) {
    double multiple = target[s];
    target[s] = 0;
    if (Math.abs(multiple) < Tolerance.NOISE) {
      return 0;
    }
    subtract(target, multiple, source);
    return multiple;
  }

  private void subtract(double[] target, double multiple, double[] source) {
    int count = width;
    for (int j = 0; j < count; j++) {
      target[j] -= multiple * source[j];
    }
  }

  private void place(int variable, int place) {
    if (variable >= 0) {
      columnPlace[variable] = place;
    } else {
      slackPlace[~variable] = place;
    }
  }
}
