package org.fdt.jobs.report;

import java.awt.geom.Rectangle2D;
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
  private final Rectangle2D box;

  private RecordDrawing(Instance instance, Certificate certificate) {
    this.certificate = certificate;
    costs = WorstCosts.of(certificate).costs();
    usualCost =
        Collections.max(costs, Comparator.comparingInt(cost -> Collections.frequency(costs, cost)));
    int height = Math.min(600, 160 + 7 * costs.size());
    box =
        Canvas.centred(
            Math.min(Canvas.WIDTH - 2 * MARGIN, 300 + 20 * costs.size()), height, MARGIN);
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
    List<Edge> edges = GraphDrawing.edgesOf(graph, e -> true);
    drawVariables(GraphDrawing.bySprings(canvas, box, graph.vertices(), edges), edges, 0)
        .vertices(9, 0);
    key("");
  }

  private void drawTree(TreeAugmentation tree) {
    List<Edge> edges =
        IntStream.range(1, tree.vertices()).mapToObj(v -> new Edge(v, tree.parent(v))).toList();
    GraphDrawing drawing = GraphDrawing.bySprings(canvas, box, tree.vertices(), edges);
    drawing.edges(edges, 0, "stroke='#bbb' stroke-width='7'");
    List<Edge> links = tree.links().stream().map(link -> new Edge(link.u(), link.v())).toList();
    // A tree's vertices are numbered from 1 in its files.
    drawVariables(drawing, links, BEND).vertices(9, 1);
    key("Thick: the tree, with its links around it. ");
  }

  private GraphDrawing drawVariables(GraphDrawing drawing, List<Edge> variables, double bend) {
    for (int i = 0; i < variables.size(); i++) {
      drawing.edges(
          variables.subList(i, i + 1),
          bend,
          isWhole(i) ? GraphDrawing.DASHED : GraphDrawing.FRACTIONAL);
    }
    for (int i = 0; i < variables.size(); i++) {
      Rational value = certificate.point().get(i);
      String valueText = isWhole(i) || value.equals(HALF) ? "" : value + " ";
      String costText = costs.get(i).equals(usualCost) ? "" : "[" + costs.get(i) + "]";
      if (!valueText.isEmpty() || !costText.isEmpty()) {
        drawing.label(drawing.freestSpot(variables.get(i), bend), valueText, costText);
      }
    }
    return drawing;
  }

  private boolean isWhole(int variable) {
    return certificate.point().get(variable).equals(Rational.ONE);
  }

  private void key(String start) {
    canvas.note(
        12,
        (int) box.getMaxY() + MARGIN + 8,
        start
            + "Dashed: at 1. Solid: at 1/2, or at the value shown. The worst cost is "
            + usualCost
            + ", or the one in brackets.");
  }
}
