package org.fdt.internal.problems.tsp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.internal.formats.text.Limits;
import org.fdt.internal.lp.Tolerance;
import org.fdt.model.GraphProblem;
import org.fdt.model.Rational;
import org.jgrapht.Graph;
import org.jgrapht.alg.cycle.HierholzerEulerianCycle;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Multigraph;

/**
 * Turns a tour into a Hamiltonian cycle, by passing over the vertices that it visits again. Under
 * metric costs that is never dearer. Costs that are only nearly metric, as TSPLIB's rounded ones
 * are, may need some 2-opt moves to get back to the tour's cost.
 */
final class Shortcuts {
  private static final int MOST_PASSES = 50;

  private final GraphProblem graph;
  private final List<Rational> costs;
  private final int[] order;

  /** One more than the best edge between two vertices; 0 if there is none. */
  private final int[][] edge;

  private Shortcuts(GraphProblem graph, List<Rational> costs, int[] order) {
    this.graph = graph;
    this.costs = costs;
    this.order = order;
    edge = new int[order.length][order.length];
    for (int e = 0; e < graph.variables(); e++) {
      int rival = edge[graph.from(e)][graph.to(e)] - 1;
      if (rival < 0
          || graph.isRequired(e)
          || (!graph.isRequired(rival) && costs.get(e).compareTo(costs.get(rival)) < 0)) {
        edge[graph.from(e)][graph.to(e)] = e + 1;
        edge[graph.to(e)][graph.from(e)] = e + 1;
      }
    }
  }

  /**
   * The vertices in the order in which a walk along the whole tour first meets them, from vertex 0.
   */
  static int[] firstVisits(GraphProblem graph, List<Rational> tour) {
    Graph<Integer, DefaultEdge> copies = new Multigraph<>(DefaultEdge.class);
    IntStream.range(0, graph.vertices()).forEach(copies::addVertex);
    for (int e = 0; e < tour.size(); e++) {
      for (int copy = 0; copy < tour.get(e).doubleValue(); copy++) {
        copies.addEdge(graph.from(e), graph.to(e));
      }
    }
    List<Integer> walk =
        new HierholzerEulerianCycle<Integer, DefaultEdge>()
            .getEulerianCycle(copies)
            .getVertexList();
    int start = walk.indexOf(0);
    return Stream.concat(walk.stream().skip(start), walk.stream())
        .distinct()
        .mapToInt(v -> v)
        .toArray();
  }

  /**
   * A Hamiltonian cycle with all required edges that is no dearer than the tour, if one is found.
   */
  static Optional<List<Rational>> cycle(
      GraphProblem graph, List<Rational> costs, List<Rational> tour) {
    if (graph.vertices() < 3 || graph.vertices() > Limits.CITIES) {
      return Optional.empty();
    }
    Shortcuts shortcuts = new Shortcuts(graph, costs, firstVisits(graph, tour));
    Rational most = Rational.dot(costs, tour);
    Optional<List<Rational>> cycle = shortcuts.within(most);
    for (int pass = 0;
        cycle.isEmpty() && pass < MOST_PASSES && shortcuts.improve(most.doubleValue() + 1);
        pass++) {
      cycle = shortcuts.within(most);
    }
    return cycle;
  }

  /** The present order as a solution, if it is one and costs no more than that. */
  private Optional<List<Rational>> within(Rational most) {
    List<Rational> cycle = new ArrayList<>(Collections.nCopies(graph.variables(), Rational.ZERO));
    for (int i = 0; i < order.length; i++) {
      int e = edge[order[i]][order[(i + 1) % order.length]] - 1;
      if (e < 0) {
        return Optional.empty();
      }
      cycle.set(e, Rational.ONE);
    }
    boolean hasRequired =
        IntStream.range(0, cycle.size())
            .filter(graph::isRequired)
            .allMatch(e -> cycle.get(e).signum() > 0);
    return hasRequired && Rational.dot(costs, cycle).compareTo(most) <= 0
        ? Optional.of(cycle)
        : Optional.empty();
  }

  /**
   * One pass of 2-opt, with a penalty for a missing edge and a reward for a required one. False if
   * it changes nothing.
   */
  private boolean improve(double penalty) {
    boolean improved = false;
    int n = order.length;
    for (int i = 0; i < n - 2; i++) {
      for (int j = i + 2; j < n; j++) {
        double before = length(i, i + 1, penalty) + length(j, (j + 1) % n, penalty);
        double after = length(i, j, penalty) + length(i + 1, (j + 1) % n, penalty);
        if (after < before - Tolerance.NOISE * penalty) {
          for (int low = i + 1, high = j; low < high; low++, high--) {
            int vertex = order[low];
            order[low] = order[high];
            order[high] = vertex;
          }
          improved = true;
        }
      }
    }
    return improved;
  }

  private double length(int i, int j, double penalty) {
    int e = edge[order[i]][order[j]] - 1;
    return e < 0 ? penalty : costs.get(e).doubleValue() - (graph.isRequired(e) ? penalty : 0);
  }
}
