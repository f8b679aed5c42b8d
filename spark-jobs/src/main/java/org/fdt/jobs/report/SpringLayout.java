package org.fdt.jobs.report;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdt.model.SimpleGraph.Edge;
import org.jgrapht.Graph;
import org.jgrapht.alg.drawing.FRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;

/**
 * Places a graph's vertices by Fruchterman and Reingold's forces: the least tangled of some tries.
 */
final class SpringLayout {
  private static final int TRIES = 24;
  private static final int ITERATIONS = 300;

  /** Edges are kept this short, so that the graph never presses against the layout's walls. */
  private static final double EDGE_LENGTH = 0.1;

  private SpringLayout() {}

  /** Positions that fill the unit square, with the graph's long side across it. */
  static List<Point2D> of(int vertices, List<Edge> edges) {
    Graph<Integer, DefaultEdge> graph = new Pseudograph<>(DefaultEdge.class);
    IntStream.range(0, vertices).forEach(graph::addVertex);
    edges.forEach(edge -> graph.addEdge(edge.u(), edge.v()));
    List<Point2D> level =
        levelled(
            IntStream.range(0, TRIES)
                .mapToObj(seed -> place(graph, seed))
                .min(Comparator.comparingDouble(at -> tangle(at, edges)))
                .orElseThrow());
    DoubleSummaryStatistics xs = level.stream().mapToDouble(Point2D::getX).summaryStatistics();
    DoubleSummaryStatistics ys = level.stream().mapToDouble(Point2D::getY).summaryStatistics();
    return level.stream()
        .<Point2D>map(at -> new Point2D.Double(share(at.getX(), xs), share(at.getY(), ys)))
        .toList();
  }

  private static List<Point2D> place(Graph<Integer, DefaultEdge> graph, int seed) {
    LayoutModel2D<Integer> model = new MapLayoutModel2D<>(Box2D.of(1000, 1000));
    new FRLayoutAlgorithm2D<Integer, DefaultEdge>(ITERATIONS, EDGE_LENGTH, new Random(seed))
        .layout(graph, model);
    return graph.vertexSet().stream()
        .map(model::get)
        .<Point2D>map(at -> new Point2D.Double(at.getX(), at.getY()))
        .toList();
  }

  /** The crossings, and as a tie-break how near an edge comes to a vertex that is not its own. */
  private static double tangle(List<Point2D> at, List<Edge> edges) {
    double tangle = 0;
    double length = 0;
    double nearest = Double.POSITIVE_INFINITY;
    for (Edge edge : edges) {
      Line2D line = new Line2D.Double(at.get(edge.u()), at.get(edge.v()));
      length += at.get(edge.u()).distance(at.get(edge.v())) / edges.size();
      for (Edge other : edges) {
        if (IntStream.of(edge.u(), edge.v(), other.u(), other.v()).distinct().count() == 4) {
          tangle +=
              line.intersectsLine(new Line2D.Double(at.get(other.u()), at.get(other.v()))) ? 1 : 0;
          nearest = Math.min(nearest, line.ptSegDist(at.get(other.u())));
        }
      }
    }
    return tangle + length / nearest;
  }

  /** Turns the points so that they spread most along the x axis. */
  private static List<Point2D> levelled(List<Point2D> points) {
    double x = points.stream().mapToDouble(Point2D::getX).average().orElseThrow();
    double y = points.stream().mapToDouble(Point2D::getY).average().orElseThrow();
    double mixed = 0;
    double excess = 0;
    for (Point2D at : points) {
      mixed += 2 * (at.getX() - x) * (at.getY() - y);
      excess += Math.pow(at.getX() - x, 2) - Math.pow(at.getY() - y, 2);
    }
    double cos = Math.cos(Math.atan2(mixed, excess) / 2);
    double sin = Math.sin(Math.atan2(mixed, excess) / 2);
    return points.stream()
        .<Point2D>map(
            at ->
                new Point2D.Double(
                    cos * at.getX() + sin * at.getY(), cos * at.getY() - sin * at.getX()))
        .toList();
  }

  private static double share(double value, DoubleSummaryStatistics range) {
    double span = range.getMax() - range.getMin();
    return span < 1 ? 0.5 : (value - range.getMin()) / span;
  }
}
