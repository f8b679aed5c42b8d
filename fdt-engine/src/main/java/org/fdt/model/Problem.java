package org.fdt.model;

/** A set of integer solutions together with its linear relaxation. It carries no costs. */
public sealed interface Problem permits BinaryProgram, TwoEcGraph {
  /** The number of coordinates of a point or a solution. */
  int variables();

  /** The variable's name in the input. */
  String name(int variable);

  /** Whether the variable is auxiliary: real-valued, without cost, and never dominated. */
  boolean isContinuous(int variable);

  /** The problem on the given variables, in their order, with all others fixed at zero. */
  Problem restrictTo(int[] kept);
}
