package org.fdt.certificate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdt.model.GraphProblem;
import org.fdt.model.Rational;

/**
 * A cut that is too light, found over the rationals by Nagamochi and Ibaraki's algorithm.
 *
 * <p>Vertices are taken in turn, each the one most attached to those before it. No cut between a
 * vertex and its predecessor weighs less than that attachment, so where it reaches the threshold
 * the two are merged. The last vertex's attachment is its own cut: it is the answer, or is merged.
 *
 * @param side the names of the vertices on its smaller side
 */
record ExactCut(String side, Rational value) {
  private static final int NAMES_SHOWN = 30;

  /** Some cut of weight below the threshold, if there is one. */
  static Optional<ExactCut> below(
      GraphProblem graph, List<Rational> weights, Rational threshold, Clock clock) {
    int n = graph.vertices();
    // A merged vertex is known by one member, and owns the arcs of them all.
    int[] leader = new int[n];
    Arrays.setAll(leader, v -> v);
    int[] mergedInto = new int[n];
    int[] firstArc = new int[n];
    int[] nextArc = new int[2 * weights.size()];
    int[] head = new int[nextArc.length];
    Rational[] attachment = new Rational[n];
    int[] waiting = leader.clone();
    for (int remaining = n; remaining > 1; ) {
      Arrays.fill(firstArc, -1);
      for (int e = 0; e < weights.size(); e++) {
        head[2 * e] = leader[graph.to(e)];
        head[2 * e + 1] = leader[graph.from(e)];
        if (head[2 * e] != head[2 * e + 1] && weights.get(e).signum() > 0) {
          for (int arc = 2 * e; arc <= 2 * e + 1; arc++) {
            nextArc[arc] = firstArc[head[arc ^ 1]];
            firstArc[head[arc ^ 1]] = arc;
          }
        }
      }
      Arrays.fill(attachment, Rational.ZERO);
      Arrays.fill(mergedInto, -1);
      // The vertices that stay fill the places that the taken ones leave at the front.
      int staying = 0;
      for (int step = 0; step < remaining; step++) {
        int v = takeMostAttached(attachment, waiting, step, remaining, clock);
        if (step == 0 || attachment[v].compareTo(threshold) < 0) {
          if (step == remaining - 1) {
            return Optional.of(new ExactCut(smallerSide(graph, leader, v), attachment[v]));
          }
          waiting[staying++] = v;
        }
        mergedInto[v] = waiting[staying - 1];
        for (int arc = firstArc[v]; arc >= 0; arc = nextArc[arc]) {
          if (mergedInto[head[arc]] < 0) {
            clock.tick();
            attachment[head[arc]] = attachment[head[arc]].add(weights.get(arc / 2));
          }
        }
      }
      Arrays.setAll(leader, v -> mergedInto[leader[v]]);
      remaining = staying;
    }
    return Optional.empty();
  }

  /** Removes the most attached of {@code waiting[from..to)}, which then start one place later. */
  private static int takeMostAttached(
      Rational[] attachment, int[] waiting, int from, int to, Clock clock) {
    int best = from;
    clock.tick();
    for (int i = from + 1; i < to; i++) {
      if (attachment[waiting[i]].signum() > 0) {
        clock.tick();
        best = attachment[waiting[i]].compareTo(attachment[waiting[best]]) > 0 ? i : best;
      }
    }
    int taken = waiting[best];
    waiting[best] = waiting[from];
    return taken;
  }

  private static String smallerSide(GraphProblem graph, int[] leader, int group) {
    boolean inside = 2 * Arrays.stream(leader).filter(v -> v == group).count() <= leader.length;
    return some(
        IntStream.range(0, leader.length)
            .filter(v -> (leader[v] == group) == inside)
            .mapToObj(graph::label)
            .toList());
  }

  /** The first few names. */
  static String some(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(NAMES_SHOWN, names.size())))
        + (names.size() > NAMES_SHOWN ? ", and " + (names.size() - NAMES_SHOWN) + " more" : "");
  }
}
