package org.fdt.internal.gap.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountedCompleter;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Derivation;
import org.fdt.certificate.OrbitProof;
import org.fdt.certificate.Term;
import org.fdt.internal.point.PointBound;
import org.fdt.internal.point.columns.Decomposer;
import org.fdt.internal.point.columns.PointProver;
import org.fdt.internal.point.projection.Projection;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.internal.polyhedra.Neighbourhood;
import org.fdt.internal.polyhedra.Orbit;
import org.fdt.internal.polyhedra.OrbitGraph;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * Visits every orbit of extreme points, and gives each its line of a proof. The gap is known, so
 * any order will do.
 */
final class ProofWalk {
  private final OrbitGraph graph;
  private final Projection projection;
  private final Rational gap;
  private final ProofTables tables;
  private final Consumer<OrbitProof> lines;
  private final EnumerationLimits limits;
  private final Budget budget;
  private final List<Integer> equations = new ArrayList<>();
  private final Map<Integer, Integer> rowNumbers = new ConcurrentHashMap<>();
  private final Set<Orbit> found = ConcurrentHashMap.newKeySet();
  private final ThreadLocal<Decomposer> decomposers;

  /**
   * Prepares the walk.
   *
   * @param graph that of the described projection, with 0 for each auxiliary
   * @param lines is called from any thread
   */
  ProofWalk(
      OrbitGraph graph,
      Projection projection,
      Rational gap,
      ProofTables tables,
      Consumer<OrbitProof> lines,
      EnumerationLimits limits,
      Budget budget) {
    this.graph = graph;
    this.projection = projection;
    this.gap = gap;
    this.tables = tables;
    this.lines = lines;
    this.limits = limits;
    this.budget = budget;
    decomposers = ThreadLocal.withInitial(() -> new Decomposer(projection.definition()));
    for (Row side : graph.equations()) {
      if (projection.keeps(side)) {
        side.between(side.lower(), side.lower()).sides().forEach(tables::row);
        equations.add(tables.row(side));
      }
    }
  }

  /**
   * Walks on all threads of the caller's fork-join pool, from a point of the graph's polyhedron.
   */
  void walkFrom(List<Rational> point) {
    Orbit start = graph.orbitNear(point, limits).orElseThrow();
    found.add(start);
    new Visit(null, start).invoke();
  }

  private final class Visit extends CountedCompleter<Boolean> {
    private final transient Orbit orbit;

    Visit(@Nullable CountedCompleter<?> root, Orbit orbit) {
      super(root);
      this.orbit = orbit;
    }

    @Override
    public void compute() {
      Neighbourhood near = Neighbourhood.of(graph, orbit, limits);
      for (Neighbourhood.Edge edge : near.edges()) {
        if (found.add(edge.orbit())) {
          getRoot().addToPendingCount(1);
          new Visit(getRoot(), edge.orbit()).fork();
        }
      }
      lines.accept(line(orbit.point(), near));
      tryComplete();
    }
  }

  private OrbitProof line(List<Rational> vertex, Neighbourhood near) {
    List<Rational> point = projection.project(vertex);
    Certificate mix = projection.definition().isSolution(point) ? null : decompose(point);
    List<Term> terms = mix == null ? List.of(new Term(Rational.ONE, point)) : mix.terms();
    return new OrbitProof(
        Row.vector(vertex),
        terms.stream()
            .map(
                term ->
                    new OrbitProof.Share(
                        term.weight(), tables.solution(Row.vector(term.solution()))))
            .toList(),
        mix == null ? List.of() : merged(requireNonNull(mix.derivation()).multipliers()),
        Stream.concat(
                equations.stream(),
                near.tight().stream()
                    .map(k -> rowNumbers.computeIfAbsent(k, absent -> tables.row(graph.row(k)))))
            .toList(),
        near.edges().stream()
            .map(edge -> new OrbitProof.Neighbour(edge.end(), tables.product(edge.product())))
            .toList(),
        near.stabiliser().stream().map(tables::product).toList());
  }

  /**
   * The multipliers of a smaller factor also serve for the gap, since nothing with a cost is
   * negative.
   */
  private Certificate decompose(List<Rational> point) {
    // A budget counts its steps, so threads that shared one would slow each other down.
    Budget own = Budget.of(budget.remaining());
    return decomposers
        .get()
        .certify(point, gap, own)
        .orElseGet(
            () -> {
              PointBound bound = PointProver.at(projection.definition(), point, gap, own);
              own.check();
              return bound
                  .certificate()
                  .filter(any -> bound.isAtMost(gap))
                  .orElseThrow(
                      () ->
                          new NoProof(
                              "some extreme point could not be decomposed again: "
                                  + bound.message()));
            });
  }

  /** Many solutions take the same short cut. */
  private static List<Derivation.Multiplier> merged(List<Derivation.Multiplier> multipliers) {
    Map<Derivation.Multiplier, Rational> weights = new LinkedHashMap<>();
    multipliers.forEach(
        one ->
            weights.merge(
                new Derivation.Multiplier(Rational.ONE, one.index(), one.path()),
                one.weight(),
                Rational::add));
    return weights.entrySet().stream()
        .map(
            one ->
                new Derivation.Multiplier(
                    one.getValue(), one.getKey().index(), one.getKey().path()))
        .toList();
  }
}
