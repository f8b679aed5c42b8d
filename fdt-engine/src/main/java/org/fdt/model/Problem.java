package org.fdt.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A set of integer solutions together with its linear relaxation. */
public sealed interface Problem permits BinaryProgram, GraphProblem, MixedModel {
  ProblemType type();

  /** The number of coordinates of a point or a solution. */
  int variables();

  /** The variable's name in the input. */
  String name(int variable);

  /** Whether the variable is real-valued. Only in a {@link MixedModel} can it then have a cost. */
  boolean isContinuous(int variable);

  /** Whether the problem's own definition, apart from any row, keeps the variable at 1 or more. */
  default boolean isRequired(int variable) {
    return false;
  }

  /** Whether larger values of an objective are the better ones. */
  default boolean maximizes() {
    return false;
  }

  /** Its rows, unless they are the cuts of a graph. */
  default Optional<List<Row>> listedRows() {
    return Optional.empty();
  }

  /** The variables' names. */
  default List<String> names() {
    return IntStream.range(0, variables()).mapToObj(this::name).toList();
  }

  /** The problem on the given variables, in their order, with all others fixed at zero. */
  Problem restrictTo(int[] kept);
}
