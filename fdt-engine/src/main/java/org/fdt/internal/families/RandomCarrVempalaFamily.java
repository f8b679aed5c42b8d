package org.fdt.internal.families;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.spi.Parameters;

/** Carr-Vempala points drawn uniformly, with replacement, from the labelled ones of a size. */
public final class RandomCarrVempalaFamily extends RandomFamily {
  @Override
  public String name() {
    return "random-carr-vempala";
  }

  @Override
  public Set<String> parameters() {
    return Set.of("cycle-vertices", "count");
  }

  @Override
  public Map<String, String> meaning(Parameters parameters) {
    return Map.of();
  }

  @Override
  String prefix() {
    return "rcv";
  }

  @Override
  List<List<Integer>> shapes(Parameters parameters) {
    return Chords.sizes(parameters, 8, Chords.MOST_VERTICES).stream().map(List::of).toList();
  }

  @Override
  Instance draw(
      String name, List<Integer> shape, Parameters parameters, Random random, Budget budget) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, shape.get(0)).boxed().toList());
    byte[] mates = new byte[order.size()];
    for (int draws = 1; ; draws++) {
      Collections.shuffle(order, random);
      for (int i = 0; i < mates.length; i++) {
        mates[order.get(i)] = order.get(i ^ 1).byteValue();
      }
      if (Chords.pointDenominator(mates) > 0) {
        return Chords.toInstance(name, mates).withDraws(draws);
      }
    }
  }
}
