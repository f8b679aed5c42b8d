package org.fdt.internal.point.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdt.TourModels;
import org.fdt.Trials;
import org.fdt.certificate.Checker;
import org.fdt.internal.gap.ModelSymmetries;
import org.fdt.internal.point.branchandbound.Solution;
import org.fdt.internal.point.branchandbound.TreeSearch;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.Question;
import org.fdt.model.Budget;
import org.junit.jupiter.api.Test;

class SolutionMovesTest {
  @Test
  void eachImageIsACheaperSolutionThatAvoidsWhatIsBarred() {
    GapDefinition tours = Question.of(TourModels.of(7, true).over()).definition();
    List<int[]> swaps =
        ModelSymmetries.find(tours, new EnumerationLimits(() -> {}, Long.MAX_VALUE))
            .orElseThrow()
            .symmetries()
            .smallMoves();
    assertThat(swaps).as("the pairs of cities").hasSize(21);
    Solution start = new TreeSearch(tours).anySolution(Budget.unlimited()).orElseThrow();
    int found = 0;
    for (int seed = 0; seed < Trials.of(50); seed++) {
      Random random = new Random(seed);
      double[] costs = random.doubles(tours.variables()).toArray();
      BitSet barred = new BitSet();
      IntStream.range(0, costs.length)
          .forEach(
              i -> barred.set(i, start.values().get(i).signum() == 0 && random.nextInt(4) == 0));
      double limit = start.costed().dot(costs);
      Solution image = new SolutionMoves(swaps).cheaperThan(costs, limit, barred, List.of(start));
      if (image != null) {
        found++;
        assertThat(Checker.solutionFault(tours.model(), image.values())).isEmpty();
        assertThat(barred.stream()).allMatch(i -> image.values().get(i).signum() == 0);
        assertThat(image.costed().dot(costs))
            .isLessThan(limit)
            .isCloseTo(Solution.of(tours, image.values()).costed().dot(costs), within(1e-12));
      }
    }
    assertThat(found).isGreaterThan(30);
  }
}
