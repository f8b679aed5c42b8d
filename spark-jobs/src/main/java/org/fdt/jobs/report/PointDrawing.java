package org.fdt.jobs.report;

import static java.util.stream.Collectors.joining;
import static org.fdt.jobs.report.Canvas.BLUE;
import static org.fdt.jobs.report.Canvas.GREY;
import static org.fdt.jobs.report.Canvas.ORANGE;
import static org.fdt.jobs.report.Canvas.TOP;
import static org.fdt.jobs.report.Canvas.format;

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

/**
 * Draws a point on a graph as the paper does, with its vertices around a circle and its required
 * edges as dashed chords. Beside it go the solutions of its decomposition, each with its weight.
 */
public final class PointDrawing {
  private static final int POINT_BOX = 360;
  private static final int TERM_BOX = 128;
  private static final int TERM_HEIGHT = 146;
  private static final int TERMS_ACROSS = 5;

  private final Certificate certificate;
  private final GraphProblem graph;
  private final Canvas canvas;

  private record Circle(double x, double y, double radius, int vertices) {
    double x(int vertex) {
      return x + radius * Math.sin(2 * Math.PI * vertex / vertices);
    }

    double y(int vertex) {
      return y - radius * Math.cos(2 * Math.PI * vertex / vertices);
    }
  }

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
    drawPoint(
        new Circle(POINT_BOX / 2.0, TOP + POINT_BOX / 2.0, POINT_BOX / 2.0 - 40, graph.vertices()));
    for (int t = 0; t < terms.size(); t++) {
      int row = t / TERMS_ACROSS;
      drawTerm(
          terms.get(t),
          new Circle(
              POINT_BOX + (t % TERMS_ACROSS + 0.5) * TERM_BOX,
              TOP + row * TERM_HEIGHT + TERM_BOX / 2.0,
              TERM_BOX / 2.0 - 12,
              graph.vertices()));
    }
    return canvas.finish();
  }

  private void drawPoint(Circle circle) {
    IntPredicate isWhole = e -> certificate.point().get(e).compareTo(Rational.ONE) >= 0;
    edges(circle, isWhole.negate(), "stroke='" + GREY + "' stroke-width='2'");
    edges(circle, isWhole, "stroke='" + GREY + "' stroke-width='1.2' stroke-dasharray='6 5'");
    for (int e = 0; e < graph.variables(); e++) {
      if (!certificate.point().get(e).equals(Rational.ONE)) {
        double x = (circle.x(graph.from(e)) + circle.x(graph.to(e))) / 2 - circle.x;
        double y = (circle.y(graph.from(e)) + circle.y(graph.to(e))) / 2 - circle.y;
        double out = 1 + 18 / Math.max(18, Math.hypot(x, y));
        canvas.add(
            "<text x='%.1f' y='%.1f' fill='%s' font-size='%d'>%s</text>",
            circle.x + out * x,
            circle.y + out * y + 4,
            BLUE,
            graph.vertices() > 30 ? 8 : 13,
            certificate.point().get(e));
      }
    }
    double radius = Math.min(11, 2.6 * circle.radius / graph.vertices());
    for (int v = 0; v < graph.vertices(); v++) {
      canvas.vertex(circle.x(v), circle.y(v), radius, v);
    }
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

  private void drawTerm(Term term, Circle circle) {
    edges(
        circle,
        e -> term.solution().get(e).equals(Rational.ONE),
        "stroke='" + BLUE + "' stroke-width='1.4'");
    edges(
        circle,
        e -> term.solution().get(e).equals(Rational.TWO),
        "stroke='" + ORANGE + "' stroke-width='4'");
    String dots =
        IntStream.range(0, graph.vertices())
            .mapToObj(v -> format("M%.1f %.1fh0", circle.x(v), circle.y(v)))
            .collect(joining());
    String weight = term.weight().toString();
    canvas.add(
        "<path d='%s' stroke='%s' stroke-width='5'/><text x='%.1f' y='%.1f'>%s</text>",
        dots,
        GREY,
        circle.x,
        circle.y + circle.radius + 20,
        weight.length() > 15 ? format("about %.5f", term.weight().doubleValue()) : weight);
  }

  private void edges(Circle circle, IntPredicate chosen, String style) {
    StringBuilder path = new StringBuilder();
    for (int e : IntStream.range(0, graph.variables()).filter(chosen).toArray()) {
      path.append(format("M%.1f %.1f", circle.x(graph.from(e)), circle.y(graph.from(e))));
      path.append(format("L%.1f %.1f", circle.x(graph.to(e)), circle.y(graph.to(e))));
    }

    if (!path.isEmpty()) {
      canvas.add("<path d='%s' fill='none' %s/>", path, style);
    }
  }
}
