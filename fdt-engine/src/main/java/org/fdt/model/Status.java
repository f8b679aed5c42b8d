package org.fdt.model;

import java.util.Locale;

/** How a method's run on an instance ended. */
public enum Status {
  /** There is a checked solution, and a proved factor if the method gives one. */
  OK,
  /** The checker has proved that there is no integer solution. */
  INFEASIBLE,
  /** The gap is infinite: the result holds a proved witness and a checked solution. */
  UNBOUNDED_GAP,
  /** Time ran out before there was any answer. */
  TIMEOUT,
  /** The input is malformed, or the method does not apply to it. */
  INVALID_INPUT,
  /** A heuristic found nothing, or something went wrong. */
  FAILED;

  /** The name in the {@code status} column. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether the run settled its question, so that running it again would be pointless. */
  public boolean isAnswer() {
    return this == OK || this == INFEASIBLE || this == UNBOUNDED_GAP;
  }
}
