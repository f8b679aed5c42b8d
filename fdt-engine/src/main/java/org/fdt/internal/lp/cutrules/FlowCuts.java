package org.fdt.internal.lp.cutrules;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fdt.internal.lp.Tolerance;
import org.fdt.model.CostCone;
import org.fdt.model.CutRule;

/** Finds cuts of a rule that a point breaks, by a maximum flow for each pair, in floating point. */
final class FlowCuts {
  private final CutRule rule;
  private final List<CutRule.Pair> pairs;

  /** The arcs of the point's support have even numbers, and each is followed by its reverse. */
  private final int[] head;

  private final int[] nextArc;
  private final int[] firstArc;
  private final double[] capacity;
  private final double[] room;
  private int arcs;

  /** For each place, the arc by which the last search has reached it, or -1. */
  private final int[] lastArc;

  private final int[] reached;
  private int reachedCount;

  FlowCuts(CutRule rule) {
    this.rule = rule;
    pairs = rule.pairs().toList();
    head = new int[2 * rule.arcs().size()];
    nextArc = new int[head.length];
    capacity = new double[head.length];
    room = new double[head.length];
    firstArc = new int[rule.places().size()];
    lastArc = new int[firstArc.length];
    reached = new int[firstArc.length];
  }

  /** The least cut of each pair that has less than the demand. */
  Set<BitSet> violated(double[] point, double demand) {
    Arrays.fill(firstArc, -1);
    arcs = 0;
    for (CostCone.Arc arc : rule.arcs()) {
      if (point[arc.variable()] > Tolerance.NOISE) {
        addArc(arc.from(), arc.to(), point[arc.variable()] / demand);
        addArc(arc.to(), arc.from(), 0);
      }
    }
    Set<BitSet> cuts = new LinkedHashSet<>();
    for (CutRule.Pair pair : pairs) {
      if (!carriesUnit(pair.source(), pair.sink())) {
        BitSet side = new BitSet();
        Arrays.stream(reached, 0, reachedCount).forEach(side::set);
        cuts.add(side);
      }
    }
    return cuts;
  }

  private void addArc(int from, int to, double amount) {
    head[arcs] = to;
    capacity[arcs] = amount;
    nextArc[arcs] = firstArc[from];
    firstArc[from] = arcs++;
  }

  private boolean carriesUnit(int source, int sink) {
    System.arraycopy(capacity, 0, room, 0, arcs);
    for (double missing = 1; missing > Tolerance.VIOLATED; ) {
      if (!reaches(source, sink)) {
        return false;
      }
      double more = missing;
      for (int v = sink; v != source; v = head[lastArc[v] ^ 1]) {
        more = Math.min(more, room[lastArc[v]]);
      }
      for (int v = sink; v != source; v = head[lastArc[v] ^ 1]) {
        room[lastArc[v]] -= more;
        room[lastArc[v] ^ 1] += more;
      }
      missing -= more;
    }
    return true;
  }

  private boolean reaches(int source, int sink) {
    Arrays.fill(lastArc, -1);
    lastArc[source] = 0;
    reached[0] = source;
    reachedCount = 1;
    for (int done = 0; done < reachedCount && lastArc[sink] < 0; done++) {
      for (int arc = firstArc[reached[done]]; arc >= 0; arc = nextArc[arc]) {
        if (room[arc] > Tolerance.NOISE && lastArc[head[arc]] < 0) {
          lastArc[head[arc]] = arc;
          reached[reachedCount++] = head[arc];
        }
      }
    }
    return lastArc[sink] >= 0;
  }
}
