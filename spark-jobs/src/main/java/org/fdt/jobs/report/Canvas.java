package org.fdt.jobs.report;

import com.google.errorprone.annotations.FormatMethod;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/** An SVG document in the drawings' style, with a title at its top left. */
final class Canvas {
  static final int WIDTH = 1000;

  /** The height that the title takes. */
  static final int TOP = 36;

  static final String GREY = "#222";
  static final String BLUE = "#0072B2";
  static final String ORANGE = "#D55E00";

  private static final double LABEL_WIDTH = 36;

  private final StringBuilder svg = new StringBuilder();

  Canvas(String title, int height) {
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'"
            + " font-family='sans-serif' font-size='13' text-anchor='middle'"
            + " stroke-linecap='round'><rect width='100%%' height='100%%' fill='white'/>",
        WIDTH, height);
    add("<text x='12' y='22' font-size='16' text-anchor='start'>%s</text>", Markup.escape(title));
  }

  @FormatMethod
  void add(String pattern, Object... values) {
    svg.append(format(pattern, values)).append('\n');
  }

  /** A vertex, with its name inside. */
  void vertex(double x, double y, double radius, int name) {
    add(
        "<circle cx='%.1f' cy='%.1f' r='%.1f' fill='white' stroke='%s'/><text x='%1$.1f' y='%.1f'"
            + " font-size='%.1f'>%d</text>",
        x, y, radius, GREY, y + 0.38 * radius, 1.1 * radius, name);
  }

  /** A variable's value and its cost, on a halo that hides the lines behind them. */
  void label(Point2D at, String value, String cost) {
    add(
        "<text x='%.1f' y='%.1f' font-size='11' stroke='white' stroke-width='4'"
            + " stroke-linejoin='round' paint-order='stroke' fill='%s'>%s<tspan fill='%s'"
            + " font-weight='bold'>%s</tspan></text>",
        at.getX(), at.getY() + 4, BLUE, Markup.escape(value), ORANGE, cost);
  }

  /** The place along a line that is farthest from what is drawn, counting up to a label's width. */
  static Point2D freest(DoubleFunction<Point2D> line, List<Point2D> taken) {
    return DoubleStream.of(0.5, 0.4, 0.6, 0.3, 0.7)
        .mapToObj(line)
        .max(
            Comparator.comparingDouble(
                spot -> taken.stream().mapToDouble(spot::distance).reduce(LABEL_WIDTH, Math::min)))
        .orElseThrow();
  }

  /** A line of the key. */
  void note(int x, int y, String text) {
    add("<text x='%d' y='%d' text-anchor='start' fill='#555'>%s</text>", x, y, Markup.escape(text));
  }

  String finish() {
    return svg + "</svg>\n";
  }

  @FormatMethod
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
