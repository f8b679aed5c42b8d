package org.fdt.internal.problem;

import java.util.Map;
import org.fdt.spi.Family;
import org.fdt.spi.Parameters;

/** A family that once had other defaults. An experiment that has rows keeps those of its rows. */
public interface Revised extends Family {
  /**
   * The settings to override, so that the family goes on as it did when it stored a meaning.
   *
   * @param stored what {@link #meaning} gave then
   */
  Map<String, String> formerDefaults(Parameters parameters, Map<String, String> stored);
}
