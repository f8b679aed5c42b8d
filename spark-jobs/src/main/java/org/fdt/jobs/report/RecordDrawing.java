package org.fdt.jobs.report;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fdt.certificate.Certificate;
import org.fdt.internal.point.WorstCosts;
import org.fdt.jobs.text.Phrases;
import org.fdt.model.GraphProblem;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.fdt.model.SimpleGraph.Edge;
import org.fdt.model.TreeAugmentation;

/** Draws a record on a graph or a tree, with each edge's or link's value and its worst cost. */
final class RecordDrawing {
  private static final int MARGIN = 40;
  private static final Rational HALF = Rational.of(1, 2);

  /** How far a link bends, as a share of its length, so that it clears the tree's edges. */
  private static final double BEND = 0.3;

  private final Certificate certificate;
  private final List<Rational> costs;
  private final Rational usualCost;
  private final Canvas canvas;
  private final int width;
  private final int height;
  private List<Point2D> places = List.of();

  private RecordDrawing(Instance instance, Certificate certificate) {
    this.certificate = certificate;
    costs = WorstCosts.of(certificate).costs();
    usualCost =
        Collections.max(costs, Comparator.comparingInt(cost -> Collections.frequency(costs, cost)));
    width = Math.min(Canvas.WIDTH - 2 * MARGIN, 300 + 20 * costs.size());
    height = Math.min(600, 160 + 7 * costs.size());
    canvas =
        new Canvas(
            instance.name() + ": exact gap at this point " + Phrases.factor(certificate),
            Canvas.TOP + height + 2 * MARGIN + 20);
  }

  /** The drawing as an SVG document. The certificate is tight, and about the instance's point. */
  static String svg(Instance instance, Certificate certificate) {
    RecordDrawing drawing = new RecordDrawing(instance, certificate);
    instance
        .tree()
        .ifPresentOrElse(
            drawing::drawTree, () -> drawing.drawGraph((GraphProblem) instance.problem()));
    return drawing.canvas.finish();
  }

  private void drawGraph(GraphProblem graph) {
    List<Edge> edges =
        IntStream.range(0, graph.variables())
            .mapToObj(e -> new Edge(graph.from(e), graph.to(e)))
            .toList();
    place(graph.vertices(), edges);
    drawVariables(edges, 0, 0);
    key("");
  }

  private void drawTree(TreeAugmentation tree) {
    List<Edge> edges =
        IntStream.range(1, tree.vertices()).mapToObj(v -> new Edge(v, tree.parent(v))).toList();
    place(tree.vertices(), edges);
    edges.forEach(edge -> line(edge, 0, "stroke='#bbb' stroke-width='7'"));
    // A tree's vertices are numbered from 1 in its files.
    drawVariables(
        tree.links().stream().map(link -> new Edge(link.u(), link.v())).toList(), BEND, 1);
    key("Thick: the tree, with its links around it. ");
  }

  private void place(int vertices, List<Edge> edges) {
    places =
        SpringLayout.of(vertices, edges, width, height).stream()
            .<Point2D>map(
                at ->
                    new Point2D.Double(
                        at.getX() + (Canvas.WIDTH - width) / 2.0, at.getY() + Canvas.TOP + MARGIN))
            .toList();
  }

  private void drawVariables(List<Edge> variables, double bend, int firstName) {
    for (int i = 0; i < variables.size(); i++) {
      line(
          variables.get(i),
          bend,
          isWhole(i)
              ? "stroke='" + Canvas.GREY + "' stroke-width='1.2' stroke-dasharray='6 5'"
              : "stroke='" + Canvas.BLUE + "' stroke-width='1.6'");
    }
    List<Point2D> taken = new ArrayList<>(places);
    for (int i = 0; i < variables.size(); i++) {
      Rational value = certificate.point().get(i);
      String valueText = isWhole(i) || value.equals(HALF) ? "" : value + " ";
      String costText = costs.get(i).equals(usualCost) ? "" : "[" + costs.get(i) + "]";
      if (!valueText.isEmpty() || !costText.isEmpty()) {
        Point2D spot = freestSpot(variables.get(i), bend, taken);
        taken.add(spot);
        canvas.label(spot, valueText, costText);
      }
    }
    for (int v = 0; v < places.size(); v++) {
      canvas.vertex(places.get(v).getX(), places.get(v).getY(), 9, firstName + v);
    }
  }

  private boolean isWhole(int variable) {
    return certificate.point().get(variable).equals(Rational.ONE);
  }

  private void line(Edge edge, double bend, String style) {
    Point2D from = places.get(edge.u());
    Point2D control = beside(edge, 0.5, bend);
    Point2D to = places.get(edge.v());
    canvas.add(
        "<path d='M%.1f %.1fQ%.1f %.1f %.1f %.1f' fill='none' %s/>",
        from.getX(), from.getY(), control.getX(), control.getY(), to.getX(), to.getY(), style);
  }

  private Point2D freestSpot(Edge edge, double bend, List<Point2D> taken) {
    return Canvas.freest(along -> beside(edge, along, 2 * along * (1 - along) * bend), taken);
  }

  /** A point by its distances along the edge and from it, as shares of the edge's length. */
  private Point2D beside(Edge edge, double along, double away) {
    Point2D from = places.get(edge.u());
    double dx = places.get(edge.v()).getX() - from.getX();
    double dy = places.get(edge.v()).getY() - from.getY();
    return new Point2D.Double(
        from.getX() + along * dx - away * dy, from.getY() + along * dy + away * dx);
  }

  private void key(String start) {
    canvas.note(
        12,
        Canvas.TOP + height + 2 * MARGIN + 8,
        start
            + "Dashed: at 1. Solid: at 1/2, or at the value shown. The worst cost is "
            + usualCost
            + ", or the one in brackets.");
  }
}
