package org.fdt.internal.polyhedra;

import java.util.List;
import java.util.stream.Stream;

/**
 * Some of the edges at a vertex, which one task can list. The cone of edges is split by one
 * inequality after another, in two ways. Stored studies hold these numbers.
 *
 * <p>First come <em>choices</em>. Take the inequality's orbit under the symmetries that fix the
 * vertex and the earlier choices. An edge is either tight on none of that orbit, so that the orbit
 * can be left out, or has an image that is tight on this very inequality. Then come the
 * <em>decisions</em> of a {@link TightPattern}, which make fuller use of a small group.
 *
 * @param choices the number k of each inequality that is tight, and {@code ~k} for each that is
 *     not. In a decision, k is raised by 2 to the 30.
 */
public record ConePart(List<Integer> choices) {
  /** All the edges. */
  public static final ConePart WHOLE = new ConePart(List.of());

  private static final int DECISION = 1 << 30;

  /** The two parts that a choice about an inequality gives. */
  List<ConePart> split(int inequality) {
    return Stream.of(inequality, ~inequality).map(choice -> then(Stream.of(choice))).toList();
  }

  /** The part after some more decisions, each written like a choice. */
  ConePart decided(List<Integer> decisions) {
    return then(decisions.stream().map(decision -> decision ^ DECISION));
  }

  private ConePart then(Stream<Integer> more) {
    return new ConePart(Stream.concat(choices.stream(), more).toList());
  }

  List<Integer> firstChoices() {
    return choices.stream().filter(choice -> inequality(choice) < DECISION).toList();
  }

  /** Its decisions, each written like a choice. */
  List<Integer> decisions() {
    return choices.stream()
        .filter(choice -> inequality(choice) >= DECISION)
        .map(choice -> choice ^ DECISION)
        .toList();
  }

  static int inequality(int choice) {
    return choice < 0 ? ~choice : choice;
  }
}
