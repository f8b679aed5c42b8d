package org.fdt.jobs.sweep;

import java.io.Serializable;
import java.util.Arrays;

/** About a second's worth of one block's units: the work of one Spark task. */
record Slice(Source source, int[] units, Mode mode) implements Serializable {
  /** How far a slice is suspected of crashing executors. */
  enum Mode {
    /** Not at all, or only as part of a larger slice. */
    SHARED,
    /** It is one unit, and runs while nothing else does, so that a crash can only be its own. */
    ALONE,
    /** It has crashed alone. It is not run again, and gets a failed row. */
    CONDEMNED
  }

  Slice part(int from, int to) {
    return new Slice(source, Arrays.copyOfRange(units, from, to), mode);
  }

  Slice as(Mode next) {
    return new Slice(source, units, next);
  }
}
