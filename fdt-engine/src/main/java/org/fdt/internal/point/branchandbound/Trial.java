package org.fdt.internal.point.branchandbound;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.fdt.certificate.Derivation;
import org.fdt.certificate.Derivation.Leaf;
import org.fdt.certificate.Derivation.Multiplier;
import org.fdt.certificate.Derivation.Node;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.CutSet;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * A solution that is better than was claimed, or else the tree that shows there is none.
 *
 * @param cuts all that the search has met, which its multipliers number after the model's rows
 */
public record Trial(@Nullable Solution better, List<Node> tree, List<CutSet> cuts) {
  /** The derivation that has this tree, and only the cuts that it needs. */
  public Derivation derivation(
      GapDefinition definition, List<Multiplier> multipliers, @Nullable Row lpBound) {
    int rows = definition.model().rows().size();
    Map<CutSet, Integer> used = new LinkedHashMap<>();
    UnaryOperator<Row> renumber =
        row ->
            cuts.isEmpty()
                ? row
                : row.renumbered(
                    r ->
                        r < rows
                            ? r
                            : used.computeIfAbsent(
                                cuts.get(r - rows), absent -> rows + used.size()));
    List<Node> nodes =
        tree.stream()
            .map(
                node ->
                    node instanceof Leaf leaf
                        ? new Leaf(leaf.isEmpty(), renumber.apply(leaf.multipliers()))
                        : node)
            .toList();
    Row bound = lpBound == null ? null : renumber.apply(lpBound);
    return new Derivation(definition.cone(), multipliers, nodes, bound, List.copyOf(used.keySet()));
  }
}
