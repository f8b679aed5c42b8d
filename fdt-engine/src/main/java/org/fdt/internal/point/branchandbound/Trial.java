package org.fdt.internal.point.branchandbound;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fdt.certificate.Derivation;
import org.fdt.certificate.Derivation.Leaf;
import org.fdt.certificate.Derivation.Multiplier;
import org.fdt.certificate.Derivation.Node;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.CutSet;
import org.fdt.model.MixedModel;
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
      GapDefinition definition, List<Multiplier> multipliers, @Nullable LpBound lpBound) {
    UsedCuts own = new UsedCuts(definition.model());
    UsedCuts solved = definition.isComparison() ? new UsedCuts(definition.solved().model()) : own;
    List<Node> nodes =
        tree.stream()
            .map(
                node ->
                    node instanceof Leaf leaf
                        ? new Leaf(leaf.isEmpty(), solved.renumber(leaf.multipliers(), cuts))
                        : node)
            .toList();
    Row bound = lpBound == null ? null : own.renumber(lpBound.multipliers(), lpBound.cuts());
    return new Derivation(
        definition.cone(),
        multipliers,
        nodes,
        bound,
        own.list(),
        definition.against(solved.list()));
  }

  /** Numbers a model's cuts after its rows, as they are first needed. */
  private record UsedCuts(int rows, Map<CutSet, Integer> numbers) {
    UsedCuts(MixedModel model) {
      this(model.rows().size(), new LinkedHashMap<>());
    }

    Row renumber(Row multipliers, List<CutSet> met) {
      return met.isEmpty()
          ? multipliers
          : multipliers.renumbered(
              r ->
                  r < rows
                      ? r
                      : numbers.computeIfAbsent(
                          met.get(r - rows), absent -> rows + numbers.size()));
    }

    List<CutSet> list() {
      return List.copyOf(numbers.keySet());
    }
  }
}
