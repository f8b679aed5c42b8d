package org.fdt.internal.lp;

import org.fdt.model.SolverUnavailableException;

/** The limit on each SCIP's memory, which lies outside Java's heap. */
public final class ScipMemory {
  /** The environment variable that holds it, in MiB. Without that there is none. */
  public static final String VARIABLE = "FDT_SCIP_MIB";

  private ScipMemory() {}

  /** SCIP has stopped at the limit. Whatever it had found by then need not be optimal. */
  public static final class Exceeded extends RuntimeException {

    Exceeded(boolean isSure) {
      super(
          "out of memory: SCIP %s more than the %s MiB of %s; raise that limit, and in a sweep use --retry"
              .formatted(
                  isSure ? "needs" : "stopped with no answer, and may need", limit(), VARIABLE));
    }
  }

  /** The line for SCIP's settings. */
  static String setting() {
    return isLimited() ? "limits/memory = " + limit() + "\n" : "";
  }

  static boolean isLimited() {
    return !limit().isEmpty();
  }

  private static String limit() {
    String limit = System.getenv().getOrDefault(VARIABLE, "").strip();
    if (!limit.matches("([1-9]\\d{0,8})?")) {
      throw new SolverUnavailableException(
          VARIABLE + " must be a positive whole number of MiB, not " + limit);
    }
    return limit;
  }
}
