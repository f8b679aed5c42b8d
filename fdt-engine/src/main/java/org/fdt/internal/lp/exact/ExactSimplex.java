package org.fdt.internal.lp.exact;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fdt.internal.lp.Basis;
import org.fdt.internal.lp.LpStatus;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * Minimises over rows and variables with any bounds, in exact arithmetic. Rows may be added between
 * solves. Bland's rule takes over after many pivots, which guarantees an end. The tableau is dense,
 * so this is for small LPs, or for finishing from a basis that floating point has found.
 */
public final class ExactSimplex {
  private final int width;
  private final Budget budget;
  private final List<Row> rows = new ArrayList<>();
  private final List<Cell> cells = new ArrayList<>();
  private final List<Rational[]> tableau = new ArrayList<>();
  private final Rational[] reduced;

  /** The reduced costs, with those of the wrong sign made 0, as the dual method needs them. */
  private final Rational[] clipped;

  private final Basis basis;
  private boolean isPlaced;
  private int pivots;
  private Row multipliers = Row.named("").between(null, null);

  /** A variable, or a row's left-hand side. */
  private static final class Cell {
    final @Nullable Rational lower;
    final @Nullable Rational upper;
    Rational value = Rational.ZERO;

    Cell(@Nullable Rational lower, @Nullable Rational upper) {
      this.lower = lower;
      this.upper = upper;
    }

    @Nullable Rational bound(int direction) {
      return direction > 0 ? upper : lower;
    }

    boolean canMove(int direction) {
      return !value.equals(bound(direction));
    }

    /** How far it must move to be within its bounds. */
    Rational shortfall() {
      return lower != null && value.compareTo(lower) < 0
          ? lower.subtract(value)
          : upper != null && value.compareTo(upper) > 0 ? upper.subtract(value) : Rational.ZERO;
    }
  }

  /**
   * An LP with no rows yet. A null bound is absent, and no lower one may be above its upper one.
   */
  public ExactSimplex(
      List<Rational> costs, @Nullable Rational[] lower, @Nullable Rational[] upper, Budget budget) {
    this.budget = budget;
    width = costs.size();
    reduced = costs.toArray(Rational[]::new);
    clipped = reduced.clone();
    basis = new Basis(width);
    IntStream.range(0, width).forEach(i -> cells.add(new Cell(lower[i], upper[i])));
  }

  /** The same, on variables that are not negative. */
  public static ExactSimplex nonNegative(List<Rational> costs, Budget budget) {
    Rational[] zeros = new Rational[costs.size()];
    Arrays.fill(zeros, Rational.ZERO);
    return new ExactSimplex(costs, zeros, new Rational[zeros.length], budget);
  }

  /** Adds a row, whose bounds must not be crossed. */
  public void add(Row row) {
    rows.add(row);
    cells.add(new Cell(row.lower(), row.upper()));
  }

  /** Before the first solve, goes as near to another solver's basis for this LP as it can. */
  public void startFrom(Basis other) {
    for (int row : other.bindingRows()) {
      Rational[] entries = append(row);
      IntStream.range(0, width)
          .filter(j -> basis.nonBasic(j) == j && other.place(j) < 0 && entries[j].signum() != 0)
          .findFirst()
          .ifPresent(j -> pivot(basis.height() - 1, j));
    }
  }

  public LpStatus solve() {
    budget.countLp();
    if (!isPlaced) {
      placeVariables();
    }
    LpStatus status;
    do {
      status = findFeasible() ? findOptimal() : LpStatus.INFEASIBLE;
    } while (status != LpStatus.INFEASIBLE && addRows(status == LpStatus.UNBOUNDED));
    return status;
  }

  private void placeVariables() {
    isPlaced = true;
    for (int j = 0; j < width; j++) {
      Cell cell = nonBasic(j);
      int direction = reduced[j].signum() < 0 ? 1 : -1;
      Rational bound =
          cell.bound(direction) != null ? cell.bound(direction) : cell.bound(-direction);
      move(j, bound == null ? Rational.ZERO : bound);
    }
  }

  /** Takes in the absent rows that are broken, or all of them. False if there are none. */
  private boolean addRows(boolean all) {
    List<Rational> point = point();
    int height = basis.height();
    for (int r = 0; r < rows.size() && basis.height() <= height + width; r++) {
      if (basis.isAbsent(width + r)) {
        Cell cell = cells.get(width + r);
        cell.value = rows.get(r).valueAt(point);
        if (all || cell.shortfall().signum() != 0) {
          append(r);
        }
      }
    }
    return basis.height() > height;
  }

  private Rational[] append(int index) {
    Row row = rows.get(index);
    Rational[] entries = new Rational[width];
    Arrays.fill(entries, Rational.ZERO);
    for (int k = 0; k < row.size(); k++) {
      int place = basis.place(row.variable(k));
      if (place >= 0) {
        entries[place] = entries[place].add(row.coefficient(k));
      } else {
        addMultiple(entries, row.coefficient(k), tableau.get(~place));
      }
    }
    tableau.add(entries);
    basis.append(width + index);
    return entries;
  }

  /** The dual simplex method. */
  private boolean findFeasible() {
    Arrays.setAll(
        clipped, j -> nonBasic(j).canMove(-reduced[j].signum()) ? Rational.ZERO : reduced[j]);
    for (pivots = 0; ; ) {
      int r = choose(basis.height(), i -> size(basic(i).shortfall()), basis::basic);
      if (r < 0) {
        return true;
      }
      Rational[] row = tableau.get(r);
      Rational shortfall = basic(r).shortfall();
      int direction = shortfall.signum();
      int s =
          least(
              width,
              j ->
                  row[j].signum() != 0 && nonBasic(j).canMove(direction * row[j].signum())
                      ? size(clipped[j].divide(row[j]))
                      : null,
              basis::nonBasic);
      if (s < 0) {
        Row.Builder farkas = onRows(row, -direction);
        multipliers =
            farkas
                .plus(basis.basic(r) < width ? 0 : direction, basis.basic(r) - width)
                .between(null, null);
        return false;
      }
      move(s, shortfall.divide(row[s]));
      pivot(r, s);
    }
  }

  /** The primal simplex method. */
  private LpStatus findOptimal() {
    for (pivots = 0; ; ) {
      int s =
          choose(
              width,
              j -> nonBasic(j).canMove(-reduced[j].signum()) ? size(reduced[j]) : Rational.ZERO,
              basis::nonBasic);
      if (s < 0) {
        multipliers = onRows(reduced, 1).between(null, null);
        return LpStatus.OPTIMAL;
      }
      Rational direction = Rational.of(-reduced[s].signum());
      int height = basis.height();
      // After the rows comes the entering variable's own bound.
      IntFunction<@Nullable Rational> limit =
          i ->
              i < height
                  ? room(basic(i), direction.multiply(tableau.get(i)[s]))
                  : room(nonBasic(s), direction);
      int r = least(height + 1, limit, i -> i < height ? basis.basic(i) : basis.nonBasic(s));
      if (r < 0) {
        return LpStatus.UNBOUNDED;
      }
      move(s, direction.multiply(requireNonNull(limit.apply(r))));
      if (r < height) {
        pivot(r, s);
      }
    }
  }

  /** How long the cell can change at this rate, or null if for ever. */
  private static @Nullable Rational room(Cell cell, Rational rate) {
    Rational bound = rate.signum() == 0 ? null : cell.bound(rate.signum());
    return bound == null ? null : bound.subtract(cell.value).divide(rate);
  }

  /** The place with the most merit or, by Bland's rule, the first with any. -1 if none has. */
  private int choose(int count, IntFunction<Rational> merit, IntUnaryOperator variable) {
    boolean byBland = pivots > 2 * (width + basis.height());
    return least(
        count,
        i -> {
          Rational own = merit.apply(i);
          return own.signum() == 0 ? null : byBland ? Rational.ZERO : own.negate();
        },
        variable);
  }

  /** The place with the least key, and of those with the first variable. -1 if none has a key. */
  private static int least(
      int count, IntFunction<@Nullable Rational> key, IntUnaryOperator variable) {
    int best = -1;
    Rational least = null;
    for (int i = 0; i < count; i++) {
      Rational own = key.apply(i);
      int order = own == null ? 1 : least == null ? -1 : own.compareTo(least);
      if (order < 0 || (order == 0 && variable.applyAsInt(i) < variable.applyAsInt(best))) {
        best = i;
        least = own;
      }
    }
    return best;
  }

  private static Rational size(Rational value) {
    return value.signum() < 0 ? value.negate() : value;
  }

  private Cell basic(int row) {
    return cells.get(basis.basic(row));
  }

  private Cell nonBasic(int column) {
    return cells.get(basis.nonBasic(column));
  }

  /** The entries in those columns that are rows of the LP, by row. */
  private Row.Builder onRows(Rational[] entries, int sign) {
    Row.Builder terms = Row.named("");
    for (int j = 0; j < width; j++) {
      if (basis.nonBasic(j) >= width) {
        terms.plus(sign < 0 ? entries[j].negate() : entries[j], basis.nonBasic(j) - width);
      }
    }
    return terms;
  }

  private void move(int column, Rational step) {
    nonBasic(column).value = nonBasic(column).value.add(step);
    for (int i = 0; i < basis.height() && step.signum() != 0; i++) {
      basic(i).value = basic(i).value.add(step.multiply(tableau.get(i)[column]));
    }
  }

  private void pivot(int row, int column) {
    Rational[] source = tableau.get(row);
    Rational divisor = source[column].negate();
    source[column] = Rational.of(-1);
    Arrays.setAll(source, j -> source[j].signum() == 0 ? source[j] : source[j].divide(divisor));
    for (int i = 0; i < basis.height() + 2; i++) {
      if (i != row) {
        Rational[] target =
            i < basis.height() ? tableau.get(i) : i == basis.height() ? reduced : clipped;
        Rational multiple = target[column];
        target[column] = Rational.ZERO;
        addMultiple(target, multiple, source);
      }
    }
    basis.exchange(row, column);
    pivots++;
  }

  private void addMultiple(Rational[] sum, Rational multiple, Rational[] row) {
    if (multiple.signum() != 0) {
      budget.check();
      for (int j = 0; j < width; j++) {
        if (row[j].signum() != 0) {
          sum[j] = sum[j].add(multiple.multiply(row[j]));
        }
      }
    }
  }

  /** The last optimum. */
  public List<Rational> point() {
    return cells.subList(0, width).stream().map(cell -> cell.value).toList();
  }

  /** Multipliers on the rows, which show the last LP to be optimal, or infeasible. */
  public Row multipliers() {
    return multipliers;
  }
}
