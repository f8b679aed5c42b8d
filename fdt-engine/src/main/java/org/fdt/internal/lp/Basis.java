package org.fdt.internal.lp;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Which variable is where in a condensed tableau. Each row of the tableau gives a basic variable as
 * a combination of the non-basic ones, which are its columns.
 *
 * <p>The LP's own n variables are numbered first, and variable n + r is the left-hand side of its
 * row r. A row is absent from the tableau until it is found to be broken.
 */
public final class Basis {
  private static final int ABSENT = Integer.MIN_VALUE;

  private final int[] nonBasic;
  private int[] basic;

  /** For each variable: j for column j, ~i for row i, or {@link #ABSENT}. */
  private int[] place;

  private int height;

  /** The basis with no rows, in which all the LP's own variables are non-basic. */
  public Basis(int variables) {
    nonBasic = IntStream.range(0, variables).toArray();
    place = nonBasic.clone();
    basic = new int[16];
  }

  public int width() {
    return nonBasic.length;
  }

  public int height() {
    return height;
  }

  public int basic(int row) {
    return basic[row];
  }

  public int nonBasic(int column) {
    return nonBasic[column];
  }

  public boolean isAbsent(int variable) {
    return variable >= place.length || place[variable] == ABSENT;
  }

  /** The column of a variable that is not absent, or ~i if it is basic in row i. */
  public int place(int variable) {
    return place[variable];
  }

  /** Gives an absent variable a new row. */
  public void append(int variable) {
    if (variable >= place.length) {
      int known = place.length;
      place = Arrays.copyOf(place, 2 * variable + 1);
      Arrays.fill(place, known, place.length, ABSENT);
    }
    basic = height < basic.length ? basic : Arrays.copyOf(basic, 2 * height);
    place[variable] = ~height;
    basic[height++] = variable;
  }

  /** Makes a row's variable absent. The last row takes its place. */
  public void remove(int row) {
    int gone = basic[row];
    basic[row] = basic[--height];
    place[basic[row]] = ~row;
    place[gone] = ABSENT;
  }

  /** Swaps a row's variable with a column's. */
  public void exchange(int row, int column) {
    int entering = nonBasic[column];
    nonBasic[column] = basic[row];
    basic[row] = entering;
    place[entering] = ~row;
    place[nonBasic[column]] = column;
  }

  /** The LP's rows that are non-basic, and so are held at a bound. */
  public int[] bindingRows() {
    return IntStream.of(nonBasic).filter(v -> v >= width()).map(v -> v - width()).toArray();
  }
}
