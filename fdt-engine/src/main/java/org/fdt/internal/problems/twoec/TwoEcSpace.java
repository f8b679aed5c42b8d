package org.fdt.internal.problems.twoec;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import org.fdt.certificate.Certificate;
import org.fdt.internal.point.WorstCosts;
import org.fdt.internal.point.columns.Pricing;
import org.fdt.internal.problems.graph.CyclesAndPaths;
import org.fdt.internal.search.Candidate;
import org.fdt.internal.search.SearchSpace;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.ProblemType;
import org.fdt.model.Rational;
import org.fdt.model.TwoEcGraph;

/**
 * The 2EC points that are {@link CyclesAndPaths}, with each path as one required edge. At an odd
 * size one path has length 0, so that two cycles share a vertex, or one crosses itself.
 */
public final class TwoEcSpace extends SearchSpace {
  /**
   * Most points have one of a few gaps, 7/6 above all, and the larger gaps are among points with
   * many cycles. This bonus for each cycle leads across those plateaus.
   */
  private static final double CYCLE_BONUS = 0.005;

  public TwoEcSpace() {
    super(
        ProblemType.TWO_EC.label(),
        new Sizes(6, 60, "vertices"),
        new Landmark(Rational.of(6, 5), "conjectured limit"));
  }

  @Override
  public Schedule schedule(int size) {
    return new Schedule(5 * size * size, 4, 0.07 / size, 0.025 / size);
  }

  @Override
  public Candidate draw(int size, Random random) {
    int[] lengths = new int[(size + 1) / 2];
    Arrays.fill(lengths, size % 2, lengths.length, 1);
    return new Shape(CyclesAndPaths.draw(lengths, random));
  }

  @Override
  public Instance instanceOf(String name, Certificate certificate) {
    if (!(certificate.problem() instanceof TwoEcGraph graph)) {
      throw new InvalidInputException("its certificate is not about 2EC");
    }
    BitSet onPath = new BitSet();
    for (int e = 0; e < graph.variables(); e++) {
      boolean isWhole = certificate.point().get(e).compareTo(Rational.ONE) >= 0;
      if (isWhole != graph.isRequired(e)
          || (isWhole && (onPath.get(graph.from(e)) || onPath.get(graph.to(e))))) {
        throw new InvalidInputException(
            "its certificate has a 1-path that is not one required edge");
      }
      if (isWhole) {
        onPath.set(graph.from(e));
        onPath.set(graph.to(e));
      }
    }
    return Instance.atPoint(name, graph, certificate.point());
  }

  @Override
  public String extension() {
    return "txt";
  }

  @Override
  public String worstFile(String name, Certificate certificate) {
    TwoEcGraph graph = (TwoEcGraph) instanceOf(name, certificate).problem();
    return FiniteInstanceFile.text(name, graph, WorstCosts.of(certificate));
  }

  private record Shape(CyclesAndPaths shape) implements Candidate {
    @Override
    public long key() {
      return shape.key();
    }

    @Override
    public Optional<double[]> point() {
      return shape.point();
    }

    @Override
    public double bonus() {
      return CYCLE_BONUS * shape.cycles();
    }

    @Override
    public Pricing pricing(Budget budget) {
      return new DeletionPricing(shape.graph(true), budget);
    }

    @Override
    public Optional<Candidate> neighbour(Random random) {
      Optional<CyclesAndPaths> next =
          switch (random.nextInt(20)) {
            case 0 -> shape.tilt(random);
            case 1, 2, 3, 4 -> Optional.of(shape.moveCorner(random));
            default -> Optional.of(shape.swapEnds(random));
          };
      return next.map(Shape::new);
    }

    @Override
    public Optional<Candidate> grown(int by, Random random) {
      CyclesAndPaths next =
          by == 1 && shape.hasEmptyPath()
              ? shape.lengthened(random)
              : shape.withPath(by - 1, random);
      return Optional.of(new Shape(next));
    }

    @Override
    public Instance toInstance(String name) {
      return shape.toInstance(name, true);
    }
  }
}
