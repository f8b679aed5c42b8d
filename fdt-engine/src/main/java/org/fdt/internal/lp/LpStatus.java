package org.fdt.internal.lp;

/** How the solve of an LP has ended. */
public enum LpStatus {
  OPTIMAL,
  INFEASIBLE,
  UNBOUNDED,

  /** Floating point has stalled. Exact arithmetic never does. */
  FAILED
}
