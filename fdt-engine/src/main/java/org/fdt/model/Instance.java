package org.fdt.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A named problem with costs, with a point to decompose, or with both. */
public class Instance {
  private final String name;
  private final Problem problem;
  private final int size;
  private final @Nullable List<Rational> costs;
  private final Asked asked;
  private final @Nullable List<Rational> point;
  private final @Nullable TreeAugmentation tree;
  private final int draws;

  /** What a user states beside the model. */
  private record Asked(List<String> rules, List<String> cuts, @Nullable Instance against) {
    static final Asked PLAIN = new Asked(List.of(), List.of(), null);
  }

  private Instance(
      String name,
      Problem problem,
      int size,
      @Nullable List<Rational> costs,
      Asked asked,
      @Nullable List<Rational> point,
      @Nullable TreeAugmentation tree,
      int draws) {
    this.name = name;
    this.problem = problem;
    this.size = size;
    this.costs = costs;
    this.asked = asked;
    this.point = point;
    this.tree = tree;
    this.draws = draws;
  }

  protected Instance(Instance other) {
    this(
        other.name,
        other.problem,
        other.size,
        other.costs,
        other.asked,
        other.point,
        other.tree,
        other.draws);
  }

  static Instance of(String name, Problem problem, @Nullable List<Rational> costs) {
    int size = problem instanceof GraphProblem graph ? graph.vertices() : problem.variables();
    return new Instance(name, problem, size, costs, Asked.PLAIN, null, null, 1);
  }

  /**
   * A model under its own objective. Its problem is a {@link BinaryProgram} if that can state the
   * same.
   */
  public static Instance of(MixedModel model) {
    boolean isProgram =
        !model.maximizes()
            && model.cuts().isEmpty()
            && model.constant().signum() == 0
            && model.columns().stream()
                .allMatch(
                    one ->
                        one.isBinary()
                            ? one.cost().signum() >= 0
                            : !one.isInteger() && one.cost().signum() == 0);
    return of(model.name(), isProgram ? BinaryProgram.of(model) : model, model.costs());
  }

  /** An instance whose point is the optimum of the relaxation under non-negative costs. */
  public static Instance withCosts(String name, Problem problem, List<Rational> costs) {
    requireLength("costs", costs, problem);
    for (int i = 0; i < costs.size(); i++) {
      if (costs.get(i).signum() < 0 || (problem.isContinuous(i) && costs.get(i).signum() > 0)) {
        throw new InvalidInputException(problem.name(i) + " cannot have the cost " + costs.get(i));
      }
    }
    return of(
        name,
        problem instanceof MixedModel model ? model.withCosts(costs) : problem,
        List.copyOf(costs));
  }

  /** An instance that has a point and no costs. */
  public static Instance atPoint(String name, Problem problem, List<Rational> point) {
    return of(name, problem, null).withPoint(point);
  }

  /** Replaces the point to decompose. */
  public Instance withPoint(List<Rational> values) {
    requireLength("values", values, problem);
    return new Instance(name, problem, size, costs, asked, List.copyOf(values), tree, draws);
  }

  public Instance withName(String newName) {
    return new Instance(newName, problem, size, costs, asked, point, tree, draws);
  }

  /** The same with more rules for its costs, each written as for the option {@code --over}. */
  public Instance over(List<String> more) {
    List<String> all = Stream.concat(rules().stream(), more.stream()).distinct().toList();
    return asking(new Asked(all, cuts(), asked.against));
  }

  /** The same with more rules for cuts, each written as for the option {@code --cuts}. */
  public Instance withCuts(List<String> more) {
    List<String> all =
        Stream.concat(cuts().stream(), more.stream()).map(String::strip).distinct().toList();
    return asking(new Asked(rules(), all, asked.against));
  }

  /** The same, with the rules one by one. */
  public Instance withCuts(String... more) {
    return withCuts(List.of(more));
  }

  /**
   * The same, compared with a second relaxation. Its gap is then the worst ratio of the two LP
   * values, over this instance's costs. The other model must have each variable that carries a
   * cost, by name. It keeps its rules for cuts, and its costs and their rules play no part.
   */
  public Instance against(Instance second) {
    return asking(new Asked(rules(), cuts(), second));
  }

  /** The second relaxation that it is compared with, if there is one. */
  public final Optional<Instance> against() {
    return Optional.ofNullable(asked.against);
  }

  private Instance asking(Asked other) {
    return new Instance(name, problem, size, costs, other, point, tree, draws);
  }

  /**
   * The same graph, costs and point under another problem.
   *
   * @throws InvalidInputException unless this instance's problem and the other are both on graphs
   */
  public final Instance as(ProblemType type) {
    if (!(problem instanceof GraphProblem graph)) {
      throw new InvalidInputException(
          "the problem "
              + type.label()
              + " needs a graph with costs or a point on its edges, and this is a model with rows");
    }
    return new Instance(name, graph.as(type), size, costs, asked, point, tree, draws);
  }

  /** Replaces the size by which tables group instances. */
  public final Instance withSize(int newSize) {
    return new Instance(name, problem, newSize, costs, asked, point, tree, draws);
  }

  /** Records how many random draws it took to find this instance. */
  public final Instance withDraws(int newDraws) {
    return new Instance(name, problem, size, costs, asked, point, tree, newDraws);
  }

  final Instance withTree(TreeAugmentation links) {
    return new Instance(name, problem, links.vertices(), costs, asked, point, links, draws);
  }

  public final String name() {
    return name;
  }

  public final Problem problem() {
    return problem;
  }

  /**
   * The problem with its objective, as a model with rows.
   *
   * @throws InvalidInputException if it is a graph under the cut relaxation
   */
  public final MixedModel model() {
    if (problem instanceof GraphProblem) {
      throw new InvalidInputException(
          name
              + " is a graph under the cut relaxation, and only a model with rows has rules for"
              + " costs or extreme points that can be listed; for 2EC and the TSP, use the family"
              + " search");
    }
    return problem instanceof BinaryProgram program
        ? program.minimizing(name, costs())
        : (MixedModel) problem;
  }

  /** A graph's vertices or a model's variables, unless it was replaced. */
  public final int size() {
    return size;
  }

  public final boolean hasCosts() {
    return costs != null;
  }

  /**
   * The objective's coefficients. Without an objective, each variable that is not continuous costs
   * 1.
   */
  public final List<Rational> costs() {
    if (costs != null) {
      return costs;
    }
    Rational[] units = new Rational[problem.variables()];
    Arrays.setAll(units, i -> problem.isContinuous(i) ? Rational.ZERO : Rational.ONE);
    return List.of(units);
  }

  /** The objective at a point, if there is an objective. */
  public final Optional<Rational> valueAt(List<Rational> values) {
    Rational constant = problem instanceof MixedModel model ? model.constant() : Rational.ZERO;
    return Optional.ofNullable(costs).map(own -> Rational.dot(own, values).add(constant));
  }

  /** The rules for the costs, all of which hold together. */
  public final List<String> rules() {
    return asked.rules;
  }

  /** The rules for cuts, whose rows the problem has beside its own. */
  public final List<String> cuts() {
    return asked.cuts;
  }

  /** The given point. Without one, the LP optimum is decomposed. */
  public final Optional<List<Rational>> point() {
    return Optional.ofNullable(point);
  }

  /** The tree and links behind the problem, if it is one of tree augmentation. */
  public final Optional<TreeAugmentation> tree() {
    return Optional.ofNullable(tree);
  }

  public final int draws() {
    return draws;
  }

  /** A solution's non-zero variables: {@code name} or {@code name=value}. */
  public final List<String> describe(List<Rational> solution) {
    List<String> entries = new ArrayList<>();
    for (int i = 0; i < solution.size(); i++) {
      Rational value = solution.get(i);
      if (value.signum() != 0) {
        entries.add(value.equals(Rational.ONE) ? problem.name(i) : problem.name(i) + "=" + value);
      }
    }
    return Collections.unmodifiableList(entries);
  }

  private static void requireLength(String what, List<Rational> vector, Problem problem) {
    if (vector.size() != problem.variables()) {
      throw new InvalidInputException(
          vector.size() + " " + what + " for " + problem.variables() + " variables");
    }
  }
}
