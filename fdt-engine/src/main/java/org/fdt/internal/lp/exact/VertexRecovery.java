package org.fdt.internal.lp.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdt.internal.lp.Tolerance;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/** Finds the exact vertex of a polyhedron that a floating-point solver has approximated. */
public final class VertexRecovery {
  private static final long LARGEST_SYSTEM = 20_000_000;

  private VertexRecovery() {}

  /**
   * A point near the approximation that satisfies the rows exactly, and the tight ones with
   * equality. Integral entries stay as they are, which covers the variables' own bounds.
   */
  public static Optional<List<Rational>> recover(double[] near, List<Row> rows, Budget budget) {
    List<Equation> tight = tightRows(near, rows);
    return Fractions.guess(near)
        .filter(point -> tight.stream().allMatch(e -> e.row.valueAt(point).equals(e.value)))
        .filter(point -> satisfies(point, rows))
        .or(() -> eliminate(near, tight, budget).filter(point -> satisfies(point, rows)));
  }

  private record Equation(Row row, Rational value, double error) {}

  private static boolean satisfies(List<Rational> point, List<Row> rows) {
    return rows.stream().allMatch(row -> row.admits(row.valueAt(point)));
  }

  /** The rows that seem tight: the surest first, and among those the shortest. */
  private static List<Equation> tightRows(double[] near, List<Row> rows) {
    List<Equation> tight = new ArrayList<>();
    for (Row row : rows) {
      double value = 0;
      double size = 0;
      for (int k = 0; k < row.size(); k++) {
        double term = row.coefficient(k).doubleValue() * near[row.variable(k)];
        value += term;
        size += Math.abs(term);
      }
      for (Rational bound : Arrays.asList(row.lower(), row.upper())) {
        double error = bound == null ? 1 : Math.abs(value - bound.doubleValue()) / (size + 1e-3);
        if (bound != null && error < Tolerance.EQUAL) {
          tight.add(new Equation(row, bound, Math.max(error, Tolerance.NOISE / 10)));
          break;
        }
      }
    }
    tight.sort(Comparator.comparingDouble(Equation::error).thenComparingInt(e -> e.row.size()));
    return tight;
  }

  /** Gaussian elimination in integers, an equation at a time, until the unknowns are determined. */
  private static Optional<List<Rational>> eliminate(
      double[] near, List<Equation> equations, Budget budget) {
    int[] unknowns =
        IntStream.range(0, near.length)
            .filter(i -> Math.abs(near[i] - Math.rint(near[i])) > Tolerance.NOISE)
            .toArray();
    if ((long) unknowns.length * unknowns.length > LARGEST_SYSTEM) {
      return Optional.empty();
    }
    List<Rational> point =
        Arrays.stream(near)
            .mapToObj(Fractions::onGrid)
            .collect(Collectors.toCollection(ArrayList::new));
    List<BigInteger[]> echelon = new ArrayList<>();
    int[] pivots = new int[unknowns.length];
    for (int next = 0; next < equations.size() && echelon.size() < unknowns.length; next++) {
      budget.check();
      BigInteger[] row = inUnknowns(equations.get(next), unknowns, point);
      for (int r = 0; r < echelon.size(); r++) {
        cancel(row, echelon.get(r), pivots[r]);
      }
      for (int j = 0; j < unknowns.length; j++) {
        if (row[j].signum() != 0) {
          pivots[echelon.size()] = j;
          echelon.add(row);
          break;
        }
      }
    }
    for (int r = echelon.size() - 1; r >= 0; r--) {
      budget.check();
      BigInteger[] row = echelon.get(r);
      Rational rest = whole(row[unknowns.length]);
      for (int j = 0; j < unknowns.length; j++) {
        if (j != pivots[r] && row[j].signum() != 0) {
          rest = rest.subtract(whole(row[j]).multiply(point.get(unknowns[j])));
        }
      }
      point.set(unknowns[pivots[r]], rest.divide(whole(row[pivots[r]])));
    }
    boolean close =
        IntStream.of(unknowns)
            .allMatch(
                i ->
                    Math.abs(point.get(i).doubleValue() - near[i])
                            < 1e-4 * Math.abs(near[i]) + Tolerance.EQUAL
                        && point.get(i).signum() * near[i] >= 0);
    return close ? Optional.of(point) : Optional.empty();
  }

  /** The equation's integer coefficients on the unknowns, followed by its right-hand side. */
  private static BigInteger[] inUnknowns(Equation equation, int[] unknowns, List<Rational> point) {
    Rational[] dense = new Rational[unknowns.length + 1];
    Arrays.fill(dense, Rational.ZERO);
    Rational rest = equation.value;
    Row row = equation.row;
    for (int k = 0; k < row.size(); k++) {
      int j = Arrays.binarySearch(unknowns, row.variable(k));
      if (j >= 0) {
        dense[j] = row.coefficient(k);
      } else {
        rest = rest.subtract(row.coefficient(k).multiply(point.get(row.variable(k))));
      }
    }
    dense[unknowns.length] = rest;
    return Fractions.toIntegers(Arrays.asList(dense)).stream()
        .map(Rational::numerator)
        .toArray(BigInteger[]::new);
  }

  /** Makes the row zero in the pivot's column, and divides out its common factor. */
  private static void cancel(BigInteger[] row, BigInteger[] source, int pivot) {
    BigInteger multiple = row[pivot];
    if (multiple.signum() == 0) {
      return;
    }
    BigInteger common = BigInteger.ZERO;
    for (int j = 0; j < row.length; j++) {
      if (row[j].signum() != 0 || source[j].signum() != 0) {
        row[j] = row[j].multiply(source[pivot]).subtract(source[j].multiply(multiple));
        common = common.equals(BigInteger.ONE) ? common : common.gcd(row[j]);
      }
    }
    for (int j = 0; j < row.length && common.compareTo(BigInteger.ONE) > 0; j++) {
      row[j] = row[j].signum() == 0 ? row[j] : row[j].divide(common);
    }
  }

  private static Rational whole(BigInteger value) {
    return Rational.of(value, BigInteger.ONE);
  }
}
