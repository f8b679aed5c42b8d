package org.fdt.internal.polyhedra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Lists the directions of the edges in one {@link ConePart} at a vertex, or finds that it should be
 * split.
 */
final class VertexCone {
  /** A cone with so many rays is worth a choice, if that is about a large orbit. */
  private static final int WORTH_CHOOSING = 2_000;

  private static final int LARGE_ORBIT = 4;

  /** From so many rays on, their growth so far tells how many there will be. */
  private static final int TELLING = 10_000;

  /**
   * Growth mostly slows down, so a cone is too large only if it heads for so many times the limit.
   */
  private static final int FAR_BEYOND = 64;

  /** A part with more rays takes longer than the parts that decisions split it into. */
  private static final int LARGEST_PART = 50_000;

  /** Each part has rays that are no edges. A group of this order saves more than those cost. */
  private static final int WORTH_DECIDING = 8;

  /** A split makes one decision for so many inequalities that are left to cut by, up to as many. */
  private static final int LEVELS = 5;

  /** So many rays stand for all. */
  private static final int SAMPLED = 64;

  private final PartConditions conditions;
  private final DoubleDescription cone;

  /** The inequalities that the cone has yet to be cut by. */
  private final List<Integer> waiting = new ArrayList<>();

  /** For each that it was cut by, the logarithm of the factor by which the rays grew. */
  private final Map<Integer, Double> growth = new HashMap<>();

  /** The mean of those, with more weight on the latest. */
  private double pace;

  VertexCone(
      OrbitGraph graph,
      Symmetries.Namer namer,
      Orbit orbit,
      ConePart part,
      EnumerationLimits limits) {
    conditions = new PartConditions(graph, namer, orbit, part);
    cone = graph.directions(limits);
    conditions.equations().forEach(cone::equate);
  }

  /**
   * How a cone is to be split.
   *
   * @param savesWork false if one go with a higher limit is less work than the parts
   */
  record Split(List<ConePart> parts, boolean savesWork) {}

  /** Lists the edges, unless a split saves work or the rays grow too many. */
  Optional<Split> list(int mostRays) {
    for (int k : conditions.undecided().toArray()) {
      if (cone.cutsLine(conditions.form(k))) {
        cone.cut(conditions.form(k));
      } else {
        waiting.add(k);
      }
    }
    int simplicial = cone.rays().size();

    while (!waiting.isEmpty() && !cone.hasLines()) {
      int before = cone.rays().size();
      Optional<Split> split =
          before > simplicial ? split(before, simplicial, mostRays) : Optional.empty();
      if (split.isPresent()) {

        return split;
      }
      int next = waiting.remove(deepestCut());
      cone.cut(conditions.form(next));
      double grown = StrictMath.log(Math.max(1.0, cone.rays().size()) / Math.max(1, before));
      growth.put(next, grown);
      pace += (grown - pace) / 6;
    }
    return Optional.empty();
  }

  /**
   * The place of the waiting inequality that cuts off the most of some rays. Few rays are then made
   * only to be cut off later. A small cone tries few, since trying must not cost more than cutting.
   */
  private int deepestCut() {
    List<Ray> rays = cone.rays();
    int candidates = Math.min(waiting.size(), 4 * rays.size() / SAMPLED);
    int best = 0;
    for (int place = 0, most = 0; place < candidates; place++) {
      LinearForm form = conditions.form(waiting.get(place));
      int cutOff = 0;
      for (int i = 0; i < rays.size(); i += 1 + rays.size() / SAMPLED) {
        cutOff += rays.get(i).side(form) < 0 ? 1 : 0;
      }
      best = cutOff > most ? place : best;
      most = Math.max(most, cutOff);
    }
    return best;
  }

  /**
   * Decisions are about the inequalities that come last. That pays only if few are left, since a
   * part gets no smaller until nearly all of them are decided.
   */
  private Optional<Split> split(int rays, int dimension, int mostRays) {
    if (rays <= Math.min(mostRays, WORTH_CHOOSING)) {
      return Optional.empty();
    }
    double expected = rays > TELLING ? rays * StrictMath.exp(pace * waiting.size()) : rays;
    double size = Math.max(rays, expected / FAR_BEYOND);
    OptionalInt symmetries = conditions.symmetries();
    if (conditions.hasDecisions() || (waiting.size() <= dimension && symmetries.isPresent())) {
      boolean isSymmetric =
          !conditions.hasDecisions() && symmetries.orElseThrow() >= WORTH_DECIDING;
      int levels = Math.max(1, Math.min(LEVELS, waiting.size() / LEVELS));
      return size > Math.min(mostRays, LARGEST_PART) || (isSymmetric && expected > LARGEST_PART)
          ? Optional.of(new Split(conditions.byDecisions(levels), true))
          : Optional.empty();
    }
    List<Integer> orbit =
        Collections.max(conditions.orbits(), Comparator.comparingDouble(this::growth));
    return Optional.of(new Split(conditions.byChoice(orbit.get(0)), orbit.size() >= LARGE_ORBIT))
        .filter(split -> split.savesWork || size > mostRays);
  }

  /**
   * The inequalities that multiply the rays most are the ones to split by, since both parts then
   * have fewer.
   */
  private double growth(List<Integer> orbit) {
    return orbit.stream().mapToDouble(k -> growth.getOrDefault(k, 0.0)).sum();
  }

  /** A few edges of an unfinished cone. A ray that no waiting inequality cuts off stays extreme. */
  List<Ray> someEdges() {
    int step = 1 + cone.rays().size() / (64 * SAMPLED);
    return IntStream.iterate(cone.rays().size() - 1, i -> i >= 0, i -> i - step)
        .mapToObj(cone.rays()::get)
        .filter(
            ray ->
                conditions.isSlack(ray)
                    && waiting.stream().allMatch(k -> ray.side(conditions.form(k)) >= 0))
        .limit(SAMPLED)
        .toList();
  }

  /** The rays, once they are listed. Only those that have a {@link #weight} need be followed. */
  List<Ray> rays() {
    // An edge that needs no inequality but those that were left out shows as a line.
    return cone.lines().size() == 1
        ? List.of(cone.lines().get(0), cone.lines().get(0).negate())
        : cone.hasLines() ? List.of() : cone.rays();
  }

  /** See {@link PartConditions#weight}. */
  Optional<PartConditions.Weight> weight(Ray ray) {
    return conditions.weight(ray);
  }
}
