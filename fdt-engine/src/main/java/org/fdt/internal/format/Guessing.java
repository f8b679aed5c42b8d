package org.fdt.internal.format;

import org.fdt.spi.Instances;

/** Instances that come from a file, whose reader may have had to guess. */
public interface Guessing {
  /** The remark on how an instance was read, which is empty if nothing was guessed. */
  String guess(int index);

  /** The same for any instances. */
  static String guess(Instances instances, int index) {
    return instances instanceof Guessing guessing ? guessing.guess(index) : "";
  }
}
