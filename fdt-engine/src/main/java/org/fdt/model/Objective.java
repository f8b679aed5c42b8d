package org.fdt.model;

import java.util.List;

/**
 * Non-negative costs to minimise, and the way back to the objective that the user wrote. A variable
 * that the user would like to be large is complemented: the problem holds {@code 1 - x} for it.
 */
public final class Objective {

  private final List<Rational> costs;
  private final Rational offset;
  private final boolean maximizes;
  final Complement complement;

  Objective(List<Rational> costs, Rational offset, boolean maximizes, Complement complement) {
    this.costs = List.copyOf(costs);
    this.offset = offset;
    this.maximizes = maximizes;
    this.complement = complement;
  }

  /** One cost for each variable of the problem, none negative. */
  public List<Rational> costs() {
    return costs;
  }

  /** Whether the user's objective is to be maximised. */
  public boolean maximizes() {
    return maximizes;
  }

  public boolean isComplemented(int variable) {
    return complement.variables().get(variable);
  }

  /** The number of complemented variables. */
  public int complemented() {
    return complement.variables().cardinality();
  }

  /** The user's objective at a point of the problem. */
  public Rational valueAt(List<Rational> point) {
    Rational value = Rational.dot(costs, point).add(offset);
    return maximizes ? value.negate() : value;
  }
}
