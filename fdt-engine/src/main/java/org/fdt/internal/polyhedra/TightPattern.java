package org.fdt.internal.polyhedra;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Decisions about which inequalities an edge is tight on, in a tree that has the tight case on the
 * left. Of an edge's images under a group, only the leftmost is sought. So a case can be left out
 * if some element moves all its edges further left, and the work falls by nearly the group's order.
 *
 * @param decisions the number k of each inequality that is tight, and {@code ~k} for each that is
 *     not
 * @param states for each inequality 1 if it is tight, -1 if it is not, and 0 if that is open. A
 *     leftmost edge is slack on more inequalities than the decisions say.
 */
@SuppressWarnings("ArrayRecordComponent") // Patterns are not compared.
record TightPattern(List<Integer> decisions, byte[] states) {
  /** The root of the tree. */
  static TightPattern none(int inequalities) {
    return new TightPattern(List.of(), new byte[inequalities]);
  }

  /**
   * The pattern after one more decision, unless it holds no leftmost edge.
   *
   * @param elements any of the group's elements, as permutations of the inequalities
   */
  Optional<TightPattern> then(int decision, List<int[]> elements) {
    int inequality = ConePart.inequality(decision);
    byte state = (byte) (decision < 0 ? -1 : 1);
    if (states[inequality] == -state) {
      return Optional.empty();
    }
    TightPattern next =
        new TightPattern(
            Stream.concat(decisions.stream(), Stream.of(decision)).toList(), states.clone());
    next.states[inequality] = state;
    return Optional.of(next).filter(any -> elements.stream().allMatch(next::staysLeftOf));
  }

  /**
   * False if the image is further left. As long as the two agree, the image must be slack wherever
   * the edge is, and that is noted.
   */
  private boolean staysLeftOf(int[] element) {
    for (int decision : decisions) {
      int source = element[ConePart.inequality(decision)];
      if (decision >= 0 && states[source] <= 0) {
        return true;
      }
      if (decision < 0) {
        if (states[source] > 0) {
          return false;
        }
        states[source] = -1;
      }
    }
    return true;
  }

  /** The patterns below it that decide so many more of some inequalities, in their order. */
  Stream<TightPattern> below(List<Integer> inequalities, int levels, List<int[]> elements) {
    if (levels == 0 || inequalities.isEmpty()) {
      return Stream.of(this);
    }
    int next = inequalities.get(0);
    int left = states[next] == 0 ? levels - 1 : levels;
    return Stream.of(next, ~next)
        .flatMap(decision -> then(decision, elements).stream())
        .flatMap(
            child -> child.below(inequalities.subList(1, inequalities.size()), left, elements));
  }
}
