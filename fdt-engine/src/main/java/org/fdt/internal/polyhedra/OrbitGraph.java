package org.fdt.internal.polyhedra;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * The vertices and bounded edges of a polyhedron without lines, up to symmetry. That graph is
 * connected, so a set of orbits that holds the neighbours of all its members holds every vertex.
 * This is the adjacency decomposition method of Christof and Reinelt. Any thread may use it.
 */
public final class OrbitGraph {
  /** So many edges are one task. */
  private static final int BATCH = 1024;

  private final NormalForms constraints;
  private final Symmetries symmetries;
  private final List<LinearForm> forms;
  private final List<Ray> normalForms;
  private final Map<Ray, Integer> numbers = new HashMap<>();
  private final RayShooting walls;

  /**
   * What one part of a cone gives.
   *
   * @param neighbours each with the number of edges that lead to it, up to symmetry. Listing its
   *     own cone gives the same number for the way back.
   * @param balance what its edges add to the {@link EdgeBalance}
   * @param parts the smaller parts that are left to do in its place, if it is not finished
   * @param isTooLarge whether only its size stopped it. One go with a higher limit is then less
   *     work than the parts.
   */
  public record Expansion(
      Map<Orbit, Double> neighbours, long balance, List<ConePart> parts, boolean isTooLarge) {}

  public OrbitGraph(NormalForms constraints, Symmetries symmetries) {
    this.constraints = constraints;
    this.symmetries = symmetries;
    forms = List.copyOf(constraints.inequalities().values());
    normalForms = List.copyOf(constraints.inequalities().keySet());
    normalForms.forEach(form -> numbers.put(form, numbers.size()));
    walls = new RayShooting(forms, constraints.dimension() + 1);
  }

  public Symmetries symmetries() {
    return symmetries;
  }

  /**
   * The orbit of a vertex of the least face that holds a point, or nothing if the point is outside.
   */
  public Optional<Orbit> orbitNear(List<Rational> point, EnumerationLimits limits) {
    Ray start = constraints.intoSection(Ray.through(point));
    if (constraints.equations().stream().anyMatch(form -> start.side(form) != 0)
        || forms.stream().anyMatch(form -> start.side(form) < 0)) {
      return Optional.empty();
    }
    DoubleDescription face = directions(limits);
    for (Ray at = start; ; ) {
      RayShooting.View view = walls.new View(at);
      IntStream.of(view.tight()).forEach(k -> face.equate(forms.get(k)));
      if (!face.hasLines()) {
        return Optional.of(symmetries.new Namer(limits.checkpoint()).orbitOf(at));
      }
      Ray ahead = view.walk(face.lines().get(0));
      at = ahead != null ? ahead : requireNonNull(view.walk(face.lines().get(0).negate()));
    }
  }

  /**
   * Walks along the edges in one part of the cone at an orbit's vertex.
   *
   * @param mostRays about how many rays the part may have before it is split
   */
  public Expansion expand(Orbit orbit, ConePart part, int mostRays, EnumerationLimits limits) {
    Symmetries.Namer namer = symmetries.new Namer(limits.checkpoint());
    VertexCone cone = new VertexCone(this, namer, orbit, part, limits);
    VertexCone.Split split = cone.list(mostRays).orElse(null);
    if (split != null) {
      // The parts will count these edges. They are followed now, so that a search need not wait for
      // a hard cone.
      Map<Orbit, Double> some = new HashMap<>();
      cone.someEdges().stream()
          .map(view(orbit.vertex())::walk)
          .filter(Objects::nonNull)
          .forEach(end -> some.put(namer.orbitOf(end), 0.0));
      return new Expansion(some, 0, split.parts(), !split.savesWork());
    }
    Map<Orbit, Double> neighbours = new ConcurrentHashMap<>();
    long balance =
        follow(orbit, cone, limits, (own, ends) -> count(orbit, own, ends, neighbours))
            .reduce(0L, EdgeBalance::add);
    return new Expansion(
        neighbours, EdgeBalance.multiply(balance, EdgeBalance.of(orbit.size())), List.of(), false);
  }

  /** The far end of a bounded edge that stands for others. */
  record End(Ray vertex, PartConditions.Weight weight) {}

  /** Walks along the edges of a listed cone, and gives what some work makes of each batch. */
  <T> Stream<T> follow(
      Orbit orbit,
      VertexCone cone,
      EnumerationLimits limits,
      BiFunction<Symmetries.Namer, List<End>, T> work) {
    List<Ray> rays = cone.rays();
    return limits.inBatches(
        rays.size(),
        BATCH,
        from -> {
          RayShooting.View view = view(orbit.vertex());
          List<End> ends = new ArrayList<>();
          for (Ray ray : rays.subList(from, Math.min(from + BATCH, rays.size()))) {
            limits.checkpoint().run();
            PartConditions.Weight weight = cone.weight(ray).orElse(null);
            Ray end = weight == null ? null : view.walk(ray);
            if (weight != null && end != null) {
              ends.add(new End(end, weight));
            }
          }
          return work.apply(symmetries.new Namer(limits.checkpoint()), ends);
        });
  }

  /** Counts some edges for the orbits at their ends, and returns their balance at one vertex. */
  private long count(
      Orbit orbit, Symmetries.Namer namer, List<End> ends, Map<Orbit, Double> neighbours) {
    double stabiliser = symmetries.order().divide(orbit.size()).doubleValue();

    long balance = 0;
    for (End end : ends) {
      Orbit neighbour = namer.orbitOf(end.vertex);
      neighbours.merge(neighbour, end.weight.value() / stabiliser, Double::sum);
      long edge = EdgeBalance.edge(orbit.digest(), neighbour.digest());
      balance = EdgeBalance.add(balance, EdgeBalance.multiply(end.weight.residue(), edge));
    }
    return balance;
  }

  /** Independent equations, each as one of its two sides. */
  public List<Row> equations() {
    return constraints.equations().stream().map(LinearForm::row).toList();
  }

  /** An inequality, by its number. */
  public Row row(int inequality) {
    return forms.get(inequality).row();
  }

  RayShooting.View view(Ray vertex) {
    return walls.new View(vertex);
  }

  /** All directions that the equations allow. */
  DoubleDescription directions(EnumerationLimits limits) {
    DoubleDescription cone = new DoubleDescription(constraints.dimension() + 1, limits);
    cone.equate(LinearForm.HEIGHT);
    constraints.equations().forEach(cone::equate);
    return cone;
  }

  LinearForm form(int inequality) {
    return forms.get(inequality);
  }

  Ray normalForm(int inequality) {
    return normalForms.get(inequality);
  }

  /** The inequality that a symmetry maps this one to. */
  int image(int inequality, int[] permutation) {
    return requireNonNull(numbers.get(normalForms.get(inequality).image(permutation)));
  }
}
