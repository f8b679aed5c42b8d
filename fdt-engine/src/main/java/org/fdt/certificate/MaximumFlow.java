package org.fdt.certificate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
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

  private final List<Integer> head = new ArrayList<>();
  private final List<List<Integer>> leaving = new ArrayList<>();

  /** Prepares for a point that is not negative on any arc. */
  MaximumFlow(CutRule rule, List<Rational> point, Clock clock) {
    this.clock = clock;
    demand = rule.demandAt(point);
    rule.places().forEach(place -> leaving.add(new ArrayList<>()));
    for (CostCone.Arc arc : rule.arcs()) {
      if (point.get(arc.variable()).signum() > 0) {
        addArc(arc.from(), arc.to(), point.get(arc.variable()));
        addArc(arc.to(), arc.from(), Rational.ZERO);
      }
    }
  }

  private void addArc(int from, int to, Rational room) {
    leaving.get(from).add(head.size());
    head.add(to);
    capacity.add(room);
  }

  /** A cut between the two places that has less than the demand, if there is one. */
  Optional<BitSet> lightCut(CutRule.Pair pair) {
    Rational[] room = capacity.toArray(Rational[]::new);
    int[] lastArc = new int[leaving.size()];
    for (Rational missing = demand; missing.signum() > 0; ) {
      BitSet reached = reach(pair, room, lastArc);
      if (!reached.get(pair.sink())) {
        return Optional.of(reached);
      }
      Rational more = missing;
      for (int v = pair.sink(); v != pair.source(); v = head.get(lastArc[v] ^ 1)) {
        clock.tick();
        more = more.min(room[lastArc[v]]);
      }
      for (int v = pair.sink(); v != pair.source(); v = head.get(lastArc[v] ^ 1)) {
        clock.tick();
        room[lastArc[v]] = room[lastArc[v]].subtract(more);
        room[lastArc[v] ^ 1] = room[lastArc[v] ^ 1].add(more);
      }
      missing = missing.subtract(more);
    }
    return Optional.empty();
  }

  /** A breadth-first search over the arcs that have room, which ends at the sink. */
  private BitSet reach(CutRule.Pair pair, Rational[] room, int[] lastArc) {
    BitSet reached = new BitSet();
    reached.set(pair.source());
    Deque<Integer> waiting = new ArrayDeque<>(List.of(pair.source()));
    while (!waiting.isEmpty() && !reached.get(pair.sink())) {
      for (int arc : leaving.get(waiting.remove())) {
        clock.tick();
        int next = head.get(arc);
        if (room[arc].signum() > 0 && !reached.get(next)) {
          reached.set(next);
          lastArc[next] = arc;
          waiting.add(next);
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
