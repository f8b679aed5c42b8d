package org.fdt.jobs.report;

import com.google.errorprone.annotations.FormatMethod;
import java.awt.geom.Rectangle2D;
import java.util.Locale;

/** An SVG document in the drawings' style, with a title at its top left. */
final class Canvas {
  static final int WIDTH = 1000;

  /** The height that the title takes. */
  static final int TOP = 36;

  static final String GREY = "#222";
  static final String BLUE = "#0072B2";
  static final String ORANGE = "#D55E00";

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

  /** A box in the middle of the width, below the title and a margin. */
  static Rectangle2D centred(double width, double height, int margin) {
    return new Rectangle2D.Double((WIDTH - width) / 2, TOP + margin, width, height);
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
