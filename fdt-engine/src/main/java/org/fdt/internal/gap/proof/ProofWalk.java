package org.fdt.internal.gap.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountedCompleter;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fdt.certificate.OrbitProof;
import org.fdt.internal.point.projection.Projection;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.internal.polyhedra.Neighbourhood;
import org.fdt.internal.polyhedra.Orbit;
import org.fdt.internal.polyhedra.OrbitGraph;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * Visits every orbit of extreme points, and gives each its line of a proof. The gap is known, so
 * any order will do.
 */
final class ProofWalk {
  private final OrbitGraph graph;
  private final ProofMixes mixes;
  private final ProofTables tables;
  private final Consumer<OrbitProof> lines;
  private final EnumerationLimits limits;

  private final List<Integer> equations = new ArrayList<>();
  private final Map<Integer, Integer> rowNumbers = new ConcurrentHashMap<>();
  private final Set<Orbit> found = ConcurrentHashMap.newKeySet();

  /**
   * Prepares the walk.
   *
   * @param graph that of the projection or its enclosure, with 0 for each auxiliary
   * @param lines is called from any thread
   */
  ProofWalk(
      OrbitGraph graph,
      Projection projection,
      ProofMixes mixes,
      ProofTables tables,
      Consumer<OrbitProof> lines,
      EnumerationLimits limits) {
    this.graph = graph;
    this.mixes = mixes;
    this.tables = tables;
    this.lines = lines;
    this.limits = limits;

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
    ProofMixes.Mix mix = mixes.at(vertex);
    return new OrbitProof(
        Row.vector(vertex),
        mix.terms().stream()
            .map(
                term ->
                    new OrbitProof.Share(
                        term.weight(), tables.solution(Row.vector(term.solution()))))
            .toList(),
        mix.multipliers(),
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
}
