package org.fdt.jobs.report;

import java.util.List;
import org.fdt.certificate.Certificate;
import org.fdt.jobs.digest.SearchRecord;
import org.fdt.jobs.digest.Summary;
import org.fdt.jobs.report.Plot.Look;
import org.fdt.jobs.report.Plot.Point;
import org.fdt.jobs.text.Phrases;
import org.fdt.spi.Search;

/** The figures of a search that has records. */
record RecordFigures(Summary.Part part, Search space) {
  List<Figure> charts() {
    Search.Landmark landmark = space.landmark();
    String line = landmark.name() + " " + landmark.gap();
    List<Point> gaps =
        part.records().stream().map(one -> new Point(one.size(), one.gap().doubleValue())).toList();
    Point left = new Point(gaps.get(0).x() - 1, landmark.gap().doubleValue());
    Point right = new Point(gaps.get(gaps.size() - 1).x() + 1, left.y());
    Plot bySize =
        new Plot(space.unit(), "best exact gap found at a point")
            .add("record", 0, gaps, Look.LINE)
            .guide(line, left, right);
    String caption =
        "The record at each size, with the "
            + line
            + (part.hasRequiredEdges() ? "; gaps are meant " + Phrases.LIMIT_OF_PATHS : "");
    return List.of(new Figure("records", caption + ".", bySize.toSvg(caption), false));
  }

  List<Figure> drawings() {
    return part.records().stream().map(this::drawing).toList();
  }

  private Figure drawing(SearchRecord record) {
    Certificate certificate = record.certificate();
    String chains = Phrases.count(record.chains(), "chain");
    String caption =
        "The record with %s %s, reached by %s of %s."
            .formatted(record.size(), space.unit(), record.reached(), chains);
    String svg = RecordDrawing.svg(space.instanceOf(record.instance(), certificate), certificate);
    return new Figure("record-" + record.size(), caption, svg, true);
  }
}
