package org.fdt.internal.question;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.internal.formats.text.Text;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.internal.lp.exact.MixedRelaxation;
import org.fdt.internal.question.rules.ConeRows;
import org.fdt.internal.question.rules.CostRules;
import org.fdt.internal.question.rules.CutRules;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A second relaxation, whose points play the part of the solutions. The ratio of the two LP values
 * is then found as a gap is, but it can be below 1.
 *
 * @param second with no integer variable and no costs
 * @param floor what the ratio is known to be at least. It is 1 if both LP values are 0 under all
 *     the costs, and otherwise 0.
 * @param hasPoints false if both relaxations are empty
 */
record Comparison(MixedModel second, Rational floor, boolean hasPoints) {
  /**
   * That of a model's gap with another model, which is read under the same rules.
   *
   * @throws InvalidInputException if the two do not go together, or just one has no point
   */
  static Comparison of(GapDefinition first, Instance other, List<String> rules) {
    MixedModel model = first.model();
    MixedModel second = relaxed(other, rules);
    String name = "the second model " + other.name();
    if (second.maximizes() != model.maximizes()) {
      throw new InvalidInputException(
          "it is %s and %s is %s, so their LP values cannot be compared"
              .formatted(sense(model), name, sense(second)));
    }
    requireDistinctNames(model, "it");
    requireDistinctNames(second, name);
    Set<String> names = new HashSet<>(second.names());
    for (int i : first.costed()) {
      if (!names.contains(model.name(i))) {
        throw new InvalidInputException(
            "%s lacks the variable %s, which carries a cost. Variables are matched by name; the rule zero takes a cost away, and the rule objective leaves only those of the objective"
                .formatted(name, Text.quote(model.name(i))));
      }
    }
    MixedModel aligned = aligned(second, model);
    try {
      CostedRanges.require(aligned, first.costed());
    } catch (InvalidInputException e) {
      throw new InvalidInputException("in " + name + ", " + e.getMessage(), e);
    }
    Optional<Boolean> firstIsZero = isZero(model, first);
    Optional<Boolean> secondIsZero = isZero(aligned, first);
    if (firstIsZero.isEmpty() != secondIsZero.isEmpty()) {
      throw new InvalidInputException(
          "the relaxation of %s is empty, and that of %s is not, so there is no ratio of their values"
              .formatted(
                  firstIsZero.isEmpty() ? "the first model" : name,
                  firstIsZero.isEmpty() ? name : "the first"));
    }
    boolean areZero = firstIsZero.orElse(false) && secondIsZero.orElse(false);
    return new Comparison(second, areZero ? Rational.ONE : Rational.ZERO, firstIsZero.isPresent());
  }

  private static MixedModel relaxed(Instance other, List<String> rules) {
    if (other.against().isPresent()) {
      throw new InvalidInputException(
          "the second model " + other.name() + " is compared with a third");
    }
    MixedModel written = CutRules.applied(other.over(rules));
    return new MixedModel(
        other.name(),
        MeantObjective.of(written, !CostRules.has(rules, CostRules.LITERAL)).model().maximizes(),
        written.columns().stream().map(one -> real(one.name(), one.lower(), one.upper())).toList(),
        written.rows(),
        Rational.ZERO,
        written.cuts());
  }

  private static MixedModel.Variable real(
      String name, @Nullable Rational lower, @Nullable Rational upper) {
    return new MixedModel.Variable(name, Rational.ZERO, lower, upper, false);
  }

  private static String sense(MixedModel model) {
    return model.maximizes() ? "maximised" : "minimised";
  }

  private static void requireDistinctNames(MixedModel model, String called) {
    Set<String> seen = new HashSet<>();
    for (String name : model.names()) {
      if (!seen.add(name)) {
        throw new InvalidInputException(
            called
                + " has two variables named "
                + Text.quote(name)
                + ", and variables are matched by name");
      }
    }
  }

  /**
   * Whether the LP value is proved to be 0 under all the costs, or nothing if there is no point.
   * Costs that are positive wherever any are decide that.
   */
  private static Optional<Boolean> isZero(MixedModel model, GapDefinition gap) {
    List<Rational> costs = gap.toMinimize(ConeRows.widest(gap.cone(), model.variables()));
    try {
      MixedRelaxation.Optimum optimum =
          new MixedRelaxation(model).optimum(costs, Budget.unlimited());
      return optimum
          .ifOptimal()
          .map(
              point ->
                  Rational.dot(costs, point).signum() == 0
                      && (!model.maximizes() || optimum.multipliers() != null));
    } catch (IllConditioned e) {
      throw new InvalidInputException(
          "the LP of " + model.name() + " cannot be solved exactly: " + e.getMessage(), e);
    }
  }

  /**
   * The second model with the first one's variables in front, so that costs fit both. Those that it
   * lacks are fixed at 0.
   */
  MixedModel alignedWith(MixedModel first) {
    return aligned(second, first);
  }

  private static MixedModel aligned(MixedModel second, MixedModel first) {
    List<MixedModel.Variable> all = new ArrayList<>(second.columns());
    Map<String, Integer> places = places(second);
    for (String name : first.names()) {
      if (places.putIfAbsent(name, all.size()) == null) {
        all.add(real(name, Rational.ZERO, Rational.ZERO));
      }
    }
    return new MixedModel(
            second.name(), second.maximizes(), all, second.rows(), Rational.ZERO, second.cuts())
        .restrictTo(
            Stream.concat(first.names().stream(), second.names().stream())
                .distinct()
                .mapToInt(name -> requireNonNull(places.get(name)))
                .toArray());
  }

  private static Map<String, Integer> places(MixedModel model) {
    Map<String, Integer> places = new HashMap<>();
    IntStream.range(0, model.variables()).forEach(i -> places.put(model.name(i), i));
    return places;
  }
}
