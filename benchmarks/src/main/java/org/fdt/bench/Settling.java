package org.fdt.bench;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.fdt.InstanceFiles;
import org.fdt.model.Budget;
import org.fdt.model.MixedInstance;
import org.fdt.model.Rational;

/**
 * Shows that the gap is within a bound at the next few of some points, as {@code gap} does for each
 * orbit. It also runs inside the release, so numbers come as text.
 */
public final class Settling implements Runnable {
  static final int POINTS_IN_A_RUN = 100;

  private final Prover prover;
  private final Rational bound;
  private final List<List<Rational>> points;
  private int done;

  /** What the decomposers of all versions can do. */
  interface Prover {
    Optional<?> factorWithin(List<Rational> point, Rational bound, double goal, Budget budget)
        throws ReflectiveOperationException;
  }

  Settling(Prover prover, String bound, List<List<String>> points) {
    this.prover = prover;
    this.bound = Rational.parse(bound);
    this.points =
        points.stream().map(point -> point.stream().map(Rational::parse).toList()).toList();
  }

  /** With the release's decomposer, for a model that is given as the text of an LP file. */
  public Settling(String model, String rule, String bound, List<List<String>> points)
      throws ReflectiveOperationException {
    this(released(InstanceFiles.fromLp("model", model).over(rule)), bound, points);
  }

  private static Prover released(MixedInstance instance) throws ReflectiveOperationException {
    Class<?> definition = Class.forName("org.fdt.internal.problems.mixed.GapDefinition");
    Class<?> type = Class.forName("org.fdt.internal.problems.mixed.Decomposer");
    Object decomposer =
        type.getConstructor(definition)
            .newInstance(definition.getMethod("of", MixedInstance.class).invoke(null, instance));
    Method method =
        type.getMethod("factorWithin", List.class, Rational.class, double.class, Budget.class);
    return (point, bound, goal, budget) ->
        (Optional<?>) method.invoke(decomposer, point, bound, goal, budget);
  }

  @Override
  public void run() {
    // A walk works a factor out in full if it is in the top fifth of the range.
    double goal = 1 + 0.8 * (bound.doubleValue() - 1);
    try {
      for (int k = 0; k < POINTS_IN_A_RUN; k++) {
        List<Rational> point = points.get(done++ % points.size());
        if (prover.factorWithin(point, bound, goal, Budget.unlimited()).isEmpty()) {
          throw new IllegalStateException("a point is not settled: " + point);
        }
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the release has failed on a point", e);
    }
  }
}
