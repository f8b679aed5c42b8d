package org.fdt.jobs.cli;

import org.fdt.Gap;

/** The exit codes. */
final class Exit {
  static final int DONE = 0;
  static final int SOME_ROWS_FAILED = 1;
  static final int UNDECIDED = 1;
  static final int BAD_INPUT = 2;
  static final int FALSE_CERTIFICATE = 3;
  static final int FOLDER_HELD = 4;

  /** The storage, the cluster or the native solver failed. */
  static final int ENVIRONMENT = 5;

  static final int INTERRUPTED = 130;

  private Exit() {}

  /** The code of a command whose answer is this gap. */
  static int of(Gap gap) {
    return gap.status() == Gap.Kind.LOWER_BOUND && gap.value().isEmpty() ? UNDECIDED : DONE;
  }
}
