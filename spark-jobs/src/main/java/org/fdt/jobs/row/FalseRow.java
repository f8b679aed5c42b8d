package org.fdt.jobs.row;

/** A row is false, for the reason in the message. */
public final class FalseRow extends RuntimeException {

  public FalseRow(String reason) {
    super(reason, null, false, false);
  }

  public static void unless(boolean condition, String reason) {
    if (!condition) {
      throw new FalseRow(reason);
    }
  }
}
