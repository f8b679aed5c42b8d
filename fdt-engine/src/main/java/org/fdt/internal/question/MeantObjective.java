package org.fdt.internal.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;

/**
 * What a model's objective stands for. Some tools write a maximum as a negated minimum, and some
 * put a variable in the place of the objective or of its constant.
 *
 * @param own the model in its own sense. On the relaxation, its objective is that of the file.
 * @param isNegated whether that objective is the negative of the one that is meant
 * @param notes what was done to it, each as words that follow "the reader"
 */
public record MeantObjective(MixedModel own, boolean isNegated, List<String> notes) {
  /**
   * Replaces each variable that only stands for the objective or for a constant.
   *
   * @param mayBeNegated whether an objective with no positive cost is taken for a negated one
   */
  public static MeantObjective of(MixedModel written, boolean mayBeNegated) {
    List<String> notes = new ArrayList<>();
    return of(Substitution.ofStandIns(written, notes::add), mayBeNegated, notes);
  }

  /** The same, but every variable keeps its cost. */
  public static MeantObjective unreplaced(MixedModel written) {
    return of(written, true, new ArrayList<>());
  }

  /** The objective of a model in which the notes say what has been replaced. */
  static MeantObjective of(MixedModel own, boolean mayBeNegated, List<String> notes) {
    boolean isNegated = mayBeNegated && hasSign(own, -1) && !hasSign(own, 1);
    if (isNegated) {
      notes.add("reversed the sense, since an objective with no positive cost is a negated one");
    }
    return new MeantObjective(own, isNegated, notes);
  }

  private static boolean hasSign(MixedModel model, int sign) {
    return model.columns().stream().anyMatch(one -> one.cost().signum() == sign);
  }

  /** The model with the negation undone. */
  public MixedModel model() {
    return isNegated
        ? own.withObjective(
            !own.maximizes(), own.costs().stream().map(Rational::negate).toList(), constant())
        : own;
  }

  private Rational constant() {
    return isNegated ? own.constant().negate() : own.constant();
  }

  private boolean hasNegativeCosts() {
    return !isNegated && hasSign(own, -1);
  }

  /**
   * Why the ratio of its two optima may be above the gap over all non-negative costs, if it may.
   */
  public Optional<String> fault() {
    if (hasNegativeCosts()) {
      return Optional.of(
          "the objective has costs of both signs, and a gap is over costs that are not negative."
              + " Choose --over all for the model as it is written, or --over complemented to put"
              + " 1 - x in the place of each 0/1 variable x that the objective wants to be large");
    }
    return constant().signum() < 0
        ? Optional.of(
            "the objective has the constant %s%s, so the ratio of its two optima may be above the gap. Remove the constant, or give --over all for the gap without it"
                .formatted(own.constant(), isNegated ? " beside negated costs" : ""))
        : Optional.empty();
  }

  /** The notes, and in what way a gap over some rule's costs is not about this objective. */
  public List<String> notesUnderRule() {
    List<String> all = new ArrayList<>(notes);
    if (hasNegativeCosts()) {
      all.add("found negative costs, so the model's own costs are not among those of the gap");
    }
    if (constant().signum() < 0) {
      all.add("left the objective's constant " + own.constant() + " out of the gap");
    }
    return all;
  }
}
