package org.fdt.internal.polyhedra;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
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
   * @param balance what its edges add to the {@link EdgeBalance}
   * @param parts the smaller parts that are left to do in its place, if it is not finished
   * @param isTooLarge whether only its size stopped it. One go with a higher limit is then less
   *     work than the parts.
   */
  public record Expansion(
      Set<Orbit> neighbours, long balance, List<ConePart> parts, boolean isTooLarge) {}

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
    RayShooting.View view = walls.new View(orbit.vertex());
    VertexCone cone = new VertexCone(this, namer, orbit.vertex(), view.tight(), part, limits);
    VertexCone.Split split = cone.list(mostRays).orElse(null);
    if (split != null) {
      // The parts will count these edges. They are followed now, so that a search need not wait for
      // a hard cone.
      Set<Orbit> some =
          cone.someEdges().stream()
              .map(view::walk)
              .filter(Objects::nonNull)
              .map(namer::orbitOf)
              .collect(toSet());
      return new Expansion(some, 0, split.parts(), !split.savesWork());
    }
    List<Ray> edges = cone.rays();
    Set<Orbit> neighbours = ConcurrentHashMap.newKeySet();
    long balance =
        limits
            .inBatches(
                edges.size(),
                BATCH,
                from ->
                    follow(
                        orbit,
                        cone,
                        edges.subList(from, Math.min(from + BATCH, edges.size())),
                        neighbours,
                        limits))
            .reduce(0L, EdgeBalance::add);
    return new Expansion(
        neighbours, EdgeBalance.multiply(balance, EdgeBalance.of(orbit.size())), List.of(), false);
  }

  /** Adds the orbits at the ends of some edges, and returns those edges' balance at one vertex. */
  private long follow(
      Orbit orbit,
      VertexCone cone,
      List<Ray> edges,
      Set<Orbit> neighbours,
      EnumerationLimits limits) {
    Symmetries.Namer namer = symmetries.new Namer(limits.checkpoint());
    RayShooting.View view = walls.new View(orbit.vertex());
    long from = orbit.vertex().digest();
    long balance = 0;
    for (Ray edge : edges) {
      limits.checkpoint().run();
      OptionalLong weight = cone.weight(edge);
      Ray end = weight.isPresent() ? view.walk(edge) : null;
      if (end != null) {
        Orbit neighbour = namer.orbitOf(end);
        neighbours.add(neighbour);
        balance =
            EdgeBalance.add(
                balance,
                EdgeBalance.multiply(
                    weight.getAsLong(), EdgeBalance.edge(from, neighbour.vertex().digest())));
      }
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

  int inequalities() {
    return forms.size();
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
