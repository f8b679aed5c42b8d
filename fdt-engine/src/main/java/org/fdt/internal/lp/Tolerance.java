package org.fdt.internal.lp;

/** The floating-point tolerances. They steer the search; no stored bound rests on them. */
public final class Tolerance {
  /** Values closer than this are taken to be equal. */
  public static final double EQUAL = 1e-9;

  /** A constraint must be broken by this much, relative to its size, to count as broken. */
  public static final double VIOLATED = 1e-7;

  /** A branch with a smaller multiplier is dropped: dividing by it would magnify rounding. */
  public static final double MULTIPLIER = 1e-6;

  /** The smallest entry that the dense simplex pivots on. */
  static final double PIVOT = 1e-7;

  /** Smaller values are rounding noise. */
  public static final double NOISE = 1e-11;

  private Tolerance() {}

  /** The nearest integer if the value is all but integral, and otherwise the value. */
  public static double snap(double value) {
    double nearest = Math.rint(value);
    return Math.abs(value - nearest) < VIOLATED ? nearest + 0.0 : value;
  }
}
