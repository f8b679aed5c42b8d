package org.fdt.internal.question.lift;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.internal.formats.text.Text;
import org.fdt.internal.lp.cutrules.CutRows;
import org.fdt.internal.lp.exact.Implications;
import org.fdt.internal.question.rules.CutRules;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies each row and bound of a model by each product of some factors x or 1 - x, on its 0/1
 * variables. It puts x for x², and gives each product of variables an auxiliary variable. No
 * variable is treated specially, so the model's symmetries stay.
 *
 * <p>Stored proofs and digests are about its output, so the order of the variables and of the rows
 * must never change.
 */
public final class SheraliAdams {

  private final MixedModel model;
  private final List<MixedModel.Variable> variables;

  /** The variable of each product, by its factors in rising order. */
  private final Map<List<Integer>, Integer> products = new HashMap<>();

  private final Set<Row> rows = new LinkedHashSet<>();

  /** A product of variables x, and of complements 1 - x. */
  private record Factor(List<Integer> plain, List<Integer> complemented) {}

  private SheraliAdams(MixedModel model) {
    this.model = model;
    variables = new ArrayList<>(model.columns());
  }

  /**
   * The instance after some rounds, which asks the same question of a tighter relaxation. Its own
   * variables and rows come first. After a round, its cuts are rows.
   *
   * @throws InvalidInputException if it has a point or a general integer, or the lift is too large
   */
  public static MixedInstance of(Instance written, int rounds) {
    MixedModel model = written.model().withName(written.name());
    if (rounds < 0) {
      throw new InvalidInputException("the number of rounds cannot be " + rounds);
    }
    if (written.point().isPresent()) {
      throw refusal(model, "its point has no values for the products");
    }
    MixedInstance lifted =
        rounds == 0
            ? model.over().withCuts(written.cuts())
            : of(CutRules.applied(written).withName(written.name()), rounds).over();
    return written.against().map(lifted::against).orElse(lifted).over(written.rules());
  }

  /**
   * The same with the instance's size, by which tables group it. No rounds leave any instance as it
   * is.
   */
  public static Instance keepingSize(Instance written, int rounds) {
    return rounds == 0 ? written : of(written, rounds).withSize(written.size());
  }

  private static MixedModel of(MixedModel given, int rounds) {
    for (MixedModel.Variable one : given.columns()) {
      if (one.isInteger() && !one.isBinary()) {
        throw refusal(
            given,
            "the variable %s is a general integer, and only 0/1 variables are multiplied; give it the bounds 0 and 1, or make it continuous"
                .formatted(Text.quote(one.name())));
      }
    }
    MixedModel model =
        CutRows.writtenOut(given, CutRows.MOST_LISTED, () -> {})
            .orElseThrow(
                () ->
                    refusal(
                        given,
                        String.format(
                            Locale.ROOT,
                            "a rule has over %,d cuts, and a lift needs each as a row",
                            CutRows.MOST_LISTED)));
    List<Integer> binaries = those(model, MixedModel.Variable::isInteger);
    List<Integer> continuous = those(model, one -> !one.isInteger());
    List<Row> constraints = constraints(model);
    int degree = Math.min(rounds, binaries.size());

    LiftSize size = LiftSize.of(constraints, binaries.size(), continuous.size(), degree);
    size.excess()
        .ifPresent(
            excess -> {
              throw refusal(model, "the lift would have " + excess);
            });
    SheraliAdams lift = new SheraliAdams(model);
    lift.addProducts(binaries, continuous, degree);
    return lift.multiply(constraints, binaries, degree);
  }

  /**
   * The rows and bounds, each an equation or with a lower bound alone. Those that bound a fixed
   * variable add nothing. Their products would hide that it only stands for a constant.
   */
  private static List<Row> constraints(MixedModel model) {
    List<Row> all =
        Stream.concat(
                model.rows().stream(),
                IntStream.range(0, model.variables()).mapToObj(model::boundsOf))
            .flatMap(row -> row.isEquation() ? Stream.of(row) : row.sides())
            .toList();
    BitSet fixed = new BitSet();
    all.stream()
        .filter(row -> row.size() == 1 && row.isEquation() && model.isContinuous(row.variable(0)))
        .forEach(row -> fixed.set(row.variable(0)));
    return all.stream()
        .filter(row -> row.size() != 1 || row.isEquation() || !fixed.get(row.variable(0)))
        .toList();
  }

  private static InvalidInputException refusal(MixedModel model, String why) {
    return new InvalidInputException(model.name() + " cannot be lifted: " + why);
  }

  private static List<Integer> those(MixedModel model, Predicate<MixedModel.Variable> kind) {
    return IntStream.range(0, model.variables())
        .filter(i -> kind.test(model.variable(i)))
        .boxed()
        .toList();
  }

  /** The subsets of one size, in lexicographic order. */
  private static List<List<Integer>> subsets(List<Integer> items, int size) {
    if (size == 0) {
      return List.of(List.of());
    }
    List<List<Integer>> found = new ArrayList<>();
    for (int first = 0; first + size <= items.size(); first++) {
      for (List<Integer> rest : subsets(items.subList(first + 1, items.size()), size - 1)) {
        found.add(with(rest, items.get(first)));
      }
    }
    return found;
  }

  private static List<Integer> with(List<Integer> set, int variable) {
    int place = Collections.binarySearch(set, variable);
    if (place >= 0) {
      return set;
    }
    List<Integer> larger = new ArrayList<>(set);
    larger.add(-place - 1, variable);
    return larger;
  }

  private void addProducts(List<Integer> binaries, List<Integer> continuous, int degree) {
    // No rule for the model's own variables may match a product.
    String stem = "prod";
    while (isTaken(stem)) {
      stem += "x";
    }
    IntStream.range(0, model.variables()).forEach(i -> products.put(List.of(i), i));
    for (int size = 1; size <= degree; size++) {
      for (List<Integer> set : subsets(binaries, size + 1)) {
        addProduct(stem, set, Rational.ZERO, Rational.ONE);
      }
      for (List<Integer> set : subsets(binaries, size)) {
        for (int i : continuous) {
          Rational lower = model.variable(i).lower();
          Rational upper = model.variable(i).upper();
          addProduct(
              stem,
              with(set, i),
              lower == null ? null : lower.min(Rational.ZERO),
              upper == null ? null : upper.max(Rational.ZERO));
        }
      }
    }
  }

  private boolean isTaken(String stem) {
    return model.names().stream().anyMatch(name -> name.startsWith(stem));
  }

  private void addProduct(
      String stem, List<Integer> set, @Nullable Rational lower, @Nullable Rational upper) {
    String name = set.stream().map(model::name).collect(Collectors.joining(",", stem + "(", ")"));
    products.put(set, variables.size());
    variables.add(new MixedModel.Variable(name, Rational.ZERO, lower, upper, false));
  }

  /**
   * The shorter products of an inequality are sums of the longest ones. An equation's products with
   * complements are sums of its products without any.
   */
  private MixedModel multiply(List<Row> constraints, List<Integer> binaries, int degree) {
    List<Factor> forEquations =
        IntStream.rangeClosed(1, degree)
            .boxed()
            .flatMap(size -> subsets(binaries, size).stream())
            .map(set -> new Factor(set, List.of()))
            .toList();
    List<Factor> forInequalities =
        subsets(binaries, degree).stream().flatMap(SheraliAdams::factors).toList();
    for (Row row : constraints) {
      (row.isEquation() ? forEquations : forInequalities)
          .stream()
              .map(factor -> product(row, factor))
              .filter(product -> !Implications.followsFromBounds(product, variables))
              .forEach(rows::add);
    }
    constraints.forEach(rows::remove);
    return new MixedModel(
        model.name(),
        model.maximizes(),
        variables,
        Stream.concat(model.rows().stream(), rows.stream()).toList(),
        model.constant());
  }

  /** Each way to complement some variables of a set. */
  private static Stream<Factor> factors(List<Integer> set) {
    return IntStream.rangeClosed(0, set.size())
        .boxed()
        .flatMap(size -> subsets(set, size).stream())
        .map(some -> new Factor(set.stream().filter(i -> !some.contains(i)).toList(), some));
  }

  private Row product(Row row, Factor factor) {
    Row.Builder terms =
        Row.named(
            Stream.concat(
                    factor.plain.stream().map(model::name),
                    factor.complemented.stream().map(i -> "not(" + model.name(i) + ")"))
                .collect(Collectors.joining(",", row.name() + "(", ")")));
    Rational bound = requireNonNull(row.lower());
    for (int chosen = 0; chosen < 1 << factor.complemented.size(); chosen++) {
      List<Integer> set = factor.plain;
      for (int k = 0; k < factor.complemented.size(); k++) {
        set = (chosen >> k & 1) == 0 ? set : with(set, factor.complemented.get(k));
      }
      Rational sign = Rational.of(Integer.bitCount(chosen) % 2 == 0 ? 1 : -1);
      for (int k = 0; k < row.size(); k++) {
        terms.plus(sign.multiply(row.coefficient(k)), variable(with(set, row.variable(k))));
      }
      if (!set.isEmpty()) {
        terms.plus(sign.multiply(bound).negate(), variable(set));
      }
    }
    Rational least = factor.plain.isEmpty() ? bound : Rational.ZERO;
    return terms.between(least, row.isEquation() ? least : null);
  }

  private int variable(List<Integer> set) {
    return requireNonNull(products.get(set));
  }
}
