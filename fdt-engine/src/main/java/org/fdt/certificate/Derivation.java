package org.fdt.certificate;

import java.util.List;
import org.fdt.model.CostCone;
import org.fdt.model.CutSet;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * The costs that a proof about a mixed-integer model ranges over, and the steps that let the
 * checker replay it without a search. A proof that has one is written as {@code fdt-certificate/2},
 * or as {@code fdt-certificate/3} if its model has rules for cuts. One that compares two
 * relaxations is written as {@code fdt-certificate/4}.
 *
 * @param multipliers with the terms, they prove the upper bound
 * @param tree proves the lower bound. Its nodes are in preorder.
 * @param lpBound if not null, multipliers on the rows that prove the point optimal for the worst
 *     costs
 * @param cuts the rows of the rules for cuts that have multipliers. They are numbered after the
 *     model's own.
 * @param against if not null, the solutions and the tree are about this model
 */
public record Derivation(
    CostCone cone,
    List<Multiplier> multipliers,
    List<Node> tree,
    @Nullable Row lpBound,
    List<CutSet> cuts,
    @Nullable Against against) {
  static final String FORMAT = "fdt-certificate/2";
  static final String FORMAT_WITH_CUTS = "fdt-certificate/3";
  static final String FORMAT_OF_COMPARISON = "fdt-certificate/4";

  public Derivation {
    multipliers = List.copyOf(multipliers);
    tree = List.copyOf(tree);
    cuts = List.copyOf(cuts);
  }

  /** One about a single model, which names no cut. */
  public Derivation(
      CostCone cone, List<Multiplier> multipliers, List<Node> tree, @Nullable Row lpBound) {
    this(cone, multipliers, tree, lpBound, List.of(), null);
  }

  /**
   * A second relaxation, whose points play the part of the solutions.
   *
   * @param model has the problem's sense, and no integer variable. Its first variables are the
   *     problem's.
   * @param cuts the rows of its rules for cuts that have multipliers
   */
  public record Against(MixedModel model, List<CutSet> cuts) {
    public Against {
      cuts = List.copyOf(cuts);
    }
  }

  /** The model that has the solutions, given the one that has the point. */
  public MixedModel solved(MixedModel problem) {
    return against == null ? problem : against.model;
  }

  /** The earliest format that can hold a certificate about the problem. */
  String format(MixedModel problem) {
    return against != null
        ? FORMAT_OF_COMPARISON
        : problem.cuts().isEmpty() ? FORMAT : FORMAT_WITH_CUTS;
  }

  /** The stated cuts of the model that has the solutions. */
  List<CutSet> solvedCuts() {
    return against == null ? cuts : against.cuts;
  }

  /** Refuses a second model that does not go with the problem. */
  void requireFits(MixedModel problem) {
    if (against != null) {
      MixedModel second = against.model;
      ProofReader.require(
          second.maximizes() == problem.maximizes()
              && second.columns().stream().noneMatch(MixedModel.Variable::isInteger)
              && second.variables() >= problem.variables()
              && second.names().subList(0, problem.variables()).equals(problem.names()),
          "a second model that has the same sense and no integers, and starts with the same"
              + " variables");
    }
  }

  /**
   * A weight on one of the inequalities that the cone's costs obey.
   *
   * @param index that of one of the cone's rules or, if there is a path, of one of its arcs
   * @param path arcs that lead from that arc's start to its end, and so cost at least as much
   */
  public record Multiplier(Rational weight, int index, @Nullable List<Integer> path) {
    public Multiplier {
      path = path == null ? null : List.copyOf(path);
    }
  }

  /** A node of a branch-and-bound tree. */
  public sealed interface Node {}

  /** The first subtree has the variable at most {@code atMost}, and the second has it above. */
  public record Split(int variable, Rational atMost) implements Node {}

  /**
   * A leaf.
   *
   * @param isEmpty whether it shows that its LP has no point, or else that no point is too good
   * @param multipliers a coefficient for some rows, by their indices
   */
  public record Leaf(boolean isEmpty, Row multipliers) implements Node {}
}
