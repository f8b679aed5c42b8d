package org.fdt.certificate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fdt.certificate.Derivation.Leaf;
import org.fdt.certificate.Derivation.Node;
import org.fdt.certificate.Derivation.Split;
import org.fdt.model.CutSet;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/** Replays a branch-and-bound tree, which shows that no solution costs less than some amount. */
final class TreeReplay {
  private final MixedModel model;
  private final Clock clock;

  /** The model's rows, and then those of the cuts. */
  private final List<Row> rows;

  private final @Nullable Rational[] lower;
  private final @Nullable Rational[] upper;

  /** A split above the current node, with the variable's bounds before it. */
  private record Ancestor(
      Split split, @Nullable Rational lower, @Nullable Rational upper, boolean isInSecond) {}

  TreeReplay(MixedModel model, List<CutSet> cuts, Clock clock) {
    rows = new ArrayList<>(model.rows());
    for (CutSet cut : cuts) {
      clock.tick();
      rows.add(cut.row(model));
    }
    this.model = model;
    this.clock = clock;
    lower = model.columns().stream().map(MixedModel.Variable::lower).toArray(Rational[]::new);
    upper = model.columns().stream().map(MixedModel.Variable::upper).toArray(Rational[]::new);
  }

  /** Why the tree does not show that every solution costs at least so much, if it does not. */
  Optional<String> fault(List<Node> tree, List<Rational> costs, Rational least) {
    boolean isWhole =
        IntStream.range(0, costs.size())
            .allMatch(
                i ->
                    costs.get(i).signum() == 0
                        || (costs.get(i).isInteger() && model.variable(i).isInteger()));
    List<Rational> free = Collections.nCopies(costs.size(), Rational.ZERO);
    Deque<Ancestor> path = new ArrayDeque<>();
    for (int k = 0; k < tree.size(); k++) {
      clock.tick();
      if (tree.get(k) instanceof Split split) {
        int i = split.variable();
        if (!model.variable(i).isInteger() || !split.atMost().isInteger()) {
          return Optional.of("node " + k + " does not split an integer variable at an integer");
        }
        path.push(new Ancestor(split, lower[i], upper[i], false));
        upper[i] = upper[i] == null ? split.atMost() : upper[i].min(split.atMost());
        continue;
      }
      Leaf leaf = (Leaf) tree.get(k);
      Predicate<Rational> isEnough =
          leaf.isEmpty()
              ? value -> value.signum() > 0
              : value -> (isWhole ? value.ceiling() : value).compareTo(least) >= 0;
      if (!hasCrossedBounds()
          && bound(leaf.isEmpty() ? free : costs, leaf.multipliers()).filter(isEnough).isEmpty()) {
        return Optional.of(
            "the multipliers of node "
                + k
                + " do not show that "
                + (leaf.isEmpty() ? "it is empty" : "no solution there beats the factor"));
      }
      if (!advance(path)) {
        return k == tree.size() - 1
            ? Optional.empty()
            : Optional.of("the tree goes on after its last leaf");
      }
    }
    return Optional.of("the tree lacks a leaf");
  }

  /** Moves from a leaf to the next subtree. False if there is none. */
  private boolean advance(Deque<Ancestor> path) {
    while (!path.isEmpty()) {
      Ancestor last = path.pop();
      int i = last.split.variable();
      lower[i] = last.lower;
      upper[i] = last.upper;
      if (!last.isInSecond) {
        Rational above = last.split.atMost().add(Rational.ONE);
        lower[i] = last.lower == null ? above : last.lower.max(above);
        path.push(new Ancestor(last.split, last.lower, last.upper, true));
        return true;
      }
    }
    return false;
  }

  private boolean hasCrossedBounds() {
    for (int i = 0; i < lower.length; i++) {
      clock.tick();
      if (lower[i] != null && upper[i] != null && lower[i].compareTo(upper[i]) > 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * What the multipliers show that each point within the current bounds costs at least. The costs
   * are the rows times their multipliers, plus a rest, and each of those parts has its own bound.
   */
  Optional<Rational> bound(List<Rational> costs, Row multipliers) {
    Rational[] rest = costs.toArray(Rational[]::new);
    Rational.Sum sum = new Rational.Sum();
    for (int k = 0; k < multipliers.size(); k++) {
      Row row = rows.get(multipliers.variable(k));
      Rational multiplier = multipliers.coefficient(k);
      if (!addLeast(sum, multiplier, row.lower(), row.upper())) {
        return Optional.empty();
      }
      for (int t = 0; t < row.size(); t++) {
        clock.tick();
        rest[row.variable(t)] =
            rest[row.variable(t)].subtract(multiplier.multiply(row.coefficient(t)));
      }
    }
    for (int i = 0; i < rest.length; i++) {
      if (rest[i].signum() != 0 && !addLeast(sum, rest[i], lower[i], upper[i])) {
        return Optional.empty();
      }
    }
    return Optional.of(sum.value());
  }

  /** Adds the least that the coefficient times a value between the bounds can be, if it has one. */
  private boolean addLeast(
      Rational.Sum sum, Rational coefficient, @Nullable Rational from, @Nullable Rational to) {
    clock.tick();
    Rational end = coefficient.signum() > 0 ? from : to;
    if (end != null) {
      sum.add(coefficient, end);
    }
    return end != null;
  }
}
