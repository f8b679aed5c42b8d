package org.fdt.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A named problem with costs, with a point to decompose, or with both. */
public final class Instance {
  private final String name;
  private final Problem problem;
  private final int size;
  private final @Nullable Objective objective;
  private final @Nullable List<Rational> point;
  private final @Nullable TreeAugmentation tree;
  private final int draws;
  private final @Nullable MixedModel written;

  Instance(
      String name,
      Problem problem,
      int size,
      @Nullable Objective objective,
      @Nullable List<Rational> point,
      @Nullable TreeAugmentation tree,
      int draws,
      @Nullable MixedModel written) {
    this.written = written;
    this.name = name;
    this.problem = problem;
    this.size = size;
    this.objective = objective;
    this.point = point;
    this.tree = tree;
    this.draws = draws;
  }

  /** An instance whose point is the optimum of the relaxation under non-negative costs. */
  public static Instance withCosts(String name, Problem problem, List<Rational> costs) {
    requireLength("costs", costs, problem);
    for (int i = 0; i < costs.size(); i++) {
      if (costs.get(i).signum() < 0 || (problem.isContinuous(i) && costs.get(i).signum() > 0)) {
        throw new InvalidInputException(problem.name(i) + " cannot have the cost " + costs.get(i));
      }
    }
    Objective objective = new Objective(costs, Rational.ZERO, false, Complement.NONE);
    return new Instance(name, problem, naturalSize(problem), objective, null, null, 1, null);
  }

  /** An instance that has a point and no costs. */
  public static Instance atPoint(String name, Problem problem, List<Rational> point) {
    return new Instance(name, problem, naturalSize(problem), null, null, null, 1, null)
        .withPoint(point);
  }

  /** Replaces the point to decompose. Values are those of the user's own variables. */
  public Instance withPoint(List<Rational> values) {
    requireLength("values", values, problem);
    List<Rational> own = complement().apply(values);
    return new Instance(name, problem, size, objective, List.copyOf(own), tree, draws, written);
  }

  /**
   * The same graph, costs and point under another problem.
   *
   * @throws InvalidInputException unless this instance's problem and the other are both on graphs
   */
  public Instance as(ProblemType type) {
    if (!(problem instanceof GraphProblem graph)) {
      throw new InvalidInputException(
          "the problem "
              + type.label()
              + " needs a graph with costs or a point on its edges, and this is a binary program");
    }
    return new Instance(name, graph.as(type), size, objective, point, tree, draws, written);
  }

  public Instance withName(String newName) {
    return new Instance(newName, problem, size, objective, point, tree, draws, written);
  }

  /** Replaces the size by which tables group instances. */
  public Instance withSize(int newSize) {
    return new Instance(name, problem, newSize, objective, point, tree, draws, written);
  }

  /**
   * Says which model a gap is about: one that had to be changed to give this binary program, or
   * with null the program itself.
   */
  public Instance standingFor(@Nullable MixedModel model) {
    return new Instance(name, problem, size, objective, point, tree, draws, model);
  }

  /** The model that it stands for, if any, with its name and its point and with no rule. */
  public Optional<MixedInstance> written() {
    return Optional.ofNullable(written)
        .map(
            model ->
                new MixedInstance(name, model, List.of(), point == null ? null : asWritten(point)));
  }

  /** Records how many random draws it took to find this instance. */
  public Instance withDraws(int newDraws) {
    return new Instance(name, problem, size, objective, point, tree, newDraws, written);
  }

  public String name() {
    return name;
  }

  public Problem problem() {
    return problem;
  }

  /** A graph's vertices or a program's variables, unless it was replaced. */
  public int size() {
    return size;
  }

  public Optional<Objective> objective() {
    return Optional.ofNullable(objective);
  }

  /** The objective's costs. Without one, each variable that is not continuous costs 1. */
  public List<Rational> costs() {
    if (objective != null) {
      return objective.costs();
    }
    Rational[] units = new Rational[problem.variables()];
    Arrays.setAll(units, i -> problem.isContinuous(i) ? Rational.ZERO : Rational.ONE);
    return List.of(units);
  }

  /** The given point, in the problem's variables. Without one, the LP optimum is decomposed. */
  public Optional<List<Rational>> point() {
    return Optional.ofNullable(point);
  }

  /** The tree and links behind the problem, if it is one of tree augmentation. */
  public Optional<TreeAugmentation> tree() {
    return Optional.ofNullable(tree);
  }

  public int draws() {
    return draws;
  }

  /** The variable's name as the user wrote it, complemented or not. */
  public String variableName(int variable) {
    return complement().writtenName(variable, problem.name(variable));
  }

  /** A solution's non-zero variables in the user's terms: {@code name} or {@code name=value}. */
  public List<String> describe(List<Rational> solution) {
    List<Rational> values = asWritten(solution);
    List<String> entries = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      Rational value = values.get(i);
      if (value.signum() != 0) {
        entries.add(value.equals(Rational.ONE) ? variableName(i) : variableName(i) + "=" + value);
      }
    }
    return Collections.unmodifiableList(entries);
  }

  /** Turns values of the problem's variables into values of the user's, or the other way round. */
  public List<Rational> flipComplemented(List<Rational> values) {
    return complement().apply(values);
  }

  /** A point or a solution of the problem, in the user's variables. */
  public List<Rational> asWritten(List<Rational> values) {
    return complement().apply(values);
  }

  /** A row on the problem's variables, in the user's variables. */
  public Row asWritten(Row row) {
    return complement().apply(row);
  }

  private Complement complement() {
    return objective == null ? Complement.NONE : objective.complement;
  }

  private static int naturalSize(Problem problem) {
    return problem instanceof GraphProblem graph ? graph.vertices() : problem.variables();
  }

  private static void requireLength(String what, List<Rational> vector, Problem problem) {
    if (vector.size() != problem.variables()) {
      throw new InvalidInputException(
          vector.size() + " " + what + " for " + problem.variables() + " variables");
    }
  }
}
