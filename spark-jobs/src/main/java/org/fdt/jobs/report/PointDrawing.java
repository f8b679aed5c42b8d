package org.fdt.jobs.report;

import static org.fdt.jobs.report.Canvas.BLUE;
import static org.fdt.jobs.report.Canvas.GREY;
import static org.fdt.jobs.report.Canvas.ORANGE;
import static org.fdt.jobs.report.Canvas.TOP;
import static org.fdt.jobs.report.Canvas.format;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Term;
import org.fdt.jobs.text.Phrases;
import org.fdt.model.GraphProblem;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;
import org.fdt.model.SimpleGraph;

/**
 * Draws a point on a graph as the paper does, with its vertices around a circle and its required
 * edges as dashed chords. Beside it go the solutions of its decomposition, each with its weight.
 */
public final class PointDrawing {
  private static final int POINT_BOX = 360;
  private static final int TERM_BOX = 128;
  private static final int TERM_HEIGHT = 146;
  private static final int TERMS_ACROSS = 5;
  private static final int LABEL_BEND = 28;

  private final Certificate certificate;
  private final GraphProblem graph;
  private final Canvas canvas;

  private PointDrawing(String title, Certificate certificate, GraphProblem graph) {
    this.certificate = certificate;
    this.graph = graph;
    int rows = (certificate.terms().size() + TERMS_ACROSS - 1) / TERMS_ACROSS;
    canvas =
        new Canvas(
            title
                + (certificate.isTight() ? ": exact gap at this point " : ": factor ")
                + Phrases.factor(certificate),
            TOP + Math.max(POINT_BOX + 70, rows * TERM_HEIGHT));
  }

  /** Whether the certificate is about a cycle with required chords. */
  static boolean isCarrVempala(Certificate certificate) {
    return certificate.problem() instanceof GraphProblem graph
        && 2 * graph.variables() == 3 * graph.vertices()
        && IntStream.range(0, graph.variables())
            .allMatch(
                e ->
                    e < graph.vertices()
                        ? graph.from(e) == e && graph.to(e) == (e + 1) % graph.vertices()
                        : graph.isRequired(e));
  }

  /** The drawing, as an SVG document. */
  public static String svg(String title, Certificate certificate) {
    if (!(certificate.problem() instanceof GraphProblem graph)) {
      throw new InvalidInputException(
          "only a point on a graph can be drawn, and " + title + " is a model with rows");
    }
    return new PointDrawing(title, certificate, graph).draw();
  }

  private String draw() {
    List<Term> terms =
        certificate.terms().stream().sorted(Comparator.comparing(Term::weight).reversed()).toList();
    drawPoint(new Rectangle2D.Double(40, TOP + 40, POINT_BOX - 80, POINT_BOX - 80));
    for (int t = 0; t < terms.size(); t++) {
      int left = POINT_BOX + t % TERMS_ACROSS * TERM_BOX;
      int top = TOP + t / TERMS_ACROSS * TERM_HEIGHT;
      drawTerm(
          terms.get(t), new Rectangle2D.Double(left + 12, top + 12, TERM_BOX - 24, TERM_BOX - 24));
    }
    return canvas.finish();
  }

  private void drawPoint(Rectangle2D box) {
    GraphDrawing drawing = GraphDrawing.onCircle(canvas, box, graph.vertices());
    IntPredicate isWhole = e -> certificate.point().get(e).compareTo(Rational.ONE) >= 0;
    drawing.edges(
        GraphDrawing.edgesOf(graph, isWhole.negate()), 0, "stroke='" + GREY + "' stroke-width='2'");
    drawing.edges(GraphDrawing.edgesOf(graph, isWhole), 0, GraphDrawing.DASHED);
    for (int e = 0; e < graph.variables(); e++) {
      Rational value = certificate.point().get(e);
      if (!value.equals(Rational.ONE)) {
        SimpleGraph.Edge edge = new SimpleGraph.Edge(graph.from(e), graph.to(e));
        // A label on so short an edge would hide it, so it stands outside the circle.
        double bend = -LABEL_BEND / drawing.place(edge.u()).distance(drawing.place(edge.v()));
        drawing.label(drawing.freestSpot(edge, bend), value.toString(), "");
      }
    }
    drawing.vertices(Math.min(11, 1.3 * box.getWidth() / graph.vertices()), 0);
    List<String> key =
        List.of(
            isCarrVempala(certificate)
                ? "Dashed: paths of 1-edges, which every solution uses."
                : "Dashed: edges at 1 or more.",
            "Right: the solutions, with their weights.",
            "Thick orange: an edge taken twice.");
    for (int i = 0; i < key.size(); i++) {
      canvas.note(12, TOP + POINT_BOX + 14 + 18 * i, key.get(i));
    }
  }

  private void drawTerm(Term term, Rectangle2D box) {
    GraphDrawing drawing = GraphDrawing.onCircle(canvas, box, graph.vertices());
    List<Rational> uses = term.solution();
    drawing.edges(
        GraphDrawing.edgesOf(graph, e -> uses.get(e).equals(Rational.ONE)),
        0,
        "stroke='" + BLUE + "' stroke-width='1.4'");
    drawing.edges(
        GraphDrawing.edgesOf(graph, e -> uses.get(e).equals(Rational.TWO)),
        0,
        "stroke='" + ORANGE + "' stroke-width='4'");
    drawing.dots();
    String weight = term.weight().toString();
    canvas.add(
        "<text x='%.1f' y='%.1f'>%s</text>",
        box.getCenterX(),
        box.getMaxY() + 20,
        weight.length() > 15 ? format("about %.5f", term.weight().doubleValue()) : weight);
  }
}
