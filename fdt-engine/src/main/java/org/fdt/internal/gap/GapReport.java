package org.fdt.internal.gap;

import org.fdt.internal.point.WorstPoint;
import org.jspecify.annotations.Nullable;

/**
 * What a run has proved by some moment.
 *
 * @param hasAll whether the bounds hold for every extreme point
 * @param message how far the work is, or what is in its way
 */
public record GapReport(
    GapBounds bounds, boolean hasAll, @Nullable WorstPoint worst, Census census, String message) {
  /** The same for a model that is known to have a solution. */
  public GapReport withSolution() {
    return new GapReport(bounds.and(GapBounds.SOLVABLE), hasAll, worst, census, message);
  }
}
