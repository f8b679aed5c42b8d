package org.fdt.internal.point.branchandbound;

import java.util.stream.IntStream;
import org.fdt.internal.question.GapDefinition;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the variable to branch on, by how much its branches have raised the LP's value so far.
 */
final class Pseudocosts {
  private static final double INTEGRAL = 1e-6;
  private static final double LEAST_GAIN = 1e-6;

  private final int[] integers;

  /** For each variable, down and then up. The last two entries are for all variables together. */
  private final double[] gains;

  private final int[] counts;

  /** How a node came from its parent. */
  record Step(int variable, boolean isUp, double distance, double parentValue) {
    static Step from(double[] point, int variable, boolean isUp, double parentValue) {
      double fraction = point[variable] - Math.floor(point[variable]);
      return new Step(variable, isUp, isUp ? 1 - fraction : fraction, parentValue);
    }
  }

  Pseudocosts(GapDefinition definition) {
    integers = IntStream.range(0, definition.variables()).filter(definition::isInteger).toArray();
    gains = new double[2 * definition.variables() + 2];
    counts = new int[gains.length];
  }

  /** Takes in the value that a step has led to. */
  void learn(@Nullable Step step, double value) {
    if (step != null && Double.isFinite(value)) {
      int side = step.isUp ? 1 : 0;
      for (int entry : new int[] {2 * step.variable + side, gains.length - 2 + side}) {
        counts[entry] = Math.min(counts[entry] + 1, 100);
        gains[entry] +=
            (Math.max(0, value - step.parentValue) / step.distance - gains[entry]) / counts[entry];
      }
    }
  }

  /** An integer variable that is fractional at the point, or else -1. */
  int choose(double[] point) {
    int best = -1;
    double most = 0;
    for (int i : integers) {
      double fraction = point[i] - Math.floor(point[i]);
      if (fraction > INTEGRAL && fraction < 1 - INTEGRAL) {
        double score = fraction * gain(i, 0) * (1 - fraction) * gain(i, 1);
        if (score > most) {
          most = score;
          best = i;
        }
      }
    }
    return best;
  }

  private double gain(int variable, int side) {
    int entry = counts[2 * variable + side] > 0 ? 2 * variable + side : gains.length - 2 + side;
    return Math.max(LEAST_GAIN, gains[entry]);
  }
}
