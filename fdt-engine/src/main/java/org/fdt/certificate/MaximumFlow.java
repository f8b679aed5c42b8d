package org.fdt.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.fdt.model.CostCone;
import org.fdt.model.CutRule;
import org.fdt.model.Rational;

/** Tests a point against a rule for cuts, by Edmonds and Karp's algorithm over the rationals. */
final class MaximumFlow {
  private final Clock clock;
  private final Rational demand;

  /** The arcs with a positive value have even numbers, and each is followed by its reverse. */
  private final List<Rational> capacity = new ArrayList<>();

  private final int[] head;

  /** The arcs that leave a place form a linked list, which ends with -1. */
  private final int[] firstArc;

  private final int[] nextArc;

  /** Prepares for a point that is not negative on any arc. */
  MaximumFlow(CutRule rule, List<Rational> point, Clock clock) {
    this.clock = clock;
    demand = rule.demandAt(point);
    head = new int[2 * rule.arcs().size()];
    nextArc = new int[head.length];
    firstArc = new int[rule.places().size()];
    Arrays.fill(firstArc, -1);
    for (CostCone.Arc arc : rule.arcs()) {
      if (point.get(arc.variable()).signum() > 0) {
        addArc(arc.from(), arc.to(), point.get(arc.variable()));
        addArc(arc.to(), arc.from(), Rational.ZERO);
      }
    }
  }

  private void addArc(int from, int to, Rational room) {
    int arc = capacity.size();
    head[arc] = to;
    nextArc[arc] = firstArc[from];
    firstArc[from] = arc;
    capacity.add(room);
  }

  /** A cut between the two places that has less than the demand, if there is one. */
  Optional<BitSet> lightCut(CutRule.Pair pair) {
    Rational[] room = capacity.toArray(new Rational[0]);
    int[] lastArc = new int[firstArc.length];
    for (Rational missing = demand; missing.signum() > 0; ) {
      BitSet reached = reach(pair, room, lastArc);
      if (!reached.get(pair.sink())) {
        return Optional.of(reached);
      }
      Rational more = missing;
      for (int v = pair.sink(); v != pair.source(); v = head[lastArc[v] ^ 1]) {
        clock.tick();
        more = more.min(room[lastArc[v]]);
      }
      missing = missing.subtract(more);
      for (int v = pair.sink();
          v != pair.source() && missing.signum() > 0;
          v = head[lastArc[v] ^ 1]) {
        clock.tick();
        room[lastArc[v]] = room[lastArc[v]].subtract(more);
        room[lastArc[v] ^ 1] = room[lastArc[v] ^ 1].add(more);
      }
    }
    return Optional.empty();
  }

  /** A breadth-first search over the arcs that have room, which ends at the sink. */
  private BitSet reach(CutRule.Pair pair, Rational[] room, int[] lastArc) {
    BitSet reached = new BitSet();
    reached.set(pair.source());
    int[] queue = new int[firstArc.length];
    queue[0] = pair.source();
    for (int done = 0, count = 1; done < count && !reached.get(pair.sink()); done++) {
      for (int arc = firstArc[queue[done]]; arc >= 0; arc = nextArc[arc]) {
        clock.tick();
        if (room[arc].signum() > 0 && !reached.get(head[arc])) {
          reached.set(head[arc]);
          lastArc[head[arc]] = arc;
          queue[count++] = head[arc];
        }
      }
    }
    return reached;
  }

  /** A cut of the rule that the point breaks, if there is one. */
  static Optional<BitSet> brokenCut(CutRule rule, List<Rational> point, Clock clock) {
    MaximumFlow flow = new MaximumFlow(rule, point, clock);
    return flow.demand.signum() <= 0
        ? Optional.empty()
        : rule.pairs().flatMap(pair -> flow.lightCut(pair).stream()).findFirst();
  }
}
