package org.fdt.internal.gap;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.internal.polyhedra.OrbitGraph;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Lists a model's extreme points or their orbits, whichever is faster, and settles them as jobs.
 */
final class PointListing {
  /**
   * A walk visits every edge of one vertex in each orbit, so with fewer symmetries it is faster to
   * list all points.
   */
  private static final BigInteger WORTH_WALKING = BigInteger.valueOf(32);

  /** So many listed points are one job. Neighbours in the list use the same solutions. */
  private static final int BATCH = 64;

  /** The pace is not judged before this, as the first points are slow. */
  private static final Duration WARM_UP = Duration.ofSeconds(3);

  private static final String TOO_MANY_ROWS =
      "the extreme points, or the rows that define them, are too many to list";

  private final VertexBounds bounds;
  private final JobQueue jobs;
  private final int threads;
  private final EnumerationLimits limits;
  private final Budget budget;
  private volatile @Nullable List<List<Rational>> points;
  private volatile @Nullable OrbitWalk orbits;

  /**
   * About how many times its work so far the double description still needs. Before it starts, it
   * is given a third of the time.
   */
  private volatile double listingLeft = 4;

  private double listingWork;
  private volatile Duration listingTime = Duration.ZERO;

  private volatile String listed = "the extreme points are not listed";
  private volatile @Nullable String obstacle;
  private volatile boolean isFinished;

  /**
   * Prepares the work.
   *
   * @param checkpoint is run often, and throws to end the work
   */
  PointListing(
      VertexBounds bounds, Executor pool, int threads, Runnable checkpoint, Budget budget) {
    this.bounds = bounds;
    this.threads = threads;
    this.budget = budget;
    jobs = new JobQueue(pool, threads, this::conclude);
    long bytes =
        threads > 1 ? Runtime.getRuntime().maxMemory() / 3 : EnumerationLimits.bytesForOneTask();
    limits = new EnumerationLimits(checkpoint, bytes, threads > 1, this::reached);
  }

  private void reached(int done, int rows, long rays) {
    // An inequality takes work like the square of the rays, which are taken to grow no more.
    double work = Math.max(1, (double) rays * (double) rays);
    listingWork += work;
    listingLeft = (rows - done) * work / listingWork;
    listed =
        String.format(
            Locale.ROOT,
            "listing the extreme points has reached inequality %,d of %,d, with %,d so far",
            done + 1,
            rows,
            rays);
  }

  /**
   * Lists the points unless it is better to walk, and adds the first job.
   *
   * @param beforeSettling may wait
   */
  void start(boolean usesSymmetry, Runnable beforeSettling) {
    if (bounds.needsEnclosure()) {
      listed = "the extreme points around the projection are not all settled";
      beforeSettling.run();
      add(
          1,
          false,
          () -> {
            bounds.enclose(usesSymmetry, limits, budget);
            isFinished = true;
          });
      return;
    }
    GapDefinition definition;
    try {
      definition = bounds.describe(limits, budget);
    } catch (EnumerationLimits.OutOfRoom | OutOfMemoryError | IllConditioned e) {
      obstacle = TOO_MANY_ROWS;
      return;
    }
    Optional<OrbitGraph> graph =
        (usesSymmetry ? ModelSymmetries.find(definition, limits) : Optional.<OrbitGraph>empty())
            .filter(found -> !found.symmetries().order().equals(BigInteger.ONE));
    boolean walks =
        graph.filter(found -> found.symmetries().order().compareTo(WORTH_WALKING) >= 0).isPresent();
    List<List<Rational>> all = walks ? null : list(definition);
    if (graph.isEmpty() && all == null) {
      obstacle =
          definition.model().cuts().isEmpty()
              ? "the extreme points are too many for the memory that Java has"
              : TOO_MANY_ROWS;
      return;
    }
    Optional<List<Rational>> first =
        all != null ? all.stream().findFirst() : ModelSymmetries.somePoint(definition, budget);
    beforeSettling.run();
    if (first.isEmpty()) {
      bounds.best().setInfeasible();
      return;
    }

    points = all;
    graph.filter(any -> walks).ifPresent(found -> bounds.use(found.symmetries()));
    orbits =
        graph
            .map(found -> new OrbitWalk(found, bounds, this::add, threads, limits, budget))
            .orElse(null);
    if (all != null) {
      add(1, false, () -> settle(all, 0));
    } else {
      requireNonNull(orbits).walkFrom(first.get());
    }
  }

  private @Nullable List<List<Rational>> list(GapDefinition definition) {
    try {
      return new ExtremePoints(definition, limits).all();
    } catch (EnumerationLimits.OutOfRoom | OutOfMemoryError e) {
      return null;
    }
  }

  private void add(double urgency, boolean isLarge, Runnable work) {
    jobs.add(
        urgency,
        isLarge,
        () -> {
          try {
            limits.checkpoint().run();
            if (obstacle == null) {
              work.run();
            }
          } catch (EnumerationLimits.OutOfRoom | OutOfMemoryError e) {
            Optional.ofNullable(orbits).ifPresent(walk -> walk.ledger().forget());
            obstacle = "the extreme points need more memory than Java has";
          } catch (IllConditioned e) {
            obstacle = e.getMessage();
          }
        });
  }

  /** Settles the listed points from one on. */
  private void settle(List<List<Rational>> all, int from) {
    int to = Math.min(from + BATCH, all.size());
    if (to < all.size()) {
      add(1, false, () -> settle(all, to));
    }
    OrbitWalk walk = orbits;
    if (walk != null) {
      walk.settle(all.subList(from, to));
      return;
    }
    // A budget counts its steps, so threads that shared one would slow each other down.
    Budget own = Budget.of(budget.remaining());
    BestBound best = bounds.best();
    for (int rank = from; rank < to && !best.isDecided(); rank++) {
      List<Rational> point = all.get(rank);
      Rational bound = best.bound();
      if ((!bounds.isSolution(point) || best.wouldLead(Rational.ONE, rank))
          && !bounds.isWithin(point, bound, best.wouldLead(bound, rank), own)) {
        bounds.prove(point, rank, own);
      }
      bounds.count(Census.of(1, bounds.isFractional(point) ? 1 : 0));
    }
  }

  /** Lets a walk list the neighbours of a point of the whole model soon. */
  void suggest(List<Rational> point) {
    OrbitWalk walk = orbits;
    if (walk != null && points == null) {
      walk.walkFrom(bounds.project(point));
    }
  }

  private void conclude() {
    List<List<Rational>> all = points;
    OrbitWalk walk = orbits;
    if (obstacle != null || bounds.best().isDecided() || (all == null && walk == null)) {
      return;
    }
    if (all == null
        ? !requireNonNull(walk).ledger().isBalanced()
        : !bounds.census().points().equals(BigInteger.valueOf(all.size()))) {
      obstacle =
          "the list of orbits has failed its check, which is a fault in FDT; try --symmetry off";
      return;
    }
    Optional.ofNullable(walk).ifPresent(OrbitWalk::proveFirstWorst);
    isFinished = true;
  }

  boolean isFinished() {
    return isFinished;
  }

  /**
   * The share of the threads that should search for bad points beside it. A walk is a search
   * itself, so it gets nearly all the time at first.
   */
  double searchShare(boolean isEarly) {
    return orbits != null ? isEarly ? 1.0 / 32 : 0.5 : points == null ? 0.5 : 0;
  }

  /** Whether it would not end in time even at twice its pace, given how long it has worked. */
  boolean isHopeless(Duration inAll) {
    List<List<Rational>> all = points;
    // Once the points are listed, only the pace of settling them counts.
    listingTime = all == null ? inAll : listingTime;
    Duration worked = all == null ? inAll : inAll.minus(listingTime);
    if (obstacle != null || worked.compareTo(WARM_UP) < 0) {
      return obstacle != null;
    }
    OrbitWalk walk = orbits;
    double settled = bounds.census().points().doubleValue();
    double stillToDo =
        all != null
            ? (all.size() - settled) / Math.max(1, settled)
            : walk != null ? walk.ledger().openShare(bounds.census().orbits()) : listingLeft;
    return stillToDo * (double) worked.toMillis() > 2.0 * (double) budget.remaining().toMillis();
  }

  /** What is proved. Until a listed point is settled, the counts are those of the search. */
  GapReport report(Census searched) {
    // The flag is read first, since the counts are whole before it is set.
    boolean hasAll = isFinished;
    Census census = bounds.census();
    String message = requireNonNullElse(obstacle, progress(census));
    String beside =
        hasAll || searched.orbits() == 0
            ? ""
            : String.format(Locale.ROOT, "; the search has examined %,d", searched.orbits());
    return census.orbits() > 0
        ? bounds.report(hasAll, message + beside)
        : bounds.best().report(GapBounds.NONE, false, searched, message);
  }

  private String progress(Census census) {
    List<List<Rational>> all = points;
    OrbitWalk walk = orbits;
    if (all != null) {
      return String.format(
          Locale.ROOT, "%,d of the %,d extreme points are settled", census.points(), all.size());
    }
    return walk == null
        ? listed
        : String.format(
            Locale.ROOT,
            "the list of extreme points is unfinished (orbits settled: %,d; %s)",
            census.orbits(),
            walk.ledger().progress());
  }
}
