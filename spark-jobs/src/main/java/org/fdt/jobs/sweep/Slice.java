package org.fdt.jobs.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * A few seconds' worth of one experiment's units: the work of one Spark task.
 *
 * @param crashes how many executors have been lost under just these units
 */
record Slice(List<Piece> pieces, Mode mode, int crashes) implements Serializable {
  /** How far a slice is suspected of crashing executors. */
  enum Mode {
    /** Not at all, or only as part of a larger slice. */
    SHARED,
    /** It is one unit, and runs while nothing else does, so that a crash can only be its own. */
    ALONE,
    /** It has crashed alone. It is not run again, and gets a failed row. */
    CONDEMNED
  }

  /** That of the first piece, which has the experiment of all. */
  Source source() {
    return pieces.get(0).source();
  }

  int size() {
    return pieces.stream().mapToInt(Piece::size).sum();
  }

  /** The units at the positions {@code from..to}. */
  Slice part(int from, int to) {
    List<Piece> part = new ArrayList<>();
    int start = 0;
    for (Piece piece : pieces) {
      int end = start + piece.size();
      if (end > from && start < to) {
        part.add(piece.part(Math.max(0, from - start), Math.min(to, end) - start));
      }
      start = end;
    }
    return new Slice(part, mode, 0);
  }

  Slice as(Mode next) {
    return new Slice(pieces, next, 0);
  }
}
