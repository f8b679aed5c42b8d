package org.fdt.internal.polyhedra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A polyhedron's inequalities, laid out for finding the first that a ray runs into. */
final class RayShooting {
  private final List<LinearForm> forms;

  /** For each entry of a ray, the coefficient of each form. */
  private final int[][] columns;

  /** No form leaves the ints at a ray whose entries are at most this in size. */
  private final long safeEntry;

  RayShooting(List<LinearForm> forms, int length) {
    this.forms = forms;
    columns = new int[length][forms.size()];
    long heaviest = 1;
    for (int k = 0; k < forms.size(); k++) {
      int[] coefficients = forms.get(k).coefficients().ints();
      long weight = coefficients == null ? Long.MAX_VALUE : 0;
      for (int term = 0; coefficients != null && term < coefficients.length; term++) {
        columns[forms.get(k).indices()[term]][k] = coefficients[term];
        weight += Math.abs(coefficients[term]);
      }
      heaviest = Math.max(heaviest, weight);
    }
    safeEntry = Integer.MAX_VALUE / heaviest;
  }

  /** Puts the value of each form at a ray into the array. False if they may not be ints. */
  private boolean evaluate(Ray ray, int[] values) {
    int[] entries = ray.ints();
    if (entries == null) {
      return false;
    }
    Arrays.fill(values, 0);
    for (int i = 0; i < entries.length; i++) {
      if (Math.abs(entries[i]) > safeEntry) {
        return false;
      }
      if (entries[i] != 0) {
        addMultiple(values, entries[i], columns[i]);
      }
    }
    return true;
  }

  private static void addMultiple(int[] values, int multiple, int[] column) {
    for (int k = 0; k < values.length; k++) {
      values[k] += multiple * column[k];
    }
  }

  /** The walls as they are seen from one point. One thread may use it. */
  final class View {
    private final Ray point;
    private final int[] slacks = new int[forms.size()];
    private final int[] rates = new int[forms.size()];
    private final boolean hasSlacks;

    View(Ray point) {
      this.point = point;
      hasSlacks = evaluate(point, slacks);
    }

    /** The numbers of the forms that are 0 at the point. */
    int[] tight() {
      return IntStream.range(0, slacks.length)
          .filter(k -> hasSlacks ? slacks[k] == 0 : point.side(forms.get(k)) == 0)
          .toArray();
    }

    /**
     * The last point of the polyhedron in a direction that the tight forms allow, or null if it
     * never ends.
     */
    @Nullable Ray walk(Ray direction) {
      int wall = hasSlacks && evaluate(direction, rates) ? nearest() : nearest(direction);
      return wall < 0 ? null : direction.slide(point, forms.get(wall));
    }

    private int nearest() {
      int nearest = -1;
      long slack = 1;
      long rate = 0;
      for (int k = 0; k < slacks.length; k++) {
        if (rates[k] * slack < rate * slacks[k]) {
          nearest = k;
          slack = slacks[k];
          rate = rates[k];
        }
      }
      return nearest;
    }

    private int nearest(Ray direction) {
      int nearest = -1;
      BigInteger slack = BigInteger.ONE;
      BigInteger rate = BigInteger.ZERO;
      for (int k = 0; k < slacks.length; k++) {
        if (direction.side(forms.get(k)) < 0) {
          BigInteger ownRate = direction.value(forms.get(k));
          BigInteger ownSlack = point.value(forms.get(k));
          if (ownRate.multiply(slack).compareTo(rate.multiply(ownSlack)) < 0) {
            nearest = k;
            slack = ownSlack;
            rate = ownRate;
          }
        }
      }
      return nearest;
    }
  }
}
