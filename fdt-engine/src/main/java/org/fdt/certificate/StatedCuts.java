package org.fdt.certificate;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdt.model.CostCone;
import org.fdt.model.CutRule;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * Tests whether every cut of a rule has all the variables of one of some cuts, whose rows then
 * stand for the rule.
 */
final class StatedCuts {
  private final CutRule rule;
  private final Set<Row> stated;
  private final Clock clock;

  /** The cuts between two places that hold the places inside, and miss those outside. */
  private record Part(BitSet inside, BitSet outside) {}

  StatedCuts(CutRule rule, List<BitSet> cuts, Clock clock) {
    this.rule = rule;
    this.clock = clock;
    stated = cuts.stream().map(rule::row).collect(Collectors.toSet());
  }

  boolean areEnough() {
    return rule.pairs().allMatch(this::areEnough);
  }

  private boolean areEnough(CutRule.Pair ends) {
    Deque<Part> open =
        new ArrayDeque<>(
            List.of(new Part(with(new BitSet(), ends.source()), with(new BitSet(), ends.sink()))));
    while (!open.isEmpty()) {
      Part part = open.pop();
      BitSet cut = reach(ends.source(), true, reach(ends.sink(), false, part.inside));
      if (cut.intersects(part.outside)) {
        continue;
      }
      if (!isImplied(rule.row(cut))) {
        return false;
      }
      BitSet outside = part.outside;
      for (CostCone.Arc arc : rule.arcs()) {
        if (cut.get(arc.from()) && !cut.get(arc.to()) && !outside.get(arc.to())) {
          open.push(new Part(with(cut, arc.to()), outside));
          outside = with(outside, arc.to());
        }
      }
    }
    return true;
  }

  private boolean isImplied(Row row) {
    return stated.contains(row)
        || stated.stream()
            .anyMatch(
                other -> {
                  clock.tick();
                  Row left =
                      Row.named("")
                          .plus(Rational.ONE, row)
                          .plus(Rational.of(-1), other)
                          .between(null, null);
                  return IntStream.range(0, left.size())
                      .allMatch(k -> left.coefficient(k).signum() > 0);
                });
  }

  private static BitSet with(BitSet set, int place) {
    BitSet larger = (BitSet) set.clone();
    larger.set(place);
    return larger;
  }

  /** The places that can be reached along the arcs, or against them, without entering some. */
  private BitSet reach(int start, boolean isForwards, BitSet avoided) {
    BitSet reached = with(new BitSet(), start);
    for (int known = 0; known < reached.cardinality(); ) {
      known = reached.cardinality();
      clock.tick();
      for (CostCone.Arc arc : rule.arcs()) {
        int next = isForwards ? arc.to() : arc.from();
        if (reached.get(isForwards ? arc.from() : arc.to()) && !avoided.get(next)) {
          reached.set(next);
        }
      }
    }
    return reached;
  }
}
