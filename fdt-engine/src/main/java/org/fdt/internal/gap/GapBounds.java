package org.fdt.internal.gap;

import java.io.Serializable;
import java.util.Optional;
import org.fdt.model.Rational;

/**
 * What is proved at some points of a model, and what follows for the model. The command {@code gap}
 * and the summary of a sweep both take their verdict from here.
 *
 * @param lower the largest exact gap at a point, or else the floor
 * @param upper the largest factor, when each point has the least that is proved for it
 * @param certified how many points have a factor
 */
public record GapBounds(
    Rational lower, Rational upper, long certified, boolean isUnbounded, boolean isInfeasible)
    implements Serializable {
  public static final GapBounds NONE = from(Rational.ZERO);
  public static final GapBounds SOLVABLE = at(Rational.ZERO, true);
  public static final GapBounds UNBOUNDED =
      new GapBounds(Rational.ZERO, Rational.ZERO, 0, true, false);
  public static final GapBounds INFEASIBLE =
      new GapBounds(Rational.ZERO, Rational.ZERO, 0, false, true);

  /**
   * Those of no point, given what the gap cannot be below. That is 1 unless two LPs are compared.
   */
  public static GapBounds from(Rational floor) {
    return new GapBounds(floor, floor, 0, false, false);
  }

  /** The bounds from one point's factor, which is tight if it is the gap there. */
  public static GapBounds at(Rational factor, boolean isTight) {
    return new GapBounds(isTight ? factor : Rational.ZERO, factor, 1, false, false);
  }

  /** The bounds from these points and some others. */
  public GapBounds and(GapBounds other) {
    return new GapBounds(
        lower.max(other.lower),
        upper.max(other.upper),
        certified + other.certified,
        isUnbounded || other.isUnbounded,
        isInfeasible || other.isInfeasible);
  }

  /** Whether no further point can change the answer. */
  public boolean isDecided() {
    return isUnbounded || isInfeasible;
  }

  /**
   * Whether the lower bound is the model's gap.
   *
   * @param hasAll whether each of its fractional extreme points has a factor here
   */
  public boolean isExact(boolean hasAll) {
    return hasAll && !isDecided() && upper.equals(lower);
  }

  /** The gap or its lower bound, if it is finite and the model is known to have a solution. */
  public Optional<Rational> value(boolean hasAll) {
    return !isDecided() && (hasAll || certified > 0) ? Optional.of(lower) : Optional.empty();
  }
}
