package org.fdt.bench;

import static java.util.Objects.requireNonNull;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Instance;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.fdt.model.TwoEcGraph;

/**
 * FDT as the paper ran it, for 2EC and for covering programs: all variables, the flow formulation
 * of the cuts, and a new LP at every node. It shares no algorithm with the engine, and is spared
 * the certification.
 */
final class PaperFdt {
  private static final double EPSILON = 1e-7;

  private final Instance instance;
  private final Problem problem;
  private final int size;

  record Child(double[] node, double multiplier) {}

  PaperFdt(Instance instance) {
    this.instance = instance;
    problem = instance.problem();
    size = problem.variables();
  }

  /** The factor of the whole tree. */
  double factor() {
    double[] root = root();
    List<double[]> level = List.of(root);
    for (int coordinate = 0; coordinate < size; coordinate++) {
      if (root[coordinate] > 0) {
        List<double[]> next = new ArrayList<>();
        for (double[] node : level) {
          branch(node, coordinate).forEach(child -> next.add(child.node));
        }
        double[] weights = pack(next, root);
        level =
            IntStream.range(0, weights.length)
                .filter(j -> weights[j] > EPSILON)
                .mapToObj(next::get)
                .toList();
      }
    }
    return 1 / Arrays.stream(pack(level.stream().map(this::finish).toList(), root)).sum();
  }

  /** The instance's point, or else its LP optimum. */
  double[] root() {
    if (instance.point().isPresent()) {
      return instance.point().get().stream().mapToDouble(Rational::doubleValue).toArray();
    }
    List<Rational> costs = instance.costs();
    try (FreshLp lp = new FreshLp()) {
      MPVariable[] x =
          IntStream.range(0, size)
              .mapToObj(i -> lp.variable(0, 1, -costs.get(i).doubleValue()))
              .toArray(MPVariable[]::new);
      addRelaxation(lp, x, lp.variable(1, 1, 0));
      lp.maximize();
      return Stream.of(x).mapToDouble(value -> snap(value.solutionValue())).toArray();
    }
  }

  /** The branching LP, with one copy of the relaxation for each value of the coordinate. */
  List<Child> branch(double[] node, int coordinate) {
    boolean isGraph = problem instanceof TwoEcGraph;
    int copies = isGraph ? 3 : 2;
    try (FreshLp lp = new FreshLp()) {
      MPConstraint total = lp.row(0, 1);
      List<MPConstraint> capacities =
          Arrays.stream(node).mapToObj(value -> lp.row(0, value)).toList();
      MPVariable[] lambda = new MPVariable[copies];
      MPVariable[][] x = new MPVariable[copies][size];
      for (int j = 0; j < copies; j++) {
        lambda[j] = lp.variable(0, 1, 1);
        total.setCoefficient(lambda[j], 1);
        for (int i = 0; i < size; i++) {
          x[j][i] = lp.variable(0, FreshLp.INFINITY, 0);
          capacities.get(i).setCoefficient(x[j][i], 1);
          lp.compare(-FreshLp.INFINITY, x[j][i], copies - 1, lambda[j], 0);
          if (isGraph && node[i] >= 1) {
            lp.compare(0, x[j][i], 1, lambda[j], FreshLp.INFINITY);
          }
        }
        lp.compare(0, x[j][coordinate], j, lambda[j], 0);
        addRelaxation(lp, x[j], lambda[j]);
      }
      lp.maximize();
      List<Child> children = new ArrayList<>();
      for (int j = 0; j < copies; j++) {
        double multiplier = lambda[j].solutionValue();
        if (multiplier > 10 * EPSILON) {
          double[] child =
              Stream.of(x[j])
                  .mapToDouble(value -> snap(value.solutionValue() / multiplier))
                  .toArray();
          for (int i = 0; i <= coordinate && !isGraph; i++) {
            child[i] = Math.ceil(child[i]);
          }
          children.add(new Child(child, multiplier));
        }
      }
      return children;
    }
  }

  private void addRelaxation(FreshLp lp, MPVariable[] x, MPVariable scale) {
    if (problem instanceof TwoEcGraph graph) {
      IntStream.range(1, graph.vertices()).forEach(sink -> addFlow(lp, graph, sink, x, scale));
      return;
    }
    for (Row row : ((BinaryProgram) problem).rows()) {
      MPConstraint cover = lp.row(0, FreshLp.INFINITY);
      cover.setCoefficient(scale, -requireNonNull(row.lower()).doubleValue());
      for (int k = 0; k < row.size(); k++) {
        cover.setCoefficient(x[row.variable(k)], row.coefficient(k).doubleValue());
      }
    }
  }

  /** Two units of flow, scaled, from vertex 0 to the sink within the capacities x. */
  private void addFlow(FreshLp lp, TwoEcGraph graph, int sink, MPVariable[] x, MPVariable scale) {
    List<MPConstraint> inflow =
        IntStream.range(0, graph.vertices())
            .mapToObj(v -> lp.row(v == 0 ? -FreshLp.INFINITY : 0, 0))
            .toList();
    inflow.get(sink).setCoefficient(scale, -2);
    for (int e = 0; e < size; e++) {
      MPConstraint capacity = lp.row(-FreshLp.INFINITY, 0);
      capacity.setCoefficient(x[e], -1);
      for (int direction : new int[] {1, -1}) {
        MPVariable flow = lp.variable(0, FreshLp.INFINITY, 0);
        capacity.setCoefficient(flow, 1);
        inflow.get(graph.to(e)).setCoefficient(flow, direction);
        inflow.get(graph.from(e)).setCoefficient(flow, -direction);
      }
    }
  }

  /** Rounds a 2EC leaf down. A binary leaf goes through DomToIP, at one LP for each of its ones. */
  private double[] finish(double[] leaf) {
    double[] solution = Arrays.stream(leaf).map(Math::floor).toArray();
    for (int dropped = 0; dropped < size && problem instanceof BinaryProgram; dropped++) {
      if (solution[dropped] > 0) {
        try (FreshLp lp = new FreshLp()) {
          MPVariable[] x = new MPVariable[size];
          for (int i = 0; i < size; i++) {
            x[i] = lp.variable(i < dropped ? solution[i] : 0, solution[i], i == dropped ? -1 : 0);
          }
          addRelaxation(lp, x, lp.variable(1, 1, 0));
          solution[dropped] = lp.maximize() > -EPSILON ? 0 : 1;
        }
      }
    }
    return solution;
  }

  /** The pruning LP's weights. */
  private double[] pack(List<double[]> nodes, double[] root) {
    try (FreshLp lp = new FreshLp()) {
      List<MPVariable> weights =
          nodes.stream().map(node -> lp.variable(0, FreshLp.INFINITY, 1)).toList();
      for (int i = 0; i < size; i++) {
        MPConstraint load = lp.row(0, root[i]);
        for (int j = 0; j < nodes.size(); j++) {
          if (nodes.get(j)[i] != 0) {
            load.setCoefficient(weights.get(j), nodes.get(j)[i]);
          }
        }
      }
      lp.maximize();
      return weights.stream().mapToDouble(MPVariable::solutionValue).toArray();
    }
  }

  private static double snap(double value) {
    return Math.abs(value - Math.rint(value)) < EPSILON ? Math.abs(Math.rint(value)) : value;
  }
}
