package org.fdt.internal.gap;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.fdt.internal.polyhedra.ConePart;
import org.fdt.internal.polyhedra.EdgeBalance;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.internal.polyhedra.Orbit;
import org.fdt.internal.polyhedra.OrbitGraph;
import org.fdt.internal.polyhedra.Symmetries;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Lists the extreme points up to symmetry, and settles one of each orbit. The neighbours of the
 * worst orbits are listed first, so an unfinished list is a search for bad points.
 */
final class OrbitSweep {
  /** A cone with more rays than this is put aside as large. */
  private static final int SMALL_CONE = 20_000;

  /** So many listed points are one job. */
  private static final int BATCH = 256;

  /** More than any factor, so that orbits are settled as soon as they are found. */
  private static final double AT_ONCE = Double.POSITIVE_INFINITY;

  private final OrbitGraph graph;
  private final VertexBounds vertexBounds;
  private final WorstOrbits worst;
  private final EnumerationLimits limits;
  private final EnumerationLimits coneLimits;
  private final Budget budget;
  private final Runnable whenFinished;
  private final Agenda agenda;
  private final Set<Orbit> orbits = ConcurrentHashMap.newKeySet();
  private final AtomicLong bytes = new AtomicLong();
  private final AtomicLong balance = new AtomicLong();
  private final AtomicLong openCones = new AtomicLong();

  /** All the extreme points, if they were listed without the symmetries. */
  private final @Nullable List<List<Rational>> listed;

  private volatile boolean isFinished;
  private volatile @Nullable String obstacle;

  /**
   * Where the work is done.
   *
   * @param guard runs a job, and deals with its exceptions
   * @param whenFinished is run when every orbit is settled
   */
  record Crew(Executor pool, int threads, Consumer<Runnable> guard, Runnable whenFinished) {}

  /** Prepares to walk from orbit to orbit, or else to sort a list of all points into orbits. */
  OrbitSweep(
      OrbitGraph graph,
      @Nullable List<List<Rational>> listed,
      VertexBounds vertexBounds,
      Crew crew,
      EnumerationLimits limits,
      Budget budget) {
    this.graph = graph;
    this.listed = listed;
    this.vertexBounds = vertexBounds;
    this.limits = limits;
    this.budget = budget;
    coneLimits =
        new EnumerationLimits(
            limits.checkpoint(),
            limits.bytes() / crew.threads,
            limits.isParallel(),
            (done, all, rays) -> {});
    worst = new WorstOrbits(vertexBounds, graph.symmetries());
    whenFinished = crew.whenFinished;
    agenda = new Agenda(crew.pool, crew.threads, crew.guard, this::conclude);
  }

  /** Starts at a point of the relaxation. */
  void start(List<Rational> point) {
    add(
        AT_ONCE,
        false,
        () -> {
          found(graph.orbitNear(point, limits).orElseThrow());
          sort(0);
        });
  }

  /** Adds a vertex that is near a bad point, so that its neighbours are listed soon. */
  void suggest(List<Rational> point) {
    if (listed == null && !orbits.isEmpty()) {
      add(AT_ONCE, false, () -> graph.orbitNear(point, limits).ifPresent(this::found));
    }
  }

  private void add(double urgency, boolean isLarge, Runnable job) {
    agenda.add(
        urgency,
        isLarge,
        () -> {
          try {
            limits.checkpoint().run();
            job.run();
          } catch (EnumerationLimits.OutOfRoom | OutOfMemoryError e) {
            giveUp("the orbits of extreme points need more memory than Java has");
          }
        });
  }

  private void giveUp(String reason) {
    obstacle = reason;
    agenda.close();
    orbits.clear();
  }

  /** Sorts the listed points from one on into their orbits. */
  private void sort(int from) {
    if (listed != null && from < listed.size()) {
      add(1, false, () -> sort(from + BATCH));
      Symmetries.Namer namer = graph.symmetries().new Namer(limits.checkpoint());
      listed
          .subList(from, Math.min(from + BATCH, listed.size()))
          .forEach(point -> found(namer.orbitOf(point)));
    }
  }

  private void found(Orbit orbit) {
    if (obstacle == null && orbits.add(orbit)) {
      limits.requireRoom(bytes.addAndGet(2 * orbit.bytes()));
      openCones.incrementAndGet();
      add(
          AT_ONCE,
          false,
          () -> {
            // A budget counts its steps, so threads that shared one would slow each other down.
            double gap = worst.settle(orbit, Budget.of(budget.remaining()));
            if (listed == null) {
              add(gap, false, () -> expand(orbit, ConePart.WHOLE, gap));
            }
          });
    }
  }

  private void expand(Orbit orbit, ConePart part, double gap) {
    OrbitGraph.Expansion first = graph.expand(orbit, part, SMALL_CONE, coneLimits);
    if (!first.isTooLarge()) {
      take(orbit, first, gap);
      return;
    }
    first.neighbours().forEach(this::found);
    add(
        gap,
        true,
        () -> {
          OrbitGraph.Expansion whole;
          try {
            whole = graph.expand(orbit, part, Integer.MAX_VALUE, coneLimits);
          } catch (EnumerationLimits.OutOfRoom e) {
            whole = first;
          }
          take(orbit, whole, gap);
        });
  }

  private void take(Orbit orbit, OrbitGraph.Expansion expansion, double gap) {
    expansion.neighbours().forEach(this::found);
    balance.accumulateAndGet(expansion.balance(), EdgeBalance::add);
    openCones.addAndGet(expansion.parts().size() - 1L);
    // The parts of a cone that keeps splitting give way to other orbits.
    double less = 1 + (gap - 1) * 0.99;
    expansion.parts().forEach(part -> add(less, false, () -> expand(orbit, part, less)));
  }

  private void conclude() {
    if (listed == null
        ? balance.get() != 0
        : !worst.census().points().equals(BigInteger.valueOf(listed.size()))) {
      giveUp(
          "the list of orbits has failed its check, which is a fault in FDT; try --symmetry off");
      return;
    }
    worst.conclude(Budget.of(budget.remaining()));
    isFinished = true;
    whenFinished.run();
  }

  /** Whether it has stopped short of the end. */
  boolean hasGivenUp() {
    return obstacle != null;
  }

  GapReport report() {
    // The flag is read first, since the counts are whole before it is set.
    boolean hasAll = isFinished;
    Census census = worst.census();
    String progress =
        listed != null
            ? census.progress(listed.size())
            : String.format(
                Locale.ROOT,
                "the list of extreme points is unfinished (orbits settled: %,d; cones to do: %,d)",
                census.orbits(),
                openCones.get());
    return vertexBounds.report(hasAll, census, Objects.requireNonNullElse(obstacle, progress));
  }
}
