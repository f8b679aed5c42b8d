package org.fdt;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdt.certificate.Checker;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.internal.point.tree.Branching;
import org.fdt.internal.point.tree.DecompositionTree;
import org.fdt.internal.problems.twoec.TwoEcBranching;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.fdt.model.Status;
import org.fdt.model.TwoEcGraph;
import org.junit.jupiter.api.Test;

/** The tree on points with long paths, and when its time is up. */
class LargeTreesTest {
  /** Two cycles at 1/2, whose vertices are matched at random by paths at 1. */
  private static Instance prism(int rungs, int pathEdges, Random random) {
    List<Integer> partners = new ArrayList<>(IntStream.range(rungs, 2 * rungs).boxed().toList());
    Collections.shuffle(partners, random);
    List<int[]> edges = new ArrayList<>();
    int vertices = 2 * rungs;
    for (int v = 0; v < rungs; v++) {
      edges.add(new int[] {v, (v + 1) % rungs, 1});
      edges.add(new int[] {rungs + v, rungs + (v + 1) % rungs, 1});
      for (int step = 1, at = v; step <= pathEdges; step++) {
        int next = step == pathEdges ? partners.get(v) : vertices++;
        edges.add(new int[] {at, next, 2});
        at = next;
      }
    }
    return Instance.atPoint(
        "prism",
        new TwoEcGraph(
            vertices,
            edges.stream().mapToInt(edge -> edge[0]).toArray(),
            edges.stream().mapToInt(edge -> edge[1]).toArray(),
            new BitSet()),
        edges.stream().map(edge -> Rational.of(edge[2], 2)).toList());
  }

  @Test
  void theLengthOfThePathsChangesNeitherTheFactorNorTheWork() {
    for (int seed = 0; seed < 10; seed++) {
      Result brief = Fdt.solve(prism(3 + seed % 4, 1, new Random(seed)), "fdt");
      Result drawnOut = Fdt.solve(prism(3 + seed % 4, 30, new Random(seed)), "fdt");
      assertThat(drawnOut.factor()).isPresent().isEqualTo(brief.factor());
      assertThat(drawnOut.lpSolves()).isLessThan(2 * brief.lpSolves());
    }
  }

  @Test
  void aTreeWithNoTimeToBranchStillGivesASolution() {
    Instance point = prism(20, 3, new Random(1));
    List<Rational> values = point.point().orElseThrow();
    Budget budget = Budget.of(Duration.ofHours(1));
    Branching branching = new TwoEcBranching((TwoEcGraph) point.problem(), values, budget);
    DecompositionTree.Leaves leaves =
        new DecompositionTree(branching, branching.root(Fractions.toDoubles(values)), budget)
            .leaves(2);
    assertThat(leaves.cutShortAt()).hasValue(0);
    assertThat(leaves.solutions())
        .singleElement()
        .matches(solution -> Checker.solutionFault(point.problem(), solution).isEmpty())
        .matches(solution -> solution.contains(Rational.ZERO));
  }

  /** The whole tree has dozens of levels, with up to dozens of LPs on each. */
  @Test
  void aTreeThatIsCutShortProvesAFactorAndSaysSo() {
    Result result =
        Fdt.solve(prism(40, 2, new Random(1)), "fdt", Options.defaults().withWorkLimit(1000));
    assertThat(result.status()).isEqualTo(Status.OK);
    assertThat(result.message()).contains("the time limit stopped the tree at level");
    assertThat(result.factor().orElseThrow()).isLessThanOrEqualTo(Rational.TWO);
  }
}
