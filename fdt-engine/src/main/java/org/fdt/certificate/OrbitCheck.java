package org.fdt.certificate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * Checks one orbit's decomposition, and that it names a neighbour along each edge that improves
 * some costs.
 *
 * @param implied the rows of the first line
 */
record OrbitCheck(GapProof first, Set<Row> implied, OrbitProof orbit, Clock clock) {
  Optional<String> fault() {
    List<Rational> point = orbit.point().coefficients(first.problem().variables());
    return decompositionFault(point).or(() -> edgesFault(point));
  }

  private Optional<String> decompositionFault(List<Rational> point) {
    MixedModel model = first.problem();
    List<Term> terms =
        orbit.terms().stream()
            .map(
                term ->
                    new Term(
                        term.weight(),
                        first
                            .solutions()
                            .get(term.solution())
                            .coefficients(first.solved().variables())))
            .toList();
    Derivation steps =
        new Derivation(first.derivation().cone(), orbit.multipliers(), List.of(), null);
    return Checker.weightsFault(terms, clock)
        .or(
            () ->
                new DerivationCheck(model, steps, clock)
                    .upperBoundFault(
                        new Certificate(model, point, first.gap(), terms, null, steps)));
  }

  private Optional<String> edgesFault(List<Rational> point) {
    List<Row> tight = new ArrayList<>();
    for (int r : orbit.tight()) {
      Row row = first.rows().get(r).row();
      if (!clock.valueAt(row, point).equals(row.lower())) {
        return Optional.of("row " + r + " is not tight");
      }
      Row equation = row.between(row.lower(), row.lower());
      tight.add(equation.sides().allMatch(implied::contains) ? equation : row);
    }
    if (!orbit.stabiliser().stream()
        .allMatch(product -> image(orbit.point(), product).equals(orbit.point()))) {
      return Optional.of("a product of the stabiliser moves the point");
    }
    List<Integer> costed = first.derivation().cone().costed();
    Set<Row> unseen = new HashSet<>(EdgeCone.directions(tight, costed, clock));
    Deque<Row> reached = new ArrayDeque<>();
    orbit
        .neighbours()
        .forEach(one -> reached.add(EdgeCone.direction(orbit.point(), one.point(), clock)));
    while (!reached.isEmpty()) {
      Row direction = reached.pop();
      if (unseen.remove(direction)) {
        orbit.stabiliser().forEach(product -> reached.push(image(direction, product)));
      }
    }
    long lost = unseen.stream().filter(this::improves).count();
    return Optional.of(
            "no neighbour is named along " + lost + " of its edges that improve some costs")
        .filter(any -> lost > 0);
  }

  /** Costs are not negative, so only a costed variable that moves the right way can improve any. */
  private boolean improves(Row direction) {
    List<Integer> costed = first.derivation().cone().costed();
    return IntStream.range(0, direction.size())
        .anyMatch(
            k ->
                direction.coefficient(k).signum() == (first.problem().maximizes() ? 1 : -1)
                    && Collections.binarySearch(costed, direction.variable(k)) >= 0);
  }

  Row image(Row vector, List<Integer> product) {
    clock.tick();
    return vector.renumbered(
        i -> {
          int place = i;
          for (int symmetry : product) {
            place = first.symmetries().get(symmetry).variables().get(place);
          }
          return place;
        });
  }
}
