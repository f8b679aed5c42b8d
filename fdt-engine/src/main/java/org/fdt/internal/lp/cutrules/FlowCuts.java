package org.fdt.internal.lp.cutrules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fdt.internal.lp.Tolerance;
import org.fdt.model.CostCone;
import org.fdt.model.CutRule;

/**
 * Finds cuts of a rule that a point breaks, by maximum flows in floating point. Pairs that share an
 * end share one flow, as in Hao and Orlin's algorithm: once a place has had its turn it joins that
 * end, so later paths are short.
 */
final class FlowCuts {
  private final CutRule rule;
  private final List<Fan> fans = new ArrayList<>();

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
  private final boolean[] isJoined;

  /** The pairs that have one place as their source, or else as their sink. */
  private record Fan(int centre, boolean isSource, List<Integer> others) {}

  FlowCuts(CutRule rule) {
    this.rule = rule;
    Map<Integer, List<Integer>> sinks =
        rule.pairs()
            .collect(
                Collectors.groupingBy(
                    CutRule.Pair::source,
                    TreeMap::new,
                    Collectors.mapping(CutRule.Pair::sink, Collectors.toList())));
    Map<Integer, List<Integer>> sources = new TreeMap<>();
    sinks.forEach(
        (source, own) -> {
          if (own.size() > 1) {
            fans.add(new Fan(source, true, own));
          } else {
            sources.computeIfAbsent(own.get(0), absent -> new ArrayList<>()).add(source);
          }
        });
    sources.forEach((sink, own) -> fans.add(new Fan(sink, false, own)));
    isJoined = new boolean[rule.places().size()];
    head = new int[2 * rule.arcs().size()];
    nextArc = new int[head.length];
    capacity = new double[head.length];
    room = new double[head.length];
    firstArc = new int[rule.places().size()];
    lastArc = new int[firstArc.length];
    reached = new int[firstArc.length];
  }

  /** Some cuts that have less than the demand, if any has. */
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
    for (Fan fan : fans) {
      for (int arc = 0; arc < arcs; arc++) {
        room[arc] = capacity[fan.isSource ? arc ^ 1 : arc];
      }
      Arrays.fill(isJoined, false);
      isJoined[fan.centre] = true;
      for (int place : fan.others) {
        if (!sendsUnit(place)) {
          BitSet side = new BitSet();
          Arrays.stream(reached, 0, reachedCount).forEach(side::set);
          side.flip(0, fan.isSource ? isJoined.length : 0);
          cuts.add(side);
        }
        isJoined[place] = true;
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

  /**
   * Whether a unit can flow from a place to those that are joined. A source's fan runs backwards.
   */
  private boolean sendsUnit(int start) {
    for (double missing = 1; missing > Tolerance.VIOLATED; ) {
      int end = nearestJoined(start);
      if (end < 0) {
        return false;
      }
      double more = missing;
      for (int v = end; v != start; v = head[lastArc[v] ^ 1]) {
        more = Math.min(more, room[lastArc[v]]);
      }
      for (int v = end; v != start; v = head[lastArc[v] ^ 1]) {
        room[lastArc[v]] -= more;
        room[lastArc[v] ^ 1] += more;
      }
      missing -= more;
    }
    return true;
  }

  private int nearestJoined(int start) {
    Arrays.fill(lastArc, -1);
    lastArc[start] = 0;
    reached[0] = start;
    reachedCount = 1;
    for (int done = 0; done < reachedCount; done++) {
      for (int arc = firstArc[reached[done]]; arc >= 0; arc = nextArc[arc]) {
        if (room[arc] > Tolerance.NOISE && lastArc[head[arc]] < 0) {
          lastArc[head[arc]] = arc;
          if (isJoined[head[arc]]) {
            return head[arc];
          }
          reached[reachedCount++] = head[arc];
        }
      }
    }
    return -1;
  }
}
