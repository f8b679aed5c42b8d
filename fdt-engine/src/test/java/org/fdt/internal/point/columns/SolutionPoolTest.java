package org.fdt.internal.point.columns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.fdt.internal.lp.Sparse;
import org.fdt.internal.point.branchandbound.Solution;
import org.junit.jupiter.api.Test;

class SolutionPoolTest {
  private static final int VARIABLES = 20;

  private static BitSet set(long bits) {
    return BitSet.valueOf(new long[] {bits});
  }

  private static Solution solution(long support) {
    Sparse entries = new Sparse();
    set(support).stream().forEach(i -> entries.add(i, 1));
    return new Solution(List.of(), entries);
  }

  /** Costs under which only the solutions within a support cost less than 1. */
  private static double[] freeOn(long support) {
    double[] costs = new double[VARIABLES];
    set(~support).stream().filter(i -> i < VARIABLES).forEach(i -> costs[i] = 1);
    return costs;
  }

  @Test
  void theNearestSolutionIsKeptAmongManyThatAreFar() {
    SolutionPool pool = new SolutionPool();
    for (int other = 0; other < 5000; other++) {
      pool.add(solution(0b1100 | other << 4));
    }
    Solution near = solution(0b0101);
    pool.add(near);
    pool.select(new BitSet(), set(0b1100), VARIABLES);
    assertThat(pool.cheaperThan(freeOn(0b0101), 1)).isSameAs(near);
  }

  @Test
  void aBarredVariableIsNeverUsedEvenWhileAFullPoolForgets() {
    Random random = new Random(1);
    SolutionPool pool = new SolutionPool();
    for (int point = 0; point < 400; point++) {
      int barred = random.nextInt(VARIABLES);
      pool.select(set(1L << barred), set(random.nextInt(1 << VARIABLES)), VARIABLES);
      double[] wantsBarred = new double[VARIABLES];
      wantsBarred[barred] = -1;
      for (int round = 0; round < 100; round++) {
        long support = random.nextInt(1 << VARIABLES) & ~(1L << barred);
        pool.add(solution(support));
        assertThat(pool.cheaperThan(wantsBarred, 0)).isNull();
        assertThat(pool.cheaperThan(freeOn(support), 1).costed().dot(freeOn(support))).isZero();
      }
    }
  }
}
