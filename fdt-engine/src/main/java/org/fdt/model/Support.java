package org.fdt.model;

import java.util.Arrays;
import java.util.List;

/** A point's non-zero variables, with every continuous one, and the problem on those alone. */
public final class Support {
  private final int fullSize;
  private final int[] variables;
  private final Problem problem;
  private final List<Rational> point;

  public Support(Problem full, List<Rational> fullPoint) {
    fullSize = full.variables();
    int[] kept = new int[fullSize];
    int count = 0;
    for (int i = 0; i < fullSize; i++) {
      if (fullPoint.get(i).signum() != 0 || full.isContinuous(i)) {
        kept[count++] = i;
      }
    }
    variables = Arrays.copyOf(kept, count);
    problem = full.restrictTo(variables);
    point = restrict(fullPoint);
  }

  public Problem problem() {
    return problem;
  }

  public List<Rational> point() {
    return point;
  }

  /** The entries of a vector of the full problem that lie on the support. */
  public List<Rational> restrict(List<Rational> full) {
    Rational[] values = new Rational[variables.length];
    Arrays.setAll(values, i -> full.get(variables[i]));
    return List.of(values);
  }

  /** A vector on the support, filled up with zeros to one of the full problem. */
  public List<Rational> lift(List<Rational> values) {
    Rational[] full = new Rational[fullSize];
    Arrays.fill(full, Rational.ZERO);
    for (int i = 0; i < variables.length; i++) {
      full[variables[i]] = values.get(i);
    }
    return List.of(full);
  }
}
