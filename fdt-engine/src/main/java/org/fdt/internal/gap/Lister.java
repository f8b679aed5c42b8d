package org.fdt.internal.gap;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.internal.polyhedra.OrbitGraph;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how the extreme points are listed, and holds the sweep that settles them once there is
 * one.
 */
final class Lister {
  /**
   * The walk visits every edge of one vertex in each orbit, so with fewer symmetries it is faster
   * to list all points.
   */
  private static final BigInteger WORTH_WALKING = BigInteger.valueOf(64);

  private final GapDefinition definition;
  private final VertexBounds vertexBounds;
  private final Budget budget;
  private final EnumerationLimits limits;
  private volatile @Nullable VertexSweep points;
  private volatile @Nullable OrbitSweep orbits;
  private volatile String progress = "the extreme points are not listed";

  Lister(
      GapDefinition definition,
      VertexBounds vertexBounds,
      Runnable checkpoint,
      boolean isParallel,
      Budget budget) {
    this.definition = definition;
    this.vertexBounds = vertexBounds;
    this.budget = budget;
    long bytes =
        isParallel ? Runtime.getRuntime().maxMemory() / 3 : EnumerationLimits.bytesForOneTask();
    limits = new EnumerationLimits(checkpoint, bytes, isParallel, this::reached);
  }

  /**
   * Lists the points, or starts the crew on the orbits.
   *
   * @param beforeSettling is run first, and may wait
   */
  void start(boolean usesSymmetry, OrbitSweep.Crew crew, Runnable beforeSettling) {
    OrbitGraph graph =
        usesSymmetry
            ? ModelSymmetries.find(definition, limits)
                .filter(found -> !found.symmetries().order().equals(BigInteger.ONE))
                .orElse(null)
            : null;
    List<List<Rational>> all =
        graph != null && graph.symmetries().order().compareTo(WORTH_WALKING) >= 0 ? null : list();
    if (graph == null && all == null) {
      return;
    }
    Optional<List<Rational>> first =
        all != null ? all.stream().findFirst() : ModelSymmetries.somePoint(definition, budget);
    beforeSettling.run();
    if (first.isEmpty()) {
      vertexBounds.best().setInfeasible();
    } else if (graph != null) {
      OrbitSweep sweep = new OrbitSweep(graph, all, vertexBounds, crew, limits, budget);
      orbits = sweep;
      sweep.start(first.get());
    } else {
      points = new VertexSweep(requireNonNull(all), vertexBounds, budget);
    }
  }

  private @Nullable List<List<Rational>> list() {
    try {
      return new ExtremePoints(definition).all(limits);
    } catch (EnumerationLimits.OutOfRoom | OutOfMemoryError e) {
      progress = "the extreme points are too many for the memory that Java has";
      return null;
    }
  }

  private void reached(int done, int rows, long rays) {
    progress =
        String.format(
            Locale.ROOT,
            "listing the extreme points has reached inequality %,d of %,d, with %,d so far",
            done + 1,
            rows,
            rays);
  }

  @Nullable VertexSweep points() {
    return points;
  }

  /** The sweep of orbits, while it is at work. */
  @Nullable OrbitSweep orbits() {
    OrbitSweep sweep = orbits;
    return sweep == null || sweep.hasGivenUp() ? null : sweep;
  }

  /** What is proved. Until a listed point is settled, the counts are those of the search. */
  GapReport report(Census searched) {
    VertexSweep ofPoints = points;
    OrbitSweep ofOrbits = orbits;
    GapReport listed =
        ofPoints != null ? ofPoints.report() : ofOrbits != null ? ofOrbits.report() : null;
    return listed != null && listed.census().orbits() > 0
        ? listed
        : vertexBounds
            .best()
            .report(GapBounds.NONE, false, searched, listed != null ? listed.message() : progress);
  }
}
