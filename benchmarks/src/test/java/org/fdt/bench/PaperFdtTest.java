package org.fdt.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.fdt.Fdt;
import org.fdt.internal.point.tree.Branching;
import org.fdt.internal.problems.binary.BinaryBranching;
import org.fdt.internal.problems.twoec.TwoEcBranching;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.TwoEcGraph;
import org.fdt.spi.Parameters;
import org.junit.jupiter.api.Test;

/** The engine's small, lazy branching LPs against the paper's full ones. */
class PaperFdtTest {
  @Test
  void twoEcBranchingHasTheValueOfTheFlowFormulation() {
    for (Instance point : Workload.carrVempala(10).every(2)) {
      walk(
          point,
          new TwoEcBranching(
              (TwoEcGraph) point.problem(), point.point().orElseThrow(), Budget.unlimited()));
    }
  }

  @Test
  void binaryBranchingHasTheValueOfTheLpOnAllVariables() {
    Parameters graphs =
        new Parameters(
            Map.of("vertices", List.of("70"), "edges", List.of("170"), "count", List.of("6")),
            Map.of());
    for (Instance instance :
        Stream.concat(
                Workload.tap(5, 8).every(1).stream(),
                new Workload(Fdt.family("random-vc"), graphs).every(1).stream())
            .toList()) {
      walk(instance, new BinaryBranching((BinaryProgram) instance.problem(), Budget.unlimited()));
    }
  }

  /** Follows one path down the engine's tree, and solves each node's LP both ways. */
  private static void walk(Instance instance, Branching branching) {
    PaperFdt paper = new PaperFdt(instance);
    Random random = new Random(1);
    double[] node = paper.root();
    for (int coordinate = 0; coordinate < node.length; coordinate++) {
      if (!branching.isDecided(node, coordinate)) {
        double[] rounded = new double[node.length];
        for (int i = 0; i < node.length; i++) {
          rounded[i] = branching.load(node, i, coordinate);
        }
        List<Branching.Child> children = branching.branch(node, coordinate);
        assertThat(children.stream().mapToDouble(Branching.Child::multiplier).sum())
            .as("%s at %d", instance.name(), coordinate)
            .isCloseTo(
                paper.branch(rounded, coordinate).stream()
                    .mapToDouble(PaperFdt.Child::multiplier)
                    .sum(),
                within(1e-5));
        node = children.get(random.nextInt(children.size())).node();
      }
    }
  }

  @Test
  void theBaselinesFactorIsNearTheExactGapAndNeverBelow() {
    for (Instance instance :
        Stream.concat(
                Workload.carrVempala(8).every(1).stream(), Workload.tap(4, 5).every(1).stream())
            .toList()) {
      double gap = Fdt.solve(instance, "exact").factor().orElseThrow().doubleValue();
      assertThat(new PaperFdt(instance).factor()).isBetween(gap - 1e-6, gap + 0.2);
    }
  }
}
