package org.fdt;

/** How many seeds a property test tries. {@code -Dfdt.trials=10} tries ten times as many. */
public final class Trials {
  private Trials() {}

  public static int of(int usual) {
    return usual * Integer.getInteger("fdt.trials", 1);
  }
}
