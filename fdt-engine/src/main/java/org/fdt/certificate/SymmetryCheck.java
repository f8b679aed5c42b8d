package org.fdt.certificate;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.model.CostCone;
import org.fdt.model.MixedModel;
import org.fdt.model.Row;

/**
 * Checks that the symmetries of a {@link GapProof} map its models and its cone into themselves. A
 * permutation has a finite order, so they then map both onto themselves. The implied rows and the
 * cuts must have been checked.
 */
final class SymmetryCheck {
  private final MixedModel model;
  private final CostCone cone;
  private final Set<Integer> costed;
  private final List<Row> ownRows;
  private final List<Row> ownRules;
  private final Set<Row> knownRows;

  /** Those of a second model, if there is one. */
  private final List<Row> secondRows;

  private final Set<Row> knownSecondRows;
  private final Set<Row> knownRules;
  private final Clock clock;

  private SymmetryCheck(GapProof proof, Clock clock) {
    this.clock = clock;
    model = proof.solved();
    cone = proof.derivation().cone();
    costed = new HashSet<>(cone.costed());
    ownRows = GapProof.inequalities(proof.problem(), proof.derivation().cuts());
    Derivation.Against second = proof.derivation().against();
    secondRows = second == null ? List.of() : GapProof.inequalities(model, second.cuts());
    knownSecondRows = new HashSet<>(secondRows);
    knownRows = new HashSet<>(ownRows);
    proof.rows().forEach(implied -> knownRows.add(implied.row()));
    ownRules = cone.rules().stream().map(this::onCosted).toList();
    knownRules = new HashSet<>(ownRules);
    proof
        .rules()
        .forEach(
            sum ->
                knownRules.add(onCosted(Row.vector(new ConeCheck(model, cone, clock).sum(sum)))));
  }

  private Row onCosted(Row rule) {
    return rule.renumbered(i -> costed.contains(i) ? i : -1).between(null, null);
  }

  static Optional<String> fault(GapProof proof, Clock clock) {
    ConeCheck cone = new ConeCheck(proof.problem(), proof.derivation().cone(), clock);
    SymmetryCheck check = new SymmetryCheck(proof, clock);
    return Stream.concat(
            proof.rules().stream().flatMap(List::stream).map(cone::fault),
            IntStream.range(0, proof.symmetries().size())
                .mapToObj(
                    s ->
                        check
                            .broken(proof.symmetries().get(s))
                            .map(what -> "symmetry " + s + " does not keep " + what)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<String> broken(GapProof.Symmetry symmetry) {
    List<Integer> map = symmetry.variables();
    for (int i = 0; i < map.size(); i++) {
      if (model.isContinuous(i) != model.isContinuous(map.get(i))) {
        return Optional.of("the integer variables");
      }
      if (costed.contains(i) != costed.contains(map.get(i))) {
        return Optional.of("the variables that carry costs");
      }
    }
    return lost(ownRows, map, knownRows)
        .or(() -> lost(secondRows, map, knownSecondRows))
        .map(row -> "the row " + row.toString(model.names()))
        .or(() -> lost(ownRules, map, knownRules).map(rule -> "the rules for the costs"))
        .or(() -> Optional.of("the metrics").filter(any -> !keepsArcs(symmetry)));
  }

  private Optional<Row> lost(List<Row> rows, List<Integer> map, Set<Row> known) {
    clock.tick();
    return rows.stream().filter(row -> !known.contains(row.renumbered(map::get))).findFirst();
  }

  /** Each path then becomes a path between the images of its ends, or that path backwards. */
  private boolean keepsArcs(GapProof.Symmetry symmetry) {
    Set<CostCone.Arc> arcs = new HashSet<>(cone.arcs());
    Set<Integer> reversed = new HashSet<>(symmetry.reversed());
    for (CostCone.Arc arc : cone.arcs()) {
      boolean isTurned = reversed.contains(arc.from());
      if (isTurned != reversed.contains(arc.to())
          || Math.max(arc.from(), arc.to()) >= symmetry.places().size()) {
        return false;
      }
      int from = symmetry.places().get(isTurned ? arc.to() : arc.from());
      int to = symmetry.places().get(isTurned ? arc.from() : arc.to());
      if (!arcs.contains(new CostCone.Arc(symmetry.variables().get(arc.variable()), from, to))) {
        return false;
      }
    }
    return true;
  }
}
