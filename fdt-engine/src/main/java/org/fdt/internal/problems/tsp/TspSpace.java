package org.fdt.internal.problems.tsp;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.fdt.certificate.Certificate;
import org.fdt.internal.point.WorstCosts;
import org.fdt.internal.point.columns.Pricing;
import org.fdt.internal.problems.graph.CyclesAndPaths;
import org.fdt.internal.search.Candidate;
import org.fdt.internal.search.SearchSpace;
import org.fdt.model.Budget;
import org.fdt.model.GraphProblem;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.ProblemType;
import org.fdt.model.Rational;

/**
 * The subtour points that are {@link CyclesAndPaths}, on a given number of cities. Moves trade
 * cities between the paths and the cycles too.
 */
public final class TspSpace extends SearchSpace {
  /** With fewer corners no point is fractional. */
  private static final int LEAST_CORNERS = 6;

  /** The even subgraphs that pricing lists double with every two corners. */
  private static final int MOST_CORNERS = 30;

  public TspSpace() {
    super(
        ProblemType.TSP.label(),
        new Sizes(LEAST_CORNERS, 100, "cities"),
        new Landmark(Rational.of(4, 3), "conjectured limit"));
  }

  @Override
  public Schedule schedule(int size) {
    return new Schedule(100 * size, 4, 0.003, 0.02 / (size * size));
  }

  @Override
  public Candidate draw(int size, Random random) {
    int spare = Math.min(size, MOST_CORNERS) - LEAST_CORNERS;
    int[] lengths = new int[LEAST_CORNERS / 2 + random.nextInt(spare / 2 + 1)];
    Arrays.fill(lengths, 1);
    for (int city = 2 * lengths.length; city < size; city++) {
      lengths[random.nextInt(lengths.length)]++;
    }
    return new Shape(CyclesAndPaths.draw(lengths, random));
  }

  @Override
  public Instance instanceOf(String name, Certificate certificate) {
    if (certificate.problem() instanceof GraphProblem graph
        && graph.type() == ProblemType.TSP
        && !graph.hasRequiredEdges()) {
      return Instance.atPoint(name, graph, certificate.point());
    }
    throw new InvalidInputException("its certificate is not about the TSP with no edge required");
  }

  @Override
  public String extension() {
    return "tsp";
  }

  @Override
  public String worstFile(String name, Certificate certificate) {
    return MetricFile.text(
        name, (GraphProblem) instanceOf(name, certificate).problem(), WorstCosts.of(certificate));
  }

  private record Shape(CyclesAndPaths shape) implements Candidate {
    @Override
    public long key() {
      return shape.key();
    }

    @Override
    public Optional<double[]> point() {
      return shape.corners() < LEAST_CORNERS || shape.corners() > MOST_CORNERS
          ? Optional.empty()
          : shape.point();
    }

    @Override
    public Pricing pricing(Budget budget) {
      return new EvenSubgraphPricing(new Skeleton(shape.graph(false)), budget);
    }

    @Override
    public Optional<Candidate> neighbour(Random random) {
      Optional<CyclesAndPaths> next =
          switch (random.nextInt(12)) {
            case 0 -> shape.tilt(random);
            case 1, 2 -> shape.addPath(random);
            case 3, 4 -> shape.removePath(random);
            case 5, 6, 7 -> shape.shiftLength(random);
            case 8, 9 -> Optional.of(shape.moveCorner(random));
            default -> Optional.of(shape.swapEnds(random));
          };
      return next.map(Shape::new);
    }

    @Override
    public Optional<Candidate> grown(int by, Random random) {
      CyclesAndPaths next = by == 1 ? shape.lengthened(random) : shape.withPath(1, random);
      return Optional.of(new Shape(next));
    }

    @Override
    public Instance toInstance(String name) {
      return shape.toInstance(name, false).as(ProblemType.TSP);
    }
  }
}
