package org.fdt.model;

import org.jspecify.annotations.Nullable;

/** Builds a 0/1 program with costs of any sign, to minimise or to maximise. */
public final class Model {
  private final MixedModel.Builder parts;
  private Rational constant = Rational.ZERO;
  private boolean maximizes;

  public Model(String name) {
    parts = MixedModel.minimize(name);
  }

  /** Adds a 0/1 variable and returns its index. */
  public int binary(String variable, long cost) {
    return parts.binary(variable, cost);
  }

  /** Adds a 0/1 variable and returns its index. */
  public int binary(String variable, Rational cost) {
    return parts.add(MixedModel.Variable.binary(variable, cost));
  }

  /** Adds an auxiliary real variable, which has no cost, and returns its index. */
  public int continuous(String variable, @Nullable Rational lower, @Nullable Rational upper) {
    int index = parts.add(new MixedModel.Variable(variable, Rational.ZERO, null, null, false));
    if (lower != null || upper != null) {
      add(Row.named("bounds of " + variable).plus(1, index).between(lower, upper));
    }
    return index;
  }

  public void add(Row row) {
    parts.add(row);
  }

  /** Adds a constant to the objective. */
  public void addConstant(Rational value) {
    constant = constant.add(value);
  }

  public void maximize() {
    maximizes = true;
  }

  public Instance build() {
    return Instance.of(parts.build(maximizes, constant));
  }
}
