package org.fdt.internal.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdt.internal.lp.Tolerance;
import org.fdt.internal.problems.binary.Relaxation;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.TreeAugmentation;
import org.fdt.spi.Parameters;

/**
 * The paper's tree augmentation instances: a full binary tree, with a link of random cost between
 * every two leaves. Vertices are numbered from 1 as in a heap. Unless told otherwise, the costs are
 * drawn again until the LP optimum is fractional.
 */
public final class RandomTapFamily extends RandomFamily {
  private static final String FRACTIONAL_ONLY = "fractional-only";

  @Override
  public String name() {
    return "random-tap";
  }

  @Override
  public Set<String> parameters() {
    return Set.of("levels", "count", FRACTIONAL_ONLY);
  }

  @Override
  public Map<String, String> meaning(Parameters parameters) {
    return Map.of(FRACTIONAL_ONLY, Boolean.toString(parameters.flag(FRACTIONAL_ONLY, true)));
  }

  @Override
  String prefix() {
    return "tap";
  }

  @Override
  List<List<Integer>> shapes(Parameters parameters) {
    return parameters.integers("levels", 3, 11).stream().map(List::of).toList();
  }

  @Override
  Instance draw(
      String name, List<Integer> shape, Parameters parameters, Random random, Budget budget) {
    int vertices = (1 << shape.get(0)) - 1;
    int[] parent = IntStream.range(0, vertices).map(v -> (v - 1) / 2).toArray();
    for (int draws = 1; ; draws++) {
      List<TreeAugmentation.Link> links = new ArrayList<>();
      for (int u = vertices / 2; u < vertices; u++) {
        for (int v = u + 1; v < vertices; v++) {
          links.add(new TreeAugmentation.Link((u + 1) + "-" + (v + 1), u, v, uniformCost(random)));
        }
      }
      Instance instance = new TreeAugmentation(parent, links).toInstance(name);
      if (!parameters.flag(FRACTIONAL_ONLY, true) || isFractional(instance, budget)) {
        return instance.withDraws(draws);
      }
    }
  }

  private static boolean isFractional(Instance instance, Budget budget) {
    double[] optimum =
        Relaxation.approximateOptimum((BinaryProgram) instance.problem(), instance.costs(), budget)
            .orElseThrow();
    return Arrays.stream(optimum).anyMatch(value -> Tolerance.snap(value) % 1 != 0);
  }
}
