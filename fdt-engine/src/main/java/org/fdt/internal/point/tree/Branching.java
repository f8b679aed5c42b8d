package org.fdt.internal.point.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fdt.model.Rational;

/**
 * What a kind of problem supplies to the tree. A node is a point of the relaxation on the root's
 * support. Nodes are never changed, so they may be shared.
 */
public interface Branching {
  /** A child, with its multiplier γ in the branching LP. */
  record Child(double[] node, double multiplier) {}

  /** The point as a node, which may have fewer coordinates. */
  default double[] root(double[] point) {
    return point;
  }

  /** Whether the node needs no branching on the coordinate. */
  boolean isDecided(double[] node, int coordinate);

  /**
   * Solves the branching LP of a node whose earlier coordinates are decided.
   *
   * @return the children with a positive multiplier; none if the node's support has no solution
   */
  List<Child> branch(double[] node, int coordinate);

  /**
   * How much of the root's coordinate the node takes, once those before {@code next} are decided.
   */
  double load(double[] node, int coordinate, int next);

  /** Turns a node with every coordinate decided into an integer solution, if that can be done. */
  Optional<List<Rational>> finish(double[] leaf);

  /** Turns any node into an integer solution without branching, if that can be done. */
  default Optional<List<Rational>> finishEarly(double[] node) {
    return finish(Arrays.stream(node).map(Math::ceil).toArray());
  }

  /**
   * A point of the relaxation on whose support the tree has found no solution, if it has met one.
   */
  default Optional<List<Rational>> deadEnd() {
    return Optional.empty();
  }
}
