package org.fdt.internal.point;

import java.util.List;
import org.fdt.model.Rational;
import org.fdt.spi.Answer;
import org.jspecify.annotations.Nullable;

/**
 * The answer of a built-in method whose findings have passed the checker. It counts only in its own
 * run.
 */
public class CheckedAnswer implements Answer.Checked {
  final Run run;
  final PointBound bound;
  final @Nullable List<Rational> point;

  /** An answer about a point, or about none. */
  public CheckedAnswer(Run run, PointBound bound, @Nullable List<Rational> point) {
    this.run = run;
    this.bound = bound;
    this.point = point;
  }
}
