package org.fdt.jobs.report;

import static java.util.stream.Collectors.joining;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.fdt.jobs.table.Table;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * An XChart chart in the report's style. XChart draws letters as outlines, so the SVG also says in
 * words what it shows.
 */
final class Plot {
  private static final int WIDTH = 560;
  private static final int HEIGHT = 380;
  private static final String UNSEEN = " ";

  /** Okabe and Ito's colours. Each series also has its own marker, for print in grey. */
  private static final List<Color> COLOURS =
      Stream.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000)
          .map(Color::new)
          .toList();

  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.CIRCLE,
          SeriesMarkers.CROSS,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.SQUARE,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.PLUS);

  private final XYChart chart = new XYChart(WIDTH, HEIGHT);

  record Point(double x, double y) {}

  /** How a series is drawn. Bars are given by their corners. */
  enum Look {
    DOTS(XYSeries.XYSeriesRenderStyle.Scatter),
    LINE(XYSeries.XYSeriesRenderStyle.Line),
    BARS(XYSeries.XYSeriesRenderStyle.Area);
    private final XYSeries.XYSeriesRenderStyle style;

    Look(XYSeries.XYSeriesRenderStyle style) {
      this.style = style;
    }
  }

  Plot(String xTitle, String yTitle) {
    chart.setXAxisTitle(Table.printable(xTitle));
    chart.setYAxisTitle(Table.printable(yTitle));
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
    XYStyler style = chart.getStyler();
    style
        .setLocale(Locale.ROOT)
        .setAxisTitleFont(font)
        .setAxisTickLabelsFont(font)
        .setPlotGridLinesColor(new Color(0xE2E2E2))
        .setPlotGridLinesStroke(new BasicStroke(1));
    style.setChartBackgroundColor(Color.WHITE).setPlotBorderColor(Color.GRAY).setMarkerSize(6);
    style
        .setLegendFont(font)
        .setLegendBorderColor(Color.WHITE)
        .setLegendPosition(Styler.LegendPosition.OutsideS)
        .setLegendLayout(Styler.LegendLayout.Horizontal);
    style.setXAxisTickMarkSpacingHint(70).setDecimalPattern("0.####");
  }

  /**
   * Makes XChart choose round ticks. On evenly spaced data it would crowd the axis with the data's
   * own.
   */
  Plot roundTicks() {
    chart.getSeriesMap().values().stream()
        .findFirst()
        .ifPresent(
            first -> {
              double[] x = {first.getXMin() + (first.getXMax() - first.getXMin()) / Math.PI};
              double[] y = {first.getYMin() + (first.getYMax() - first.getYMin()) / Math.PI};
              chart.addSeries(UNSEEN, x, y).setMarker(SeriesMarkers.NONE).setShowInLegend(false);
            });
    return this;
  }

  Plot logarithmicY() {
    chart.getStyler().setYAxisLogarithmic(true);
    return this;
  }

  /** Adds a series, if it has points. The index chooses its colour and marker. */
  Plot add(String name, int index, List<Point> points, Look look) {
    if (!points.isEmpty()) {
      Color colour = COLOURS.get(index % COLOURS.size());
      XYSeries series =
          chart.addSeries(
              Table.printable(name),
              points.stream().mapToDouble(Point::x).toArray(),
              points.stream().mapToDouble(Point::y).toArray());
      series
          .setXYSeriesRenderStyle(look.style)
          .setMarkerColor(colour)
          .setMarker(look == Look.BARS ? SeriesMarkers.NONE : MARKERS.get(index % MARKERS.size()))
          .setLineColor(colour)
          .setLineStyle(new BasicStroke(1.5f))
          .setFillColor(new Color(colour.getRGB() & 0x55FFFFFF, true));
    }
    return this;
  }

  /** Adds a straight line to compare with. */
  Plot guide(String name, Point from, Point to) {
    chart
        .addSeries(name, new double[] {from.x, to.x}, new double[] {from.y, to.y})
        .setMarker(SeriesMarkers.NONE)
        .setLineColor(Color.DARK_GRAY)
        .setLineStyle(SeriesLines.DASH_DASH);
    return this;
  }

  boolean isEmpty() {
    return chart.getSeriesMap().isEmpty();
  }

  String toSvg(String title) {
    String series =
        chart.getSeriesMap().keySet().stream()
            .filter(name -> !name.equals(UNSEEN))
            .collect(joining(", ", ". Series: ", "."));
    String axes = chart.getYAxisTitle() + " against " + chart.getXAxisTitle();
    String words = Markup.element("title", title) + Markup.element("desc", axes + series);
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setPrecision(1);
      context.setComment(null);
      SVGGraphics2D canvas = new SVGGraphics2D(context, false);
      canvas.setSVGCanvasSize(new Dimension(WIDTH, HEIGHT));
      chart.paint(canvas, WIDTH, HEIGHT);
      StringWriter svg = new StringWriter();
      canvas.stream(svg, false);
      return svg.toString()
          .replaceFirst("(?s)<!DOCTYPE.*?>", "")
          .replaceFirst("<svg ", "<svg viewBox=\"0 0 " + WIDTH + " " + HEIGHT + "\" ")
          .replaceAll("\\s*\\n\\s*", " ")
          .replaceFirst("<svg [^>]*>", "$0" + Matcher.quoteReplacement(words));
    } catch (IOException | ParserConfigurationException e) {
      throw new IllegalStateException("cannot write SVG in memory", e);
    }
  }

  static boolean hasFonts() {
    try {
      return new Font(Font.SANS_SERIF, Font.PLAIN, 1).getNumGlyphs() > 0;
    } catch (LinkageError | InternalError | RuntimeException e) {
      return false;
    }
  }
}
