package org.fdt.internal.lp;

import org.fdt.model.SolverUnavailableException;

/** The limit on each SCIP's memory, which lies outside Java's heap. */
public final class ScipMemory {
  /** The environment variable that holds it, in MiB. Without that there is none. */
  public static final String VARIABLE = "FDT_SCIP_MIB";

  private ScipMemory() {}

  /** The line for SCIP's settings. */
  static String setting() {
    String limit = System.getenv().getOrDefault(VARIABLE, "").strip();
    if (!limit.matches("([1-9]\\d{0,8})?")) {
      throw new SolverUnavailableException(
          VARIABLE + " must be a positive whole number of MiB, not " + limit);
    }
    return limit.isEmpty() ? "" : "limits/memory = " + limit + "\n";
  }

  /** What to add to the message of a solve that ended with no answer. */
  static String hint() {
    return setting().isEmpty()
        ? ""
        : "; SCIP may have needed more than the %s MiB of %s"
            .formatted(System.getenv(VARIABLE), VARIABLE);
  }
}
