package org.fdt.certificate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import org.fdt.certificate.Derivation.Multiplier;
import org.fdt.model.CostCone;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/** What a certificate says of its cone of costs. */
record ConeCheck(MixedModel model, CostCone cone, Clock clock) {
  /** Why the costs are not in the cone, if they are not. */
  Optional<String> costsFault(List<Rational> costs) {

    Set<Integer> costed = new HashSet<>(cone.costed());
    for (int i = 0; i < costs.size(); i++) {
      if (costs.get(i).signum() < 0 || (costs.get(i).signum() > 0 && !costed.contains(i))) {
        return Optional.of(model.name(i) + " cannot have the worst cost " + costs.get(i));
      }
    }
    for (int r = 0; r < cone.rules().size(); r++) {
      if (clock.valueAt(cone.rules().get(r), costs).signum() < 0) {
        return Optional.of("the worst costs break rule " + r);
      }
    }
    Map<Integer, List<CostCone.Arc>> leaving =
        cone.arcs().stream().collect(Collectors.groupingBy(CostCone.Arc::from));
    for (Map.Entry<Integer, List<CostCone.Arc>> start : leaving.entrySet()) {
      Map<Integer, Rational> distances = distances(start.getKey(), leaving, costs);
      for (CostCone.Arc arc : start.getValue()) {
        if (requireNonNull(distances.get(arc.to())).compareTo(costs.get(arc.variable())) < 0) {
          return Optional.of(
              "under the worst costs a path is cheaper than " + model.name(arc.variable()));
        }
      }
    }
    return Optional.empty();
  }

  /** Dijkstra's algorithm. */
  private Map<Integer, Rational> distances(
      int start, Map<Integer, List<CostCone.Arc>> leaving, List<Rational> costs) {
    Map<Integer, Rational> distances = new HashMap<>();
    PriorityQueue<Map.Entry<Integer, Rational>> reached =
        new PriorityQueue<>(Map.Entry.comparingByValue());
    reached.add(Map.entry(start, Rational.ZERO));
    while (!reached.isEmpty()) {
      Map.Entry<Integer, Rational> nearest = reached.remove();
      if (distances.putIfAbsent(nearest.getKey(), nearest.getValue()) == null) {
        for (CostCone.Arc arc : leaving.getOrDefault(nearest.getKey(), List.of())) {
          clock.tick();
          reached.add(Map.entry(arc.to(), nearest.getValue().add(costs.get(arc.variable()))));
        }
      }
    }
    return distances;
  }

  /** Why the multiplier is not a positive weight on an inequality of the cone, if it is not. */
  Optional<String> fault(Multiplier multiplier) {
    if (multiplier.weight().signum() <= 0) {
      return Optional.of("the weight of a multiplier is not positive");
    }
    List<Integer> path = multiplier.path();
    if (path == null) {
      return Optional.empty();
    }
    CostCone.Arc direct = cone.arcs().get(multiplier.index());
    int at = direct.from();
    boolean isJoined = true;
    for (int step : path) {
      isJoined &= cone.arcs().get(step).from() == at;
      at = cone.arcs().get(step).to();
    }
    return isJoined && at == direct.to()
        ? Optional.empty()
        : Optional.of("a path does not join the ends of arc " + multiplier.index());
  }

  /** The sum of the inequalities times their weights. No costs in the cone make it negative. */
  List<Rational> sum(List<Multiplier> multipliers) {
    List<Rational> sum = new ArrayList<>(Collections.nCopies(model.variables(), Rational.ZERO));
    for (Multiplier multiplier : multipliers) {
      Rational weight = multiplier.weight();
      List<Integer> path = multiplier.path();
      if (path == null) {
        Row rule = cone.rules().get(multiplier.index());
        for (int k = 0; k < rule.size(); k++) {
          add(sum, rule.variable(k), weight.multiply(rule.coefficient(k)));
        }
      } else {
        path.forEach(step -> add(sum, cone.arcs().get(step).variable(), weight));
        add(sum, cone.arcs().get(multiplier.index()).variable(), weight.negate());
      }
    }
    return sum;
  }

  private void add(List<Rational> sum, int variable, Rational amount) {
    clock.tick();
    sum.set(variable, sum.get(variable).add(amount));
  }
}
