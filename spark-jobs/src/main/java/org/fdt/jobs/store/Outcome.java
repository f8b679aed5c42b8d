package org.fdt.jobs.store;

import java.util.Locale;
import org.fdt.jobs.row.ResultRow;

/**
 * The two kinds of result file. Rows that are no answers are kept apart, so that {@code --retry}
 * seldom changes a file of answers.
 */
public enum Outcome {
  ANSWERED,
  OPEN;

  static Outcome of(ResultRow row) {
    return row.status().isAnswer() ? ANSWERED : OPEN;
  }

  /** The folder for these files, in {@code results} and in {@code journal}. */
  String folder() {
    return "outcome=" + name().toLowerCase(Locale.ROOT);
  }
}
