package org.fdt.internal.cuts;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.fdt.certificate.Proof;
import org.fdt.internal.point.PointBound;
import org.fdt.internal.point.branchandbound.Solution;
import org.fdt.internal.point.branchandbound.TreeSearch;
import org.fdt.internal.point.branchandbound.Trial;
import org.fdt.internal.point.branchandbound.WorstCase;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.Budget;
import org.fdt.model.Rational;

/** Proves inequalities valid for one model. One thread may use it. */
public final class CutProver {
  private final TreeSearch search;
  private final Solution some;

  /** Prepares for a model, of which one solution is known. */
  public CutProver(GapDefinition definition, List<Rational> solution) {
    search = new TreeSearch(definition);
    some = Solution.of(definition, solution);
  }

  TreeSearch search() {
    return search;
  }

  /**
   * The checked certificate of a cut that is known to be valid, unless no tree can be had.
   *
   * @throws Budget.Exhausted if time runs out
   */
  public Optional<Proof> prove(Cut cut, Budget budget) {
    try {
      return decide(
          cut,
          refutation -> {
            throw new IllegalStateException("a solution breaks an inequality that must be valid");
          },
          budget);
    } catch (TreeSearch.NoTree e) {
      return Optional.empty();
    }
  }

  /** The checked certificate of any cut, unless a solution breaks it. */
  Optional<Proof> decide(Cut cut, Consumer<Solution> onRefutation, Budget budget) {
    WorstCase claim = cut.claim();
    Trial trial = claim.decide(search, budget);
    if (trial.better() != null) {
      onRefutation.accept(trial.better());
      return Optional.empty();
    }
    PointBound finding = claim.alone(some, trial, null);
    return Optional.of(
        finding.proofs().stream()
            .findFirst()
            .orElseThrow(() -> new TreeSearch.NoTree(finding.message())));
  }
}
